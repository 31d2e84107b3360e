#include "study/wl-trips-project.h"

#include "base/wl-format.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "study/wl-round.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_TRIPS 24
#define MONTHS_A_YEAR 12
#define STOP_HOURS 8
/* A trip is this share of the shortest life where use is unknown, and at most the second. */
#define ASSUMED_SHARE_OF_LIFE 0.1
#define LARGEST_SHARE_OF_LIFE 0.5

static double get_median_life(const WlModelComponent *component)
{
    return wl_life_quantile(&component->life, 0.5);
}

static double get_hours(const WlModelComponent *component)
{
    return wl_round_to_digits(wl_curve_value(&component->hours, get_median_life(component)), 3);
}

static JsonNode *new_component(const WlModel *model, const WlModelComponent *component)
{
    const double age = get_median_life(component);
    const double repair_cost = wl_curve_value(&component->corrective_cost, age) +
                               component->breakdown_cost + model->visit_cost +
                               model->downtime_cost_per_hour * get_hours(component);
    JsonNode *node = wl_json_new_object();
    wl_json_set_text(node, "name", component->name);
    wl_json_set(node, "life", wl_life_json_write(&component->life));
    wl_json_set_number(node, "age", 0);
    wl_json_set_number(node, "repair_cost", wl_round_to_digits(repair_cost, 4));
    JsonNode *actions = wl_json_set(node, "actions", wl_json_new_list());
    if (!wl_life_hazard_rises(&component->life))
        return node;
    JsonNode *action = wl_json_append(actions, wl_json_new_object());
    wl_json_set_text(action, "name", _("Replace"));
    wl_json_set_number(action, "age_factor", 0);
    wl_json_set_number(action, "cost",
                       wl_round_to_digits(wl_curve_value(&component->preventive_cost, age), 4));
    wl_json_set_number(action, "duration", get_hours(component));
    return node;
}

static double choose_length(const WlStudy *study, GPtrArray *notes)
{
    double shortest_life = INFINITY;
    for (guint c = 0; c < study->model->n_components; c++)
        shortest_life = fmin(shortest_life, get_median_life(&study->model->components[c]));
    const double monthly_use =
        study->n_vehicles > 0 ? study->yearly_use.value / study->n_vehicles / MONTHS_A_YEAR : NAN;
    const bool by_use = monthly_use > 0 && monthly_use <= LARGEST_SHARE_OF_LIFE * shortest_life;
    const double length =
        wl_round_to_digits(by_use ? monthly_use : ASSUMED_SHARE_OF_LIFE * shortest_life, 2);
    g_autofree char *shown = wl_unit_format(study->unit, length);
    g_ptr_array_add(notes,
                    g_strdup_printf(by_use ? _("The trips are assumed: %d of %s each, which is a "
                                               "vehicle's average month. Enter your own.")
                                           : _("The trips are assumed: %d of %s each, which is a "
                                               "tenth of the shortest life. Enter your own."),
                                    N_TRIPS, shown));
    return length;
}

static JsonNode *new_trips(const WlStudy *study, GPtrArray *notes)
{
    const double length = choose_length(study, notes);
    double hours = STOP_HOURS;
    for (guint c = 0; c < study->model->n_components; c++)
        if (wl_life_hazard_rises(&study->model->components[c].life))
            hours = fmax(hours, ceil(get_hours(&study->model->components[c])));
    g_autofree char *shown = wl_unit_format(WL_UNIT_HOURS, hours);
    g_ptr_array_add(notes, g_strdup_printf(_("Each stop is assumed to last %s, with jobs done one "
                                             "after another and no cost for standing still."),
                                           shown));
    JsonNode *trips = wl_json_new_list();
    for (guint t = 0; t < N_TRIPS; t++) {
        JsonNode *trip = wl_json_append(trips, wl_json_new_object());
        wl_json_set_number(trip, "length", length);
        if (t + 1 < N_TRIPS)
            wl_json_set_number(trip, "break_after", hours);
    }
    return trips;
}

static void note_components(const WlModel *model, GPtrArray *notes)
{
    g_ptr_array_add(notes, g_strdup(_("Lives, costs and hours are the project's, taken at each "
                                      "component's typical life. A repair's cost includes the "
                                      "breakdown, the visit and the downtime.")));
    g_ptr_array_add(notes, g_strdup(_("Every component is assumed to start new, and to be needed "
                                      "for the trip. Enter the ages of the vehicle in question.")));
    g_ptr_array_add(notes, g_strdup(_("Here a repair on a trip leaves the part as old as it was. "
                                      "If you fit a new one, enter the ages and plan again.")));
    const char *limited[WL_MAX_COMPONENTS + 1] = {NULL};
    guint n_limited = 0;
    for (guint c = 0; c < model->n_components; c++)
        if (model->components[c].max_age > 0)
            limited[n_limited++] = model->components[c].name;
    if (n_limited == 0)
        return;
    g_autofree char *names = wl_format_list(limited);
    g_ptr_array_add(notes, g_strdup_printf(_("This planner does not keep to mandatory age limits. "
                                             "Check the plan against them for %s."),
                                           names));
}

JsonNode *wl_trips_json_new_from_study(const WlStudy *study, GPtrArray *notes, GError **error)
{
    if (!wl_study_check_model(study, error))
        return NULL;
    const WlModel *model = study->model;
    JsonNode *root = wl_json_new_object();
    wl_json_set_text(root, "objective", "cost");
    wl_labels_json_write(root, model->unit, model->currency);
    wl_json_set_number(root, "failure_penalty", 0);
    JsonNode *subsystems = wl_json_set(root, "subsystems", wl_json_new_list());
    for (guint c = 0; c < model->n_components; c++) {
        JsonNode *subsystem = wl_json_append(subsystems, wl_json_new_object());
        wl_json_set_text(subsystem, "name", model->components[c].name);
        wl_json_append(wl_json_set(subsystem, "components", wl_json_new_list()),
                       new_component(model, &model->components[c]));
    }
    note_components(model, notes);
    wl_json_set(root, "trips", new_trips(study, notes));
    for (guint i = 0; i < study->assumptions->len; i++)
        g_ptr_array_add(notes, g_strdup(study->assumptions->pdata[i]));
    return root;
}
