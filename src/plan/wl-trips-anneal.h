/* The search for good plans: annealing whose step is a whole row. */
#pragma once

#include "plan/wl-trips-model.h"

/* Improves `best`, with about `work` steps of a draft. */
void wl_trips_anneal(const WlTripsModel *model, const WlTripsJob *job, double work,
                     WlTripsBest *best);
