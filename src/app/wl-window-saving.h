/* Writes what a window shows to other files. Each function returns at once. */
#pragma once

#include "app/wl-window.h"

/* A backup. Where the project's own file is missing or failing, the window moves to the copy. */
void wl_window_saving_save_copy(WlWindow *window, const char *path);
void wl_window_saving_export_records(WlWindow *window, const char *path);
