#include "fleet/wl-marks.h"

#define MIN_DAYS_FOR_DAILY_USE 7

void wl_marks_list(const WlEvent *events, guint n_events, GArray *marks)
{
    g_array_set_size(marks, n_events);
    guint n_marks = 0;
    WlMark *last = NULL;
    bool has_moved = false;
    for (guint index = 0; index < n_events; index++) {
        const WlEvent *event = &events[index];
        const bool is_new = event->kind == WL_KIND_NEW;
        /* Many systems write 0 for a reading that nobody took. */
        const bool is_placeholder = event->position == 0 && has_moved && !is_new &&
                                    event->confirmed == WL_CONFIRMED_NOTHING;
        if (event->date == 0 || !(event->position >= 0) || is_placeholder)
            continue;
        has_moved = has_moved || event->position > 0;
        if (last == NULL || !wl_marks_is_at(event, last)) {
            last = &g_array_index(marks, WlMark, n_marks++);
            *last = (WlMark){.reading = event->position, .date = event->date};
        }
        if (event->confirmed != WL_CONFIRMED_NOTHING && !event->assumed)
            last->source =
                event->confirmed == WL_CONFIRMED_READING ? WL_MARK_CONFIRMED : WL_MARK_NEW_METER;
        else if (is_new && last->source != WL_MARK_CONFIRMED && last->source != WL_MARK_NEW_METER)
            last->source = event->assumed ? WL_MARK_ASSUMED : WL_MARK_NEW_VEHICLE;
    }
    g_array_set_size(marks, n_marks);
}

void wl_marks_list_trusted(const WlEvent *events, guint n_events, const WlPace *pace, GArray *marks)
{
    wl_marks_list(events, n_events, marks);
    wl_meter_judge((WlMark *)marks->data, marks->len, pace);
    guint kept = 0;
    for (guint index = 0; index < marks->len; index++) {
        if (g_array_index(marks, WlMark, index).trusted)
            g_array_index(marks, WlMark, kept++) = g_array_index(marks, WlMark, index);
    }
    g_array_set_size(marks, kept);
}

double wl_marks_measure_daily_use(const GArray *marks, double enough_days)
{
    double use = 0, days = 0;
    for (guint index = marks->len; index > 1 && days < enough_days; index--) {
        const WlMark *to = &g_array_index(marks, WlMark, index - 1), *from = to - 1;
        if (from->meter == to->meter) {
            use += to->reading - from->reading;
            days += to->date - from->date;
        }
    }
    return days >= MIN_DAYS_FOR_DAILY_USE ? use / days : NAN;
}
