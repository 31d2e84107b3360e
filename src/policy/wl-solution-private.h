/* Shared by solving and restoring. */
#pragma once

#include "policy/wl-grid.h"

/* A solution with its model and warnings. */
WlSolution *wl_solution_begin(const WlModel *model, const WlSolveOptions *options, WlMethod method,
                              const WlGrid *grid);

/* A digest of all that a solution depends on. */
char *wl_solution_dup_fingerprint(const WlModel *model, const WlSolveOptions *options);
