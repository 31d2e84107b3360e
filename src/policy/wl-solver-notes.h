/* What the user should know about how a model was solved. */
#pragma once

#include "policy/wl-grid.h"

/* Sentences, for a solution whose model is set. */
GStrv wl_solver_notes_list(const WlSolution *solution, const WlGrid *grid,
                           const WlSolveOptions *options);
