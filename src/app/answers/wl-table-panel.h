/* The policy table. Its selected row and the situation follow each other. */
#pragma once

#include "app/answers/wl-situation.h"

#include <adwaita.h>

#define WL_TYPE_TABLE_PANEL (wl_table_panel_get_type())
G_DECLARE_FINAL_TYPE(WlTablePanel, wl_table_panel, WL, TABLE_PANEL, GtkBox)

/* `extra` goes at the end of its header. */
GtkWidget *wl_table_panel_new(WlSituation *situation, GtkWidget *extra);
