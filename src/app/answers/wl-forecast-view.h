/* The fleet's coming months. It scrolls by itself, and works only while it is on screen. */
#pragma once

#include "study/wl-due.h"

#include <adwaita.h>

#define WL_TYPE_FORECAST_VIEW (wl_forecast_view_get_type())
G_DECLARE_FINAL_TYPE(WlForecastView, wl_forecast_view, WL, FORECAST_VIEW, AdwBin)

/* Drops the forecast of any other list at once. `due` may be NULL. */
void wl_forecast_view_set_due_list(WlForecastView *self, WlDueList *due);
