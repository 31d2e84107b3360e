/* The best assignment within one budget. Private to the budget solver. */
#pragma once

#include "plan/wl-budget-ladder.h"

/* Sets the solution's plans, their point, the lower bound and whether they are proved best. The
 * budget must cover the ladder's start. Gives up the proof after `most_work` states. */
void wl_budget_search(const WlBudgetLadder *ladder, gint64 budget, guint64 most_work,
                      WlProgress *progress, WlBudgetSolution *solution);
