/* The exact solver's method before tuning, as a baseline: scalar, with threads over diagonals. */
#pragma once

#include "policy/wl-iteration.h"

/* For up to 6 components, each with a mandatory limit. Stops when the bounds are within `gap`. */
WlBounds bench_exact_plain_solve(const WlGrid *grid, double gap);
