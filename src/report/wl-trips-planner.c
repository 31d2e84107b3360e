#include "report/wl-planner.h"
#include "report/wl-trips-brief.h"
#include "study/wl-json-writer.h"
#include "study/wl-trips-json.h"
#include "study/wl-trips-project.h"

#include <glib/gi18n.h>

/* Each is the field that sets it. */
static const char *const constraint_keys[] = {
    [WL_TRIPS_BREAK_LENGTH] = "break_after",
    [WL_TRIPS_MIN_RELIABILITY] = "min_reliability",
    [WL_TRIPS_BUDGET_PER_BREAK] = "budget_per_break",
    [WL_TRIPS_BUDGET] = "budget",
};

static JsonNode *new_breach_json(const WlTripsBreach *breach)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_text(node, "constraint", constraint_keys[breach->constraint]);
    /* A break's length is a field of the trip before it. */
    wl_json_set_number(node, "trip",
                       breach->constraint == WL_TRIPS_BREAK_LENGTH ? breach->trip
                                                                   : breach->trip + 1);
    wl_json_set_number(node, "value", breach->value);
    wl_json_set_number(node, "limit", breach->limit);
    return node;
}

static JsonNode *new_trip_json(const WlTripFigures *figures, guint trip)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "trip", trip + 1);
    wl_json_set_number(node, "reliability", figures->reliability);
    wl_json_set_number(node, "failures", figures->failures);
    wl_json_set_number(node, "time", figures->time);
    wl_json_set_number(node, "action_cost", figures->action_cost);
    wl_json_set_number(node, "repair_cost", figures->repair_cost);
    wl_json_set_number(node, "penalty", figures->penalty);
    wl_json_set_number(node, "cost", figures->cost);
    return node;
}

static void set_totals(JsonNode *node, const WlTripsEvaluation *evaluation)
{
    wl_json_set_number(node, "cost", evaluation->cost);
    wl_json_set_number(node, "time", evaluation->time);
    wl_json_set_number(node, "mean_reliability", evaluation->mean_reliability);
    wl_json_set_boolean(node, "feasible", evaluation->n_breaches == 0);
}

static void set_details(JsonNode *node, const WlTripsEvaluation *evaluation)
{
    JsonNode *breaches = wl_json_set(node, "violations", wl_json_new_list());
    for (guint i = 0; i < evaluation->n_breaches; i++)
        wl_json_append(breaches, new_breach_json(&evaluation->breaches[i]));
    JsonNode *trips = wl_json_set(node, "trips", wl_json_new_list());
    for (guint t = 0; t < evaluation->n_trips; t++)
        wl_json_append(trips, new_trip_json(&evaluation->trips[t], t));
}

static JsonNode *new_json(gconstpointer data)
{
    const WlTripsAnswer *answer = data;
    JsonNode *root = wl_json_new_object();
    wl_json_set_text(root, "objective", wl_trips_objective_keys[answer->problem->objective]);
    set_totals(root, answer->evaluation);
    wl_json_set_boolean(root, "proven_optimal", answer->is_proven_optimal);
    wl_json_set_number(root, "bound", answer->bound);
    wl_json_set_number(root, "gap", wl_trips_answer_get_gap(answer));
    wl_json_set_boolean(root, "cancelled", answer->is_cut_short);
    wl_json_set(root, "plan", wl_trips_plan_json_write(answer->plan, answer->problem));
    set_details(root, answer->evaluation);
    JsonNode *do_nothing = wl_json_set(root, "do_nothing", wl_json_new_object());
    set_totals(do_nothing, answer->do_nothing);
    set_details(do_nothing, answer->do_nothing);
    return root;
}

static gpointer solve(WlJsonReader *problem, const WlPlannerOptions *options, WlProgress *progress,
                      GError **error)
{
    return wl_trips_answer_new(problem, options->seed, options->threads, progress, error);
}

static void free_answer(gpointer answer)
{
    wl_trips_answer_free(answer);
}

static WlBrief *new_brief(gconstpointer answer)
{
    return wl_trips_brief_new(answer);
}

static void add_inputs(gconstpointer answer, WlBrief *brief)
{
    wl_trips_brief_add_inputs(answer, brief);
}

static JsonNode *new_from_project(const WlPlannerSource *source, GPtrArray *notes, GError **error)
{
    return wl_trips_json_new_from_study(source->study, notes, error);
}

const WlPlanner wl_trips_planner = {
    .key = "trips",
    .question = N_("What should we do in each stop between trips?"),
    .summary = N_("For a vehicle that can be worked on only in short stops between known trips."),
    .solve = solve,
    .free_answer = free_answer,
    .new_json = new_json,
    .new_brief = new_brief,
    .add_inputs = add_inputs,
    .new_from_project = new_from_project,
};
