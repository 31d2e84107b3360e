#include "app/wl-record-columns.h"

#include <glib/gi18n.h>

void wl_record_columns_add(WlLazyTable *table, WlFieldSet fields, WlCellStyle style)
{
    wl_lazy_table_add_column(table, WL_COLUMN_LINE, _("Line"), style | WL_CELL_NUMBER);
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        WlCellStyle own = wl_record_cells_is_text(field) ? WL_CELL_TEXT
                          : field == WL_FIELD_DATE       ? WL_CELL_SHORT
                                                         : WL_CELL_NUMBER;

        if (fields & 1U << field)
            wl_lazy_table_add_column(
                table, field, field == WL_FIELD_HOURS ? _("Hours") : wl_field_get_label(field),
                style | own);
    }
}
