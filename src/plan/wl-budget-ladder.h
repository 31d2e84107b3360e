/* The lower convex hull of the budget front: from the cheapest assignment, one vehicle's upgrade at
 * a time, best value first. Private to the budget solver.
 *
 * Spends are whole ticks, so that sums of cents are exact and equal spends compare as equal. */
#pragma once

#include "plan/wl-budget.h"

typedef struct {
    gint64 cost;   /* above zero */
    double saving; /* of failure cost; above zero */
    guint32 vehicle;
    guint8 from, to; /* plans */
} WlBudgetRung;

typedef struct {
    const WlBudgetProblem *problem;
    double ticks_per_money;
    gint64 costs[WL_BUDGET_MOST_PLANS];
    gint64 grain;  /* every difference between spends is a multiple of it */
    guint8 *start; /* the cheapest assignment */
    gint64 start_cost;
    GArray *rungs; /* of WlBudgetRung */
} WlBudgetLadder;

/* Borrows the problem. */
WlBudgetLadder *wl_budget_ladder_new(const WlBudgetProblem *problem);
void wl_budget_ladder_free(WlBudgetLadder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBudgetLadder, wl_budget_ladder_free)

/* The most ticks that the money covers. */
gint64 wl_budget_ladder_to_ticks(const WlBudgetLadder *self, double money);

/* The assignment after climbing every rung that saves more than `rate` a tick. */
guint8 *wl_budget_ladder_dup_plans(const WlBudgetLadder *self, double rate);
WlBudgetPoint wl_budget_ladder_evaluate(const WlBudgetLadder *self, const guint8 *plans);

static inline double wl_budget_rung_get_rate(const WlBudgetRung *rung)
{
    return rung->saving / (double)rung->cost;
}

static inline const double *wl_budget_ladder_get_risks(const WlBudgetLadder *self, guint vehicle)
{
    return self->problem->risks + (gsize)vehicle * self->problem->n_plans;
}
