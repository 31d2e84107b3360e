/* Which vehicles should come in: the due list, its forecast, and each vehicle's own view. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_FLEET_PAGE (wl_fleet_page_get_type())
G_DECLARE_FINAL_TYPE(WlFleetPage, wl_fleet_page, WL, FLEET_PAGE, AdwBin)

GtkWidget *wl_fleet_page_new(WlSession *session);

/* False where no list is on show to search. */
bool wl_fleet_page_start_search(WlFleetPage *self);
