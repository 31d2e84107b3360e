/* Runs a vehicle under any rule, from visit to visit. Each component draws its lives from its own
 * stream, so rules run with one seed meet the same parts. */
#pragma once

#include "policy/wl-rule.h"

/* Returns half the 95% interval of the cost per stage. The result is meaningless if cancelled. */
double wl_simulation_run(const WlRule *rule, guint64 seed, guint n_visits, WlTally *tally,
                         const WlProgress *progress);

/* The ages, with nothing failed, at `count` moments far apart. */
void wl_simulation_sample(const WlRule *rule, guint64 seed, WlState *states, guint count);
