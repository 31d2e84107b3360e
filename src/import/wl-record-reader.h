/* Turns a sheet's rows into records. */
#pragma once

#include "import/wl-row.h"

/* Adds to the records of the row's import, and asks about kinds that are not known. `row` is moved
 * through the sheet. Fails only if cancelled. */
bool wl_record_reader_run(WlRow *row, WlProgress *progress, GError **error);
