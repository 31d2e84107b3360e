/* Reads the fields of one row, in its file's notation. A function that returns false has set the
 * row aside, with the column and the cause. */
#pragma once

#include "import/wl-notation.h"

typedef struct {
    const WlSheet *sheet;
    const WlMapping *mapping;
    const WlNotation *notation;
    const WlImportOptions *options;
    WlImport *import;
    guint line;
    const char *cells[WL_TABLE_MAX_COLUMNS];
} WlRow;

/* The cell that plays a role, or the options' value in place of an empty one; otherwise "". */
const char *wl_row_get_cell(const WlRow *self, guint role);
/* Appends the text of every cell that feeds the field. */
void wl_row_append_text(const WlRow *self, WlField field, GString *text);

/* 0 for an empty cell. */
bool wl_row_read_date(const WlRow *self, guint role, guint32 *day);
/* In the records' unit, summed over the field's columns. NAN where all are empty. */
bool wl_row_read_number(const WlRow *self, WlField field, double *value);
/* The number in a column that feeds no field, read as those of the field `like` are. */
bool wl_row_read_role(const WlRow *self, WlRole role, WlField like, double *value);

bool wl_row_reject(const WlRow *self, guint role, const char *reason);
