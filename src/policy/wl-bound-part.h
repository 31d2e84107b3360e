/* One component that pays prices for what the hub describes, and chooses all of it to suit itself:
 * the band before it knows whether it fails, and then whether to visit and at what level. */
#pragma once

#include "policy/wl-bound-hub.h"

typedef struct WlBoundPart WlBoundPart;

typedef struct {
    double cost;   /* per stage, with choices blurred */
    double proved; /* no way of choosing costs less per stage at these prices */
} WlBoundCost;

/* Borrows the hub. */
WlBoundPart *wl_bound_part_new(const WlBoundHub *hub, guint component);
void wl_bound_part_free(WlBoundPart *self);

/* Choices whose costs are within `blur`, which is positive, are mixed. That lowers the cost a
 * little and makes it smooth in the prices. `usage`, unless NULL, gets its slope in each. */
WlBoundCost wl_bound_part_solve(WlBoundPart *self, const WlBoundLedger *prices, double blur,
                                WlBoundLedger *usage);
