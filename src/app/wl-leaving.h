/* Keeps a window from dropping changes that could not be saved. */
#pragma once

#include "app/wl-window.h"

/* Calls `leave` with `path`, which may be NULL, once the window's changes are saved or the user
 * has given them up; otherwise never. */
void wl_leaving_ask(WlWindow *window, WlFileChosenFunc leave, const char *path);

/* Makes closing the window ask likewise. */
void wl_leaving_guard(WlWindow *window);
