/* Cuts the longest job's downtime into tiers, as of the first two hours, the next two, and the
 * rest. Each tier is a vehicle of the components whose jobs reach it, so its hub follows only the
 * long visits. A component's job costs are divided among its tiers, and the first has the visit.
 * Under any policy, the tiers together cost no more than the whole. */
#pragma once

#include "policy/wl-bound-hub.h"

#define WL_BOUND_MAX_TIERS 8

typedef struct {
    guint count;
    WlGrid grids[WL_BOUND_MAX_TIERS]; /* not reference-counted */
    WlBoundHub hubs[WL_BOUND_MAX_TIERS];
    /* A component is in the first `reach` tiers, and has these numbers in their grids. */
    guint reach[WL_MAX_COMPONENTS];
    guint places[WL_MAX_COMPONENTS][WL_BOUND_MAX_TIERS];
} WlBoundTiers;

/* With up to `most` tiers. Downtime that is not shared makes only one. */
WlBoundTiers *wl_bound_tiers_new(const WlGrid *grid, guint most);
void wl_bound_tiers_free(WlBoundTiers *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBoundTiers, wl_bound_tiers_free)
