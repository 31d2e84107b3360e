/* Which vehicles get which level of care: the least expected failure cost for each spend, when
 * every vehicle gets one plan. After Leivas, Bravo Neto and Araújo; see docs/budget.md. */
#pragma once

#include "base/wl-progress.h"
#include "stats/wl-life.h"

#define WL_BUDGET_MOST_VEHICLES 100000
#define WL_BUDGET_MOST_PLANS 32
#define WL_BUDGET_MOST_COST 1e15

/* At least one vehicle and one plan. No cost is negative, or above WL_BUDGET_MOST_COST. */
typedef struct {
    guint n_vehicles, n_plans;
    const double *plan_costs;
    const double *risks; /* expected failure costs: [vehicle * n_plans + plan] */
    double budget;       /* NAN for none */
} WlBudgetProblem;

typedef struct {
    double maintenance_cost, failure_cost;
} WlBudgetPoint;

typedef struct {
    GArray *front; /* of WlBudgetPoint, by rising spend; no assignment beats any of them */
    bool front_is_whole;
    double front_error; /* at any spend, the last point within it is at most this above the best */
    WlBudgetPoint knee; /* furthest below the line between the front's ends; else its first point */
    WlBudgetPoint least_total; /* of both costs together */

    guint8 *plans; /* by vehicle: for the budget, or else for the knee */
    WlBudgetPoint chosen;
    double lower_bound; /* on the failure cost of any assignment within that money */
    bool proven_optimal;
    bool cancelled; /* the search was cut short; all the bounds still hold */
} WlBudgetSolution;

/* Of failing within `span` more ageing, having lasted to `age`. */
double wl_budget_chance_of_failing(const WlLife *life, double age, double span);

double wl_budget_get_least_spend(const WlBudgetProblem *problem);

/* NULL only for a budget below the least spend. */
WlBudgetSolution *wl_budget_solve(const WlBudgetProblem *problem, WlProgress *progress);
void wl_budget_solution_free(WlBudgetSolution *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBudgetSolution, wl_budget_solution_free)

/* The front's last point within `spend`; its first, if there is none. */
WlBudgetPoint wl_budget_solution_find_point(const WlBudgetSolution *self, double spend);
