/* Fitting one candidate life, by whichever estimator the options call for. */
#pragma once

#include "stats/wl-life-fit.h"
#include "stats/wl-likelihood.h"

/* With fewer failures no location is estimated, and any fit is rough. */
#define WL_ENOUGH_FAILURES 10

/* The caller frees the fit's reason, and has already applied `failures_only`. */
WlLifeFit wl_candidate_fit(WlCandidate candidate, const WlLikelihood *likelihood,
                           const WlFitOptions *options);
