/* Puts the window's report on paper or in a PDF; both draw the same document. */
#pragma once

#include "app/wl-window.h"

void wl_printing_print(WlWindow *window);
void wl_printing_export(WlWindow *window, const char *path);

/* The operation that Print runs. The session must have a result. */
GtkPrintOperation *wl_printing_new_operation(WlSession *session);
