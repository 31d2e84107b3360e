/* Every age that a part can have in each leg, gathered into spans. A span is given the fewest
 * failures of any age in it, so no row costs more on the graph than it does in truth. */
#pragma once

#include "plan/wl-trips-model.h"

/* Chances count as at least this, since their logarithms are priced. */
#define WL_TRIPS_LEAST_CHANCE 1e-16

typedef struct {
    double failures, chance, log_chance;
    double to_go; /* the least price of the later legs, as last solved */
} WlTripsNode;

typedef struct {
    const WlTripsModel *model;
    const WlTripsPart *part;
    /* Node 0 is the first trip. Leg l has those from starts[l] up to starts[l + 1]. */
    guint starts[WL_TRIPS_MAX_TRIPS + 1];
    WlTripsNode *nodes;
    guint *next; /* by node, then option */
    /* By leg: the range of failures, and the most that the constraints allow. */
    double fewest[WL_TRIPS_MAX_TRIPS], most[WL_TRIPS_MAX_TRIPS], allowed[WL_TRIPS_MAX_TRIPS];
} WlTripsGraph;

/* Of what one part does in one leg: prices, or amounts. */
typedef struct {
    double cost, time, failures, log_chance;
} WlTripsUse;

/* With up to `width` spans in a leg, at least 4. */
WlTripsGraph *wl_trips_graph_new(const WlTripsModel *model, guint part, guint width);
void wl_trips_graph_free(WlTripsGraph *self);

/* The least price of any row, or INFINITY if there is none; `used` gets what that row uses. Both
 * arrays are by leg, and no price is negative. */
double wl_trips_graph_solve(WlTripsGraph *self, const WlTripsUse *prices, WlTripsUse *used);

static inline WlTripsNode wl_trips_node_make(double failures, double to_go)
{
    const double chance = -expm1(-failures);
    return (WlTripsNode){failures, chance, log(MAX(chance, WL_TRIPS_LEAST_CHANCE)), to_go};
}
