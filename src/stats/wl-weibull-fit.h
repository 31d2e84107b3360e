/* Maximum likelihood for the Weibull. Each function needs two distinct failure ages, sets the
 * fit's life, log-likelihood and covariance, and returns false where there is no maximum. */
#pragma once

#include "stats/wl-life-fit.h"
#include "stats/wl-likelihood.h"

/* `location` lies before the first failure. */
bool wl_weibull_fit_at(const WlLikelihood *likelihood, double location, WlLifeFit *fit);
/* The highest local maximum with a location strictly between 0 and the first failure. */
bool wl_weibull_fit_location(const WlLikelihood *likelihood, WlLifeFit *fit);
