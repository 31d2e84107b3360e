/* What the window shows while no project is open. */
#pragma once

#include <adwaita.h>

#define WL_TYPE_WELCOME_PAGE (wl_welcome_page_get_type())
G_DECLARE_FINAL_TYPE(WlWelcomePage, wl_welcome_page, WL, WELCOME_PAGE, AdwBin)
