/* The due list under its headline, with a search. Rows are made as they come into view.
 *
 * Emits "vehicle-chosen" with the vehicle's name. */
#pragma once

#include "study/wl-due.h"

#include <adwaita.h>

#define WL_TYPE_DUE_VIEW (wl_due_view_get_type())
G_DECLARE_FINAL_TYPE(WlDueView, wl_due_view, WL, DUE_VIEW, AdwBin)

void wl_due_view_show(WlDueView *self, WlDueList *list);
void wl_due_view_start_search(WlDueView *self);
void wl_due_view_focus_rows(WlDueView *self);
