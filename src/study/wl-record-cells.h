/* Records as the cells of a table. A column is a WlField, or WL_COLUMN_LINE. */
#pragma once

#include "import/wl-import.h"

#define WL_COLUMN_LINE WL_N_FIELDS

/* Has a bit for each WlField. */
typedef guint WlFieldSet;

/* Reads every row. */
WlFieldSet wl_record_cells_find_used(const WlRecords *records);

bool wl_record_cells_is_text(guint column);

/* A cell as a number, such as a name's index; NAN where it is blank. Equal values mean equal
 * text, but for notes, whose value is always 0. */
double wl_record_cells_get_value(const WlRecord *row, guint column);

char *wl_record_cells_dup_text(const WlRecords *records, guint row, guint column);
