/* A list row with a check button, which a click anywhere on the row toggles. */
#pragma once

#include <adwaita.h>

/* Appends the row, and returns its check button. `suffix` may be NULL. */
GtkCheckButton *wl_check_row_add(GtkListBox *list, const char *title, GtkWidget *suffix);
