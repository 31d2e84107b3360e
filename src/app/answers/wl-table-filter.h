/* Chooses which rows the policy table shows. Emits "changed" when the user does. */
#pragma once

#include "study/wl-policy-table.h"

#include <adwaita.h>

#define WL_TYPE_TABLE_FILTER (wl_table_filter_get_type())
G_DECLARE_FINAL_TYPE(WlTableFilter, wl_table_filter, WL, TABLE_FILTER, GtkPopover)

/* Keeps what was chosen where the components are the same as before. */
void wl_table_filter_set_model(WlTableFilter *self, const WlModel *model);
/* Whether there are so many components that the table starts with most of them pinned. */
bool wl_table_filter_has_many(WlTableFilter *self);
/* With that many, pins all but these, once for each new set. Returns whether it did. */
bool wl_table_filter_follow_axes(WlTableFilter *self, WlSet axes);
WlPolicyFilter wl_table_filter_get(WlTableFilter *self);
bool wl_table_filter_is_active(WlTableFilter *self);
