#include "plan/wl-budget.h"

#include "plan/wl-budget-search.h"
#include "plan/wl-budget-states.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_POINTS 100000
/* In states looked at; each is a second or so. */
#define MOST_FRONT_WORK 320000000
#define MOST_SEARCH_WORK 80000000
/* Figures this close, relatively, differ only by rounding. */
#define ROUNDING 1e-14
#define SAME_RATE 1e-9

double wl_budget_chance_of_failing(const WlLife *life, double age, double span)
{
    if (span == 0)
        return 0;
    const double before = wl_life_cumulative_hazard(life, age);
    double added = wl_life_cumulative_hazard(life, age + span) - before;
    /* Where the difference has lost its digits, the span is too short for the hazard to change. */
    if (isinf(before) || added < 1e-7 * before)
        added = wl_life_hazard(life, age + span / 2) * span;
    return isnan(added) ? 1 : -expm1(-added);
}

double wl_budget_get_least_spend(const WlBudgetProblem *problem)
{
    double least = INFINITY;
    for (guint plan = 0; plan < problem->n_plans; plan++)
        least = fmin(least, problem->plan_costs[plan]);
    return least * problem->n_vehicles;
}

static WlBudgetPoint find_hull_point(const WlBudgetLadder *ladder, double rate)
{
    g_autofree guint8 *plans = wl_budget_ladder_dup_plans(ladder, rate);
    return wl_budget_ladder_evaluate(ladder, plans);
}

/* The knee is where the rungs stop beating the rate of the whole ladder. */
static double find_knee_rate(const WlBudgetLadder *ladder)
{
    WlBudgetRung whole = {0};
    for (guint i = 0; i < ladder->rungs->len; i++) {
        whole.cost += g_array_index(ladder->rungs, WlBudgetRung, i).cost;
        whole.saving += g_array_index(ladder->rungs, WlBudgetRung, i).saving;
    }
    return whole.cost > 0 ? wl_budget_rung_get_rate(&whole) * (1 + SAME_RATE) : 0;
}

/* Lists the hull's corners, or as many as there is room for. No assignment lies below the hull, so
 * a listed point is in error by at most the hull's fall up to one grain short of the next. */
static void trace_hull(WlBudgetSolution *self, const WlBudgetLadder *ladder)
{
    const guint n_rungs = ladder->rungs->len, stride = n_rungs / MOST_POINTS + 1;
    const WlBudgetRung *rungs = (const void *)ladder->rungs->data;
    /* Summed from the far end, so that nothing cancels. */
    g_autofree double *risks = g_new(double, n_rungs + 1);
    g_autofree guint8 *last = g_memdup2(ladder->start, ladder->problem->n_vehicles);
    for (guint i = 0; i < n_rungs; i++)
        last[rungs[i].vehicle] = rungs[i].to;
    long double risk = risks[n_rungs] = wl_budget_ladder_evaluate(ladder, last).failure_cost;
    for (guint i = n_rungs; i > 0; i--)
        risks[i - 1] = (double)(risk += rungs[i - 1].saving);

    gint64 cost = ladder->start_cost;
    WlBudgetPoint point = {(double)cost / ladder->ticks_per_money, risks[0]};
    g_array_append_val(self->front, point);
    double passed = 0;
    for (guint i = 0; i < n_rungs; i++) {
        cost += rungs[i].cost;
        point = (WlBudgetPoint){(double)cost / ladder->ticks_per_money, risks[i + 1]};
        if ((i + 1) % stride != 0 && i + 1 < n_rungs &&
            point.maintenance_cost != self->knee.maintenance_cost) {
            passed += rungs[i].saving;
            continue;
        }
        const double reach = 1 - (double)ladder->grain / (double)rungs[i].cost;
        self->front_error = fmax(self->front_error, passed + reach * rungs[i].saving);
        passed = 0;
        g_array_append_val(self->front, point);
    }
    self->front_is_whole = self->front_error == 0;
}

/* Gives up as soon as the work left, at the present number of states, would be too much. */
static void trace_whole_front(WlBudgetSolution *self, const WlBudgetLadder *ladder,
                              WlProgress *progress)
{
    const guint n_vehicles = ladder->problem->n_vehicles, n_plans = ladder->problem->n_plans;
    g_autoptr(WlBudgetStates) states = wl_budget_states_new();
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++) {
        wl_progress_report(progress, _("Trying every spend"), (double)vehicle / n_vehicles);
        WlBudgetState options[WL_BUDGET_MOST_PLANS];
        for (guint plan = 0; plan < n_plans; plan++)
            options[plan] = (WlBudgetState){ladder->costs[plan],
                                            wl_budget_ladder_get_risks(ladder, vehicle)[plan]};
        const guint64 work_left = (guint64)states->list->len * n_plans * (n_vehicles - vehicle);
        if (states->work + work_left > MOST_FRONT_WORK || wl_progress_is_cancelled(progress) ||
            !wl_budget_states_extend(states, options, n_plans, MOST_POINTS))
            return;
    }
    g_array_set_size(self->front, 0);
    for (guint i = 0; i < states->list->len; i++) {
        const WlBudgetState *state = &g_array_index(states->list, WlBudgetState, i);
        const WlBudgetPoint point = {(double)state->cost / ladder->ticks_per_money, state->risk};
        g_array_append_val(self->front, point);
    }
    self->front_is_whole = true;
    self->front_error = 0;
}

/* The same risks, summed in another order, must not pass for a saving. */
static void drop_false_savings(GArray *front)
{
    WlBudgetPoint *points = (void *)front->data;
    guint count = 1;
    for (guint i = 1; i < front->len; i++)
        if (points[i].failure_cost < points[count - 1].failure_cost * (1 - ROUNDING))
            points[count++] = points[i];
    g_array_set_size(front, count);
}

WlBudgetPoint wl_budget_solution_find_point(const WlBudgetSolution *self, double spend)
{
    const WlBudgetPoint *points = (const void *)self->front->data;
    guint index = 0;
    while (index + 1 < self->front->len && points[index + 1].maintenance_cost <= spend)
        index++;
    return points[index];
}

/* A whole front tells what the best assignment spends, which leaves the search less to try. */
static gint64 trim_budget(const WlBudgetSolution *self, const WlBudgetLadder *ladder, gint64 budget)
{
    if (!self->front_is_whole)
        return budget;
    const WlBudgetPoint point =
        wl_budget_solution_find_point(self, (double)budget / ladder->ticks_per_money);
    return wl_budget_ladder_to_ticks(ladder, point.maintenance_cost);
}

WlBudgetSolution *wl_budget_solve(const WlBudgetProblem *problem, WlProgress *progress)
{
    g_autoptr(WlBudgetLadder) ladder = wl_budget_ladder_new(problem);
    const bool has_budget = !isnan(problem->budget);
    const gint64 budget = has_budget ? wl_budget_ladder_to_ticks(ladder, problem->budget) : 0;
    if (has_budget && budget < ladder->start_cost)
        return NULL;

    WlBudgetSolution *self = g_new0(WlBudgetSolution, 1);
    self->front = g_array_new(FALSE, FALSE, sizeof(WlBudgetPoint));
    const double knee_rate = find_knee_rate(ladder);
    self->knee = find_hull_point(ladder, knee_rate);
    self->least_total = find_hull_point(ladder, 1 / ladder->ticks_per_money);
    trace_hull(self, ladder);
    if (!self->front_is_whole)
        trace_whole_front(self, ladder, progress);
    drop_false_savings(self->front);

    if (has_budget) {
        wl_budget_search(ladder, trim_budget(self, ladder, budget), MOST_SEARCH_WORK, progress,
                         self);
    } else {
        self->plans = wl_budget_ladder_dup_plans(ladder, knee_rate);
        self->chosen = self->knee;
        self->lower_bound = self->knee.failure_cost;
        self->proven_optimal = true;
    }
    self->cancelled =
        wl_progress_is_cancelled(progress) && !(self->front_is_whole && self->proven_optimal);
    return self;
}

void wl_budget_solution_free(WlBudgetSolution *self)
{
    g_array_unref(self->front);
    g_free(self->plans);
    g_free(self);
}
