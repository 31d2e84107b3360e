#include "study/wl-sorting-store.h"

#include "base/wl-error.h"
#include "study/wl-json-reader.h"
#include "study/wl-json-writer.h"
#include "study/wl-settings-store.h"

#include <glib/gi18n.h>
#include <string.h>

#define SORTING_KEY "sorting"

static void read_steps(WlJsonValue list, GPtrArray *steps)
{
    const guint length = wl_json_expect_items(list, 0, G_MAXUINT);
    for (guint i = 0; i < length; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        const WlJsonValue component = wl_json_get_field(item, "component");
        WlSortingStep *step = g_new0(WlSortingStep, 1);
        step->text = g_strdup(wl_json_read_text(wl_json_get_field(item, "text")));
        if (wl_json_is_given(component))
            step->component = g_strdup(wl_json_read_text(component));
        g_ptr_array_add(steps, step);
    }
}

static bool parse(WlSorting *self, const char *text, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), error);
    if (reader == NULL)
        return false;
    const WlJsonValue root = wl_json_reader_get_root(reader);
    read_steps(wl_json_get_field(root, "rules"), self->rules);
    read_steps(wl_json_get_field(root, "renamings"), self->renamings);
    self->search_notes = wl_json_read_boolean(wl_json_get_field(root, "search_notes"));
    self->drop_rest = wl_json_read_boolean(wl_json_get_field(root, "drop_rest"));
    return wl_json_reader_finish(reader, error);
}

WlSorting *wl_sorting_load(WlProject *project, GError **error)
{
    g_autofree char *text = NULL;
    if (!wl_project_read_setting(project, SORTING_KEY, &text, error))
        return NULL;
    g_autoptr(WlSorting) self = wl_sorting_new();
    g_autoptr(GError) cause = NULL;
    if (text == NULL || parse(self, text, &cause))
        return g_steal_pointer(&self);
    g_set_error(error, WL_ERROR, WL_ERROR_PROJECT, _("The project's setting “%s” is not valid. %s"),
                SORTING_KEY, cause->message);
    return NULL;
}

static JsonNode *write_steps(const GPtrArray *steps)
{
    JsonNode *list = wl_json_new_list();
    for (guint i = 0; i < steps->len; i++) {
        const WlSortingStep *step = g_ptr_array_index(steps, i);
        JsonNode *item = wl_json_append(list, wl_json_new_object());
        wl_json_set_text(item, "text", step->text);
        wl_json_set_text(item, "component", step->component);
    }
    return list;
}

static char *dup_text(const WlSorting *self)
{
    g_autoptr(JsonNode) root = wl_json_new_object();
    wl_json_set(root, "rules", write_steps(self->rules));
    wl_json_set(root, "renamings", write_steps(self->renamings));
    wl_json_set_boolean(root, "search_notes", self->search_notes);
    wl_json_set_boolean(root, "drop_rest", self->drop_rest);
    return wl_json_dup_text(root);
}

void wl_sorting_move_settings(const WlSorting *before, const WlSorting *after,
                              const WlRecords *records, WlSettings *settings)
{
    if (settings->components->len == 0)
        return;
    g_autoptr(GHashTable) gone = wl_sorter_list_gone(before, after, records);
    g_autoptr(GHashTable) heirs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GHashTableIter iter;
    gpointer name = NULL, heir = NULL;
    g_hash_table_iter_init(&iter, gone);
    while (g_hash_table_iter_next(&iter, &name, &heir))
        g_hash_table_insert(heirs, wl_name_fold(name), heir);

    for (guint i = 0; i < settings->components->len;) {
        WlComponentSettings *component = g_ptr_array_index(settings->components, i);
        g_autofree char *folded = wl_name_fold(component->name);
        if (!g_hash_table_lookup_extended(heirs, folded, NULL, &heir)) {
            i++;
        } else if (heir != NULL && wl_settings_get_component(settings, heir)->name == NULL) {
            g_free(component->name);
            component->name = g_strdup(heir);
            i++;
        } else {
            g_ptr_array_remove_index(settings->components, i);
        }
    }
}

static bool move_stored_settings(const WlSorting *before, const WlSorting *after,
                                 WlProject *project, GError **error)
{
    g_autoptr(WlSettings) stored = wl_settings_load(project, error);
    if (stored == NULL || stored->components->len == 0)
        return stored != NULL;
    g_autoptr(WlRecords) records = wl_project_load_records(project, error);
    if (records == NULL)
        return false;
    g_autoptr(WlSettings) settings = wl_settings_copy(stored);
    wl_sorting_move_settings(before, after, records, settings);
    return wl_settings_save(settings, stored, project, error);
}

bool wl_sorting_save(const WlSorting *self, WlProject *project, GError **error)
{
    g_autoptr(WlSorting) before = wl_sorting_load(project, error);
    if (before == NULL)
        return false;
    g_autofree char *earlier_text = dup_text(before);
    g_autofree char *text = dup_text(self);
    return g_str_equal(text, earlier_text) ||
           (move_stored_settings(before, self, project, error) &&
            wl_project_write_setting(project, SORTING_KEY, text, error));
}
