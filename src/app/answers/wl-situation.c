#include "app/answers/wl-situation.h"

#include <math.h>

/* The opening example puts each component at this share of its typical life. */
#define EXAMPLE_SHARE 0.5

typedef struct {
    bool has_age;
    double age;
    bool failed;
} Typed;

struct _WlSituation {
    GObject parent_instance;
    WlResult *result;
    bool started;
    WlUnit unit;
    GStrv vehicles;
    char *vehicle;
    WlSet axes;
    double given_ages[WL_MAX_COMPONENTS]; /* the vehicle's, or the example's */
    GHashTable *typed;                    /* component name -> Typed */
};

G_DEFINE_FINAL_TYPE(WlSituation, wl_situation, G_TYPE_OBJECT)

static guint reset_signal;
static guint changed_signal;

WlSituation *wl_situation_new(void)
{
    return g_object_new(WL_TYPE_SITUATION, NULL);
}

static const WlModel *get_model(WlSituation *self)
{
    return self->result->solution->model;
}

static Typed *get_typed(WlSituation *self, guint component)
{
    const char *name = get_model(self)->components[component].name;
    Typed *typed = g_hash_table_lookup(self->typed, name);
    if (typed == NULL) {
        typed = g_new0(Typed, 1);
        g_hash_table_insert(self->typed, g_strdup(name), typed);
    }
    return typed;
}

static int compare_keys(gconstpointer first, gconstpointer second, gpointer keys)
{
    return g_strcmp0(g_hash_table_lookup(keys, *(char *const *)first),
                     g_hash_table_lookup(keys, *(char *const *)second));
}

static GStrv dup_vehicles(const WlStudy *study)
{
    GPtrArray *names = g_ptr_array_new();
    g_autoptr(GHashTable) keys = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    for (WlName i = 0; i < study->lives->n_vehicles; i++) {
        const WlVehicle *vehicle = &study->lives->vehicles[i];
        if (vehicle->retired || (study->group != WL_NO_NAME && vehicle->group != study->group))
            continue;
        char *name = g_strdup(wl_names_get(study->records->vehicles, i));
        g_hash_table_insert(keys, name, g_utf8_collate_key_for_filename(name, -1));
        g_ptr_array_add(names, name);
    }
    g_ptr_array_sort_with_data(names, compare_keys, keys);
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, FALSE);
}

static void load_vehicle_ages(WlSituation *self, const char *name)
{
    const WlName vehicle = wl_names_find(self->result->study->records->vehicles, name);
    wl_result_get_vehicle_ages(self->result, vehicle, self->given_ages);
}

static void load_given_ages(WlSituation *self)
{
    if (self->vehicle != NULL) {
        load_vehicle_ages(self, self->vehicle);
        return;
    }
    const WlModel *model = get_model(self);
    const WlPolicy *policy = self->result->solution->policy;
    for (guint i = 0; i < model->n_components; i++) {
        const double age = EXAMPLE_SHARE * wl_life_quantile(&model->components[i].life, 0.5);
        const guint stages =
            MIN(wl_policy_round_age(policy, age), wl_policy_get_last_age(policy, i));
        /* Beside ages that the user gave, a made-up one would pass for real. */
        self->given_ages[i] = wl_situation_has_typed_ages(self) ? NAN : stages * model->stage;
    }
}

/* The first whose ages are all known, so that the page opens on an answer. */
static const char *choose_opening_vehicle(WlSituation *self)
{
    for (guint i = 0; self->vehicles[i] != NULL; i++) {
        WlState state;
        load_vehicle_ages(self, self->vehicles[i]);
        if (wl_situation_get_state(self, &state) == 0)
            return self->vehicles[i];
    }
    return NULL;
}

void wl_situation_set_result(WlSituation *self, WlResult *result)
{
    if (result == self->result)
        return;
    /* Whoever still shows the old one lets go of it during "reset". */
    g_autoptr(WlResult) old = self->result;
    self->result = result != NULL ? wl_result_ref(result) : NULL;
    if (result != NULL) {
        g_strfreev(self->vehicles);
        self->vehicles = dup_vehicles(result->study);
        const bool vehicle_gone =
            self->vehicle != NULL &&
            !g_strv_contains((const char *const *)self->vehicles, self->vehicle);
        if (!self->started || vehicle_gone || self->unit != get_model(self)->unit) {
            g_hash_table_remove_all(self->typed);
            g_free(self->vehicle);
            self->vehicle = g_strdup(choose_opening_vehicle(self));
        }
        self->started = true;
        self->unit = get_model(self)->unit;
        load_given_ages(self);
    }
    g_signal_emit(self, reset_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

WlResult *wl_situation_get_result(WlSituation *self)
{
    return self->result;
}

const char *const *wl_situation_get_vehicles(WlSituation *self)
{
    return (const char *const *)self->vehicles;
}

const char *wl_situation_get_vehicle(WlSituation *self)
{
    return self->vehicle;
}

static void type_age(WlSituation *self, guint component, double age)
{
    Typed *typed = get_typed(self, component);
    typed->has_age = true;
    typed->age = age;
}

static void leave_vehicle(WlSituation *self)
{
    for (guint i = 0; i < get_model(self)->n_components; i++)
        type_age(self, i, wl_situation_get_age(self, i));
    g_clear_pointer(&self->vehicle, g_free);
}

void wl_situation_set_vehicle(WlSituation *self, const char *name)
{
    if (name == NULL) {
        leave_vehicle(self);
    } else {
        char *copy = g_strdup(name);
        g_free(self->vehicle);
        self->vehicle = copy;
        g_hash_table_remove_all(self->typed);
        load_given_ages(self);
    }
    g_signal_emit(self, changed_signal, 0);
}

bool wl_situation_has_typed_ages(WlSituation *self)
{
    for (guint i = 0; i < get_model(self)->n_components; i++)
        if (get_typed(self, i)->has_age)
            return true;
    return false;
}

double wl_situation_get_age(WlSituation *self, guint component)
{
    const Typed *typed = get_typed(self, component);
    return typed->has_age ? typed->age : self->given_ages[component];
}

void wl_situation_set_age(WlSituation *self, guint component, double age)
{
    if (self->vehicle == NULL)
        leave_vehicle(self);
    type_age(self, component, age);
    g_signal_emit(self, changed_signal, 0);
}

void wl_situation_set_failed(WlSituation *self, guint component, bool failed)
{
    get_typed(self, component)->failed = failed;
    g_signal_emit(self, changed_signal, 0);
}

WlSet wl_situation_get_state(WlSituation *self, WlState *state)
{
    double ages[WL_MAX_COMPONENTS] = {0};
    WlSet unknown = 0;
    WlSet failed = 0;
    for (guint i = 0; i < get_model(self)->n_components; i++) {
        if (isnan(wl_situation_get_age(self, i)))
            unknown |= wl_set_of(i);
        else
            ages[i] = wl_situation_get_age(self, i);
        if (get_typed(self, i)->failed)
            failed |= wl_set_of(i);
    }
    *state = wl_result_make_state(self->result, ages, failed);
    return unknown;
}

void wl_situation_set_state(WlSituation *self, const WlState *state, WlSet components)
{
    leave_vehicle(self);
    for (guint i = 0; i < get_model(self)->n_components; i++) {
        if (!wl_set_has(components, i))
            continue;
        type_age(self, i, state->ages[i] * get_model(self)->stage);
        get_typed(self, i)->failed = wl_set_has(state->failed, i);
    }
    g_signal_emit(self, changed_signal, 0);
}

WlSet wl_situation_get_axes(WlSituation *self)
{
    return self->axes;
}

void wl_situation_set_axes(WlSituation *self, WlSet axes)
{
    self->axes = axes;
}

static void wl_situation_finalize(GObject *object)
{
    WlSituation *self = WL_SITUATION(object);
    g_clear_pointer(&self->result, wl_result_unref);
    g_strfreev(self->vehicles);
    g_free(self->vehicle);
    g_hash_table_unref(self->typed);
    G_OBJECT_CLASS(wl_situation_parent_class)->finalize(object);
}

static void wl_situation_class_init(WlSituationClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_situation_finalize;
    reset_signal = g_signal_new("reset", WL_TYPE_SITUATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
    changed_signal = g_signal_new("changed", WL_TYPE_SITUATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void wl_situation_init(WlSituation *self)
{
    self->typed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}
