#include "study/wl-trips-json.h"

#include "fleet/wl-names.h"
#include "study/wl-json-name.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

/* Together these keep every sum finite. */
#define LARGEST_AMOUNT 1e15
#define MOST_FAILURES 1e100
/* Beside an age of more trips than this, one trip is lost in the rounding. */
#define MOST_TRIPS_OF_AGE 1e9

const char *const wl_trips_objective_keys[] = {
    [WL_TRIPS_LEAST_COST] = "cost",
    [WL_TRIPS_LEAST_TIME] = "time",
    [WL_TRIPS_MOST_RELIABILITY] = "reliability",
    NULL,
};

static double read_amount(WlJsonValue object, const char *name, WlJsonRange range)
{
    const WlJsonValue value = wl_json_get_field(object, name);
    const double amount = wl_json_read_number(value, range);
    if (amount > LARGEST_AMOUNT)
        wl_json_refuse(value, _("This has more than 15 digits. Use a larger unit."));
    return amount;
}

static double read_amount_or(WlJsonValue object, const char *name, double fallback)
{
    return wl_json_is_given(wl_json_get_field(object, name))
               ? read_amount(object, name, WL_JSON_NOT_NEGATIVE)
               : fallback;
}

static void read_actions(WlJsonValue list, WlTripsComponent *component)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    component->n_actions = wl_json_expect_items(list, 0, WL_TRIPS_MAX_ACTIONS);
    component->actions = g_new0(WlTripsAction, component->n_actions);
    for (guint a = 0; a < component->n_actions; a++) {
        const WlJsonValue value = wl_json_get_item(list, a);
        wl_json_expect_fields(value, WL_JSON_FIELDS("name", "age_factor", "cost", "duration"));
        WlTripsAction *action = &component->actions[a];
        action->name = wl_json_dup_name(value, names);
        action->age_factor =
            wl_json_read_number(wl_json_get_field(value, "age_factor"), WL_JSON_FRACTION);
        action->cost = read_amount(value, "cost", WL_JSON_NOT_NEGATIVE);
        action->duration = read_amount(value, "duration", WL_JSON_NOT_NEGATIVE);
    }
}

static void check_oldest_age(WlJsonValue value, const WlTripsComponent *component,
                             const WlTripsProblem *problem)
{
    if (!wl_json_reader_finish(value.reader, NULL))
        return;
    double oldest = component->age;
    double shortest = INFINITY;
    for (guint t = 0; t < problem->n_trips; t++) {
        oldest += problem->trips[t].length;
        shortest = fmin(shortest, problem->trips[t].length);
    }
    if (oldest > MOST_TRIPS_OF_AGE * shortest)
        wl_json_refuse(value, _("Its age would be over a billion times the shortest trip. Check "
                                "that ages and lengths are in the same unit."));
    if (!(wl_life_cumulative_hazard(&component->life, oldest) <= MOST_FAILURES))
        wl_json_refuse(wl_json_get_field(value, "life"),
                       _("Left alone, this would fail more often than can be counted. Check that "
                         "the life and the trips are in the same unit, or plan fewer trips."));
}

static WlTripsComponent read_component(WlJsonValue value, guint subsystem, GPtrArray *names)
{
    wl_json_expect_fields(value, WL_JSON_FIELDS("name", "life", "age", "repair_cost", "actions"));
    WlTripsComponent component = {.name = wl_json_dup_name(value, names), .subsystem = subsystem};
    component.life = wl_life_json_read(wl_json_get_field(value, "life"));
    component.age = read_amount_or(value, "age", 0);
    component.repair_cost = read_amount(value, "repair_cost", WL_JSON_NOT_NEGATIVE);
    read_actions(wl_json_get_field(value, "actions"), &component);
    return component;
}

static void read_subsystems(WlJsonValue list, WlTripsProblem *problem)
{
    g_autoptr(GPtrArray) subsystem_names = g_ptr_array_new();
    g_autoptr(GPtrArray) component_names = g_ptr_array_new();
    problem->n_subsystems = wl_json_expect_items(list, 1, WL_TRIPS_MAX_COMPONENTS);
    problem->subsystem_names = g_new0(char *, problem->n_subsystems + 1);
    for (guint s = 0; s < problem->n_subsystems; s++) {
        const WlJsonValue subsystem = wl_json_get_item(list, s);
        wl_json_expect_fields(subsystem, WL_JSON_FIELDS("name", "components"));
        problem->subsystem_names[s] = wl_json_dup_name(subsystem, subsystem_names);
        const WlJsonValue members = wl_json_get_field(subsystem, "components");
        const guint n_members = wl_json_expect_items(members, 1, WL_TRIPS_MAX_COMPONENTS);
        if (problem->n_components + n_members > WL_TRIPS_MAX_COMPONENTS) {
            wl_json_refuse(list,
                           _("There are too many components. The most that can be planned "
                             "together is %d."),
                           WL_TRIPS_MAX_COMPONENTS);
            return;
        }
        problem->components =
            g_renew(WlTripsComponent, problem->components, problem->n_components + n_members);
        for (guint m = 0; m < n_members; m++) {
            const WlJsonValue member = wl_json_get_item(members, m);
            WlTripsComponent *component = &problem->components[problem->n_components++];
            *component = read_component(member, s, component_names);
            check_oldest_age(member, component, problem);
        }
    }
}

static void read_trips(WlJsonValue list, WlTripsProblem *problem)
{
    problem->n_trips = wl_json_expect_items(list, 2, WL_TRIPS_MAX_TRIPS);
    problem->trips = g_new0(WlTrip, problem->n_trips);
    for (guint t = 0; t < problem->n_trips; t++) {
        const WlJsonValue value = wl_json_get_item(list, t);
        wl_json_expect_fields(value, WL_JSON_FIELDS("length", "min_reliability", "break_after"));
        WlTrip *trip = &problem->trips[t];
        trip->length = read_amount(value, "length", WL_JSON_POSITIVE);
        trip->min_reliability = wl_json_read_number_or(wl_json_get_field(value, "min_reliability"),
                                                       WL_JSON_FRACTION, 0);
        trip->break_after = read_amount_or(value, "break_after", INFINITY);
    }
}

WlTripsProblem *wl_trips_json_read(WlJsonReader *reader, GError **error)
{
    const WlJsonValue root = wl_json_reader_get_root(reader);
    wl_json_expect_fields(root, WL_JSON_FIELDS("objective", "failure_penalty", "budget",
                                               "budget_per_break", "subsystems", "trips",
                                               "currency", "unit", "evaluate"));
    g_autoptr(WlTripsProblem) problem = g_new0(WlTripsProblem, 1);
    problem->objective =
        wl_json_read_choice(wl_json_get_field(root, "objective"), wl_trips_objective_keys);
    problem->failure_penalty = read_amount(root, "failure_penalty", WL_JSON_NOT_NEGATIVE);
    problem->budget = read_amount_or(root, "budget", INFINITY);
    problem->budget_per_break = read_amount_or(root, "budget_per_break", INFINITY);
    read_trips(wl_json_get_field(root, "trips"), problem);
    read_subsystems(wl_json_get_field(root, "subsystems"), problem);
    return wl_json_reader_finish(reader, error) ? g_steal_pointer(&problem) : NULL;
}

WlTripsProblem *wl_trips_json_open(const char *path, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, error);
    return reader ? wl_trips_json_read(reader, error) : NULL;
}

static void read_job(WlJsonValue job, guint break_index, const WlTripsProblem *problem,
                     WlTripsPlan *plan)
{
    wl_json_expect_fields(job, WL_JSON_FIELDS("component", "action"));
    const WlJsonValue component_field = wl_json_get_field(job, "component");
    const WlJsonValue action_field = wl_json_get_field(job, "action");
    const char *component_name = wl_json_read_text(component_field);
    const char *action_name = wl_json_read_text(action_field);

    guint c = 0;
    while (c < problem->n_components && !wl_name_equal(problem->components[c].name, component_name))
        c++;
    if (c == problem->n_components) {
        wl_json_refuse(component_field, _("The problem has no component “%s”. Check its spelling."),
                       component_name);
        return;
    }
    if (wl_trips_plan_get(plan, break_index, c) != WL_TRIPS_NO_ACTION)
        wl_json_refuse(component_field,
                       _("“%s” already has an action in this stop. Keep one of the two."),
                       component_name);
    const WlTripsComponent *component = &problem->components[c];
    for (guint a = 0; a < component->n_actions; a++) {
        if (wl_name_equal(component->actions[a].name, action_name)) {
            wl_trips_plan_set(plan, break_index, c, (int)a);
            return;
        }
    }
    wl_json_refuse(action_field, _("“%s” has no action “%s”. Check its spelling."), component_name,
                   action_name);
}

WlTripsPlan *wl_trips_plan_json_read(WlJsonValue value, const WlTripsProblem *problem,
                                     GError **error)
{
    const bool is_wrapped = value.node && JSON_NODE_HOLDS_OBJECT(value.node);
    const WlJsonValue breaks = is_wrapped ? wl_json_get_field(value, "plan") : value;
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    const guint n_breaks = wl_json_expect_items(breaks, 0, G_MAXUINT);
    if (n_breaks != plan->n_breaks)
        wl_json_refuse(breaks,
                       _("The plan needs one list for each stop between two trips, which makes "
                         "%u, but has %u. Give an empty list for a stop without work."),
                       plan->n_breaks, n_breaks);
    for (guint b = 0; b < MIN(n_breaks, plan->n_breaks); b++) {
        const WlJsonValue jobs = wl_json_get_item(breaks, b);
        const guint n_jobs = wl_json_expect_items(jobs, 0, WL_TRIPS_MAX_COMPONENTS);
        for (guint j = 0; j < n_jobs; j++)
            read_job(wl_json_get_item(jobs, j), b, problem, plan);
    }
    return wl_json_reader_finish(value.reader, error) ? g_steal_pointer(&plan) : NULL;
}

JsonNode *wl_trips_plan_json_write(const WlTripsPlan *plan, const WlTripsProblem *problem)
{
    JsonNode *breaks = wl_json_new_list();
    for (guint b = 0; b < plan->n_breaks; b++) {
        JsonNode *jobs = wl_json_append(breaks, wl_json_new_list());
        for (guint c = 0; c < plan->n_components; c++) {
            const int action = wl_trips_plan_get(plan, b, c);
            if (action == WL_TRIPS_NO_ACTION)
                continue;
            JsonNode *job = wl_json_append(jobs, wl_json_new_object());
            wl_json_set_text(job, "component", problem->components[c].name);
            wl_json_set_text(job, "action", problem->components[c].actions[action].name);
        }
    }
    return breaks;
}
