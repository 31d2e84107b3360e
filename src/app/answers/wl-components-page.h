/* How long each component lasts, with the statistics one step below. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_COMPONENTS_PAGE (wl_components_page_get_type())
G_DECLARE_FINAL_TYPE(WlComponentsPage, wl_components_page, WL, COMPONENTS_PAGE, AdwBin)

GtkWidget *wl_components_page_new(WlSession *session);
