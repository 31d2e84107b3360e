/* The decision map over two chosen components. A click or an arrow key moves the situation. */
#pragma once

#include "app/answers/wl-situation.h"

#include <adwaita.h>

#define WL_TYPE_MAP_PANEL (wl_map_panel_get_type())
G_DECLARE_FINAL_TYPE(WlMapPanel, wl_map_panel, WL, MAP_PANEL, GtkBox)

/* `extra` goes at the end of its header. */
GtkWidget *wl_map_panel_new(WlSituation *situation, GtkWidget *extra);
