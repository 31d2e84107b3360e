/* Looks for the prices that make the relaxation's bound highest. */
#pragma once

#include "plan/wl-trips-relaxation.h"

/* Starts from what `best` suggests, raises its bound, and returns the best prices, to be freed. */
double *wl_trips_ascend(WlTripsRelaxation *relaxation, const WlTripsJob *job, guint n_steps,
                        WlTripsBest *best);
