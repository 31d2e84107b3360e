/* One vehicle in the due list. */
#pragma once

#include "study/wl-due.h"

#include <gtk/gtk.h>

#define WL_TYPE_DUE_ROW (wl_due_row_get_type())
G_DECLARE_FINAL_TYPE(WlDueRow, wl_due_row, WL, DUE_ROW, GtkBox)

void wl_due_row_show(WlDueRow *self, const WlDueList *list, const WlDueVehicle *vehicle);
