/* Branch and bound, breadth first: extends partial plans one choice at a time, and drops those that
 * a bound or a rival rules out. When too many remain, the least promising are dropped too, and the
 * lowest bound among them is all that is proved. */
#pragma once

#include "plan/wl-trips-relaxation.h"

/* The sums of a partial plan. */
typedef struct {
    double bound; /* on whatever completes it */
    double value, spent;
    double time; /* in the break at hand */
} WlTripsPartial;

typedef struct WlTripsFrontier WlTripsFrontier;

struct WlTripsFrontier {
    const WlTripsRelaxation *relaxation; /* as last solved */
    const WlTripsJob *job;
    guint first, end; /* the parts to plan */
    guint width;      /* how many partial plans are kept */
    double start;     /* the bound before any choice */
    double cutoff;    /* bounds from this up are of no interest */
    /* Whether `value` takes costs and times at the relaxation's prices, and not the objective's.
     * The budgets then do not apply, and no plan is sought, only the bound. */
    bool is_priced;
    /* Adds a leg's trip to the sums, once all its parts are chosen; false if it breaks a limit. The
     * array is by part. A younger part must never add more to `value` or `spent`. */
    bool (*close_leg)(const WlTripsFrontier *self, guint leg, const WlTripsNode *trips,
                      WlTripsPartial *partial);
    const void *data;
};

/* The bound that is proved, at most the cutoff. Complete plans are offered to `best`, unless
 * priced. */
double wl_trips_frontier_explore(const WlTripsFrontier *self, WlTripsBest *best);
