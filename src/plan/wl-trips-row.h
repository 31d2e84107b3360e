/* Plans one part's whole row afresh by dynamic programming, with the other parts held. */
#pragma once

#include "plan/wl-trips-draft.h"
#include "policy/wl-random.h"

/* What a leg's constraints add to the objective. */
typedef struct {
    double money;                  /* for each unit spent */
    double floor, room, overspend; /* fines, for breaking a limit by its own size */
} WlTripsFines;

/* The size of the noise in an option's price: `base`, and a `share` of that price. */
typedef struct {
    double base, share;
} WlTripsHeat;

typedef struct WlTripsRow WlTripsRow;

WlTripsRow *wl_trips_row_new(const WlTripsModel *model);
void wl_trips_row_free(WlTripsRow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsRow, wl_trips_row_free)

/* `fines` is by leg. Each option's price is blurred by noise, so that the row is
 * drawn from among the good ones. Returns whether it changed. */
bool wl_trips_row_replan(WlTripsRow *self, WlTripsDraft *draft, guint part,
                         const WlTripsFines *fines, WlTripsHeat heat, WlRandom *random);
