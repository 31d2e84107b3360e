/* Marks the pages as rough while a session's result is coarse, and shows how refining goes. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_ROUGH_BAR (wl_rough_bar_get_type())
G_DECLARE_FINAL_TYPE(WlRoughBar, wl_rough_bar, WL, ROUGH_BAR, GtkBox)

GtkWidget *wl_rough_bar_new(WlSession *session);
