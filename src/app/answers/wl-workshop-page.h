/* The two-age rule, as a table for the workshop. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_WORKSHOP_PAGE (wl_workshop_page_get_type())
G_DECLARE_FINAL_TYPE(WlWorkshopPage, wl_workshop_page, WL, WORKSHOP_PAGE, AdwBin)

GtkWidget *wl_workshop_page_new(WlSession *session);
