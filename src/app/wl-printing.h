/* Puts the window's report on paper or in a PDF; both draw the same document. */
#pragma once

#include "app/wl-window.h"
#include "report/wl-document.h"

void wl_printing_print(WlWindow *window);
void wl_printing_export(WlWindow *window, const char *path);

/* The same for any document, which each takes. Exporting asks where; `name` has no suffix. */
void wl_printing_print_document(WlWindow *window, WlDocument *document);
void wl_printing_export_document(WlWindow *window, WlDocument *document, const char *name);

/* The operation that Print runs. The session must have a result. */
GtkPrintOperation *wl_printing_new_operation(WlSession *session);
