/* The thesis's method (Napierala 1999): value iteration, a stage at a time, over states that hold
 * every component's age and whether it has failed. It shares no code with the solver, so it
 * serves as a check and as a baseline for speed. */
#pragma once

#include "policy/wl-policy.h"

typedef struct {
    double lower, upper; /* on the least cost per unit */
    guint sweeps;
} PlainResult;

/* The model has a stage, and at most 6 components. One with no mandatory limit is given one at an
 * age that hardly any part reaches. Stops when the bounds are within `gap`, relative. */
PlainResult plain_iteration_solve(const WlModel *model, bool published, double gap);
