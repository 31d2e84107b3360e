#include "study/wl-visit.h"

#include "base/wl-format.h"
#include "fleet/wl-meter.h"

#include <glib/gi18n.h>

/* A vehicle may run this many times its usual daily use, for this many days beyond those that have
 * passed, without a question. */
#define TIMES_USUAL_USE 2.5
#define SPARE_DAYS 2

static double get_most_use(const WlVehicle *vehicle, WlUnit unit, double days)
{
    const double limit = wl_meter_get_daily_limit(unit) * (days + 1);
    const double usual = vehicle->daily_use * TIMES_USUAL_USE * (days + SPARE_DAYS);
    return vehicle->daily_use > 0 ? fmin(usual, limit) : limit;
}

static char *describe_gap(const WlVehicle *vehicle, WlUnit unit, double reading)
{
    g_autofree char *gap = wl_unit_format(unit, fabs(reading - vehicle->odometer));
    g_autofree char *last = wl_unit_format(unit, vehicle->odometer);
    g_autofree char *date = wl_format_date(vehicle->reading_date);
    const bool below = reading < vehicle->odometer;

    if (vehicle->reading_date == 0)
        return g_strdup_printf(below ? _("That is %s below the last reading, %s.")
                                     : _("That is %s above the last reading, %s."),
                               gap, last);
    return g_strdup_printf(below ? _("That is %s below the last reading, %s on %s.")
                                 : _("That is %s above the last reading, %s on %s."),
                           gap, last, date);
}

WlDoubt wl_visit_check_reading(const WlVisit *self, const WlStudy *study, char **question)
{
    const WlVehicle *vehicle = &study->lives->vehicles[self->vehicle];
    const bool dated = vehicle->reading_date != 0;
    const bool earlier = self->date < vehicle->reading_date;
    const double days = fabs((double)self->date - vehicle->reading_date);
    /* From the earlier of the two to the later. */
    const double use = (self->odometer - vehicle->odometer) * (earlier ? -1 : 1);
    const char *reason = NULL;

    *question = NULL;
    if (isnan(use))
        return WL_DOUBT_NONE;
    if (use < 0 && earlier)
        reason = _("Yet its date is earlier.");
    else if (use < 0)
        reason = _("A meter does not run backwards, unless it was replaced or rolled over.");
    else if (dated && use > get_most_use(vehicle, study->unit, days))
        reason = _("This vehicle does not usually run so much in that time.");
    else if (!dated && use > vehicle->odometer && vehicle->odometer > 0)
        reason = _("It would more than double the meter.");
    if (reason == NULL)
        return WL_DOUBT_NONE;

    g_autofree char *gap = describe_gap(vehicle, study->unit, self->odometer);
    *question = g_strjoin(" ", gap, reason, NULL);
    return use < 0 && !earlier ? WL_DOUBT_BELOW_LAST : WL_DOUBT_OUT_OF_LINE;
}

WlRecords *wl_visit_new_records(const WlVisit *self, const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlModel *model = result->solution->model;
    const WlName group = study->lives->vehicles[self->vehicle].group;
    WlRecords *rows = wl_records_new(study->records->unit);
    WlRecord row = wl_record_blank();

    row.vehicle =
        wl_names_add(rows->vehicles, wl_names_get(study->records->vehicles, self->vehicle));
    row.group = wl_names_add(rows->groups, wl_names_get(study->records->groups, group));
    row.date = self->date;
    row.odometer = self->odometer;
    row.confirmed = self->confirmed;
    row.kind = WL_KIND_READING;
    if (self->serviced == 0)
        wl_records_add(rows, &row);
    for (guint i = 0; i < model->n_components; i++) {
        if (!wl_set_has(self->serviced, i))
            continue;
        row.component = wl_names_add(rows->components, model->components[i].name);
        row.kind = wl_set_has(self->failed, i) ? WL_KIND_CORRECTIVE : WL_KIND_PREVENTIVE;
        wl_records_add(rows, &row);
    }
    return rows;
}

char *wl_visit_dup_title(const WlVisit *self, const WlStudy *study)
{
    g_autofree char *date = wl_format_date(self->date);

    /* Translators: a vehicle and a date. */
    return g_strdup_printf(self->serviced != 0 ? _("Service of %s, %s") : _("Reading of %s, %s"),
                           wl_names_get(study->records->vehicles, self->vehicle), date);
}

/* Gives each name of `from` its index in `to`. */
static WlName *merge_names(WlNames *to, const WlNames *from)
{
    WlName *map = g_new0(WlName, wl_names_get_count(from) + 1);

    for (WlName name = 0; name < wl_names_get_count(from); name++)
        map[name] = wl_names_add(to, wl_names_get(from, name));
    return map;
}

static void append_records(WlRecords *to, const WlRecords *from)
{
    g_autofree WlName *vehicles = merge_names(to->vehicles, from->vehicles);
    g_autofree WlName *groups = merge_names(to->groups, from->groups);
    g_autofree WlName *components = merge_names(to->components, from->components);

    for (guint i = 0; i < from->rows->len; i++) {
        WlRecord row = *wl_records_get(from, i);

        row.vehicle = row.vehicle == WL_NO_NAME ? WL_NO_NAME : vehicles[row.vehicle];
        row.group = row.group == WL_NO_NAME ? WL_NO_NAME : groups[row.group];
        row.component = row.component == WL_NO_NAME ? WL_NO_NAME : components[row.component];
        wl_records_add(to, &row);
    }
}

WlRecords *wl_visit_join_records(const WlRecords *held, const WlRecords *added)
{
    WlRecords *joined = wl_records_new(held->unit);

    joined->currency = g_strdup(held->currency);
    append_records(joined, held);
    append_records(joined, added);
    return joined;
}
