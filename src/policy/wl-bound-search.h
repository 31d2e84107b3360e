/* Looks for the prices that prove the most, in all tiers at once. */
#pragma once

#include "base/wl-progress.h"
#include "policy/wl-bound-tiers.h"

typedef struct WlBoundSearch WlBoundSearch;

/* Starts from equal shares. Borrows the tiers and the progress. */
WlBoundSearch *wl_bound_search_new(const WlBoundTiers *tiers, guint threads,
                                   const WlProgress *progress);
void wl_bound_search_free(WlBoundSearch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBoundSearch, wl_bound_search_free)

/* Solves every component up to about `budget` times, and returns how often. A wide `blur` finds
 * rough prices quickly. Steps that gain less than `worthwhile` a stage end the climb. */
guint wl_bound_search_improve(WlBoundSearch *self, double blur, guint budget, double worthwhile);

/* The bound per stage at the present prices, to about `precision`; -INFINITY if cancelled. */
double wl_bound_search_prove(WlBoundSearch *self, double precision);
