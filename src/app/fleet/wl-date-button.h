/* A button that shows a date and opens a calendar. Emits "changed" when the user picks a day. */
#pragma once

#include <adwaita.h>

#define WL_TYPE_DATE_BUTTON (wl_date_button_get_type())
G_DECLARE_FINAL_TYPE(WlDateButton, wl_date_button, WL, DATE_BUTTON, AdwBin)

/* Days are GDate Julian days. */
guint32 wl_date_button_get_day(WlDateButton *self);
void wl_date_button_set_day(WlDateButton *self, guint32 day);
