/* The trips planner's answer, and its problem, for people. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-trips-answer.h"

WlBrief *wl_trips_brief_new(const WlTripsAnswer *answer);
void wl_trips_brief_add_inputs(const WlTripsAnswer *answer, WlBrief *brief);
