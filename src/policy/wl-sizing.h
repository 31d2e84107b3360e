/* Chooses a model's solver and stage. Decided by estimates of work and memory, never by the clock,
 * so that every machine decides alike. */
#pragma once

#include "policy/wl-grid.h"

/* Sets `method` to exact or bounded, and returns the trimmed grid. */
WlGrid *wl_sizing_choose(const WlModel *model, const WlSolveOptions *options, WlMethod *method,
                         WlProgress *progress, GError **error);

/* Whether a full solution takes over about a second. */
bool wl_sizing_is_slow(const WlModel *model, const WlSolveOptions *options);

/* About how far halving the stage would move the cost, as a fraction of it. */
double wl_sizing_estimate_stage_error(const WlModel *model, double stage);
