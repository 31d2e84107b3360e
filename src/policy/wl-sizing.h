/* Fits a model to the exact solver: which components, and at what stage. Decided by estimates of
 * work and memory, never by the clock, so that every machine decides alike. */
#pragma once

#include "policy/wl-grid.h"

/* Sets `kept`, and returns the trimmed grid of those components. */
WlGrid *wl_sizing_choose(const WlModel *model, const WlSolveOptions *options, WlSet *kept,
                         WlProgress *progress, GError **error);

/* About how far halving the stage would move the cost, as a fraction of it. */
double wl_sizing_estimate_stage_error(const WlModel *model, double stage);
