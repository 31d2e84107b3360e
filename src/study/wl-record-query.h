/* Searching and sorting records by the text that their cells show. */
#pragma once

#include "study/wl-record-cells.h"

/* The rows (of guint) that hold every word of `search`, sorted on a column with blanks last; by
 * WL_COLUMN_LINE they are in the order of import. Blocks, and gives NULL once cancelled. */
GArray *wl_record_query_run(const WlRecords *records, const char *search, guint column,
                            bool descending, WlProgress *progress, GError **error);
