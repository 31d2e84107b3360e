/* The exact solver's policy: a value for every state just after a visit. */
#pragma once

#include "policy/wl-iteration.h"
#include "policy/wl-policy-private.h"
#include "policy/wl-rule.h"

/* The grid is one whose estimated work and memory the caller has accepted. */
WlPolicy *wl_exact_solve(WlGrid *grid, guint threads, WlBounds *bounds, WlProgress *progress,
                         GError **error);

/* The same, starting from an earlier policy for other costs or another stage, which saves time.
 * A `start` that is NULL, not exact, or for another number of components is ignored. */
WlPolicy *wl_exact_solve_from(WlGrid *grid, const WlPolicy *start, guint threads, WlBounds *bounds,
                              WlProgress *progress, GError **error);

/* NULL if the bytes were not saved from a policy of this grid's size. */
WlPolicy *wl_exact_restore(WlGrid *grid, GBytes *saved);

/* For evaluating a policy that wl_exact_solve() gave. Borrowed from it; for one thread only. */
const WlRule *wl_exact_get_rule(const WlPolicy *policy);

/* What that rule's `wait` and `choose` say, but from any thread, and for a restored policy too. */
guint wl_exact_find_wait(const WlPolicy *policy, const guint *ages);
WlSet wl_exact_choose(const WlPolicy *policy, const WlState *state);
