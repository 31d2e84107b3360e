/* Maximum likelihood for the normal and the lognormal. */
#pragma once

#include "stats/wl-life-fit.h"
#include "stats/wl-likelihood.h"

/* Needs two distinct failure ages. Sets the fit's life, log-likelihood and covariance; false
 * where there is no maximum. */
bool wl_normal_fit(const WlLikelihood *likelihood, WlFamily family, WlLifeFit *fit);
