/* Repeats sweeps until the bounds on the least cost meet. */
#pragma once

#include "policy/wl-sweep.h"

/* Per stage. No policy costs less than `lower`, and the one found costs no more than `upper`. */
typedef struct {
    double cost, lower, upper;
    guint sweeps;
} WlBounds;

/* The size of one sweep, in steps of about a quarter of a nanosecond. Any grid is accepted. */
double wl_iteration_estimate_work(const WlGrid *grid);
double wl_iteration_estimate_bytes(const WlGrid *grid);

/* Fills `values`, which are those of `sweep`, and sets its gain and tie. `outlooks` are left as
 * those of the policy found. */
bool wl_iteration_run(WlSweep *sweep, double *values, WlOutlook *outlooks, guint threads,
                      WlBounds *bounds, WlProgress *progress, GError **error);
