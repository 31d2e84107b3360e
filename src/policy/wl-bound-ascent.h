/* Climbs a smooth concave function by limited-memory BFGS. GSL's minimisers take neither a scale
 * for each variable nor limits on them, and the lower bound needs both. */
#pragma once

#include "base/wl-progress.h"

typedef struct WlBoundAscent WlBoundAscent;

/* Implementations put this first in their struct. */
struct WlBoundAscent {
    gsize size;
    gsize n_limited; /* the first variables, which are kept at zero or above */
    double *point;
    /* Returns the height at `point`, and fills in its slopes. */
    double (*measure)(WlBoundAscent *self, const double *point, double *slopes);
    /* Guesses one over the curvature in each variable, at the point last measured. */
    void (*scale)(WlBoundAscent *self, double *scales);
};

/* Moves `point` uphill, measuring at most `budget` times. Stops sooner if cancelled, or when a run
 * of steps gains less than `worthwhile` each. Returns the number of measurements. */
guint wl_bound_ascent_run(WlBoundAscent *self, guint budget, double worthwhile,
                          const WlProgress *progress);
