/* Polishes a plan by small changes that keep to every constraint. It makes the trades between two
 * parts that re-planning one at a time cannot, and uses up what is left of a budget. */
#pragma once

#include "plan/wl-trips-draft.h"
#include "policy/wl-random.h"

/* Starts from `best`, which must hold a plan. Steps uphill of about `heat` are taken at first. */
void wl_trips_walk(WlTripsDraft *draft, const WlTripsJob *job, double heat, double work,
                   WlRandom *random, WlTripsBest *best);
