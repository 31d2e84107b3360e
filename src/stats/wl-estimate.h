/* Standard errors and 95% bounds from a fit's covariance. */
#pragma once

#include "stats/wl-life-fit.h"

/* Fills in the fit's estimates. A parameter with no variance gets no bounds. */
void wl_estimate_parameters(WlLifeFit *fit, double first_failure);
