#include "fleet/wl-split.h"

#include "base/wl-error.h"
#include "fleet/wl-lives-private.h"
#include "fleet/wl-meter.h"
#include "fleet/wl-timeline.h"

#include <glib/gi18n.h>

#define EARLIER_SHARE (2.0 / 3)

static bool refuse(GError **error, const char *reason)
{
    g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER, reason);
    return false;
}

static bool settle_point(const WlRecords *records, const WlTimeline *timeline, WlSplitPoint *point,
                         GError **error)
{
    g_autoptr(GArray) dates = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) readings = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint vehicle = 0; vehicle < wl_names_get_count(records->vehicles); vehicle++) {
        const WlHistory *history = &timeline->histories[vehicle];
        for (guint i = 0; i < history->n_events; i++) {
            const WlEvent *event = &history->events[i];
            const double date = event->date;
            if (!wl_event_is_placed(event) || !wl_kind_is_job(event->kind))
                continue;
            g_array_append_val(readings, event->position);
            if (date != 0)
                g_array_append_val(dates, date);
        }
    }
    if (readings->len == 0)
        return refuse(error, _("Predictions cannot be checked: nothing says which jobs came first. "
                               "Import a history, with a vehicle and a date or a meter reading "
                               "for each job."));
    if (point->date != 0 && dates->len == 0)
        return refuse(error, _("These jobs have no dates. Split them at a meter reading."));
    if (point->reading > 0 && records->unit == WL_UNIT_DAYS)
        return refuse(error, _("These records have no meter readings. Split them at a date."));
    if (point->date != 0 || point->reading > 0)
        return true;
    if (dates->len > readings->len / 2)
        point->date = (guint32)wl_meter_take_quantile(dates, EARLIER_SHARE) + 1;
    else
        point->reading = wl_meter_take_quantile(readings, EARLIER_SHARE);
    return true;
}

/* Where the meter stood as that day began; NAN for a history with no dates. */
static WlSpot find_cut(const WlHistory *history, guint32 date)
{
    const WlEvent *before = NULL, *after = NULL;
    for (guint i = 0; i < history->n_events && after == NULL; i++) {
        const WlEvent *event = &history->events[i];
        if (wl_event_is_placed(event) && event->date != 0)
            *(event->date < date ? &before : &after) = event;
    }
    if (before == NULL)
        return (WlSpot){after != NULL ? -INFINITY : NAN, 0};
    if (after == NULL || after->meter != before->meter)
        return (WlSpot){before->position, before->meter};
    const double share = (date - 0.5 - before->date) / (after->date - before->date);
    const double position = before->position + share * (after->position - before->position);
    /* A vehicle that stood still must not bring a later job into the earlier half. */
    return (WlSpot){fmin(position, nextafter(after->position, -INFINITY)), before->meter};
}

static bool end_at_jobs(const WlTimeline *timeline, guint n_vehicles)
{
    guint count = 0;
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++) {
        const WlHistory *history = &timeline->histories[vehicle];
        count +=
            history->n_events > 0 && wl_kind_is_job(history->events[history->n_events - 1].kind);
    }
    return count > n_vehicles / 2;
}

static void add_earlier(WlSplit *self, WlName component, const WlSpan *span, double age,
                        WlKind ending)
{
    WlRecord row = wl_record_blank();
    row.component = component;
    row.group = span->group;
    row.age = age;
    row.kind = ending;
    wl_records_add(self->earlier, &row);
}

static void cut_span(WlSplit *self, WlName component, WlSpan span, WlSpot end, WlSpot cut)
{
    if (isnan(cut.position)) {
        self->left_out++;
    } else if (end.meter < cut.meter || (end.meter == cut.meter && end.position <= cut.position)) {
        add_earlier(self, component, &span, span.age, span.ending);
    } else {
        if (end.meter == cut.meter)
            span.entry = fmax(0, span.age - (end.position - cut.position));
        if (span.entry > 0)
            add_earlier(self, component, &span, span.entry, WL_KIND_SUSPENSION);
        g_array_append_val(self->later[component], span);
    }
}

static void copy_names(WlNames *copy, const WlNames *source)
{
    for (WlName name = 0; name < wl_names_get_count(source); name++)
        wl_names_add(copy, wl_names_get(source, name));
}

WlSplit *wl_split_new(const WlRecords *records, bool from_new, WlSplitPoint point, GError **error)
{
    g_autoptr(GArray) problems = g_array_new(FALSE, FALSE, sizeof(WlProblem));
    g_autoptr(WlTimeline) timeline = wl_timeline_new(records, problems);
    if (!settle_point(records, timeline, &point, error))
        return NULL;
    const guint n_vehicles = wl_names_get_count(records->vehicles);
    g_autofree WlSpot *cuts = g_new0(WlSpot, n_vehicles);
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++)
        cuts[vehicle] = point.date != 0 ? find_cut(&timeline->histories[vehicle], point.date)
                                        : (WlSpot){point.reading, 0};

    const guint count = wl_names_get_count(records->components);
    WlSplit *self = g_new(WlSplit, 1);
    *self = (WlSplit){point, wl_records_new(records->unit), count, g_new0(GArray *, count)};
    self->ends_at_jobs = end_at_jobs(timeline, n_vehicles);
    copy_names(self->earlier->components, records->components);
    copy_names(self->earlier->groups, records->groups);
    g_autofree GArray **ends = g_new0(GArray *, count);
    for (WlName component = 0; component < count; component++)
        ends[component] = g_array_new(FALSE, FALSE, sizeof(WlSpot));
    g_autoptr(WlLives) lives = wl_lives_new_placed(records, from_new, ends);
    for (WlName component = 0; component < count; component++) {
        const GArray *spans = lives->components[component].spans;
        self->later[component] = g_array_new(FALSE, FALSE, sizeof(WlSpan));
        for (guint i = 0; i < spans->len; i++) {
            const WlSpan *span = &g_array_index(spans, WlSpan, i);
            if (i < ends[component]->len)
                cut_span(self, component, *span, g_array_index(ends[component], WlSpot, i),
                         cuts[span->vehicle]);
            else
                self->left_out += span->count;
        }
        g_array_unref(ends[component]);
    }
    return self;
}

void wl_split_free(WlSplit *self)
{
    for (guint component = 0; component < self->n_components; component++)
        g_array_unref(self->later[component]);
    g_free(self->later);
    wl_records_unref(self->earlier);
    g_free(self);
}
