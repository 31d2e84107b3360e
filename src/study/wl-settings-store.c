/* Each fleet-wide field is a setting of its own, as is each component ("component.NAME") and each
 * planner ("planner.KEY"); their values are JSON. The setting "components" lists the components, in
 * order. */
#include "study/wl-settings-store.h"

#include "base/wl-error.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define INDEX_KEY "components"

typedef enum {
    TYPE_NUMBER,
    TYPE_BOOLEAN,
    TYPE_TEXT,
    TYPE_UNIT,
    TYPE_DOWNTIME,
    TYPE_CANDIDATE,
    TYPE_ESTIMATOR,
    TYPE_LIFE,
    TYPE_CURVE,
} FieldType;

typedef struct {
    const char *key;
    FieldType type;
    size_t offset;
    size_t flag; /* the offset of the bool that says whether it is set; 0 for none */
} Field;

#define FLEET(member) offsetof(WlSettings, member)
static const Field fleet_fields[] = {
    {"unit", TYPE_UNIT, FLEET(unit)},
    {"currency", TYPE_TEXT, FLEET(currency)},
    {"group", TYPE_TEXT, FLEET(group)},
    {"from_new", TYPE_BOOLEAN, FLEET(from_new)},
    {"stage", TYPE_NUMBER, FLEET(stage)},
    {"downtime_cost_per_hour", TYPE_NUMBER, FLEET(downtime_cost_per_hour)},
    {"visit_cost", TYPE_NUMBER, FLEET(visit_cost)},
    {"breakdown_cost", TYPE_NUMBER, FLEET(breakdown_cost)},
    {"downtime", TYPE_DOWNTIME, FLEET(downtime)},
    {"yearly_use", TYPE_NUMBER, FLEET(yearly_use)},
    {"fit.candidate", TYPE_CANDIDATE, FLEET(fit.candidate)},
    {"fit.estimator", TYPE_ESTIMATOR, FLEET(fit.estimator)},
    {"fit.hold_location", TYPE_BOOLEAN, FLEET(fit.hold_location)},
    {"fit.location", TYPE_NUMBER, FLEET(fit.location)},
    {"fit.failures_only", TYPE_BOOLEAN, FLEET(fit.failures_only)},
};

#define OWN(member) offsetof(WlComponentSettings, member)
#define CURVE(quantity) TYPE_CURVE, OWN(curves[quantity]), OWN(has_curve[quantity])
static const Field component_fields[] = {
    {"name", TYPE_TEXT, OWN(name)},
    {"left_out", TYPE_BOOLEAN, OWN(left_out)},
    {"max_age", TYPE_NUMBER, OWN(max_age)},
    {"current_interval", TYPE_NUMBER, OWN(current_interval)},
    {"breakdown_cost", TYPE_NUMBER, OWN(breakdown_cost)},
    {"location", TYPE_NUMBER, OWN(location)},
    {"candidate", TYPE_CANDIDATE, OWN(candidate), OWN(has_candidate)},
    {"life", TYPE_LIFE, OWN(life), OWN(has_life)},
    {"corrective_cost", CURVE(WL_QUANTITY_CORRECTIVE_COST)},
    {"preventive_cost", CURVE(WL_QUANTITY_PREVENTIVE_COST)},
    {"hours", CURVE(WL_QUANTITY_HOURS)},
};

static JsonNode *write_field(const Field *field, const void *owner)
{
    if (field->flag != 0 && !G_STRUCT_MEMBER(const bool, owner, field->flag))
        return json_node_new(JSON_NODE_NULL);
    const void *member = G_STRUCT_MEMBER_P(owner, field->offset);
    switch (field->type) {
    case TYPE_NUMBER:
        return wl_json_new_number(*(const double *)member);
    case TYPE_BOOLEAN:
        return wl_json_new_boolean(*(const bool *)member);
    case TYPE_TEXT:
        return wl_json_new_text(*(char *const *)member);
    case TYPE_UNIT:
        return wl_json_new_text(wl_unit_get_key(*(const WlUnit *)member));
    case TYPE_DOWNTIME:
        return wl_json_new_text(wl_downtime_keys[*(const WlDowntime *)member]);
    case TYPE_CANDIDATE:
        return wl_json_new_text(wl_candidate_get_key(*(const WlCandidate *)member));
    case TYPE_ESTIMATOR:
        return wl_json_new_text(wl_estimator_keys[*(const WlEstimator *)member]);
    case TYPE_LIFE:
        return wl_life_json_write(member);
    case TYPE_CURVE:
        return wl_curve_json_write(member);
    }
    g_assert_not_reached();
}

static WlCandidate read_candidate(WlJsonValue value)
{
    const char *keys[WL_N_CANDIDATES + 1] = {NULL};
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        keys[candidate] = wl_candidate_get_key(candidate);
    return wl_json_read_choice(value, keys);
}

/* Null leaves the field at its default. */
static void read_field(const Field *field, WlJsonValue value, void *owner)
{
    if (!wl_json_is_given(value))
        return;
    if (field->flag != 0)
        G_STRUCT_MEMBER(bool, owner, field->flag) = true;
    void *member = G_STRUCT_MEMBER_P(owner, field->offset);
    switch (field->type) {
    case TYPE_NUMBER:
        *(double *)member = wl_json_read_number(value, WL_JSON_NOT_NEGATIVE);
        break;
    case TYPE_BOOLEAN:
        *(bool *)member = wl_json_read_boolean(value);
        break;
    case TYPE_TEXT:
        g_free(*(char **)member);
        *(char **)member = g_strdup(wl_json_read_text(value));
        break;
    case TYPE_UNIT:
        *(WlUnit *)member = wl_unit_json_read(value);
        break;
    case TYPE_DOWNTIME:
        *(WlDowntime *)member = wl_json_read_choice(value, wl_downtime_keys);
        break;
    case TYPE_CANDIDATE:
        *(WlCandidate *)member = read_candidate(value);
        break;
    case TYPE_ESTIMATOR:
        *(WlEstimator *)member = wl_json_read_choice(value, wl_estimator_keys);
        break;
    case TYPE_LIFE:
        *(WlLife *)member = wl_life_json_read(value);
        break;
    case TYPE_CURVE:
        *(WlCurve *)member = wl_curve_json_read(value);
        break;
    }
}

static char *dup_field_text(const Field *field, const WlSettings *settings)
{
    g_autoptr(JsonNode) node = write_field(field, settings);
    return wl_json_dup_text(node);
}

static char *dup_component_text(const WlComponentSettings *component)
{
    g_autoptr(JsonNode) object = wl_json_new_object();
    for (size_t i = 0; i < G_N_ELEMENTS(component_fields); i++)
        wl_json_set(object, component_fields[i].key, write_field(&component_fields[i], component));
    return wl_json_dup_text(object);
}

static char *dup_component_key(const char *name)
{
    g_autofree char *folded = wl_name_fold(name);
    return g_strconcat("component.", folded, NULL);
}

static void blame_setting(const char *key, const GError *cause, GError **error)
{
    g_set_error(error, WL_ERROR, WL_ERROR_PROJECT, _("The project's setting “%s” is not valid. %s"),
                key, cause->message);
}

/* A setting that was never written reads as null. */
static WlJsonReader *open_setting(WlProject *project, const char *key, GError **error)
{
    g_autofree char *stored = NULL;
    if (!wl_project_read_setting(project, key, &stored, error))
        return NULL;
    const char *text = stored != NULL ? stored : "null";
    g_autoptr(GError) cause = NULL;
    WlJsonReader *reader = wl_json_reader_parse(text, strlen(text), &cause);
    if (reader == NULL)
        blame_setting(key, cause, error);
    return reader;
}

static bool finish_setting(const WlJsonReader *reader, const char *key, GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (wl_json_reader_finish(reader, &cause))
        return true;
    blame_setting(key, cause, error);
    return false;
}

static GPtrArray *load_index(WlProject *project, GError **error)
{
    g_autoptr(WlJsonReader) reader = open_setting(project, INDEX_KEY, error);
    if (reader == NULL)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    const WlJsonValue list = wl_json_reader_get_root(reader);
    const guint length = wl_json_is_given(list) ? wl_json_expect_items(list, 0, G_MAXUINT) : 0;
    for (guint i = 0; i < length; i++)
        g_ptr_array_add(names, g_strdup(wl_json_read_text(wl_json_get_item(list, i))));
    return finish_setting(reader, INDEX_KEY, error) ? g_steal_pointer(&names) : NULL;
}

static bool load_component(WlSettings *self, const char *name, WlProject *project, GError **error)
{
    g_autofree char *key = dup_component_key(name);
    g_autoptr(WlJsonReader) reader = open_setting(project, key, error);
    if (reader == NULL)
        return false;
    const WlJsonValue object = wl_json_reader_get_root(reader);
    if (!wl_json_is_given(object))
        return true;
    WlComponentSettings *component = wl_settings_edit_component(self, name);
    for (size_t i = 0; i < G_N_ELEMENTS(component_fields); i++)
        read_field(&component_fields[i], wl_json_get_field(object, component_fields[i].key),
                   component);
    return finish_setting(reader, key, error);
}

static char *dup_planner_key(guint planner)
{
    return g_strconcat("planner.", wl_planner_keys[planner], NULL);
}

/* Unread, so that a planner's faulty inputs never keep a project from opening. */
static bool load_planners(WlSettings *self, WlProject *project, GError **error)
{
    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        g_autofree char *key = dup_planner_key(i);
        g_autofree char *text = NULL;
        if (!wl_project_read_setting(project, key, &text, error))
            return false;
        wl_settings_set_planner_inputs(self, i, g_strcmp0(text, "null") != 0 ? text : NULL);
    }
    return true;
}

static bool write_planners(const WlSettings *self, const WlSettings *before, WlProject *project,
                           GError **error)
{
    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        g_autofree char *key = dup_planner_key(i);
        const char *text = self->planner_inputs[i];
        if (g_strcmp0(text, before->planner_inputs[i]) != 0 &&
            !wl_project_write_setting(project, key, text != NULL ? text : "null", error))
            return false;
    }
    return true;
}

static WlSettings *load_as_stored(WlProject *project, GError **error)
{
    g_autoptr(WlSettings) self = wl_settings_new();
    for (size_t i = 0; i < G_N_ELEMENTS(fleet_fields); i++) {
        g_autoptr(WlJsonReader) reader = open_setting(project, fleet_fields[i].key, error);
        if (reader == NULL)
            return NULL;
        read_field(&fleet_fields[i], wl_json_reader_get_root(reader), self);
        if (!finish_setting(reader, fleet_fields[i].key, error))
            return NULL;
    }
    g_autoptr(GPtrArray) names = load_index(project, error);
    if (names == NULL)
        return NULL;
    for (guint i = 0; i < names->len; i++)
        if (!load_component(self, g_ptr_array_index(names, i), project, error))
            return NULL;
    return load_planners(self, project, error) ? g_steal_pointer(&self) : NULL;
}

WlSettings *wl_settings_load(WlProject *project, GError **error)
{
    WlSettings *self = load_as_stored(project, error);
    WlUnit unit;
    if (self != NULL && wl_project_get_unit(project, &unit))
        wl_settings_change_unit(self, unit);
    return self;
}

static gboolean is_same_name(gconstpointer first, gconstpointer second)
{
    return wl_name_equal(first, second);
}

static bool write_component(const char *name, const char *text, WlProject *project, GError **error)
{
    g_autofree char *key = dup_component_key(name);
    return wl_project_write_setting(project, key, text, error);
}

static bool write_components(const WlSettings *self, const WlSettings *before, WlProject *project,
                             GError **error)
{
    g_autoptr(GPtrArray) stored = load_index(project, error);
    if (stored == NULL)
        return false;
    g_autoptr(JsonNode) index = wl_json_new_list();
    bool changed = self->components->len != before->components->len;

    for (guint i = 0; i < self->components->len; i++) {
        const WlComponentSettings *component = g_ptr_array_index(self->components, i);
        const WlComponentSettings *earlier = wl_settings_get_component(before, component->name);
        g_autofree char *text = dup_component_text(component);
        g_autofree char *earlier_text = dup_component_text(earlier);
        const bool edited = !g_str_equal(text, earlier_text);
        if (edited && !write_component(component->name, text, project, error))
            return false;
        changed = changed || edited || earlier != g_ptr_array_index(before->components, i);
        /* One that another program has removed stays so, unless it was edited here. */
        if (edited || g_ptr_array_find_with_equal_func(stored, component->name, is_same_name, NULL))
            wl_json_append(index, wl_json_new_text(component->name));
    }
    for (guint i = 0; i < stored->len; i++) {
        const char *name = g_ptr_array_index(stored, i);
        if (wl_settings_get_component(self, name)->name != NULL)
            continue;
        if (wl_settings_get_component(before, name)->name == NULL)
            wl_json_append(index, wl_json_new_text(name));
        else if (!write_component(name, "null", project, error))
            return false;
    }
    g_autofree char *text = wl_json_dup_text(index);
    return !changed || wl_project_write_setting(project, INDEX_KEY, text, error);
}

static bool write_differences(const WlSettings *self, const WlSettings *before, WlProject *project,
                              GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(fleet_fields); i++) {
        g_autofree char *text = dup_field_text(&fleet_fields[i], self);
        g_autofree char *earlier_text = dup_field_text(&fleet_fields[i], before);
        if (!g_str_equal(text, earlier_text) &&
            !wl_project_write_setting(project, fleet_fields[i].key, text, error))
            return false;
    }
    return write_components(self, before, project, error) &&
           write_planners(self, before, project, error);
}

static bool write_changes(const WlSettings *self, const WlSettings *before, WlProject *project,
                          GError **error)
{
    /* What is stored in another unit is rewritten whole, so that units never mix. */
    g_autoptr(WlSettings) stored = load_as_stored(project, NULL);
    if (stored != NULL && stored->unit != self->unit) {
        g_autoptr(WlSettings) converted = wl_settings_copy(stored);
        wl_settings_change_unit(converted, self->unit);
        if (!write_differences(converted, stored, project, error))
            return false;
    }
    if (!write_differences(self, before, project, error))
        return false;
    /* A value that loading refuses would lock the user out of the project. */
    g_autoptr(WlSettings) read_back = wl_settings_load(project, error);
    return read_back != NULL;
}

bool wl_settings_save(const WlSettings *self, const WlSettings *before, WlProject *project,
                      GError **error)
{
    if (!wl_project_begin(project, error))
        return false;
    if (write_changes(self, before, project, error))
        return wl_project_commit(project, error);
    wl_project_rollback(project);
    return false;
}
