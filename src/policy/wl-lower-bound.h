/* A proved floor under what any policy can cost, for vehicles too large to solve exactly. */
#pragma once

#include "base/wl-progress.h"
#include "policy/wl-grid.h"

/* A lower bound on the grid's least long-run cost per stage. `target_per_stage` is the cost of the
 * best policy known: it only guides the search, which stops close to it. 0 asks for a quick, looser
 * bound. The result does not depend on `threads`, and is still a bound if cancelled. */
double wl_lower_bound_find(const WlGrid *grid, double target_per_stage, guint threads,
                           const WlProgress *progress);
