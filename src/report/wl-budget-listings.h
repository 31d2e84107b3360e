/* The budget planner's tables. */
#pragma once

#include "report/wl-listing.h"
#include "study/wl-budget-fleet.h"

/* Each level of care, with how many vehicles get it. */
WlListing *wl_budget_levels_listing_new(const WlBudgetFleet *fleet,
                                        const WlBudgetSolution *solution);
/* Round budgets along the front, with the knee, the least total and the plan shown. */
WlListing *wl_budget_steps_listing_new(const WlBudgetFleet *fleet,
                                       const WlBudgetSolution *solution);
/* Dearest care first; each row also has the vehicle's inputs. */
WlListing *wl_budget_vehicles_listing_new(const WlBudgetFleet *fleet,
                                          const WlBudgetSolution *solution);

WlListing *wl_budget_plans_listing_new(const WlBudgetFleet *fleet);
WlListing *wl_budget_classes_listing_new(const WlBudgetFleet *fleet);
