/* A component's age on one vehicle, as a bar against the age at which it falls due. */
#pragma once

#include "study/wl-due.h"

#include <gtk/gtk.h>

#define WL_TYPE_AGE_ROW (wl_age_row_get_type())
G_DECLARE_FINAL_TYPE(WlAgeRow, wl_age_row, WL, AGE_ROW, GtkListBoxRow)

GtkWidget *wl_age_row_new(const WlDueVehicle *vehicle, guint component);
