/* The budget planner's front, with the knee and the budget marked. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-budget-fleet.h"

WlChart *wl_budget_chart_new(const WlBudgetFleet *fleet, const WlBudgetSolution *solution);
