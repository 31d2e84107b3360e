/* Shares the cost of a hub's visits among its components, as prices. With any offsets, and any
 * rebates that are not negative, the components' least costs add up to a lower bound. */
#pragma once

#include "base/wl-progress.h"
#include "policy/wl-bound-part.h"

typedef struct WlBoundPrices WlBoundPrices;

typedef struct {
    double blur;
    guint threads;
    const WlProgress *progress;
} WlBoundSolving;

/* Borrows the hub. */
WlBoundPrices *wl_bound_prices_new(const WlBoundHub *hub);
void wl_bound_prices_free(WlBoundPrices *self);

gsize wl_bound_prices_count_rebates(const WlBoundPrices *self);
gsize wl_bound_prices_count_offsets(const WlBoundPrices *self);
/* Improves on rebates that are all zero, as a place to start. */
void wl_bound_prices_guess_rebates(const WlBoundPrices *self, double *rebates);

/* Solves every component, and gives the slopes of their total cost. -INFINITY if cancelled. */
WlBoundCost wl_bound_prices_measure(WlBoundPrices *self, const double *rebates,
                                    const double *offsets, const WlBoundSolving *solving,
                                    double *rebate_slopes, double *offset_slopes);
/* Guesses one over the curvature in each variable as last measured. It is `unit` for a price that
 * is paid in every stage. */
void wl_bound_prices_scale(WlBoundPrices *self, double unit, double *rebate_scales,
                           double *offset_scales);

/* By age at a stage's start: an extra price for preventive service, which the caller may set, and
 * how often that service was chosen when last measured. */
double *wl_bound_prices_get_transfers(WlBoundPrices *self, guint component);
const double *wl_bound_prices_get_services(const WlBoundPrices *self, guint component);
