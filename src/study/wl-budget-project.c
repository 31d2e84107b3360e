#include "study/wl-budget-project.h"

#include "base/wl-count.h"
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "plan/wl-budget.h"
#include "study/wl-component-study.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "study/wl-round.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* The model counts one failure at most, so the horizon stays well short of a life. */
#define HORIZON_IN_LIVES 0.25
#define MOST_NAMED 20

/* The fitted life is that under today's care, so that is the level with a factor of 1. */
static const struct {
    const char *name;
    double ageing_factor, share_of_service;
} LEVELS[] = {
    {N_("As today"), 1, 0},
    {N_("Extra checks"), 0.8, 0.1},
    {N_("Intensive care"), 0.6, 0.25},
};

/* The vehicles of one group. */
typedef struct {
    char *name;
    WlComponentStudy own; /* filled where the project has groups to tell apart */
    const WlComponentStudy *fit;
} Class;

typedef struct {
    const WlStudy *study;
    const WlComponentStudy *component;
    GPtrArray *notes;
    JsonNode *class_list;
    guint n_groups;
    Class *classes; /* by group, then one for vehicles with none */
} Filling;

static double round_to_cents(double money)
{
    return round(money * 100) / 100;
}

static char *dup_ungrouped_name(const WlNames *groups)
{
    GString *name = g_string_new(wl_names_get_count(groups) > 0 ? _("No group") : _("Whole fleet"));
    while (wl_names_find(groups, name->str) != WL_NO_NAME)
        g_string_append_c(name, '*');
    return g_string_free(name, FALSE);
}

static void fit_group(Filling *self, Class *class, WlName group)
{
    WlStudy of_group = *self->study;
    of_group.group = group;
    of_group.lender = NULL;
    class->own = (WlComponentStudy){.name = g_strdup(self->component->name),
                                    .recorded_as = self->component->recorded_as};
    wl_component_study_fill(&class->own, &of_group);
    if (class->own.standing == WL_STANDING_IN_MODEL)
        class->fit = &class->own;
    if (class->fit->life_origin == WL_ORIGIN_TYPED)
        return;
    const bool borrowed = class->fit != &class->own || class->own.uses_fleet_fit;
    g_ptr_array_add(self->notes,
                    g_strdup_printf(borrowed ? _("The group “%s” has too few failures, so it uses "
                                                 "the whole fleet's life.")
                                             : _("The life of the group “%s” is fitted to its own "
                                                 "records."),
                                    class->name));
}

/* Fitted, and added to the problem, when its first vehicle is met. */
static const Class *get_class(Filling *self, WlName group)
{
    const WlNames *groups = self->study->records->groups;
    Class *class = &self->classes[MIN(group, self->n_groups)];
    if (class->name != NULL)
        return class;
    class->name =
        group != WL_NO_NAME ? g_strdup(wl_names_get(groups, group)) : dup_ungrouped_name(groups);
    class->fit = self->component;
    if (group != WL_NO_NAME && self->study->group == WL_NO_NAME)
        fit_group(self, class, group);
    JsonNode *entry = wl_json_append(self->class_list, wl_json_new_object());
    wl_json_set_text(entry, "name", class->name);
    wl_json_set(entry, "life", wl_life_json_write(&class->fit->life));
    return class;
}

static void clear_classes(Filling *self)
{
    WlStudy owner = *self->study;
    owner.lender = NULL;
    for (guint i = 0; i <= self->n_groups; i++) {
        if (self->classes[i].own.name != NULL)
            wl_component_study_clear(&self->classes[i].own, &owner);
        g_free(self->classes[i].name);
    }
    g_free(self->classes);
}

static double get_quantity(const WlComponentStudy *fit, WlQuantity quantity, double age)
{
    return wl_curve_value(&fit->quantities[quantity].curve, age);
}

static double price_failure(const Filling *self, const WlComponentStudy *fit, double age)
{
    return get_quantity(fit, WL_QUANTITY_CORRECTIVE_COST, age) +
           self->component->breakdown_cost.value + self->study->visit_cost.value +
           self->study->downtime_cost_per_hour.value * get_quantity(fit, WL_QUANTITY_HOURS, age);
}

static void note_left_out(GPtrArray *notes, const GPtrArray *names)
{
    if (names->len == 0)
        return;
    const char *named[MOST_NAMED + 2] = {NULL};
    for (guint i = 0; i < MIN(names->len, MOST_NAMED); i++)
        named[i] = names->pdata[i];
    const guint more = names->len - MIN(names->len, MOST_NAMED);
    /* Translators: the last item of a list of vehicles. */
    g_autofree char *others =
        g_strdup_printf(ngettext("%s other", "%s others", more), wl_count(more).text);
    named[MOST_NAMED] = more > 0 ? others : NULL;
    g_autofree char *list = wl_format_list(named);
    g_ptr_array_add(
        notes, g_strdup_printf(
                   ngettext("%s vehicle is left out, since the age of this part is unknown: %s.",
                            "%s vehicles are left out, since the age of this part is unknown: %s.",
                            names->len),
                   wl_count(names->len).text, list));
}

static guint add_vehicles(Filling *self, JsonNode *list, double horizon)
{
    const WlStudy *study = self->study;
    g_autoptr(GPtrArray) unknown = g_ptr_array_new();
    guint count = 0;
    for (WlName i = 0; i < study->lives->n_vehicles; i++) {
        const WlVehicle *vehicle = &study->lives->vehicles[i];
        if (vehicle->retired || !wl_group_matches(study->group, vehicle->group))
            continue;
        const char *name = wl_names_get(study->records->vehicles, i);
        const WlName part = self->component->recorded_as;
        const double age = part != WL_NO_NAME ? vehicle->ages[part] : NAN;
        if (isnan(age)) {
            g_ptr_array_add(unknown, (gpointer)name);
            continue;
        }
        const Class *class = get_class(self, vehicle->group);
        JsonNode *entry = wl_json_append(list, wl_json_new_object());
        wl_json_set_text(entry, "name", name);
        wl_json_set_number(entry, "age", round(age * 100) / 100);
        wl_json_set_text(entry, "class", class->name);
        wl_json_set_number(entry, "failure_cost",
                           round_to_cents(price_failure(self, class->fit, age + horizon / 2)));
        count++;
    }
    note_left_out(self->notes, unknown);
    return count;
}

static void add_levels(JsonNode *list, double service_cost)
{
    for (gsize i = 0; i < G_N_ELEMENTS(LEVELS); i++) {
        JsonNode *entry = wl_json_append(list, wl_json_new_object());
        wl_json_set_text(entry, "name", _(LEVELS[i].name));
        wl_json_set_number(entry, "ageing_factor", LEVELS[i].ageing_factor);
        wl_json_set_number(entry, "cost",
                           wl_round_to_digits(LEVELS[i].share_of_service * service_cost, 2));
    }
}

static void note_assumptions(const WlStudy *study, const WlComponentStudy *component,
                             double horizon, GPtrArray *notes)
{
    g_autofree char *span = wl_unit_format(study->unit, horizon);
    g_ptr_array_add(notes,
                    g_strdup_printf(_("Assumed: the plan covers the next %s of each vehicle, "
                                      "about a quarter of the part's typical life, and the "
                                      "part is not replaced in that time."),
                                    span));
    g_ptr_array_add(notes,
                    g_strdup(_("Assumed: extra checks slow the part's ageing by a fifth, for a "
                               "tenth of the cost of servicing it; intensive care slows it by two "
                               "fifths, for a quarter. The records cannot tell this, so put in "
                               "your own levels of care before you spend money on the answer.")));
    if (study->downtime_cost_per_hour.origin == WL_ORIGIN_ASSUMED ||
        study->visit_cost.origin == WL_ORIGIN_ASSUMED ||
        component->breakdown_cost.origin == WL_ORIGIN_ASSUMED)
        g_ptr_array_add(notes, g_strdup(_("Assumed: some of the downtime, visit and breakdown "
                                          "costs. Set them on the Costs page.")));
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        if (component->quantities[quantity].origin == WL_ORIGIN_ASSUMED)
            g_ptr_array_add(
                notes,
                g_strdup_printf(_("Assumed: “%s”, which the records do not give for this part."),
                                wl_quantity_get_label(quantity)));
    for (guint i = 0; i < component->warnings->len; i++)
        g_ptr_array_add(notes, g_strdup(component->warnings->pdata[i]));
}

JsonNode *wl_budget_project_new_problem(const WlStudy *study, const WlComponentStudy *component,
                                        GPtrArray *notes, GError **error)
{
    if (component == NULL || component->standing != WL_STANDING_IN_MODEL) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("This planner needs a component with a life and a cost."));
        return NULL;
    }
    const double life = wl_life_quantile(&component->life, 0.5);
    const double horizon = wl_round_to_digits(HORIZON_IN_LIVES * life, 2);
    g_autoptr(JsonNode) problem = wl_json_new_object();
    wl_labels_json_write(problem, study->unit, study->currency);
    wl_json_set_number(problem, "horizon", horizon);
    Filling self = {study, component, notes, wl_json_set(problem, "classes", wl_json_new_list()),
                    wl_names_get_count(study->records->groups)};
    self.classes = g_new0(Class, self.n_groups + 1);
    add_levels(wl_json_set(problem, "plans", wl_json_new_list()),
               get_quantity(component, WL_QUANTITY_PREVENTIVE_COST, life));
    g_ptr_array_add(notes, g_strdup_printf(_("Each age is that of “%s” at the vehicle's last "
                                             "reading. A failure costs the repair, the breakdown, "
                                             "the visit and the downtime together."),
                                           component->name));
    const guint count =
        add_vehicles(&self, wl_json_set(problem, "vehicles", wl_json_new_list()), horizon);
    clear_classes(&self);
    if (count == 0) {
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    _("The records give the age of “%s” on no vehicle in service. Import a history "
                      "with vehicles and readings, or choose another component."),
                    component->name);
        return NULL;
    }
    note_assumptions(study, component, horizon, notes);
    return g_steal_pointer(&problem);
}
