#include "report/wl-planner.h"

#include "base/wl-format.h"
#include "chart/wl-axis.h"
#include "chart/wl-budget-chart.h"
#include "report/wl-budget-listings.h"
#include "study/wl-budget-project.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <math.h>

/* A click is rounded to about this share of the front's width, and caught by a mark within it. */
#define CLICK_PRECISION 0.005

typedef struct {
    WlBudgetFleet *fleet;
    WlBudgetSolution *solution;
} Answer;

static gpointer solve(WlJsonReader *problem, const WlPlannerOptions *options, WlProgress *progress,
                      GError **error)
{
    g_autoptr(WlBudgetFleet) fleet = wl_budget_fleet_read(problem, error);
    WlBudgetSolution *solution =
        fleet != NULL ? wl_budget_fleet_solve(fleet, progress, error) : NULL;
    if (solution == NULL)
        return NULL;
    Answer *answer = g_new(Answer, 1);
    *answer = (Answer){g_steal_pointer(&fleet), solution};
    return answer;
}

static void free_answer(gpointer data)
{
    Answer *answer = data;
    wl_budget_solution_free(answer->solution);
    wl_budget_fleet_free(answer->fleet);
    g_free(answer);
}

static void set_point(JsonNode *object, WlBudgetPoint point)
{
    wl_json_set_number(object, "maintenance_cost", point.maintenance_cost);
    wl_json_set_number(object, "failure_cost", point.failure_cost);
}

static JsonNode *new_json(gconstpointer data)
{
    const WlBudgetFleet *fleet = ((const Answer *)data)->fleet;
    const WlBudgetSolution *solution = ((const Answer *)data)->solution;
    const bool has_budget = !isnan(fleet->problem.budget);
    JsonNode *root = wl_json_new_object();
    if (has_budget) {
        wl_json_set_number(root, "budget", fleet->problem.budget);
        set_point(root, solution->chosen);
        wl_json_set_number(root, "lower_bound", solution->lower_bound);
    }
    wl_json_set_boolean(root, "proven_optimal",
                        has_budget ? solution->proven_optimal : solution->front_is_whole);
    wl_json_set_boolean(root, "cancelled", solution->cancelled);
    set_point(wl_json_set(root, "knee", wl_json_new_object()), solution->knee);
    set_point(wl_json_set(root, "least_total", wl_json_new_object()), solution->least_total);
    if (has_budget) {
        JsonNode *assignment = wl_json_set(root, "assignment", wl_json_new_object());
        for (guint i = 0; i < fleet->problem.n_vehicles; i++)
            wl_json_set_text(assignment, fleet->vehicles[i].name,
                             fleet->plans[solution->plans[i]].name);
    }
    wl_json_set_boolean(root, "front_exact", solution->front_is_whole);
    wl_json_set_number(root, "error_bound", solution->front_error);
    JsonNode *front = wl_json_set(root, "front", wl_json_new_list());
    for (guint i = 0; i < solution->front->len; i++)
        set_point(wl_json_append(front, wl_json_new_object()),
                  g_array_index(solution->front, WlBudgetPoint, i));
    return root;
}

/* Rounded up, so that it is still a bound. */
static char *dup_bound(const WlBudgetFleet *fleet, double bound)
{
    const double step = bound >= 1000 ? 1 : 0.01;
    return wl_format_money(ceil(bound / step) * step, fleet->currency);
}

static char *dup_headline(const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    const WlBudgetPoint first = wl_budget_solution_find_point(solution, 0);
    g_autofree char *spend = wl_budget_fleet_dup_spend(fleet, solution->chosen.maintenance_cost);
    g_autofree char *before = wl_format_money(first.failure_cost, fleet->currency);
    g_autofree char *after = wl_format_money(solution->chosen.failure_cost, fleet->currency);
    if (solution->chosen.maintenance_cost == first.maintenance_cost)
        return g_strdup_printf(_("With the cheapest care for every vehicle, at %s, expect failures "
                                 "to cost %s."),
                               spend, after);
    return g_strdup_printf(
        _("Spending %s on care cuts the expected cost of failures from %s to %s."), spend, before,
        after);
}

static char *dup_detail(const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    if (solution->front->len == 1)
        return g_strdup(_("No dearer level of care lowers any vehicle's expected failure cost."));
    if (isnan(fleet->problem.budget)) {
        const bool bends = solution->knee.maintenance_cost >
                           wl_budget_solution_find_point(solution, 0).maintenance_cost;
        return g_strdup(bends ? _("No budget is set, so this is the plan at the knee of the curve, "
                                  "past which more money buys less than it does on average.")
                              : _("No budget is set, and the curve has no knee: money buys as much "
                                  "at its end as at its start. Set a budget to share it out."));
    }
    g_autofree char *budget = wl_budget_fleet_dup_spend(fleet, fleet->problem.budget);
    if (solution->proven_optimal)
        return g_strdup_printf(_("No other way to share out a budget of %s does better."), budget);
    g_autofree char *doubt =
        dup_bound(fleet, solution->chosen.failure_cost - solution->lower_bound);
    return g_strdup_printf(_("This is not proved to be the best use of a budget of %s, but no "
                             "other can save more than a further %s."),
                           budget, doubt);
}

/* Both costs are money, so a manager needs to know whether the spend pays for itself. */
static void add_worth(WlBrief *brief, const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    const WlBudgetPoint chosen = solution->chosen, best = solution->least_total;
    const double extra = chosen.maintenance_cost - best.maintenance_cost;
    const double saved = best.failure_cost - chosen.failure_cost;
    g_autofree char *spend = wl_budget_fleet_dup_spend(fleet, best.maintenance_cost);
    g_autofree char *difference = wl_format_money(fabs(extra), fleet->currency);
    g_autofree char *saving = wl_format_money(fabs(saved), fleet->currency);
    if (extra > 0 && saved < extra)
        wl_brief_take_text(brief, WL_BRIEF_CAUTION,
                           g_strdup_printf(_("Past %s, care costs more than it saves: this plan "
                                             "spends a further %s to save %s."),
                                           spend, difference, saving));
    else if (extra < 0)
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH,
                           g_strdup_printf(_("More care would pay for itself, up to a spend of %s: "
                                             "the further %s would save %s."),
                                           spend, difference, saving));
}

static char *dup_exactness(const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    if (solution->front_is_whole)
        return g_strdup(_("The curve is exact: no plan does better at any spend."));
    g_autofree char *error = dup_bound(fleet, solution->front_error);
    return g_strdup_printf(_("The curve does not list every possible spend. Each of its points is "
                             "exact, and between them it overstates the failure cost by at most "
                             "%s."),
                           error);
}

static WlBrief *new_brief(gconstpointer data)
{
    const WlBudgetFleet *fleet = ((const Answer *)data)->fleet;
    const WlBudgetSolution *solution = ((const Answer *)data)->solution;
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, dup_headline(fleet, solution), dup_detail(fleet, solution));
    if (solution->cancelled)
        wl_brief_add_text(brief, WL_BRIEF_CAUTION,
                          _("The search was cancelled. This is the best that it had found."));
    add_worth(brief, fleet, solution);
    wl_brief_take_chart(brief, wl_budget_chart_new(fleet, solution));
    wl_brief_take_text(brief, WL_BRIEF_NOTE, dup_exactness(fleet, solution));
    wl_brief_take_listing(brief, wl_budget_levels_listing_new(fleet, solution));
    wl_brief_take_listing(brief, wl_budget_steps_listing_new(fleet, solution));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Each row is compared with the one above. Payback is the extra saved over "
                        "the extra spent: above 1, the money pays for itself. The knee is where "
                        "the curve bends: past it, more money buys less than it does on average."));
    wl_brief_take_listing(brief, wl_budget_vehicles_listing_new(fleet, solution));
    g_autofree char *horizon = wl_unit_format(fleet->unit, fleet->horizon);
    wl_brief_take_text(brief, WL_BRIEF_NOTE,
                       g_strdup_printf(_("Chances and costs cover a horizon of %s. A vehicle's "
                                         "expected failure cost is its chance of failing times "
                                         "what a failure costs; a second failure is not counted."),
                                       horizon));
    return brief;
}

static void add_inputs(gconstpointer data, WlBrief *brief)
{
    const WlBudgetFleet *fleet = ((const Answer *)data)->fleet;
    wl_brief_add_text(brief, WL_BRIEF_HEADING, _("Inputs"));
    wl_brief_take_listing(brief, wl_budget_plans_listing_new(fleet));
    wl_brief_take_listing(brief, wl_budget_classes_listing_new(fleet));
}

static JsonNode *new_from_project(const WlPlannerSource *source, GPtrArray *notes, GError **error)
{
    return wl_budget_project_new_problem(source->study, source->component, notes, error);
}

static void pick(gconstpointer data, double x, double y, JsonNode *problem)
{
    const WlBudgetSolution *solution = ((const Answer *)data)->solution;
    const double least = wl_budget_solution_find_point(solution, 0).maintenance_cost;
    const double most = wl_budget_solution_find_point(solution, INFINITY).maintenance_cost;
    const double reach = CLICK_PRECISION * (most - least);
    const double step = reach > 0 ? wl_axis_round_step(fmax(reach, 0.01)) : 1;
    double budget = step >= 1 ? round(x / step) * step : round(x / step) / round(1 / step);
    const double marks[] = {solution->knee.maintenance_cost,
                            solution->least_total.maintenance_cost};
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (fabs(x - marks[i]) <= reach)
            budget = marks[i];
    wl_json_set_number(problem, "budget", fmin(fmax(budget, least), most));
}

const WlPlanner wl_budget_planner = {
    .key = "budget",
    .question = N_("Which vehicles get which level of care for this money?"),
    .summary = N_("Shares a fixed sum among the vehicles where it prevents the most failure cost, "
                  "and shows what more or less money would buy."),
    .about_one_component = true,
    .solve = solve,
    .free_answer = free_answer,
    .new_json = new_json,
    .new_brief = new_brief,
    .add_inputs = add_inputs,
    .new_from_project = new_from_project,
    .pick = pick,
};
