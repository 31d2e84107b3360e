/* The trips planner's answer in sentences. To the user a break is a stop; stop 1 follows trip 1. */
#pragma once

#include "study/wl-trips-answer.h"

char *wl_trips_dup_headline(const WlTripsAnswer *answer);
/* How near the best the plan is proved to be, or whether a given one keeps to the limits. */
char *wl_trips_dup_verdict(const WlTripsAnswer *answer);
char *wl_trips_dup_breach(const WlTripsAnswer *answer, const WlTripsBreach *breach);
/* "Replace: Pump 1 and Pump 2; Service: Fan", or NULL for a stop without work. */
char *wl_trips_dup_work(const WlTripsAnswer *answer, guint break_index);

/* With enough digits to tell 99.9% from 99.99%. */
char *wl_trips_format_reliability(double reliability);
char *wl_trips_format_duration(const WlTripsAnswer *answer, double duration);
