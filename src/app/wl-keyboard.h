/* Moving the focus about a window. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Makes Tab leave a list view or a sidebar, whose rows the arrow keys reach. GTK 4.8 would stop at
 * each of a million records. */
void wl_keyboard_let_tab_leave_lists(GtkWindow *window);

/* Focuses the first search entry on show in the widget. Returns whether there is one. */
bool wl_keyboard_focus_search(GtkWidget *widget);
