/* Costs the strategies that the best policy is compared with. */
#pragma once

#include "policy/wl-rule.h"

/* Sets all but the optimal one. The results are meaningless if cancelled. */
void wl_strategies_evaluate(const WlGrid *grid, const WlSolveOptions *options,
                            const WlComponentPlan *plans, WlStrategy *strategies,
                            WlProgress *progress);

/* Splits the known cost of a solver's policy into its parts. */
WlStrategy wl_strategies_describe(const WlRule *rule, double cost_per_unit, guint64 seed,
                                  const WlProgress *progress);
