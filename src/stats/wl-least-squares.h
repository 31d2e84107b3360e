/* Napierala's Weibull estimator: failure ages regressed on location + scale W^(1/shape), where W
 * is the cumulative hazard that each failure's rank implies. */
#pragma once

#include "stats/wl-life.h"
#include "stats/wl-sample.h"

/* `location` is NAN to estimate it, and may then come out anywhere. False with no minimum. */
bool wl_least_squares_fit(const WlSample *sample, double location, WlLife *life);
