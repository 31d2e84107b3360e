/* Finds a plan for the breaks between trips, and proves how far from the best it can be. */
#pragma once

#include "base/wl-progress.h"
#include "plan/wl-trips.h"

typedef struct WlTripsObstacle WlTripsObstacle;

typedef struct {
    guint64 seed;
    guint threads;             /* 0 for every core; the result does not depend on it */
    double effort;             /* multiplies the work; 0 for the usual, 1 */
    const char *currency;      /* for messages; may be NULL */
    WlTripsObstacle *obstacle; /* gets the figures behind WL_ERROR_NO_ANSWER; may be NULL */
} WlTripsSearchOptions;

typedef struct {
    WlTripsPlan *plan; /* meets every constraint */
    double objective;  /* its cost, time or mean reliability */
    /* Proved: no plan that meets the constraints costs less, takes less time, or is more reliable.
     * It equals `objective` if `proven_optimal`. */
    double bound;
    bool proven_optimal;
    bool cancelled; /* the plan is the best so far, and the bound may be weak */
} WlTripsSolution;

/* Without a plan, fails with WL_ERROR_NO_ANSWER, naming the first constraint that was not met and
 * saying whether that is proved impossible; or with G_IO_ERROR_CANCELLED. */
WlTripsSolution *wl_trips_search(const WlTripsProblem *problem, const WlTripsSearchOptions *options,
                                 WlProgress *progress, GError **error);
void wl_trips_solution_free(WlTripsSolution *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsSolution, wl_trips_solution_free)
