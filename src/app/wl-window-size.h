/* A window's size and maximised state, kept between runs. */
#pragma once

#include <gtk/gtk.h>

/* Gives the window the size of the one last closed, within the screen, and notes its own when it
 * is asked to close. Without the settings schema, the size is only fitted to the screen. */
void wl_window_size_keep(GtkWindow *window);
