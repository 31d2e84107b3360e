#include "study/wl-record-cells.h"

#include "base/wl-format.h"

#include <math.h>

static WlNames *get_names(const WlRecords *records, guint column)
{
    switch (column) {
    case WL_FIELD_VEHICLE:
        return records->vehicles;
    case WL_FIELD_GROUP:
        return records->groups;
    case WL_FIELD_COMPONENT:
        return records->components;
    default:
        return NULL;
    }
}

static double name_or_nan(WlName name)
{
    return name == WL_NO_NAME ? NAN : (double)name;
}

double wl_record_cells_get_value(const WlRecord *row, guint column)
{
    switch (column) {
    case WL_FIELD_VEHICLE:
        return name_or_nan(row->vehicle);
    case WL_FIELD_GROUP:
        return name_or_nan(row->group);
    case WL_FIELD_COMPONENT:
        return name_or_nan(row->component);
    case WL_FIELD_DATE:
        return row->date ? (double)row->date : NAN;
    case WL_FIELD_ODOMETER:
        return row->odometer;
    case WL_FIELD_KIND:
        return row->kind;
    case WL_FIELD_AGE:
        return row->age;
    case WL_FIELD_COUNT:
        return row->count;
    case WL_FIELD_ENTRY:
        return row->entry > 0 ? row->entry : NAN;
    case WL_FIELD_COST:
        return row->cost;
    case WL_FIELD_HOURS:
        return row->hours;
    case WL_FIELD_NOTES:
        return row->notes && *row->notes ? 0 : NAN;
    default:
        return row->line;
    }
}

static bool is_used(const WlRecords *records, guint column)
{
    for (guint i = 0; i < records->rows->len; i++) {
        double value = wl_record_cells_get_value(wl_records_get(records, i), column);

        if (column == WL_FIELD_COUNT ? value > 1 : !isnan(value))
            return true;
    }
    return false;
}

WlFieldSet wl_record_cells_find_used(const WlRecords *records)
{
    WlFieldSet used = 0;

    for (WlField field = 0; field < WL_N_FIELDS; field++)
        used |= is_used(records, field) ? 1U << field : 0;
    return used;
}

char *wl_record_cells_dup_text(const WlRecords *records, guint row, guint column)
{
    const WlRecord *record = wl_records_get(records, row);
    double value = wl_record_cells_get_value(record, column);

    if (isnan(value))
        return g_strdup("");
    if (get_names(records, column))
        return g_strdup(wl_names_get(get_names(records, column), (WlName)value));

    switch (column) {
    case WL_FIELD_DATE:
        return wl_format_date(record->date);
    case WL_FIELD_KIND:
        return g_strdup(wl_kind_get_label(record->kind));
    case WL_FIELD_NOTES:
        return g_strdup(record->notes);
    case WL_FIELD_ODOMETER:
    case WL_FIELD_AGE:
    case WL_FIELD_ENTRY:
        return wl_unit_format(records->unit, value);
    case WL_FIELD_COST:
    case WL_FIELD_HOURS:
        return wl_format_number(value, 2);
    default:
        return wl_format_number(value, 0);
    }
}

bool wl_record_cells_is_text(guint column)
{
    return column == WL_FIELD_VEHICLE || column == WL_FIELD_GROUP || column == WL_FIELD_COMPONENT ||
           column == WL_FIELD_KIND || column == WL_FIELD_NOTES;
}
