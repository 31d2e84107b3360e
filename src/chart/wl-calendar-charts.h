/* The calendar planner's charts. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-calendar-json.h"

/* A box for each period, in rows, coloured by its action. */
WlChart *wl_calendar_chart_new(const WlCalendarInput *input, const WlCalendar *calendar);
/* The effective age over time, beside doing nothing. */
WlChart *wl_calendar_age_chart_new(const WlCalendarInput *input, const WlCalendar *calendar);
