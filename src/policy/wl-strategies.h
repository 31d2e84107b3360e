/* Costs the strategies that the best policy is compared with. Results are meaningless if the work
 * is cancelled. */
#pragma once

#include "policy/wl-age-rule.h"

/* Exactly where that is quick, and else by simulation. */
WlStrategy wl_strategies_cost_rule(const WlRule *rule, const WlSolveOptions *options,
                                   const WlProgress *progress);

/* Sets all but the optimal one. `two_age` is replaced if another strategy is a cheaper rule of the
 * same kind. */
void wl_strategies_evaluate(const WlGrid *grid, const WlSolveOptions *options, WlAgeRule *two_age,
                            WlStrategy *strategies, WlProgress *progress);

/* A strategy as good as the optimal one may come out below it, by its own margin or by the
 * `tolerance` of the optimal cost. It is given the same cost. */
void wl_strategies_raise_ties(WlStrategy *strategies, double tolerance);

/* Splits the known cost of the exact solver's policy into its parts. */
WlStrategy wl_strategies_describe(const WlRule *rule, double cost_per_unit,
                                  const WlSolveOptions *options, const WlProgress *progress);
