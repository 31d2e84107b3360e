#include "import/wl-export.h"

#include "import/wl-csv-writer.h"
#include "import/wl-import.h"

#include <math.h>

#define FLUSH_BYTES (1 << 16)
/* Among the fields, the column that keeps a bridged meter bridged. */
#define CONFIRMED_COLUMN WL_N_FIELDS

/* Each shape of file has its usual columns, even if empty; the others come only when used. */
static void choose_fields(const WlRecords *records, bool *fields)
{
    bool has_history = records->rows->len == 0;
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        has_history |= isnan(row->age);
        fields[WL_FIELD_VEHICLE] |= row->vehicle != WL_NO_NAME;
        fields[WL_FIELD_GROUP] |= row->group != WL_NO_NAME;
        fields[WL_FIELD_DATE] |= row->date != 0;
        fields[WL_FIELD_AGE] |= !isnan(row->age);
        fields[WL_FIELD_COUNT] |= row->count != 1;
        fields[WL_FIELD_ENTRY] |= !isnan(row->entry);
        fields[WL_FIELD_NOTES] |= row->notes != NULL;
        fields[CONFIRMED_COLUMN] |= row->confirmed != WL_CONFIRMED_NOTHING;
    }
    fields[WL_FIELD_COMPONENT] = fields[WL_FIELD_KIND] = true;
    fields[WL_FIELD_COST] = fields[WL_FIELD_HOURS] = true;
    for (WlField field = WL_FIELD_VEHICLE; field <= WL_FIELD_ODOMETER; field++)
        fields[field] |= has_history;
    fields[WL_FIELD_NOTES] |= has_history;
}

static void append_header(GString *out, const WlRecords *records, WlField field)
{
    g_string_append(out, wl_field_get_key(field));
    if (field == WL_FIELD_ODOMETER || field == WL_FIELD_AGE || field == WL_FIELD_ENTRY)
        g_string_append_printf(out, " (%s)", wl_unit_get_key(records->unit));
}

static void append_cell(GString *out, const WlRecords *records, const WlRecord *row, WlField field)
{
    const bool is_life = !isnan(row->age);
    const char *const texts[WL_N_FIELDS] = {
        [WL_FIELD_VEHICLE] = wl_names_get(records->vehicles, row->vehicle),
        [WL_FIELD_GROUP] = wl_names_get(records->groups, row->group),
        [WL_FIELD_COMPONENT] = wl_names_get(records->components, row->component),
        [WL_FIELD_KIND] = wl_kind_get_key(row->kind),
        [WL_FIELD_NOTES] = row->notes != NULL ? row->notes : "",
    };
    const double numbers[WL_N_FIELDS] = {
        [WL_FIELD_ODOMETER] = is_life ? NAN : row->odometer,
        [WL_FIELD_AGE] = row->age,
        [WL_FIELD_COUNT] = is_life ? (double)row->count : NAN,
        [WL_FIELD_ENTRY] = row->entry,
        [WL_FIELD_COST] = row->cost,
        [WL_FIELD_HOURS] = row->hours,
    };
    if (field == WL_FIELD_DATE)
        wl_csv_append_date(out, row->date);
    else if (texts[field] != NULL)
        wl_csv_append_text(out, texts[field]);
    else
        wl_csv_append_number(out, numbers[field]);
}

/* The header where `row` is NULL. */
static void append_line(GString *out, const WlRecords *records, const WlRecord *row,
                        const bool *fields)
{
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        if (!fields[field])
            continue;
        if (row == NULL)
            append_header(out, records, field);
        else
            append_cell(out, records, row, field);
        g_string_append_c(out, ',');
    }
    if (fields[CONFIRMED_COLUMN])
        g_string_append_printf(out, "%s,",
                               row == NULL ? "confirmed as" : wl_confirmed_get_key(row->confirmed));
    if (records->currency != NULL && *records->currency != '\0')
        wl_csv_append_text(out, row == NULL ? "currency" : records->currency);
    else
        g_string_truncate(out, out->len - 1);
    g_string_append_c(out, '\n');
}

static bool flush(GString *out, GOutputStream *stream, GError **error)
{
    const bool written = g_output_stream_write_all(stream, out->str, out->len, NULL, NULL, error);
    g_string_truncate(out, 0);
    return written;
}

bool wl_export_records(const WlRecords *records, GOutputStream *stream, GError **error)
{
    bool fields[CONFIRMED_COLUMN + 1] = {false};
    choose_fields(records, fields);
    g_autoptr(GString) out = g_string_new(NULL);
    append_line(out, records, NULL, fields);
    for (guint index = 0; index < records->rows->len; index++) {
        append_line(out, records, wl_records_get(records, index), fields);
        if (out->len >= FLUSH_BYTES && !flush(out, stream, error))
            return false;
    }
    return flush(out, stream, error);
}
