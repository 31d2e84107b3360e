#include "app/wl-record-columns.h"

#include <glib/gi18n.h>

/* Shorter than the field's label where that is wider than its cells. */
static const char *get_title(WlField field)
{
    switch (field) {
    case WL_FIELD_ODOMETER:
        return C_("narrow column", "Meter");
    case WL_FIELD_KIND:
        return C_("narrow column", "Kind");
    case WL_FIELD_HOURS:
        return _("Hours");
    case WL_FIELD_NOTES:
        return C_("narrow column", "Notes");
    default:
        return wl_field_get_label(field);
    }
}

static WlCellStyle get_style(WlField field)
{
    if (field == WL_FIELD_NOTES)
        return WL_CELL_TEXT;
    if (wl_record_cells_is_text(field))
        return WL_CELL_TEXT | WL_CELL_NAME;
    return field == WL_FIELD_DATE ? WL_CELL_SHORT : WL_CELL_NUMBER;
}

void wl_record_columns_add(WlLazyTable *table, WlFieldSet fields, WlCellStyle style)
{
    wl_lazy_table_add_column(table, WL_COLUMN_LINE, _("Line"), style | WL_CELL_NUMBER);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        if (fields & 1U << field)
            wl_lazy_table_add_column(table, field, get_title(field), style | get_style(field));
}
