/* A rule of two ages a component, in stages: one that brings the vehicle in, and one from which
 * the job is done at any visit. Either may be WL_NEVER. */
#pragma once

#include "policy/wl-rule.h"

typedef struct {
    WlRule parent;
    guint due[WL_MAX_COMPONENTS];
    guint early[WL_MAX_COMPONENTS];
} WlAgeRule;

/* Each at its interval or its limit, and at any visit if within `window` of that. */
WlAgeRule wl_age_rule_with_window(const WlGrid *grid, const guint *intervals, guint window);

/* Takes any ages. Those past the last become never, or the limit; none is early after it is due. */
WlAgeRule wl_age_rule_with_ages(const WlGrid *grid, const guint *due, const guint *early);

/* NULL if the rule is of another kind. */
const WlAgeRule *wl_age_rule_from_rule(const WlRule *rule);

/* What to service in any state; empty where the vehicle stays on the road. */
WlSet wl_age_rule_decide(const WlAgeRule *self, const WlState *state);
