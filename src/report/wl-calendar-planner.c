#include "report/wl-calendar-answer.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>

static void free_answer(gpointer data)
{
    WlCalendarAnswer *answer = data;
    wl_calendar_input_free(answer->input);
    wl_calendar_free(answer->calendar);
    wl_calendar_free(answer->idle);
    g_free(answer);
}

static gpointer solve(WlJsonReader *problem, const WlPlannerOptions *options, WlProgress *progress,
                      GError **error)
{
    WlCalendarAnswer *answer = g_new0(WlCalendarAnswer, 1);
    answer->input = wl_calendar_json_read(problem, error);
    if (answer->input)
        answer->calendar =
            wl_calendar_solve(&answer->input->problem, 1, &answer->proof, progress, error);
    if (!answer->calendar) {
        free_answer(answer);
        return NULL;
    }
    answer->idle = wl_calendar_new(&answer->input->problem, NULL);
    return answer;
}

static void add_periods(JsonNode *root, const WlCalendarAnswer *answer)
{
    JsonNode *schedule = wl_json_set(root, "schedule", wl_json_new_list());
    JsonNode *periods = wl_json_set(root, "periods", wl_json_new_list());
    for (guint index = 0; index < answer->input->problem.n_periods; index++) {
        const WlCalendarPeriod *period = &answer->calendar->periods[index];
        const bool idle = period->action == WL_CALENDAR_NO_ACTION;
        wl_json_append(schedule,
                       wl_json_new_text(idle ? NULL : answer->input->action_names[period->action]));
        JsonNode *item = wl_json_append(periods, wl_json_new_object());
        wl_json_set_number(item, "age", period->age);
        wl_json_set_number(item, "failures", period->failures);
        wl_json_set_number(item, "reliability", period->reliability);
        wl_json_set_number(item, "cost", period->cost);
    }
}

static JsonNode *new_json(gconstpointer data)
{
    const WlCalendarAnswer *answer = data;
    const WlCalendarProblem *problem = &answer->input->problem;
    JsonNode *root = wl_json_new_object();
    wl_json_set_number(root, "cost", answer->calendar->cost);
    wl_json_set_number(root, "do_nothing_cost", answer->idle->cost);
    wl_json_set_boolean(root, "do_nothing_feasible", answer->idle->first_unreliable == 0);
    wl_json_set_number(root, "saving", answer->idle->cost - answer->calendar->cost);
    wl_json_set_boolean(root, "proven_optimal", answer->proof.proven_optimal);
    wl_json_set_number(root, "lower_bound", answer->proof.lower_bound);
    wl_json_set_boolean(root, "cancelled", answer->proof.cancelled);
    JsonNode *actions = wl_json_set(root, "actions", wl_json_new_list());
    for (guint index = 0; index < problem->n_actions; index++) {
        JsonNode *item = wl_json_append(actions, wl_json_new_object());
        wl_json_set_text(item, "name", answer->input->action_names[index]);
        wl_json_set_number(item, "improvement", problem->actions[index].improvement);
    }
    add_periods(root, answer);
    return root;
}

static WlBrief *new_brief(gconstpointer answer)
{
    return wl_calendar_brief_new(answer);
}

static void add_inputs(gconstpointer data, WlBrief *brief)
{
    const WlCalendarAnswer *answer = data;
    wl_brief_take_listing(brief, wl_calendar_list_inputs(answer->input));
}

static JsonNode *new_from_project(const WlPlannerSource *source, GPtrArray *notes, GError **error)
{
    return wl_calendar_json_from_study(source->study, source->component, notes, error);
}

const WlPlanner wl_calendar_planner = {
    .key = "calendar",
    .question = N_("In which weeks should we service or overhaul?"),
    .summary = N_("For one machine that light services freshen and overhauls nearly renew."),
    .about_one_component = true,
    .solve = solve,
    .free_answer = free_answer,
    .new_json = new_json,
    .new_brief = new_brief,
    .add_inputs = add_inputs,
    .new_from_project = new_from_project,
};
