/* Runs the search and the bounds on a model, in order, and shares the work among them. */
#pragma once

#include "plan/wl-trips-model.h"

void wl_trips_solve(const WlTripsModel *model, const WlTripsJob *job, WlTripsBest *best);
