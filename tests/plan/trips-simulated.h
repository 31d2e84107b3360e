/* Simulated trips problems, for tests and benchmarks. */
#pragma once

#include "plan/wl-trips.h"

/* At most `most_plans` plans. Any objective, constraints and lives; many have no answer. */
WlTripsProblem *trips_simulate_small(guint32 seed, double most_plans);

/* Parts that wear out, in subsystems of one to four. The limits are a little looser than what
 * renewing the parts in rotation needs, so some plan meets them. */
WlTripsProblem *trips_simulate_large(WlTripsObjective objective, guint n_components,
                                     guint n_breaks);
