#include "fleet/wl-lives-private.h"

#include "base/wl-count.h"
#include "base/wl-error.h"
#include "fleet/wl-meter.h"
#include "fleet/wl-timeline.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rows at one reading are one visit while the vehicle can still have been in the shop. */
#define MAX_VISIT_DAYS 7
/* Rows of one day are one visit if no more than a test drive lies between them. */
#define TEST_DRIVE_SHARE_OF_DAY 0.05
/* Bounds the memory that an absurd count in a life table can take. */
#define MAX_LEFT_OUT (1u << 20)
#define MAX_PARTS 25000000
#define MAX_PREFETCHED_ROWS 1024

/* One component on the vehicle in hand. */
typedef struct {
    double start;         /* where it was last renewed; NAN if unknown */
    const WlEvent *visit; /* the first row of its last job, or NULL */
    bool visit_has_span;
    bool doubtful; /* renewed at an unknown point of the meter from here on */
    bool lost;     /* renewed at an unknown point of the whole history */
} Part;

typedef struct {
    const WlRecords *records;
    WlLives *lives;
    GArray *tracked; /* of WlName: the components that histories mention */
    Part *parts;     /* by component */
    double test_drive;
    WlName vehicle;
    WlName group;
    guint32 meter;
    GArray **ends; /* or NULL */
} Walk;

bool wl_lives_check_size(const WlRecords *records, GError **error)
{
    const guint n_vehicles = wl_names_get_count(records->vehicles);
    const guint n_components = wl_names_get_count(records->components);
    if ((guint64)n_vehicles * n_components <= MAX_PARTS)
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                _("The records name too many vehicles (%s) and components (%s) to follow. Check "
                  "that those columns hold names, not job numbers or free text."),
                wl_count(n_vehicles).text, wl_count(n_components).text);
    return false;
}

static void add_span(const Walk *walk, WlName component, double position, WlKind ending)
{
    const double age = position - walk->parts[component].start;
    const WlSpan span = {
        .age = age, .count = 1, .vehicle = walk->vehicle, .group = walk->group, .ending = ending};
    g_array_append_val(walk->lives->components[component].spans, span);
    if (walk->ends != NULL) {
        const WlSpot end = {position, walk->meter};
        g_array_append_val(walk->ends[component], end);
    }
}

/* Observation of the part ends here, with the part still running. */
static void suspend(const Walk *walk, WlName component, double position)
{
    Part *part = &walk->parts[component];
    if (position > part->start)
        add_span(walk, component, position, WL_KIND_SUSPENSION);
    part->start = NAN;
}

static void restart(Part *part, double position)
{
    part->start = part->lost || part->doubtful ? NAN : position;
}

static bool is_same_visit(const Walk *walk, const WlEvent *first, const WlEvent *later)
{
    if (first == NULL)
        return false;
    const bool same_day = first->date != 0 && first->date == later->date;
    if (!wl_event_is_placed(first) || !wl_event_is_placed(later))
        return same_day;
    const bool both_read = first->place == WL_PLACE_READ && later->place == WL_PLACE_READ;
    const double use = later->position - first->position;
    if (same_day)
        return !both_read || use <= walk->test_drive;
    return use == 0 && (first->date == 0 || later->date - first->date <= MAX_VISIT_DAYS);
}

static void join_job(WlComponentLives *lives, const Part *part, const WlRecord *row)
{
    WlJob *job = &g_array_index(lives->jobs, WlJob, lives->jobs->len - 1);
    /* A line with no cost leaves the total unknown; one with no hours is a line for parts. */
    job->cost += row->cost;
    if (!isnan(row->hours))
        job->hours = isnan(job->hours) ? row->hours : job->hours + row->hours;
    if (row->kind == WL_KIND_CORRECTIVE || job->kind == WL_KIND_PREVENTIVE)
        job->kind = row->kind;
    if (part->visit_has_span)
        g_array_index(lives->spans, WlSpan, lives->spans->len - 1).ending = job->kind;
}

static void add_job(WlComponentLives *lives, const WlRecord *row, double age, guint32 count,
                    WlName group)
{
    const WlJob job = {.age = age,
                       .cost = row->cost,
                       .hours = row->hours,
                       .count = count,
                       .vehicle = row->vehicle,
                       .group = group,
                       .kind = row->kind};
    g_array_append_val(lives->jobs, job);
}

static void renew(const Walk *walk, const WlEvent *event)
{
    const WlRecord *row = wl_records_get(walk->records, event->row);
    if (row->component == WL_NO_NAME)
        return;
    WlComponentLives *lives = &walk->lives->components[row->component];
    Part *part = &walk->parts[row->component];
    if (is_same_visit(walk, part->visit, event)) {
        join_job(lives, part, row);
        return;
    }

    if (event->place == WL_PLACE_AFTER) {
        suspend(walk, row->component, event->position);
        part->doubtful = true;
    }
    part->lost = part->lost || event->place == WL_PLACE_LOST;
    const double position = wl_event_is_placed(event) ? event->position : NAN;
    const double age = position - part->start;
    part->visit = event;
    part->visit_has_span = age > 0;
    if (age > 0)
        add_span(walk, row->component, position, row->kind);
    else
        g_array_append_val(lives->left_out, walk->group);
    if (age == 0)
        wl_problems_add(walk->lives->problems, WL_PROBLEM_ZERO_LIFE, event->row, NAN);
    add_job(lives, row, age > 0 ? age : NAN, 1, walk->group);
    restart(part, position);
}

/* Suspends every part at `end` and starts it again at `start`; either may be NAN. */
static void restart_all(const Walk *walk, double end, double start)
{
    for (guint index = 0; index < walk->tracked->len; index++) {
        const WlName component = g_array_index(walk->tracked, WlName, index);
        suspend(walk, component, end);
        walk->parts[component].visit = NULL;
        restart(&walk->parts[component], start);
    }
}

static void change_meter(const Walk *walk, double last_position)
{
    restart_all(walk, last_position, NAN);
    for (guint index = 0; index < walk->tracked->len; index++)
        walk->parts[g_array_index(walk->tracked, WlName, index)].doubtful = false;
}

/* The last group that its history names. */
static WlName find_group(const WlRecords *records, const WlHistory *history)
{
    for (guint index = history->n_events; index > 0; index--) {
        const WlName group = wl_records_get(records, history->events[index - 1].row)->group;
        if (group != WL_NO_NAME)
            return group;
    }
    return WL_NO_NAME;
}

/* Whether a row says where the vehicle was new, before any job. */
static bool begins_new(const WlHistory *history)
{
    for (guint index = 0; index < history->n_events; index++) {
        const WlEvent *event = &history->events[index];
        if (wl_event_is_placed(event) &&
            (event->kind == WL_KIND_NEW || wl_kind_is_job(event->kind)))
            return event->kind == WL_KIND_NEW;
    }
    return false;
}

/* Retired, unless it was new again, or ran on and was serviced. */
static bool ends_retired(const WlHistory *history)
{
    const WlEvent *retirement = NULL;
    for (const WlEvent *event = history->events; event < history->events + history->n_events;
         event++) {
        if (event->kind == WL_KIND_RETIRED) {
            retirement = event;
        } else if (retirement != NULL && retirement->place == WL_PLACE_LOST) {
            continue;
        } else if (retirement != NULL) {
            const bool ran_on =
                event->meter != retirement->meter || event->position > retirement->position;
            if (event->kind == WL_KIND_NEW || (ran_on && wl_kind_is_job(event->kind)))
                retirement = NULL;
        }
    }
    return retirement != NULL;
}

static void apply(const Walk *walk, const WlEvent *event, double last_position)
{
    const double position = wl_event_is_placed(event) ? event->position : NAN;
    if (wl_kind_is_job(event->kind))
        renew(walk, event);
    else if (event->kind == WL_KIND_NEW && event->place != WL_PLACE_LOST)
        restart_all(walk, last_position, position);
    else if (event->kind == WL_KIND_RETIRED && event->place != WL_PLACE_BEFORE &&
             event->place != WL_PLACE_LOST)
        restart_all(walk, last_position, NAN);
}

static void walk_history(Walk *walk, const WlHistory *history, bool from_new)
{
    /* In a file sorted by date, one vehicle's rows lie far apart. */
    for (guint index = 0; index < MIN(history->n_events, MAX_PREFETCHED_ROWS); index++) {
        const WlRecord *row = wl_records_get(walk->records, history->events[index].row);
        __builtin_prefetch(&row->cost);
        __builtin_prefetch(&row->kind);
    }
    WlVehicle *vehicle = &walk->lives->vehicles[walk->vehicle];
    vehicle->group = walk->group = find_group(walk->records, history);
    vehicle->daily_use = history->daily_use;
    vehicle->retired = ends_retired(history);

    double position = from_new && !begins_new(history) ? 0 : NAN;
    for (guint index = 0; index < walk->tracked->len; index++)
        walk->parts[g_array_index(walk->tracked, WlName, index)] = (Part){.start = position};

    walk->meter = 0;
    for (const WlEvent *event = history->events; event < history->events + history->n_events;
         event++) {
        if (event->place != WL_PLACE_LOST && event->meter != walk->meter) {
            change_meter(walk, position);
            walk->meter = event->meter;
            position = NAN;
        }
        if (wl_event_is_placed(event)) {
            if (event->position > position)
                vehicle->observed_use += event->position - position;
            if (event->position != position || event->place == WL_PLACE_READ)
                vehicle->reading_date = event->date;
            vehicle->odometer = position = event->position;
        }
        apply(walk, event, position);
    }

    for (guint index = 0; index < walk->tracked->len; index++) {
        const WlName component = g_array_index(walk->tracked, WlName, index);
        vehicle->ages[component] = vehicle->odometer - walk->parts[component].start;
        suspend(walk, component, position);
    }
    vehicle->odometer =
        walk->records->unit == WL_UNIT_DAYS ? NAN : vehicle->odometer - history->offset;
}

/* A row of a life table, or a job that names no vehicle. */
static void add_lone_row(WlLives *self, const WlRecord *row, guint index)
{
    const bool is_job = wl_kind_is_job(row->kind);
    if (row->component == WL_NO_NAME || row->count == 0 || (!is_job && isnan(row->age)))
        return;
    WlComponentLives *lives = &self->components[row->component];
    WlName group = row->group;
    if (group == WL_NO_NAME && row->vehicle != WL_NO_NAME)
        group = self->vehicles[row->vehicle].group;
    if (is_job)
        add_job(lives, row, row->age > 0 ? row->age : NAN, row->count, group);

    const double entry = fmax(row->entry, 0);
    if (row->age > entry) {
        const WlSpan span = {.age = row->age,
                             .entry = entry,
                             .count = row->count,
                             .vehicle = row->vehicle,
                             .group = group,
                             .ending = is_job ? row->kind : WL_KIND_SUSPENSION};
        g_array_append_val(lives->spans, span);
        return;
    }
    wl_problems_add(self->problems,
                    isnan(row->age) ? WL_PROBLEM_READING_MISSING : WL_PROBLEM_ZERO_LIFE, index,
                    NAN);
    guint32 remaining = row->count;
    do
        g_array_append_val(lives->left_out, group);
    while (--remaining > 0 && lives->left_out->len < MAX_LEFT_OUT);
}

/* A history says nothing of a component that only life tables name: not even that it never
 * failed. */
static GArray *list_tracked(const WlRecords *records)
{
    GArray *tracked = g_array_new(FALSE, FALSE, sizeof(WlName));
    g_autofree bool *seen = g_new0(bool, wl_names_get_count(records->components));
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (wl_record_is_history(row) && row->component != WL_NO_NAME && !seen[row->component]) {
            seen[row->component] = true;
            g_array_append_val(tracked, row->component);
        }
    }
    return tracked;
}

static WlLives *allocate(const WlRecords *records)
{
    WlLives *self = g_new(WlLives, 1);
    self->problems = g_array_new(FALSE, FALSE, sizeof(WlProblem));
    self->n_components = wl_names_get_count(records->components);
    self->components = g_new(WlComponentLives, self->n_components);
    for (guint component = 0; component < self->n_components; component++)
        self->components[component] = (WlComponentLives){
            .spans = g_array_new(FALSE, FALSE, sizeof(WlSpan)),
            .jobs = g_array_new(FALSE, FALSE, sizeof(WlJob)),
            .left_out = g_array_new(FALSE, FALSE, sizeof(WlName)),
        };
    self->n_vehicles = wl_names_get_count(records->vehicles);
    self->vehicles = g_new(WlVehicle, self->n_vehicles);
    for (guint vehicle = 0; vehicle < self->n_vehicles; vehicle++) {
        double *ages = g_new(double, self->n_components);
        for (guint component = 0; component < self->n_components; component++)
            ages[component] = NAN;
        self->vehicles[vehicle] = (WlVehicle){.odometer = NAN, .ages = ages};
    }
    return self;
}

static int order_problems(const void *first_problem, const void *second_problem)
{
    const WlProblem *first = first_problem, *second = second_problem;
    return (first->row > second->row) - (first->row < second->row);
}

static WlLives *derive(const WlRecords *records, const WlRecords *whole, bool from_new,
                       GArray **ends)
{
    WlLives *self = allocate(records);
    g_autoptr(WlTimeline) timeline = wl_timeline_new(records, self->problems);
    g_autoptr(GArray) tracked = list_tracked(whole);
    g_autofree Part *parts = g_new0(Part, self->n_components);
    Walk walk = {.records = records,
                 .lives = self,
                 .tracked = tracked,
                 .parts = parts,
                 .ends = ends,
                 .test_drive = TEST_DRIVE_SHARE_OF_DAY * wl_meter_get_daily_limit(records->unit)};
    for (walk.vehicle = 0; walk.vehicle < self->n_vehicles; walk.vehicle++)
        walk_history(&walk, &timeline->histories[walk.vehicle],
                     from_new && records->unit != WL_UNIT_DAYS);

    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (!wl_record_is_history(row))
            add_lone_row(self, row, index);
    }
    g_array_sort(self->problems, order_problems);
    return self;
}

WlLives *wl_lives_new(const WlRecords *records, bool from_new)
{
    return derive(records, records, from_new, NULL);
}

WlLives *wl_lives_new_placed(const WlRecords *records, bool from_new, GArray **ends)
{
    return derive(records, records, from_new, ends);
}

WlLives *wl_lives_new_earlier(const WlRecords *earlier, const WlRecords *whole, bool from_new)
{
    return derive(earlier, whole, from_new, NULL);
}

void wl_lives_free(WlLives *self)
{
    for (guint component = 0; component < self->n_components; component++) {
        g_array_unref(self->components[component].spans);
        g_array_unref(self->components[component].jobs);
        g_array_unref(self->components[component].left_out);
    }
    for (guint vehicle = 0; vehicle < self->n_vehicles; vehicle++)
        g_free(self->vehicles[vehicle].ages);
    g_free(self->components);
    g_free(self->vehicles);
    g_array_unref(self->problems);
    g_free(self);
}
