/* The marks of a history whose events are in date order. Arrays are of WlMark. */
#pragma once

#include "fleet/wl-meter.h"
#include "fleet/wl-timeline.h"

static inline bool wl_marks_is_at(const WlEvent *event, const WlMark *mark)
{
    return event->date == mark->date && event->position == mark->reading;
}

/* Both replace the contents of `marks`. */
void wl_marks_list(const WlEvent *events, guint n_events, GArray *marks);
void wl_marks_list_trusted(const WlEvent *events, guint n_events, const WlPace *pace,
                           GArray *marks);

/* Units a day, from the last trusted mark back until there are `enough_days`; NAN if too few. */
double wl_marks_measure_daily_use(const GArray *marks, double enough_days);
