/* A budget problem as its file gives it, with its names. */
#pragma once

#include "fleet/wl-unit.h"
#include "plan/wl-budget.h"
#include "study/wl-json-reader.h"

typedef struct {
    char *name;
    WlLife life;
} WlBudgetClass;

typedef struct {
    char *name;
    double ageing_factor;
} WlBudgetPlan;

typedef struct {
    char *name;
    guint class;
    double age, failure_cost;
} WlBudgetVehicle;

typedef struct {
    char *currency; /* or NULL */
    WlUnit unit;    /* WL_N_UNITS for plain numbers */
    double horizon;
    guint n_classes;
    WlBudgetClass *classes;
    WlBudgetPlan plans[WL_BUDGET_MOST_PLANS];
    WlBudgetVehicle *vehicles;
    WlBudgetProblem problem; /* counts the plans and vehicles, and points to the two below */
    double plan_costs[WL_BUDGET_MOST_PLANS];
    double *risks;
} WlBudgetFleet;

/* A wrong, missing or unknown field is refused with its path. */
WlBudgetFleet *wl_budget_fleet_read(WlJsonReader *reader, GError **error);
void wl_budget_fleet_free(WlBudgetFleet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBudgetFleet, wl_budget_fleet_free)

/* Of failing within the horizon. */
double wl_budget_fleet_get_chance(const WlBudgetFleet *self, guint vehicle, guint plan);

/* Fails with WL_ERROR_NO_ANSWER for a budget below the least spend. */
WlBudgetSolution *wl_budget_fleet_solve(const WlBudgetFleet *self, WlProgress *progress,
                                        GError **error);

/* Money that is spent, with its cents if it has any. */
char *wl_budget_fleet_dup_spend(const WlBudgetFleet *self, double spend);
