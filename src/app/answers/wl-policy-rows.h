/* One part of the policy table as a list model, whose items are made when asked for. Under a
 * filter by decision, it grows from the main loop as rows are found, and emits "searched" at the
 * end. */
#pragma once

#include "study/wl-policy-table.h"
#include "study/wl-result.h"

#include <gio/gio.h>

#define WL_TYPE_POLICY_ROW (wl_policy_row_get_type())
G_DECLARE_FINAL_TYPE(WlPolicyRow, wl_policy_row, WL, POLICY_ROW, GObject)

const WlState *wl_policy_row_get_state(WlPolicyRow *self);
/* "12,000", or "30,000+" for the age that stands for any older one. */
char *wl_policy_row_dup_age(WlPolicyRow *self, guint component);
WlSet wl_policy_row_get_decision(WlPolicyRow *self);
char *wl_policy_row_dup_decision(WlPolicyRow *self, bool briefly);

#define WL_TYPE_POLICY_ROWS (wl_policy_rows_get_type())
G_DECLARE_FINAL_TYPE(WlPolicyRows, wl_policy_rows, WL, POLICY_ROWS, GObject)

WlPolicyRows *wl_policy_rows_new(WlResult *result, const WlPolicyFilter *filter,
                                 const WlState *anchor);
const WlPolicyTable *wl_policy_rows_get_table(WlPolicyRows *self);
