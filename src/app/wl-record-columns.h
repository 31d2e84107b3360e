/* The columns of a table of records. Their ids are those of wl-record-cells.h. */
#pragma once

#include "app/wl-lazy-table.h"
#include "study/wl-record-cells.h"

/* `style` is added to each column's own. */
void wl_record_columns_add(WlLazyTable *table, WlFieldSet fields, WlCellStyle style);
