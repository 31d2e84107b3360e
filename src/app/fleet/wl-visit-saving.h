/* Adds a service or a reading to a window's records, with a toast that offers to undo it. In a
 * project it is an import of its own; a sample takes it in memory. */
#pragma once

#include "app/wl-window.h"
#include "study/wl-visit.h"

/* Returns at once. The dialog is insensitive meanwhile, and closes only once the visit is saved. */
void wl_visit_saving_start(WlWindow *window, const WlVisit *visit, const WlResult *result,
                           GtkWindow *dialog);
