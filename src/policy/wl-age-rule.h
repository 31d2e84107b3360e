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
