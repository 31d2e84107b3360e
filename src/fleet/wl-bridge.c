#include "fleet/wl-bridge.h"

/* A drop is a rollover if the use that this implies is at most so far over the usual. */
#define ROLLOVER_SLACK 1.5
#define ROLLOVER_SLACK_DAYS 31
/* With no pace to go by, a meter rolls over only from so near its end. */
#define NEARLY_FULL 0.9

static bool starts_meter(const WlEvent *event)
{
    return (event->confirmed & WL_CONFIRMED_NEW_METER) != 0 && event->date != 0 &&
           event->position >= 0 && !event->assumed;
}

/* The use between the last reading of one meter and the first of the next. */
static double estimate_gap(const WlMark *old, const WlMark *first, double daily_use,
                           const WlPace *pace)
{
    if (wl_meter_can_step(old, first, pace))
        return first->reading - old->reading;
    const double days = first->date - old->date;
    const double full = pow(10, floor(log10(fmax(old->reading, 1))) + 1);
    const double rolled = full - old->reading + first->reading;
    if (first->reading < old->reading && days > 0 &&
        (isnan(daily_use) ? old->reading >= NEARLY_FULL * full
                          : rolled <= ROLLOVER_SLACK * daily_use * (days + ROLLOVER_SLACK_DAYS)))
        return rolled;
    /* A new meter starts at zero, but a used one anywhere. */
    const WlMark zero = {.date = old->date};
    return fmax(wl_meter_can_step(&zero, first, pace) ? first->reading : 0,
                round(daily_use * days));
}

/* On the day of a change, both meters may have been read. */
static bool is_on_new_meter(const WlEvent *event, const WlMark *first, double daily_limit)
{
    return event->date > first->date ||
           (event->date == first->date && fabs(event->position - first->reading) <= daily_limit);
}

/* Moves the old meter's events to the front, and returns the first of the rest. */
static WlEvent *part_meters(WlEvent *events, const WlEvent *end, const WlMark *first,
                            double daily_limit)
{
    WlEvent *boundary = events;
    for (WlEvent *event = events; event < end && event->date <= first->date; event++) {
        if (is_on_new_meter(event, first, daily_limit))
            continue;
        const WlEvent old = *event;
        memmove(boundary + 1, boundary, (size_t)(event - boundary) * sizeof old);
        *boundary++ = old;
    }
    return boundary;
}

/* Zeros written for blanks stay what they are. */
static void shift(WlEvent *events, const WlEvent *end, const WlBridge *bridge)
{
    for (WlEvent *event = events; event < end; event++) {
        const bool is_true_zero = event->kind == WL_KIND_NEW ||
                                  event->confirmed != WL_CONFIRMED_NOTHING ||
                                  (event->date == bridge->date && bridge->start == bridge->offset);
        if (event->position > 0 || (event->position == 0 && is_true_zero))
            event->position += bridge->offset;
    }
}

static WlEvent *find_change(WlEvent *event, const WlEvent *end, guint32 after_date)
{
    while (event < end && !(starts_meter(event) && event->date > after_date))
        event++;
    return event;
}

void wl_bridge_history(WlHistory *history, const WlPace *pace, GArray *bridges)
{
    g_array_set_size(bridges, 0);
    WlEvent *meter = history->events, *end = meter + history->n_events;
    const WlEvent *change = find_change(meter, end, 0);
    if (change == end)
        return;
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(WlMark));
    wl_marks_list_trusted(meter, history->n_events, pace, marks);
    const double own_use = wl_marks_measure_daily_use(marks, INFINITY);
    const double daily_use = isnan(own_use) ? pace->fleet : own_use;
    const double daily_limit = isfinite(pace->limit) ? pace->limit : pace->fleet;

    /* Each meter is judged on its own readings, and only then moved. */
    WlBridge bridge = {0};
    while (change < end) {
        const WlMark first = {.reading = change->position, .date = change->date};
        WlEvent *next = part_meters(meter, end, &first, daily_limit);
        wl_marks_list_trusted(meter, (guint)(next - meter), pace, marks);
        if (marks->len > 0) {
            const WlMark *old = &g_array_index(marks, WlMark, marks->len - 1);
            const double old_end = old->reading + bridge.offset;
            const double start = old_end + estimate_gap(old, &first, daily_use, pace);
            shift(meter, next, &bridge);
            bridge = (WlBridge){first.date, old_end, start - first.reading, start};
            g_array_append_val(bridges, bridge);
            meter = next;
        }
        change = find_change(next, end, first.date);
    }
    shift(meter, end, &bridge);
}

double wl_bridge_get_offset(const GArray *bridges, guint32 date)
{
    for (guint index = bridges->len; index > 0; index--) {
        const WlBridge *bridge = &g_array_index(bridges, WlBridge, index - 1);
        if (bridge->date <= date)
            return bridge->offset;
    }
    return 0;
}

bool wl_bridge_place_undated(const GArray *bridges, const GArray *marks, WlEvent *event)
{
    if (bridges->len == 0 || marks->len == 0)
        return true;
    const double lowest = g_array_index(marks, WlMark, 0).reading;
    if (event->kind == WL_KIND_NEW && event->position <= lowest)
        return true;
    const WlBridge *all = &g_array_index(bridges, WlBridge, 0);
    const double reading = event->position;
    guint matches = 0;
    for (guint meter = 0; meter <= bridges->len; meter++) {
        const double position = reading + (meter > 0 ? all[meter - 1].offset : 0);
        const double high = meter < bridges->len
                                ? all[meter].old_end
                                : g_array_index(marks, WlMark, marks->len - 1).reading;
        if (position >= (meter > 0 ? all[meter - 1].start : lowest) && position <= high) {
            event->position = position;
            matches++;
        }
    }
    return matches == 1;
}
