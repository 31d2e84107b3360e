/* Decides how each column writes its numbers or dates, and the file's unit and currency. Every cell
 * that reads only one way is a vote; a column with no votes follows the rest of the file. */
#pragma once

#include "import/wl-mapping.h"

typedef struct {
    WlDecimal *decimals; /* by column; unknown where it makes no difference, or was asked */
    WlDateOrder *orders;
    WlUnit unit;
    bool unit_assumed;
    bool has_meter;
    bool has_mixed_units; /* and none stated for the file, so a bare number could be either */
    const char *currency; /* interned, or NULL */
} WlNotation;

/* Asks where two readings are left. NULL if cancelled. */
WlNotation *wl_notation_infer(const WlSheet *sheet, const WlMapping *mapping,
                              const WlImportOptions *options, WlImport *import,
                              WlProgress *progress, GError **error);
void wl_notation_free(WlNotation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlNotation, wl_notation_free)

/* The unit that a column's bare numbers are stated to be in, or NULL. */
const WlMeasure *wl_notation_get_stated(const WlHeader *header, const WlImportOptions *options);
