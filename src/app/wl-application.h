/* The program: a window for each file named on the command line, or one on the welcome page. */
#pragma once

#include <adwaita.h>

#define WL_TYPE_APPLICATION (wl_application_get_type())
G_DECLARE_FINAL_TYPE(WlApplication, wl_application, WL, APPLICATION, AdwApplication)

WlApplication *wl_application_new(void);
