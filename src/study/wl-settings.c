#include "study/wl-settings.h"

#include "fleet/wl-names.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
    const char *key;
    const char *label;
} quantities[WL_N_QUANTITIES] = {
    [WL_QUANTITY_CORRECTIVE_COST] = {"corrective_cost", N_("Repair cost")},
    [WL_QUANTITY_PREVENTIVE_COST] = {"preventive_cost", N_("Preventive cost")},
    [WL_QUANTITY_HOURS] = {"hours", N_("Hours in the shop")},
};

static const WlComponentSettings nothing_set = {
    .current_interval = NAN,
    .breakdown_cost = NAN,
    .location = NAN,
};

const char *wl_quantity_get_key(WlQuantity quantity)
{
    return quantities[quantity].key;
}

const char *wl_quantity_get_label(WlQuantity quantity)
{
    return _(quantities[quantity].label);
}

static void free_component(gpointer data)
{
    WlComponentSettings *component = data;
    g_free(component->name);
    g_free(component);
}

static WlComponentSettings *add_component(WlSettings *self, const char *name,
                                          const WlComponentSettings *values)
{
    WlComponentSettings *component = g_memdup2(values, sizeof *values);
    component->name = g_strdup(name);
    g_ptr_array_add(self->components, component);
    return component;
}

WlSettings *wl_settings_new(void)
{
    WlSettings *self = g_new0(WlSettings, 1);
    self->downtime_cost_per_hour = NAN;
    self->visit_cost = NAN;
    self->breakdown_cost = NAN;
    self->yearly_use = NAN;
    self->components = g_ptr_array_new_with_free_func(free_component);
    return self;
}

WlSettings *wl_settings_new_from_model(const WlModel *model)
{
    WlSettings *self = wl_settings_new();
    self->unit = model->unit;
    self->currency = g_strdup(model->currency);
    self->stage = model->stage;
    self->downtime_cost_per_hour = model->downtime_cost_per_hour;
    self->visit_cost = model->visit_cost;
    self->downtime = model->downtime;
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        const WlComponentSettings typed = {
            .max_age = component->max_age,
            .current_interval = component->current_interval,
            .breakdown_cost = component->breakdown_cost,
            .location = NAN,
            .has_life = true,
            .life = component->life,
            .has_curve = {true, true, true},
            .curves = {component->corrective_cost, component->preventive_cost, component->hours},
        };
        add_component(self, component->name, &typed);
    }
    return self;
}

WlSettings *wl_settings_copy(const WlSettings *self)
{
    WlSettings *copy = g_memdup2(self, sizeof *self);
    copy->currency = g_strdup(self->currency);
    copy->group = g_strdup(self->group);
    copy->components = g_ptr_array_new_with_free_func(free_component);
    for (guint i = 0; i < self->components->len; i++) {
        const WlComponentSettings *component = g_ptr_array_index(self->components, i);
        add_component(copy, component->name, component);
    }
    for (guint i = 0; i < WL_N_PLANNERS; i++)
        if (self->planner_inputs[i] != NULL)
            g_ref_string_acquire(self->planner_inputs[i]);
    return copy;
}

void wl_settings_free(WlSettings *self)
{
    g_free(self->currency);
    g_free(self->group);
    g_ptr_array_unref(self->components);
    for (guint i = 0; i < WL_N_PLANNERS; i++)
        wl_settings_set_planner_inputs(self, i, NULL);
    g_free(self);
}

const char *const wl_planner_keys[] = {"trips", "calendar", "interval", "budget", NULL};

void wl_settings_set_planner_inputs(WlSettings *self, guint planner, const char *text)
{
    char *copy = text != NULL ? g_ref_string_new(text) : NULL;
    g_clear_pointer(&self->planner_inputs[planner], g_ref_string_release);
    self->planner_inputs[planner] = copy;
}

static WlComponentSettings *find_component(const WlSettings *self, const char *name)
{
    for (guint i = 0; i < self->components->len; i++) {
        WlComponentSettings *component = g_ptr_array_index(self->components, i);
        if (wl_name_equal(component->name, name))
            return component;
    }
    return NULL;
}

const WlComponentSettings *wl_settings_get_component(const WlSettings *self, const char *name)
{
    const WlComponentSettings *component = find_component(self, name);
    return component != NULL ? component : &nothing_set;
}

WlComponentSettings *wl_settings_edit_component(WlSettings *self, const char *name)
{
    WlComponentSettings *component = find_component(self, name);
    return component != NULL ? component : add_component(self, name, &nothing_set);
}

void wl_settings_remove_component(WlSettings *self, const char *name)
{
    WlComponentSettings *component = find_component(self, name);
    if (component != NULL)
        g_ptr_array_remove(self->components, component);
}

double wl_settings_work_out_downtime_cost(double monthly_revenue, double days_a_month,
                                          double hours_a_day, double vehicles)
{
    if (!(monthly_revenue > 0 && days_a_month > 0 && hours_a_day > 0 && vehicles > 0))
        return NAN;
    return monthly_revenue / (days_a_month * hours_a_day * vehicles);
}
