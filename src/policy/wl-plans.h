/* Sums up a policy as a few ages for each component. */
#pragma once

#include "policy/wl-rule.h"

/* `rule` follows `policy`. The results are meaningless if cancelled. Free with g_free(). */
WlComponentPlan *wl_plans_new(const WlModel *model, const WlPolicy *policy, const WlRule *rule,
                              guint64 seed, const WlProgress *progress);
