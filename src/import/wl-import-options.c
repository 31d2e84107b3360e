#include "import/wl-import.h"

#include <glib/gi18n.h>

static const struct {
    const char *key;
    const char *label;
} fields[WL_N_FIELDS] = {
    [WL_FIELD_VEHICLE] = {"vehicle", N_("Vehicle")},
    [WL_FIELD_GROUP] = {"group", N_("Group")},
    [WL_FIELD_DATE] = {"date", N_("Date")},
    [WL_FIELD_ODOMETER] = {"odometer", N_("Meter reading")},
    [WL_FIELD_COMPONENT] = {"component", N_("Component")},
    [WL_FIELD_KIND] = {"kind", N_("Kind of job")},
    [WL_FIELD_AGE] = {"age", N_("Use since last service")},
    [WL_FIELD_COUNT] = {"count", N_("Number of lives")},
    [WL_FIELD_ENTRY] = {"entry", N_("Age when first observed")},
    [WL_FIELD_COST] = {"cost", N_("Cost")},
    [WL_FIELD_HOURS] = {"hours", N_("Hours in the workshop")},
    [WL_FIELD_NOTES] = {"notes", N_("Notes")},
};

const char *wl_field_get_key(WlField field)
{
    return fields[field].key;
}

const char *wl_field_get_label(WlField field)
{
    return _(fields[field].label);
}

bool wl_field_parse(const char *key, WlField *field)
{
    WlField candidate = 0;
    while (candidate < WL_N_FIELDS && g_strcmp0(key, fields[candidate].key) != 0)
        candidate++;
    if (candidate < WL_N_FIELDS)
        *field = candidate;
    return candidate < WL_N_FIELDS;
}

WlImportOptions *wl_import_options_new(void)
{
    WlImportOptions *self = g_new0(WlImportOptions, 1);
    self->default_unit = WL_UNIT_KM;
    self->kinds = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return self;
}

WlImportOptions *wl_import_options_copy(const WlImportOptions *self)
{
    WlImportOptions *copy = wl_import_options_new();
    copy->has_unit = self->has_unit;
    copy->unit = self->unit;
    copy->default_unit = self->default_unit;
    copy->date_order = self->date_order;
    copy->decimal = self->decimal;
    copy->encoding = g_strdup(self->encoding);
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        const GPtrArray *headers = self->columns[field];
        if (headers != NULL)
            wl_import_options_add_column(copy, field, NULL);
        for (guint index = 0; headers != NULL && index < headers->len; index++)
            wl_import_options_add_column(copy, field, g_ptr_array_index(headers, index));
        copy->values[field] = g_strdup(self->values[field]);
    }
    GHashTableIter iter;
    gpointer text = NULL;
    gpointer kind = NULL;
    g_hash_table_iter_init(&iter, self->kinds);
    while (g_hash_table_iter_next(&iter, &text, &kind))
        wl_import_options_set_kind(copy, text, GPOINTER_TO_UINT(kind));
    return copy;
}

void wl_import_options_free(WlImportOptions *self)
{
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        g_clear_pointer(&self->columns[field], g_ptr_array_unref);
        g_free(self->values[field]);
    }
    g_free(self->encoding);
    g_hash_table_unref(self->kinds);
    g_free(self);
}

void wl_import_options_add_column(WlImportOptions *self, WlField field, const char *header)
{
    if (self->columns[field] == NULL)
        self->columns[field] = g_ptr_array_new_with_free_func(g_free);
    if (header == NULL || *header == '\0')
        g_ptr_array_set_size(self->columns[field], 0);
    else
        g_ptr_array_add(self->columns[field], g_utf8_make_valid(header, -1));
}

void wl_import_options_set_value(WlImportOptions *self, WlField field, const char *value)
{
    char *copy = value != NULL ? g_strstrip(g_utf8_make_valid(value, -1)) : NULL;
    if (copy != NULL && *copy == '\0')
        g_clear_pointer(&copy, g_free);
    g_free(self->values[field]);
    self->values[field] = copy;
}

void wl_import_options_set_kind(WlImportOptions *self, const char *text, WlKind kind)
{
    g_hash_table_insert(self->kinds, g_strdup(text), GUINT_TO_POINTER(kind));
}
