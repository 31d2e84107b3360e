/* Drives one vehicle a stage at a time, with lives drawn from the model's own distributions and
 * costs from its curves. It shares no code with the evaluators that it checks. */
#pragma once

#include "policy/wl-solution.h"

/* What to service at the end of stage number `clock`. Failures and limits are added to it. */
typedef WlSet (*PlainDecide)(const WlSolution *solution, const WlState *state, guint clock);

/* The two ages of each component's plan, as a workshop would read them. */
WlSet plain_simulation_follow_plans(const WlSolution *solution, const WlState *state, guint clock);

/* The strategy's `margin` is one standard error. */
WlStrategy plain_simulation_run(const WlSolution *solution, PlainDecide decide, guint n_stages);
