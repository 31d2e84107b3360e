/* The charts of the trips planner. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-trips-answer.h"

/* Stops across and components down: `count` of them, from `first`. */
WlChart *wl_trips_grid_chart_new(const WlTripsAnswer *answer, guint first, guint count);
WlChart *wl_trips_reliability_chart_new(const WlTripsAnswer *answer);
WlChart *wl_trips_time_chart_new(const WlTripsAnswer *answer);
WlChart *wl_trips_cost_chart_new(const WlTripsAnswer *answer);
