/* Records as the columns of a table. A column's id is a WlField, or WL_COLUMN_LINE. */
#pragma once

#include "app/wl-lazy-table.h"
#include "import/wl-import.h"

#define WL_COLUMN_LINE WL_N_FIELDS

/* Adds the columns that the records use. `style` is added to each column's own. */
void wl_record_columns_add(WlLazyTable *table, const WlRecords *records, WlCellStyle style);

/* The same in two steps, of which the first reads every row. A set has a bit for each WlField. */
typedef guint WlFieldSet;
WlFieldSet wl_record_columns_find_used(const WlRecords *records);
void wl_record_columns_add_set(WlLazyTable *table, const WlRecords *records, WlFieldSet fields,
                               WlCellStyle style);

char *wl_record_columns_dup_cell(const WlRecords *records, guint row, guint column);

/* The rows (of guint) that hold every word of `search`, sorted on a column with blanks last; by
 * WL_COLUMN_LINE they are in the order of import. Blocks, and gives NULL once cancelled. */
GArray *wl_record_columns_query(const WlRecords *records, const char *search, guint column,
                                bool descending, WlProgress *progress, GError **error);
