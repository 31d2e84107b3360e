/* The figures that the records cannot give, and the user's own in place of those that they can. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_COSTS_PAGE (wl_costs_page_get_type())
G_DECLARE_FINAL_TYPE(WlCostsPage, wl_costs_page, WL, COSTS_PAGE, AdwBin)

GtkWidget *wl_costs_page_new(WlSession *session);
