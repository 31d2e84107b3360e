/* The bounded solver's policy: a lookahead, or a rule of two ages where that does as well. */
#pragma once

#include "policy/wl-age-rule.h"
#include "policy/wl-policy-private.h"

/* Follows `rule`, whose grid is that of `model`. */
WlPolicy *wl_bounded_new(const WlModel *model, WlGrid *grid, bool published, const WlAgeRule *rule);

/* Fits the lookahead, and follows it if a simulation on other numbers shows that to be cheaper. */
void wl_bounded_improve(WlPolicy *policy, guint64 seed, guint threads, WlProgress *progress);

/* Goes back to a rule of two ages. */
void wl_bounded_follow(WlPolicy *policy, const WlAgeRule *rule);

/* What the policy does, for costing it. Borrowed from it. */
const WlRule *wl_bounded_get_rule(const WlPolicy *policy);

/* NULL if the bytes were not saved from a policy of this shape. */
WlPolicy *wl_bounded_restore(const WlModel *model, WlGrid *grid, bool published, GBytes *saved);
