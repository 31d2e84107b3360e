#include "plan/wl-budget-ladder.h"

#include <float.h>
#include <math.h>

/* No spend has more ticks than this, which leaves a double some bits to spare. */
#define MOST_TICKS 0x1p48
#define ROUNDING (4 * DBL_EPSILON)
#define FINEST_SCALE 0x1p200

static bool makes_whole(const WlBudgetProblem *problem, double scale)
{
    for (guint plan = 0; plan < problem->n_plans; plan++) {
        const double ticks = problem->plan_costs[plan] * scale;
        if (fabs(ticks - round(ticks)) > ticks * ROUNDING / 2)
            return false;
    }
    return true;
}

/* Decimals, then thirds, sevenths and ninths of them; else as fine as fits. */
static double choose_scale(const WlBudgetProblem *problem)
{
    double dearest = 0;
    for (guint plan = 0; plan < problem->n_plans; plan++)
        dearest = fmax(dearest, problem->plan_costs[plan]);
    const double finest = fmin(MOST_TICKS / (dearest * problem->n_vehicles), FINEST_SCALE);
    const double parts[] = {1, 7 * 9};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        for (int decimals = 0; parts[i] * pow(10, decimals) <= finest; decimals++)
            if (makes_whole(problem, parts[i] * pow(10, decimals)))
                return parts[i] * pow(10, decimals);
    return exp2(floor(log2(finest)));
}

gint64 wl_budget_ladder_to_ticks(const WlBudgetLadder *self, double money)
{
    return (gint64)fmin(money * self->ticks_per_money * (1 + ROUNDING), 2 * MOST_TICKS);
}

static gint64 find_common_divisor(gint64 first, gint64 second)
{
    while (second != 0) {
        const gint64 rest = first % second;
        first = second;
        second = rest;
    }
    return first;
}

static void count_ticks(WlBudgetLadder *self)
{
    self->ticks_per_money = choose_scale(self->problem);
    for (guint plan = 0; plan < self->problem->n_plans; plan++) {
        const double cost = self->problem->plan_costs[plan];
        self->costs[plan] = MAX(wl_budget_ladder_to_ticks(self, cost), cost > 0 ? 1 : 0);
        self->grain = find_common_divisor(self->grain, ABS(self->costs[plan] - self->costs[0]));
    }
    self->grain = MAX(self->grain, 1);
}

static int compare_plans(gconstpointer first, gconstpointer second, gpointer costs)
{
    const gint64 one = ((const gint64 *)costs)[*(const guint8 *)first];
    const gint64 other = ((const gint64 *)costs)[*(const guint8 *)second];
    return (one > other) - (one < other);
}

static int compare_rungs(gconstpointer first, gconstpointer second)
{
    const double one = wl_budget_rung_get_rate(first), other = wl_budget_rung_get_rate(second);
    return (one < other) - (one > other);
}

static WlBudgetRung make_rung(const WlBudgetLadder *self, guint vehicle, guint8 from, guint8 to)
{
    const double *risks = wl_budget_ladder_get_risks(self, vehicle);
    return (WlBudgetRung){self->costs[to] - self->costs[from], risks[from] - risks[to], vehicle,
                          from, to};
}

/* Keeps the plans on the vehicle's own lower hull, so that its rungs' rates never rise. */
static void add_vehicle(WlBudgetLadder *self, guint vehicle, const guint8 *by_cost)
{
    const double *risks = wl_budget_ladder_get_risks(self, vehicle);
    guint8 hull[WL_BUDGET_MOST_PLANS] = {by_cost[0]};
    guint count = 1;
    for (guint i = 1; i < self->problem->n_plans; i++) {
        const guint8 plan = by_cost[i];
        if (risks[plan] >= risks[hull[count - 1]])
            continue;
        if (self->costs[plan] == self->costs[hull[count - 1]])
            count--;
        for (; count >= 2; count--) {
            const WlBudgetRung last = make_rung(self, vehicle, hull[count - 2], hull[count - 1]);
            const WlBudgetRung next = make_rung(self, vehicle, hull[count - 1], plan);
            if (compare_rungs(&last, &next) <= 0)
                break;
        }
        hull[count++] = plan;
    }
    self->start[vehicle] = hull[0];
    self->start_cost += self->costs[hull[0]];
    for (guint i = 1; i < count; i++) {
        const WlBudgetRung rung = make_rung(self, vehicle, hull[i - 1], hull[i]);
        g_array_append_val(self->rungs, rung);
    }
}

WlBudgetLadder *wl_budget_ladder_new(const WlBudgetProblem *problem)
{
    g_assert(problem->n_plans >= 1 && problem->n_plans <= WL_BUDGET_MOST_PLANS);
    WlBudgetLadder *self = g_new0(WlBudgetLadder, 1);
    self->problem = problem;
    self->start = g_new0(guint8, problem->n_vehicles);
    self->rungs = g_array_new(FALSE, FALSE, sizeof(WlBudgetRung));
    count_ticks(self);

    guint8 by_cost[WL_BUDGET_MOST_PLANS] = {0};
    for (guint plan = 0; plan < problem->n_plans; plan++)
        by_cost[plan] = (guint8)plan;
    g_qsort_with_data(by_cost, (int)problem->n_plans, 1, compare_plans, self->costs);
    for (guint vehicle = 0; vehicle < problem->n_vehicles; vehicle++)
        add_vehicle(self, vehicle, by_cost);
    /* The sort is stable, which keeps a vehicle's rungs of equal rate in order. */
    g_array_sort(self->rungs, compare_rungs);
    return self;
}

void wl_budget_ladder_free(WlBudgetLadder *self)
{
    g_array_unref(self->rungs);
    g_free(self->start);
    g_free(self);
}

guint8 *wl_budget_ladder_dup_plans(const WlBudgetLadder *self, double rate)
{
    guint8 *plans = g_memdup2(self->start, self->problem->n_vehicles);
    for (guint i = 0; i < self->rungs->len; i++) {
        const WlBudgetRung *rung = &g_array_index(self->rungs, WlBudgetRung, i);
        if (wl_budget_rung_get_rate(rung) > rate)
            plans[rung->vehicle] = rung->to;
    }
    return plans;
}

WlBudgetPoint wl_budget_ladder_evaluate(const WlBudgetLadder *self, const guint8 *plans)
{
    gint64 cost = 0;
    long double risk = 0;
    for (guint vehicle = 0; vehicle < self->problem->n_vehicles; vehicle++) {
        cost += self->costs[plans[vehicle]];
        risk += wl_budget_ladder_get_risks(self, vehicle)[plans[vehicle]];
    }
    return (WlBudgetPoint){(double)cost / self->ticks_per_money, (double)risk};
}
