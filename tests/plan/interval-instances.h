/* Simulated problems for the interval planner, and its formulae written out plainly. */
#pragma once

#include "plan/wl-interval-ranking.h"

/* A life of any family, of the order of 1,000. Dearer choices tend to be quicker. */
WlIntervalProblem interval_simulate(GRand *random, guint n_intervals, guint n_options,
                                    guint least_choices, guint most_choices);

/* Unscored. `choices` has an index for each option. */
WlAlternative interval_evaluate(const WlIntervalProblem *problem, double interval,
                                const guint *choices);
