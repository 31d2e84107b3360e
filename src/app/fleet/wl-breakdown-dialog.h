/* Asks what failed, and answers what else to do while the vehicle is in. It closes by itself if
 * the session's inputs change. */
#pragma once

#include "app/wl-window.h"
#include "study/wl-due.h"

#define WL_TYPE_BREAKDOWN_DIALOG (wl_breakdown_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlBreakdownDialog, wl_breakdown_dialog, WL, BREAKDOWN_DIALOG, AdwWindow)

/* `vehicle` is in `list`. `date` is offered as the service's. */
void wl_breakdown_dialog_present(WlWindow *window, WlDueList *list, const WlDueVehicle *vehicle,
                                 guint32 date);
