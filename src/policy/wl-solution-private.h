/* Shared by solving and restoring. */
#pragma once

#include "policy/wl-grid.h"

/* A solution with its model, `left_out` and warnings, for the `kept` components of `model`. */
WlSolution *wl_solution_begin(const WlModel *model, const WlSolveOptions *options, WlSet kept,
                              const WlGrid *grid);

/* A digest of all that a solution depends on. */
char *wl_solution_dup_fingerprint(const WlModel *model, const WlSolveOptions *options);
