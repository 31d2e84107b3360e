#include "study/wl-planner-inputs.h"

#include "base/wl-error.h"
#include "study/wl-json-reader.h"
#include "study/wl-json-writer.h"
#include "study/wl-settings.h"

#include <glib/gi18n.h>

static const char *const origin_keys[] = {"typed", "example", "project", "file", NULL};

/* Fields that only one planner has, and no model; in the order of wl_planner_keys. */
static const char *const telling_fields[WL_N_PLANNERS][3] = {
    {"trips", "subsystems", "objective"},
    {"periods", "period", "actions"},
    {"intervals", "criteria", "repair_hours"},
    {"plans", "vehicles", "classes"},
};

WlPlannerInputs *wl_planner_inputs_new(JsonNode *problem, WlInputsOrigin origin)
{
    WlPlannerInputs *self = g_new0(WlPlannerInputs, 1);
    self->problem = problem;
    self->origin = origin;
    self->notes = g_ptr_array_new_with_free_func(g_free);
    return self;
}

void wl_planner_inputs_free(WlPlannerInputs *self)
{
    if (self == NULL)
        return;
    g_clear_pointer(&self->problem, json_node_unref);
    g_free(self->source);
    g_ptr_array_unref(self->notes);
    g_free(self);
}

char *wl_planner_inputs_dup_text(const WlPlannerInputs *self)
{
    g_autoptr(JsonNode) object = wl_json_new_object();
    wl_json_set_text(object, "origin", origin_keys[self->origin]);
    wl_json_set_text(object, "source", self->source);
    wl_json_set_boolean(object, "edited", self->edited);
    wl_json_set(object, "notes", wl_json_new_texts(self->notes));
    wl_json_set(object, "problem", json_node_copy(self->problem));
    return wl_json_dup_text(object);
}

WlPlannerInputs *wl_planner_inputs_parse(const char *text, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), error);
    if (reader == NULL)
        return NULL;
    const WlJsonValue root = wl_json_reader_get_root(reader);
    const WlJsonValue problem = wl_json_get_field(root, "problem");
    const WlJsonValue source = wl_json_get_field(root, "source");
    const WlJsonValue notes = wl_json_get_field(root, "notes");
    g_autoptr(WlPlannerInputs) self = wl_planner_inputs_new(
        wl_json_is_given(problem) ? json_node_copy(problem.node) : wl_json_new_object(),
        wl_json_read_choice(wl_json_get_field(root, "origin"), origin_keys));
    self->edited = wl_json_read_boolean(wl_json_get_field(root, "edited"));
    if (wl_json_is_given(source) || self->origin == WL_INPUTS_FILE)
        self->source = g_strdup(wl_json_read_text(source));
    const guint n_notes = wl_json_expect_items(notes, 0, G_MAXUINT);
    for (guint i = 0; i < n_notes; i++)
        g_ptr_array_add(self->notes, g_strdup(wl_json_read_text(wl_json_get_item(notes, i))));
    return wl_json_reader_finish(reader, error) ? g_steal_pointer(&self) : NULL;
}

/* By the most fields, so that one stray or misspelt field is left for the planner to name. */
static bool find_planner(JsonNode *problem, guint *planner)
{
    JsonObject *object = JSON_NODE_HOLDS_OBJECT(problem) ? json_node_get_object(problem) : NULL;
    if (object == NULL || json_object_has_member(object, "components"))
        return false;
    guint most = 0;
    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        guint found = 0;
        for (size_t j = 0; j < G_N_ELEMENTS(telling_fields[i]); j++)
            found += json_object_has_member(object, telling_fields[i][j]);
        if (found > most) {
            most = found;
            *planner = i;
        }
    }
    return most > 0;
}

WlPlannerInputs *wl_planner_inputs_read(const char *path, guint *planner, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, error);
    if (reader == NULL)
        return NULL;
    JsonNode *problem = wl_json_reader_get_root(reader).node;
    g_autofree char *name = g_filename_display_basename(path);
    if (!find_planner(problem, planner)) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("“%s” does not hold a planner’s inputs. Choose a file that was saved from a "
                      "planner."),
                    name);
        return NULL;
    }
    WlPlannerInputs *self = wl_planner_inputs_new(json_node_copy(problem), WL_INPUTS_FILE);
    self->source = g_steal_pointer(&name);
    return self;
}

char *wl_planner_inputs_dup_origin(const WlPlannerInputs *self)
{
    switch (self->origin) {
    case WL_INPUTS_TYPED:
        break;
    case WL_INPUTS_EXAMPLE:
        return g_strdup(self->edited
                            ? _("These inputs began as an example, and have been edited since.")
                            : _("This is an example. Its figures are not your fleet’s."));
    case WL_INPUTS_PROJECT:
        if (self->source != NULL)
            return g_strdup_printf(
                self->edited ? _("Filled from the project for “%s”, and edited since.")
                             : _("Filled from the project for “%s”. Check what was assumed."),
                self->source);
        return g_strdup(self->edited ? _("Filled from the project, and edited since.")
                                     : _("Filled from the project. Check what was assumed."));
    case WL_INPUTS_FILE:
        return g_strdup_printf(self->edited ? _("Opened from “%s”, and edited since.")
                                            : _("Opened from “%s”."),
                               self->source);
    }
    return NULL;
}
