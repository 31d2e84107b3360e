#include "fleet/wl-timeline.h"

#include "fleet/wl-bridge.h"
#include "fleet/wl-marks.h"

#include <math.h>
#include <stdlib.h>

#define RECENT_DAYS 180
/* With no date to judge it by, only a reading this far above all the rest is called a typo. */
#define UNDATED_TYPO_FACTOR 5
#define MIN_VEHICLES_FOR_CEILING 5
/* With more meters than this, a reading alone does not say which one it came from. */
#define MAX_METERS_SEARCHED 16

#define COMPARE(first, second) (((first) > (second)) - ((first) < (second)))

typedef int (*EventOrder)(const void *first, const void *second);

typedef struct {
    GArray *problems;
    GArray *marks;   /* of WlMark: those of the vehicle in hand */
    GArray *bridges; /* of WlBridge: likewise */
    WlPace pace;
    double ceiling; /* the highest reading that the fleet makes ordinary */
} Placer;

/* Undated first; within a day, unread last. */
static int order_by_date(const void *first_event, const void *second_event)
{
    const WlEvent *first = first_event, *second = second_event;
    if (first->date != second->date)
        return COMPARE(first->date, second->date);
    if (isnan(first->position) != isnan(second->position))
        return isnan(first->position) ? 1 : -1;
    const int order = COMPARE(first->position, second->position);
    return order != 0 ? order : COMPARE(first->row, second->row);
}

/* Orders events at one position: by date, and a vehicle is new before, and retired after, a job. */
static guint64 rank(const WlEvent *event)
{
    if (event->kind == WL_KIND_RETIRED)
        return event->date == 0 ? G_MAXUINT64 : event->date * G_GUINT64_CONSTANT(3) + 2;
    return event->date * G_GUINT64_CONSTANT(3) + (event->kind != WL_KIND_NEW);
}

static int order_by_meter(const void *first_event, const void *second_event)
{
    const WlEvent *first = first_event, *second = second_event;
    const bool first_lost = first->place == WL_PLACE_LOST;
    if (first_lost != (second->place == WL_PLACE_LOST))
        return first_lost ? -1 : 1;
    if (!first_lost && first->meter != second->meter)
        return COMPARE(first->meter, second->meter);
    if (!first_lost && first->position != second->position)
        return COMPARE(first->position, second->position);
    const int order = COMPARE(rank(first), rank(second));
    return order != 0 ? order : COMPARE(first->row, second->row);
}

static void sort_history(WlHistory *history, EventOrder order)
{
    for (guint index = 1; index < history->n_events; index++) {
        if (order(&history->events[index - 1], &history->events[index]) > 0) {
            qsort(history->events, history->n_events, sizeof(WlEvent), order);
            return;
        }
    }
}

static WlTimeline *gather(const WlRecords *records)
{
    const guint n_vehicles = wl_names_get_count(records->vehicles);
    WlTimeline *self = g_new(WlTimeline, 1);
    self->histories = g_new0(WlHistory, n_vehicles);
    self->events = g_new(WlEvent, records->rows->len + 1);
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (wl_record_is_history(row))
            self->histories[row->vehicle].n_events++;
    }
    WlEvent *next = self->events;
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++) {
        const guint n_events = self->histories[vehicle].n_events;
        self->histories[vehicle] = (WlHistory){.events = next, .daily_use = NAN};
        next += n_events;
    }
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (!wl_record_is_history(row))
            continue;
        WlHistory *history = &self->histories[row->vehicle];
        history->events[history->n_events++] = (WlEvent){.position = row->odometer,
                                                         .row = index,
                                                         .date = row->date,
                                                         .kind = row->kind,
                                                         .confirmed = row->confirmed,
                                                         .place = WL_PLACE_LOST};
    }
    return self;
}

/* A new vehicle with no reading is at zero, unless readings were taken before it. */
static void assume_zero(WlHistory *history)
{
    bool changed = false;
    guint32 first_read = G_MAXUINT32;
    for (guint index = 0; index < history->n_events; index++) {
        WlEvent *event = &history->events[index];
        if (event->date > first_read)
            break;
        if (event->date != 0 && !isnan(event->position))
            first_read = event->date;
        if (event->kind == WL_KIND_NEW && isnan(event->position)) {
            event->position = 0;
            event->assumed = changed = true;
        }
    }
    if (changed)
        sort_history(history, order_by_date);
}

static void put(WlEvent *event, WlPlace place, const WlMark *mark)
{
    event->place = place;
    event->position = mark->reading;
    event->meter = mark->meter;
}

/* `before` is the last mark up to the event's date, and `after` the next; either may be NULL. */
static void place_by_date(WlEvent *event, const WlMark *before, const WlMark *after)
{
    if (before == NULL) {
        if (after != NULL)
            put(event, WL_PLACE_BEFORE, after);
    } else if (before->date == event->date) {
        put(event, WL_PLACE_ESTIMATED, before);
    } else if (after == NULL || after->meter != before->meter) {
        put(event, WL_PLACE_AFTER, before);
    } else {
        put(event, WL_PLACE_ESTIMATED, before);
        event->position += (after->reading - before->reading) * (event->date - before->date) /
                           (after->date - before->date);
    }
}

static void report_unread(const Placer *self, const WlEvent *event, bool had_reading)
{
    const bool placed = wl_event_is_placed(event);
    const double estimate =
        placed ? event->position - wl_bridge_get_offset(self->bridges, event->date) : NAN;
    if (had_reading)
        wl_problems_add(self->problems, WL_PROBLEM_READING_OUT_OF_LINE, event->row, estimate);
    else if (wl_kind_is_job(event->kind) || event->kind == WL_KIND_NEW)
        wl_problems_add(self->problems,
                        placed ? WL_PROBLEM_READING_INTERPOLATED : WL_PROBLEM_READING_MISSING,
                        event->row, estimate);
}

static void report_break(const Placer *self, const WlEvent *event, const WlMark *before,
                         const WlMark *mark)
{
    if (before->meter != mark->meter && mark->source != WL_MARK_NEW_VEHICLE)
        wl_problems_add(self->problems,
                        mark->reading < before->reading ? WL_PROBLEM_METER_DROPPED
                                                        : WL_PROBLEM_METER_JUMPED,
                        event->row, NAN);
}

static void place_dated(const Placer *self, WlEvent *events, guint n_events)
{
    const WlMark *marks = (const WlMark *)self->marks->data;
    const guint n_marks = self->marks->len;
    guint n_met = 0, n_due = 0;
    for (WlEvent *event = events; event < events + n_events; event++) {
        if (n_met < n_marks && wl_marks_is_at(event, &marks[n_met])) {
            if (n_met > 0)
                report_break(self, event, &marks[n_met - 1], &marks[n_met]);
            n_met++;
        }
        if (n_met > 0 && wl_marks_is_at(event, &marks[n_met - 1])) {
            put(event, WL_PLACE_READ, &marks[n_met - 1]);
            continue;
        }
        while (n_due < n_marks && marks[n_due].date <= event->date)
            n_due++;
        const bool had_reading = !isnan(event->position) && !event->assumed;
        place_by_date(event, n_due > 0 ? &marks[n_due - 1] : NULL,
                      n_due < n_marks ? &marks[n_due] : NULL);
        report_unread(self, event, had_reading);
    }
}

typedef struct {
    guint count;
    double low[MAX_METERS_SEARCHED], high[MAX_METERS_SEARCHED];
} MeterRanges;

static MeterRanges measure_ranges(const GArray *marks)
{
    MeterRanges ranges = {0};
    for (guint index = 0; index < marks->len; index++) {
        const WlMark *mark = &g_array_index(marks, WlMark, index);
        if (mark->meter < MAX_METERS_SEARCHED) {
            if (mark->meter == ranges.count)
                ranges.low[mark->meter] = mark->reading;
            ranges.high[mark->meter] = mark->reading;
        }
        ranges.count = mark->meter + 1;
    }
    return ranges;
}

/* False unless just one meter can have shown the reading. */
static bool find_meter(const MeterRanges *ranges, WlEvent *event)
{
    if (ranges->count <= 1 || (event->kind == WL_KIND_NEW && event->position <= ranges->low[0]))
        return true;
    if (ranges->count > MAX_METERS_SEARCHED)
        return false;
    guint matches = 0;
    for (guint meter = 0; meter < ranges->count; meter++) {
        if (event->position >= ranges->low[meter] && event->position <= ranges->high[meter]) {
            event->meter = meter;
            matches++;
        }
    }
    return matches == 1;
}

/* The highest reading, and the highest below that; 0 where there is none. */
static void find_highest(const WlHistory *history, double *highest, double *runner_up)
{
    *highest = *runner_up = 0;
    for (guint index = 0; index < history->n_events; index++) {
        const double reading = history->events[index].position;
        if (reading > *highest) {
            *runner_up = *highest;
            *highest = reading;
        } else if (reading < *highest && reading > *runner_up) {
            *runner_up = reading;
        }
    }
}

static void place_undated(const Placer *self, WlEvent *events, guint n_events)
{
    const MeterRanges ranges = measure_ranges(self->marks);
    for (WlEvent *event = events; event < events + n_events; event++) {
        const bool is_typo =
            event->position < 0 || (event->position > UNDATED_TYPO_FACTOR * self->ceiling &&
                                    (event->confirmed & WL_CONFIRMED_READING) == 0);
        if (!is_typo && !isnan(event->position) &&
            wl_bridge_place_undated(self->bridges, self->marks, event) &&
            find_meter(&ranges, event))
            event->place = WL_PLACE_READ;
        else
            report_unread(self, event, is_typo);
    }
}

static void place_history(Placer *self, WlHistory *history, double usual_pace)
{
    self->pace.usual = usual_pace;
    wl_bridge_history(history, &self->pace, self->bridges);
    if (self->bridges->len > 0)
        sort_history(history, order_by_date);
    history->offset = wl_bridge_get_offset(self->bridges, G_MAXUINT32);
    wl_marks_list_trusted(history->events, history->n_events, &self->pace, self->marks);

    guint n_undated = 0;
    while (n_undated < history->n_events && history->events[n_undated].date == 0)
        n_undated++;
    place_undated(self, history->events, n_undated);
    place_dated(self, history->events + n_undated, history->n_events - n_undated);
    history->daily_use = wl_marks_measure_daily_use(self->marks, RECENT_DAYS);
}

/* Sets the fleet's pace and ceiling, and returns each vehicle's pace. */
static double *survey_fleet(Placer *self, WlHistory *histories, guint n_vehicles)
{
    double *paces = g_new(double, n_vehicles);
    g_autoptr(GArray) known_paces = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) tops = g_array_new(FALSE, FALSE, sizeof(double));
    guint n_steps = 0;
    double ceiling = 0;
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++) {
        WlHistory *history = &histories[vehicle];
        sort_history(history, order_by_date);
        assume_zero(history);
        wl_marks_list(history->events, history->n_events, self->marks);
        paces[vehicle] = wl_meter_measure_pace((WlMark *)self->marks->data, self->marks->len);
        if (!isnan(paces[vehicle])) {
            g_array_append_val(known_paces, paces[vehicle]);
            n_steps += self->marks->len - 1;
        }
        double highest, runner_up;
        find_highest(history, &highest, &runner_up);
        ceiling = fmax(ceiling, runner_up);
        if (highest > 0)
            g_array_append_val(tops, highest);
    }
    self->pace.fleet = wl_meter_take_quantile(known_paces, 0.5);
    /* Where the whole fleet outruns the limit, it is the limit that is wrong. */
    if (n_steps >= 3 && self->pace.fleet > self->pace.limit)
        self->pace.limit = INFINITY;
    self->ceiling = tops->len >= MIN_VEHICLES_FOR_CEILING
                        ? fmax(ceiling, wl_meter_take_quantile(tops, 0.9))
                        : INFINITY;
    return paces;
}

static void place_by_meter(WlTimeline *self, const WlRecords *records, GArray *problems)
{
    const guint n_vehicles = wl_names_get_count(records->vehicles);
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(WlMark));
    g_autoptr(GArray) bridges = g_array_new(FALSE, FALSE, sizeof(WlBridge));
    Placer placer = {.problems = problems,
                     .bridges = bridges,
                     .marks = marks,
                     .pace.limit = wl_meter_get_daily_limit(records->unit)};
    g_autofree double *paces = survey_fleet(&placer, self->histories, n_vehicles);
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++)
        place_history(&placer, &self->histories[vehicle], paces[vehicle]);
}

static void place_by_calendar(WlHistory *history, GArray *problems)
{
    history->daily_use = 1;
    for (WlEvent *event = history->events; event < history->events + history->n_events; event++) {
        event->position = event->date;
        if (event->date != 0)
            event->place = WL_PLACE_READ;
        else if (wl_kind_is_job(event->kind) || event->kind == WL_KIND_NEW)
            wl_problems_add(problems, WL_PROBLEM_READING_MISSING, event->row, NAN);
    }
}

WlTimeline *wl_timeline_new(const WlRecords *records, GArray *problems)
{
    WlTimeline *self = gather(records);
    if (records->unit != WL_UNIT_DAYS)
        place_by_meter(self, records, problems);
    for (guint vehicle = 0; vehicle < wl_names_get_count(records->vehicles); vehicle++) {
        if (records->unit == WL_UNIT_DAYS)
            place_by_calendar(&self->histories[vehicle], problems);
        sort_history(&self->histories[vehicle], order_by_meter);
    }
    return self;
}

void wl_timeline_free(WlTimeline *self)
{
    g_free(self->histories);
    g_free(self->events);
    g_free(self);
}
