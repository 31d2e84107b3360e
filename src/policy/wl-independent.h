/* Exact costs, for any number of components, of rules under which no component's service depends
 * on another's. They share a visit only when they fall in the same stage. */
#pragma once

#include "policy/wl-grid.h"

/* Each at its interval, which is no later than its last age or is WL_NEVER. False where two
 * components are so regular that they keep in step for ever. */
bool wl_independent_evaluate(const WlGrid *grid, const guint *intervals, WlTally *tally);

/* Everything at one fixed interval, and on failure or at a limit in between. Tries each interval
 * up to `longest`, and returns the best with the tally of one such period. */
guint wl_independent_find_block(const WlGrid *grid, guint longest, WlTally *tally,
                                const WlProgress *progress);
