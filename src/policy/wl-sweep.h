/* One step of value iteration, from visit to visit, for single states. */
#pragma once

#include "policy/wl-layout.h"

/* What lies ahead of a vehicle until the end of its next visit, under the best decisions. */
typedef struct {
    double value; /* the cost, less the gain per stage, plus the value of the state it ends in */
    float stages; /* expected */
    guint wait;   /* until the visit, if nothing fails; or WL_NEVER */
} WlOutlook;

typedef struct {
    const WlGrid *grid;
    const WlLayout *layout;
    const double *values; /* by state of the layout */
    double gain;          /* the cost per stage */
    double tie;           /* costs this close are equal */
} WlSweep;

static inline void wl_sweep_set_gain(WlSweep *self, double gain)
{
    self->gain = gain;
    self->tie = 1e-8 * gain;
}

/* For one state, whose ages do not pass their last: what servicing each set costs from now on,
 * leaving out the penalties of failures. Sets that overrun a limit, and the empty one, get
 * INFINITY. `prices` has room for twice the number of sets. */
void wl_sweep_price_sets(const WlSweep *self, const guint *ages, double *prices);

/* The outlook a stage before `ages`, given the one at them. `later` is NULL at a diagonal's end,
 * where a limit is reached or every age is "this or older". `prices` is room, as above. */
WlOutlook wl_sweep_step_back(const WlSweep *self, const guint *ages, const WlOutlook *later,
                             double *prices);

/* What it costs from now on to service nothing, where no limit forbids that. */
double wl_sweep_price_waiting(const WlSweep *self, const guint *ages);
/* All that then lies ahead. */
WlOutlook wl_sweep_find_outlook(const WlSweep *self, const guint *ages);
