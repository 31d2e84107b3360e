#include "study/wl-remembered.h"

#include "study/wl-json-reader.h"
#include "study/wl-json-writer.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

/* In the order of WlDateOrder and WlDecimal. */
static const char *const date_orders[] = {"unknown", "dmy", "mdy", NULL};
static const char *const decimals[] = {"unknown", "point", "comma", NULL};

static int compare_texts(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

WlRemembered *wl_remembered_new(const char *const *headers)
{
    const guint count = g_strv_length((char **)headers);
    g_auto(GStrv) folded = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        folded[i] = wl_name_fold(headers[i]);
    qsort(folded, count, sizeof *folded, compare_texts);
    g_autofree char *joined = g_strjoinv("\n", folded);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, joined, -1);

    WlRemembered *self = g_new0(WlRemembered, 1);
    self->key = g_strconcat("mapping.", digest, NULL);
    self->options = wl_import_options_new();
    return self;
}

void wl_remembered_free(WlRemembered *self)
{
    g_free(self->key);
    g_free(self->file_name);
    wl_import_options_free(self->options);
    g_free(self);
}

static void read_field(WlJsonValue root, WlField field, WlImportOptions *options)
{
    const char *key = wl_field_get_key(field);
    const WlJsonValue headers = wl_json_get_field(wl_json_get_field(root, "columns"), key);
    const WlJsonValue value = wl_json_get_field(wl_json_get_field(root, "values"), key);
    if (wl_json_is_given(value))
        wl_import_options_set_value(options, field, wl_json_read_text(value));
    if (!wl_json_is_given(headers))
        return;
    wl_import_options_add_column(options, field, NULL);
    for (guint i = 0, count = wl_json_expect_items(headers, 0, G_MAXUINT); i < count; i++)
        wl_import_options_add_column(options, field,
                                     wl_json_read_text(wl_json_get_item(headers, i)));
}

static bool parse(WlRemembered *self, const char *text)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    if (reader == NULL)
        return false;
    const WlJsonValue root = wl_json_reader_get_root(reader);
    WlImportOptions *options = self->options;
    self->file_name = g_strdup(wl_json_read_text(wl_json_get_field(root, "file")));
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        read_field(root, field, options);
    const WlJsonValue kinds = wl_json_get_field(root, "kinds");
    for (guint i = 0, count = wl_json_expect_items(kinds, 0, G_MAXUINT); i < count; i++) {
        const WlJsonValue item = wl_json_get_item(kinds, i);
        WlKind kind = 0;
        if (wl_kind_parse(wl_json_read_text(wl_json_get_field(item, "kind")), &kind))
            wl_import_options_set_kind(options, wl_json_read_text(wl_json_get_field(item, "text")),
                                       kind);
    }
    const WlJsonValue unit = wl_json_get_field(root, "unit");
    options->has_unit =
        wl_json_is_given(unit) && wl_unit_parse(wl_json_read_text(unit), &options->unit);
    options->date_order = wl_json_read_choice(wl_json_get_field(root, "date_order"), date_orders);
    options->decimal = wl_json_read_choice(wl_json_get_field(root, "decimal"), decimals);
    self->date_order_varies = wl_json_read_boolean(wl_json_get_field(root, "date_order_varies"));
    self->decimal_varies = wl_json_read_boolean(wl_json_get_field(root, "decimal_varies"));
    return wl_json_reader_finish(reader, NULL);
}

WlRemembered *wl_remembered_load(const char *const *headers, WlProject *project, const char *folder)
{
    g_autoptr(WlRemembered) self = wl_remembered_new(headers);
    g_autofree char *text = NULL;
    if (project != NULL)
        wl_project_read_setting(project, self->key, &text, NULL);
    if (text == NULL && folder != NULL) {
        g_autofree char *path = g_build_filename(folder, self->key, NULL);
        g_file_get_contents(path, &text, NULL, NULL);
    }
    return text == NULL || parse(self, text) ? g_steal_pointer(&self) : wl_remembered_new(headers);
}

static char *dup_text(const WlRemembered *self)
{
    const WlImportOptions *options = self->options;
    g_autoptr(JsonNode) root = wl_json_new_object();
    wl_json_set_text(root, "file", self->file_name);
    JsonNode *columns = wl_json_set(root, "columns", wl_json_new_object());
    JsonNode *values = wl_json_set(root, "values", wl_json_new_object());
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        if (options->columns[field] != NULL)
            wl_json_set(columns, wl_field_get_key(field),
                        wl_json_new_texts(options->columns[field]));
        if (options->values[field] != NULL)
            wl_json_set_text(values, wl_field_get_key(field), options->values[field]);
    }
    JsonNode *kinds = wl_json_set(root, "kinds", wl_json_new_list());
    GHashTableIter iter;
    gpointer text = NULL, kind = NULL;
    g_hash_table_iter_init(&iter, options->kinds);
    while (g_hash_table_iter_next(&iter, &text, &kind)) {
        JsonNode *item = wl_json_append(kinds, wl_json_new_object());
        wl_json_set_text(item, "text", text);
        wl_json_set_text(item, "kind", wl_kind_get_key(GPOINTER_TO_UINT(kind)));
    }
    wl_json_set_text(root, "unit", options->has_unit ? wl_unit_get_key(options->unit) : NULL);
    wl_json_set_text(root, "date_order", date_orders[options->date_order]);
    wl_json_set_text(root, "decimal", decimals[options->decimal]);
    wl_json_set_boolean(root, "date_order_varies", self->date_order_varies);
    wl_json_set_boolean(root, "decimal_varies", self->decimal_varies);
    return wl_json_dup_text(root);
}

bool wl_remembered_save(const WlRemembered *self, WlProject *project, GError **error)
{
    g_autofree char *text = dup_text(self);
    return wl_project_write_setting(project, self->key, text, error);
}

bool wl_remembered_save_in_folder(const WlRemembered *self, const char *folder, GError **error)
{
    g_autofree char *text = dup_text(self);
    g_autofree char *path = g_build_filename(folder, self->key, NULL);
    g_mkdir_with_parents(folder, 0700);
    return g_file_set_contents(path, text, -1, error);
}
