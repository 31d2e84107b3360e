/* First guesses at the values and the gain. The bounds hold for any, so only time is at stake. */
#pragma once

#include "policy/wl-sweep.h"

/* Sets the gain of `sweep`, and its `values` at the first `n_states` of `states`, or at all if
 * that is NULL. They are read from `earlier`, which has as many components but may have another
 * stage and other last ages; if it is NULL or its costs are of another size, from each component on
 * its own. */
void wl_start_guess(WlSweep *sweep, double *values, const gsize *states, gsize n_states,
                    const WlSweep *earlier, const WlProgress *progress);
