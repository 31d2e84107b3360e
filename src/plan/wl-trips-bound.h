/* Raises a solved relaxation's bound by branching. `work` counts partial plans. */
#pragma once

#include "plan/wl-trips-relaxation.h"

/* Over the whole system. It may find a better plan, and settles small problems. */
void wl_trips_bound_system(const WlTripsRelaxation *relaxation, const WlTripsJob *job, double work,
                           WlTripsBest *best);

/* Over each subsystem apart, so that their gains add up. */
void wl_trips_bound_subsystems(const WlTripsRelaxation *relaxation, const WlTripsJob *job,
                               double work, WlTripsBest *best);
