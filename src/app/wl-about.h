#pragma once

#include <gtk/gtk.h>

/* The About window, with the credits. `parent` may be NULL. */
void wl_about_present(GtkWindow *parent);
