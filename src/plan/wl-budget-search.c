/* Climb the ladder until a rung does not fit, and price money at that rung's rate. At that price no
 * change of plan gains, so each has a loss, and an assignment's failure cost is the linear bound
 * plus its losses plus the price of the money left over. Dynamic programming takes the vehicles by
 * least loss, and drops every state that cannot beat the best so far; none left is the proof. */
#include "plan/wl-budget-search.h"

#include "plan/wl-budget-states.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_STATES 500000
#define MOST_CHANGES 16000000
/* Failure costs this close, relatively, differ only by rounding. */
#define SAME_RISK 1e-13

/* A vehicle, and what holds for it and for all that come after it. */
typedef struct {
    guint vehicle;
    double least_loss;
    double best_gain;     /* a tick, by any dearer plan */
    double least_setback; /* a tick, by any cheaper plan */
} Candidate;

/* A link in a chain of departures from the base. Link 0 ends every chain. */
typedef struct {
    guint32 previous;
    guint32 vehicle : 24, plan : 8;
} Change;

/* Costs and risks are counted from the base. */
typedef struct {
    const WlBudgetLadder *ladder;
    guint8 *base;
    gint64 slack;
    double price, tolerance;
    GArray *changes;
    double best_risk;
    guint32 best_trail;
} Search;

static guint32 add_change(Search *self, guint32 previous, guint vehicle, guint8 plan)
{
    const Change change = {previous, vehicle, plan};
    g_array_append_val(self->changes, change);
    return self->changes->len - 1;
}

/* Sets the base and the price; the rungs that still fit after it give a first best. */
static void climb(Search *self)
{
    const GArray *rungs = self->ladder->rungs;
    guint next = 0;
    for (; next < rungs->len; next++) {
        const WlBudgetRung *rung = &g_array_index(rungs, WlBudgetRung, next);
        if (rung->cost > self->slack) {
            self->price = wl_budget_rung_get_rate(rung);
            break;
        }
        self->slack -= rung->cost;
        self->base[rung->vehicle] = rung->to;
    }

    g_autofree guint8 *plans = g_memdup2(self->base, self->ladder->problem->n_vehicles);
    for (gint64 left = self->slack; next < rungs->len; next++) {
        const WlBudgetRung *rung = &g_array_index(rungs, WlBudgetRung, next);
        if (rung->cost > left || plans[rung->vehicle] != rung->from)
            continue;
        left -= rung->cost;
        plans[rung->vehicle] = rung->to;
        self->best_risk -= rung->saving;
        self->best_trail = add_change(self, self->best_trail, rung->vehicle, rung->to);
    }
}

static double get_loss(const Search *self, const WlBudgetState *state)
{
    return state->risk + self->price * (double)state->cost;
}

/* A state with this much loss cannot beat the best. */
static double get_gap(const Search *self)
{
    return self->best_risk + self->price * (double)self->slack - self->tolerance;
}

/* Staying comes first, then the changes that could be part of a better assignment. */
static guint list_options(const Search *self, guint vehicle, WlBudgetState *options)
{
    const double *risks = wl_budget_ladder_get_risks(self->ladder, vehicle);
    const gint64 *costs = self->ladder->costs;
    const guint8 base = self->base[vehicle];
    guint count = 0;
    options[count++] = (WlBudgetState){.plan = base};
    for (guint plan = 0; plan < self->ladder->problem->n_plans; plan++) {
        const WlBudgetState option = {costs[plan] - costs[base], risks[plan] - risks[base],
                                      .plan = (guint8)plan};
        if ((option.cost < 0 || option.risk < 0) && get_loss(self, &option) < get_gap(self))
            options[count++] = option;
    }
    return count;
}

static int compare_candidates(gconstpointer first, gconstpointer second)
{
    const Candidate *one = first, *other = second;
    return (one->least_loss > other->least_loss) - (one->least_loss < other->least_loss);
}

/* Ends with an entry for no vehicle, past which no state lives. */
static GArray *list_candidates(const Search *self)
{
    const Candidate none = {0, INFINITY, 0, INFINITY};
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint vehicle = 0; vehicle < self->ladder->problem->n_vehicles; vehicle++) {
        WlBudgetState options[WL_BUDGET_MOST_PLANS];
        const guint count = list_options(self, vehicle, options);
        Candidate candidate = none;
        candidate.vehicle = vehicle;
        for (guint i = 1; i < count; i++) {
            const double rate = -options[i].risk / (double)options[i].cost;
            candidate.least_loss = fmin(candidate.least_loss, get_loss(self, &options[i]));
            if (options[i].cost > 0)
                candidate.best_gain = fmax(candidate.best_gain, rate);
            else
                candidate.least_setback = fmin(candidate.least_setback, rate);
        }
        if (count > 1)
            g_array_append_val(candidates, candidate);
    }
    g_array_sort(candidates, compare_candidates);
    g_array_append_val(candidates, none);
    Candidate *all = (void *)candidates->data;
    for (guint i = candidates->len - 1; i > 0; i--) {
        all[i - 1].best_gain = fmax(all[i - 1].best_gain, all[i].best_gain);
        all[i - 1].least_setback = fmin(all[i - 1].least_setback, all[i].least_setback);
    }
    return candidates;
}

/* The least risk that the state can reach by changing one or more of the remaining vehicles. */
static double bound_state(const Search *self, const WlBudgetState *state, const Candidate *rest)
{
    const double left = (double)(self->slack - state->cost);
    const double by_rate = -left * (left >= 0 ? rest->best_gain : rest->least_setback);
    const double by_loss = rest->least_loss - left * self->price;
    return state->risk + MAX(by_rate, by_loss);
}

static guint32 extend_trail(Search *self, const WlBudgetState *state, guint vehicle)
{
    if (state->plan == self->base[vehicle])
        return state->trail;
    return add_change(self, state->trail, vehicle, state->plan);
}

/* Notes a new best among states just extended by `vehicle`, and drops the hopeless. */
static void sift(Search *self, GArray *list, guint vehicle, const Candidate *rest)
{
    WlBudgetState *states = (void *)list->data;
    guint within = 0;
    while (within < list->len && states[within].cost <= self->slack)
        within++;
    if (within > 0 && states[within - 1].risk < self->best_risk - self->tolerance) {
        self->best_risk = states[within - 1].risk;
        self->best_trail = extend_trail(self, &states[within - 1], vehicle);
    }
    guint count = 0;
    for (guint i = 0; i < list->len; i++)
        if (bound_state(self, &states[i], rest) < self->best_risk - self->tolerance) {
            states[i].trail = extend_trail(self, &states[i], vehicle);
            states[count++] = states[i];
        }
    g_array_set_size(list, count);
}

/* Returns how far the best found may lie above the best possible. */
static double explore(Search *self, guint64 most_work, WlProgress *progress)
{
    g_autoptr(GArray) candidates = list_candidates(self);
    g_autoptr(WlBudgetStates) states = wl_budget_states_new();
    const Candidate *next = (const void *)candidates->data;
    for (; isfinite(next->least_loss) && states->list->len > 0; next++) {
        wl_progress_report(progress, _("Sharing out the budget"),
                           (double)states->work / (double)(most_work + 1));
        WlBudgetState options[WL_BUDGET_MOST_PLANS];
        const guint count = list_options(self, next->vehicle, options);
        if (states->work >= most_work || self->changes->len > MOST_CHANGES ||
            wl_progress_is_cancelled(progress) ||
            !wl_budget_states_extend(states, options, count, MOST_STATES))
            break;
        sift(self, states->list, next->vehicle, next + 1);
    }
    double bound = self->best_risk;
    for (guint i = 0; i < states->list->len; i++)
        bound =
            fmin(bound, bound_state(self, &g_array_index(states->list, WlBudgetState, i), next));
    return self->best_risk - bound;
}

/* A vehicle's latest change, which the chain gives first, is the one that holds. */
static guint8 *dup_best_plans(const Search *self)
{
    guint8 *plans = g_memdup2(self->base, self->ladder->problem->n_vehicles);
    for (guint32 link = self->best_trail; link != 0;) {
        const Change change = g_array_index(self->changes, Change, link);
        if (plans[change.vehicle] == self->base[change.vehicle])
            plans[change.vehicle] = change.plan;
        link = change.previous;
    }
    return plans;
}

void wl_budget_search(const WlBudgetLadder *ladder, gint64 budget, guint64 most_work,
                      WlProgress *progress, WlBudgetSolution *solution)
{
    g_assert(budget >= ladder->start_cost);
    g_autofree guint8 *base = g_memdup2(ladder->start, ladder->problem->n_vehicles);
    g_autoptr(GArray) changes = g_array_new(FALSE, FALSE, sizeof(Change));
    Search self = {ladder, base, (budget - ladder->start_cost) / ladder->grain * ladder->grain,
                   .changes = changes};
    add_change(&self, 0, 0, 0);
    climb(&self);
    self.tolerance = SAME_RISK * wl_budget_ladder_evaluate(ladder, base).failure_cost;

    const double doubt = explore(&self, most_work, progress);
    solution->plans = dup_best_plans(&self);
    solution->chosen = wl_budget_ladder_evaluate(ladder, solution->plans);
    solution->proven_optimal = doubt <= self.tolerance;
    solution->lower_bound = solution->chosen.failure_cost - (solution->proven_optimal ? 0 : doubt);
}
