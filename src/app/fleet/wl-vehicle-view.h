/* One vehicle: when it is due, its components' ages and its history. Its buttons use the "fleet"
 * actions of the page around it. */
#pragma once

#include "study/wl-due.h"

#include <adwaita.h>

#define WL_TYPE_VEHICLE_VIEW (wl_vehicle_view_get_type())
G_DECLARE_FINAL_TYPE(WlVehicleView, wl_vehicle_view, WL, VEHICLE_VIEW, AdwBin)

void wl_vehicle_view_show(WlVehicleView *self, const WlDueList *list, const WlDueVehicle *vehicle);
/* Scrolls to the top, and takes the focus. */
void wl_vehicle_view_enter(WlVehicleView *self);
