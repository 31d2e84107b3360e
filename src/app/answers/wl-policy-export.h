/* Saves the part of the policy table that is on show as CSV. */
#pragma once

#include "study/wl-policy-table.h"
#include "study/wl-result.h"

void wl_policy_export_run(gpointer widget, WlResult *result, const WlPolicyFilter *filter,
                          const WlState *anchor);
