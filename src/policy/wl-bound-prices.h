/* Shares the cost of visits among the components, as prices, and looks for the shares that prove
 * the most. At any prices that it can reach, the components' least costs add up to a lower bound.
 */
#pragma once

#include "base/wl-progress.h"
#include "policy/wl-bound-hub.h"

typedef struct WlBoundPrices WlBoundPrices;

/* Starts from equal shares. Borrows the hub and the progress. */
WlBoundPrices *wl_bound_prices_new(const WlBoundHub *hub, guint threads,
                                   const WlProgress *progress);
void wl_bound_prices_free(WlBoundPrices *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBoundPrices, wl_bound_prices_free)

/* Solves every component about `budget` times at most, and returns how often. A wide `blur` finds
 * rough prices quickly. Steps that gain less than `worthwhile` a stage end the search. */
guint wl_bound_prices_improve(WlBoundPrices *self, double blur, guint budget, double worthwhile);

/* The bound per stage at today's prices, found to about `precision`; -INFINITY if cancelled. */
double wl_bound_prices_prove(WlBoundPrices *self, double precision);
