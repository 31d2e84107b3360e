/* What the recommended plan saves, beside the simpler ways of working. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_STRATEGIES_PAGE (wl_strategies_page_get_type())
G_DECLARE_FINAL_TYPE(WlStrategiesPage, wl_strategies_page, WL, STRATEGIES_PAGE, AdwBin)

GtkWidget *wl_strategies_page_new(WlSession *session);
