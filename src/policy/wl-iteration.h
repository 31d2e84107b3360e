/* Repeats sweeps until the bounds on the least cost meet. */
#pragma once

#include "policy/wl-sweep.h"

/* Per stage. No policy costs less than `lower`, and the one found costs no more than `upper`. */
typedef struct {
    double cost, lower, upper;
    guint sweeps;
} WlBounds;

/* The size of a search. A unit takes up to about 10 ns on two cores, of which a sweep is about a
 * third of a nanosecond. Any grid is accepted. */
double wl_iteration_estimate_work(const WlGrid *grid);
double wl_iteration_estimate_bytes(const WlGrid *grid);

/* Fills `values`, which are those of `sweep` and padded for wl-slices.h, and sets its gain and
 * tie. `earlier` is NULL, or a solution to start from. Returns the outlooks of the policy found,
 * by state. */
WlOutlook *wl_iteration_run(WlSweep *sweep, double *values, const WlSweep *earlier, guint threads,
                            WlBounds *bounds, WlProgress *progress, GError **error);
