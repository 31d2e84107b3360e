/* Sums up a policy as a few ages for each component. */
#pragma once

#include "policy/wl-age-rule.h"

/* `grid` is that of `model`. Free with g_free(). */
WlComponentPlan *wl_plans_new(const WlModel *model, const WlGrid *grid, const WlAgeRule *rule);

/* The rule that the plans, one a component, put in words. */
WlAgeRule wl_plans_get_rule(const WlComponentPlan *plans, const WlGrid *grid);
