/* Extends all promising schedules together, a period at a time. Private to the solver. */
#pragma once

#include "plan/wl-calendar-bound.h"

/* Looks for a schedule cheaper than `*best`, which must be allowed, and replaces it with any found.
 * Keeps about `room` part-schedules over all the periods. Returns the least that a schedule left
 * out for want of room could cost: infinite if none was, and 0 if cancelled. */
double wl_calendar_search(const WlCalendarProblem *problem, const WlCalendarBound *bound,
                          double room, WlCalendar **best, WlProgress *progress);
