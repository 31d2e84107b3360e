/* The window's actions on files, with their keys, choosers and confirmations. */
#pragma once

#include "app/wl-window.h"

void wl_window_actions_install(GtkWidgetClass *window_class);
/* Enables those that can act now. */
void wl_window_actions_update(WlWindow *window);
void wl_window_actions_accept_drops(WlWindow *window);

/* Calls back with the file's path, or tells the user that it has none. */
void wl_window_actions_use_file(WlWindow *window, GFile *file, WlFileChosenFunc use);
