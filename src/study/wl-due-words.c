/* The words for the due list. */
#include "study/wl-due.h"

#include "base/wl-count.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

/* Records that end longer ago than this may well lack recent work. */
#define FRESH_DAYS 14

typedef struct {
    guint now, soon, undated, untold, never;
    guint stale, dormant, unknown, not_carried;
} Counts;

static Counts count_vehicles(const WlDueList *self)
{
    Counts counts = {0};
    for (guint i = 0; i < self->n_vehicles; i++) {
        const WlDueVehicle *vehicle = &self->vehicles[i];
        counts.dormant += vehicle->dormant;
        if (vehicle->dormant)
            continue;
        counts.stale += vehicle->stale && vehicle->carried;
        counts.unknown += vehicle->unknown != 0;
        counts.not_carried += !vehicle->carried;
        if (vehicle->due_by == 0)
            counts.now++;
        else if (wl_due_list_is_due_within(self, vehicle, WL_DUE_SOON_DAYS))
            counts.soon++;
        else if (isnan(vehicle->due_in))
            counts.untold++;
        else if (isinf(vehicle->due_in))
            counts.never++;
        else if (vehicle->due_on == 0 && vehicle->daily_use != 0)
            counts.undated++;
    }
    return counts;
}

static char *describe_none_now(const WlDueList *self, const Counts *counts)
{
    if (counts->soon > 0)
        return g_strdup_printf(ngettext("%s vehicle is due within 30 days.",
                                        "%s vehicles are due within 30 days.", counts->soon),
                               wl_count(counts->soon).text);
    if (counts->never + counts->dormant == self->n_vehicles)
        return g_strdup(_("No vehicle needs to come in before something fails."));
    if (counts->untold + counts->dormant == self->n_vehicles)
        return g_strdup(_("The records do not show which vehicles are due."));
    if (counts->untold > 0 || counts->undated > 0)
        return g_strdup(_("No vehicle is known to be due now."));
    return g_strdup(_("No vehicle is due within 30 days."));
}

char *wl_due_list_dup_headline(const WlDueList *self)
{
    const Counts counts = count_vehicles(self);
    if (counts.now == 0)
        return describe_none_now(self, &counts);
    if (counts.soon == 0)
        return g_strdup_printf(
            ngettext("%s vehicle is due now.", "%s vehicles are due now.", counts.now),
            wl_count(counts.now).text);
    return g_strdup_printf(ngettext("%s vehicle is due now, and %s more within 30 days.",
                                    "%s vehicles are due now, and %s more within 30 days.",
                                    counts.now),
                           wl_count(counts.now).text, wl_count(counts.soon).text);
}

char *wl_due_vehicle_dup_when(const WlDueVehicle *self)
{
    if (self->dormant) {
        g_autofree char *read = wl_format_date(self->reading_date);
        return g_strdup_printf(_("Not seen since %s"), read);
    }
    if (self->due_by == 0)
        return g_strdup(self->stale && self->carried ? _("Probably due now") : _("Due now"));
    if (isnan(self->due_by))
        return g_strdup(_("Cannot be told"));
    if (isinf(self->due_by))
        return g_strdup(_("Only when something fails"));

    g_autofree char *use = wl_unit_format(self->result->study->unit, self->due_by);
    g_autofree char *date = wl_format_date(self->due_by_date);
    if (isnan(self->due_in))
        return self->due_by_date != 0 ? g_strdup_printf(_("Due within %s, by %s"), use, date)
                                      : g_strdup_printf(_("Due within %s"), use);
    if (self->due_on != 0)
        return g_strdup_printf(_("Due in %s, about %s"), use, date);
    return g_strdup_printf(self->carried ? _("Due in %s") : _("Due %s after its last reading"),
                           use);
}

char *wl_due_vehicle_dup_jobs(const WlDueVehicle *self)
{
    const WlModel *model = self->result->solution->model;
    g_autofree char *sure = wl_words_dup_set(model, self->service);
    g_autofree char *perhaps = wl_words_dup_set(model, self->perhaps);
    if (self->perhaps == 0 || isnan(self->due_by))
        return g_strdup(self->service != 0 ? sure : "");
    return self->service != 0 ? g_strdup_printf(_("%s; perhaps %s"), sure, perhaps)
                              : g_strdup_printf(_("perhaps %s"), perhaps);
}

static char *describe_reading(const WlDueVehicle *self)
{
    g_autofree char *date = wl_format_date(self->reading_date);
    if (self->dormant)
        return g_strdup_printf(_("It has had no reading since %s, over a year before the rest of "
                                 "the fleet. Record a reading, or record it as retired."),
                               date);
    if (self->reading_date == 0)
        return g_strdup(_("It has no dated last reading, so any use since is not counted. Record "
                          "a reading."));
    if (!self->carried)
        return g_strdup_printf(_("Its daily use is not known, so any use since %s is not counted. "
                                 "Record a reading."),
                               date);
    if (self->stale)
        return g_strdup_printf(_("Its last reading was on %s, so its ages are rough estimates. "
                                 "Record a reading, and any work done since."),
                               date);
    if (isnan(self->daily_use))
        return g_strdup(_("Its daily use is not known, so no date can be given. Record another "
                          "reading in a few weeks."));
    return self->daily_use == 0 ? g_strdup(_("Its recent readings show no use.")) : NULL;
}

char *wl_due_vehicle_dup_caveat(const WlDueVehicle *self)
{
    g_autofree char *reading = describe_reading(self);
    if (self->unknown == 0)
        return g_steal_pointer(&reading);
    g_autofree char *names = wl_words_dup_set(self->result->solution->model, self->unknown);
    g_autofree char *unknown =
        g_strdup_printf(ngettext("The age of %s is not known. Record its last service.",
                                 "The ages of %s are not known. Record their last services.",
                                 (guint)__builtin_popcountll(self->unknown)),
                        names);
    return g_strjoin(" ", unknown, reading, NULL);
}

G_GNUC_PRINTF(3, 4)
static void add_if(GPtrArray *cautions, bool applies, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (applies)
        g_ptr_array_add(cautions, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static void add_date_cautions(GPtrArray *cautions, const WlDueList *self)
{
    g_autofree char *day = wl_format_date(self->day);
    g_autofree char *latest = wl_format_date(self->latest_date);
    const guint days = self->day - self->latest_date;
    add_if(cautions, self->n_later_records > 0,
           ngettext("%s record is dated after %s. It counts in the fits, but not in the ages.",
                    "%s records are dated after %s. They count in the fits, but not in the ages.",
                    self->n_later_records),
           wl_count(self->n_later_records).text, day);
    add_if(cautions, self->n_later_records == 0 && self->latest_date != 0 && days > FRESH_DAYS,
           ngettext("The records end on %s, %s day before %s. It is assumed that nothing has "
                    "been serviced since, so import any newer records first.",
                    "The records end on %s, %s days before %s. It is assumed that nothing has "
                    "been serviced since, so import any newer records first.",
                    days),
           latest, wl_count(days).text, day);
}

static void add_vehicle_cautions(GPtrArray *cautions, const WlDueList *self)
{
    const Counts counts = count_vehicles(self);
    add_if(cautions, counts.stale > 0,
           ngettext("%s vehicle has had no reading for over 90 days, so its ages are rough "
                    "estimates.",
                    "%s vehicles have had no reading for over 90 days, so their ages are rough "
                    "estimates.",
                    counts.stale),
           wl_count(counts.stale).text);
    add_if(cautions, counts.not_carried > 0,
           ngettext("%s vehicle has too few dated readings, so its ages stand as last read.",
                    "%s vehicles have too few dated readings, so their ages stand as last read.",
                    counts.not_carried),
           wl_count(counts.not_carried).text);
    add_if(cautions, counts.unknown > 0,
           ngettext("%s vehicle has a component of unknown age, and may be due sooner than shown.",
                    "%s vehicles have a component of unknown age, and may be due sooner than "
                    "shown.",
                    counts.unknown),
           wl_count(counts.unknown).text);
    add_if(cautions, counts.dormant > 0,
           ngettext("%s vehicle was last read over a year before the rest, and may have left the "
                    "fleet. It is listed last, and not counted as due.",
                    "%s vehicles were last read over a year before the rest, and may have left the "
                    "fleet. They are listed last, and not counted as due.",
                    counts.dormant),
           wl_count(counts.dormant).text);
}

static void add_borrowed_lives(GPtrArray *cautions, const WlStudy *study)
{
    WlSet borrowed = 0;
    for (guint i = 0; i < study->model->n_components; i++) {
        const WlComponentStudy *component =
            wl_study_find_component(study, study->model->components[i].name);
        if (component->uses_fleet_fit && component->life_origin == WL_ORIGIN_RECORDS)
            borrowed |= wl_set_of(i);
    }
    g_autofree char *names = wl_words_dup_set(study->model, borrowed);
    add_if(cautions, borrowed != 0,
           _("Group “%s” has too few failures of %s, and uses the whole fleet's fit there."),
           wl_names_get(study->records->groups, study->group), names);
}

static void add_lost_components(GPtrArray *cautions, const WlStudy *study, const WlModel *fleet)
{
    WlSet lost = 0;
    for (guint i = 0; i < fleet->n_components; i++)
        if (wl_model_find(study->model, fleet->components[i].name) < 0)
            lost |= wl_set_of(i);
    g_autofree char *names = wl_words_dup_set(fleet, lost);
    add_if(cautions, lost != 0, _("The records of group “%s” support no advice on %s."),
           wl_names_get(study->records->groups, study->group), names);
}

static void add_group_cautions(GPtrArray *cautions, const WlDueList *self)
{
    const WlStudy *fleet = wl_fleet_policies_get(self->policies, WL_NO_NAME)->study;
    const WlNames *groups = fleet->records->groups;
    add_if(cautions, fleet->group != WL_NO_NAME, _("Only the vehicles of group “%s” are listed."),
           wl_names_get(groups, fleet->group));

    g_autofree bool *listed = g_new0(bool, wl_names_get_count(groups));
    for (guint i = 0; i < self->n_vehicles; i++)
        if (wl_due_vehicle_get_group(&self->vehicles[i]) != WL_NO_NAME)
            listed[wl_due_vehicle_get_group(&self->vehicles[i])] = true;
    g_autofree const char **borrowers = g_new0(const char *, wl_names_get_count(groups) + 1);
    guint count = 0;
    for (WlName group = 0; group < wl_names_get_count(groups); group++) {
        const WlStudy *study = wl_fleet_policies_get(self->policies, group)->study;
        if (listed[group] && study->group == group) {
            add_borrowed_lives(cautions, study);
            add_lost_components(cautions, study, fleet->model);
        } else if (listed[group] && wl_fleet_policies_must_borrow(fleet, group)) {
            borrowers[count++] = wl_names_get(groups, group);
        }
    }
    g_autofree char *names = wl_format_list(borrowers);
    add_if(cautions, count > 0,
           ngettext("Group %s has too few failures for a policy of its own, and follows the whole "
                    "fleet's.",
                    "Groups %s have too few failures for policies of their own, and follow the "
                    "whole fleet's.",
                    count),
           names);
}

void wl_due_list_add_fleet_cautions(const WlDueList *self, GPtrArray *cautions)
{
    add_date_cautions(cautions, self);
    add_group_cautions(cautions, self);
}

GPtrArray *wl_due_list_dup_cautions(const WlDueList *self)
{
    GPtrArray *cautions = g_ptr_array_new_with_free_func(g_free);
    add_date_cautions(cautions, self);
    add_vehicle_cautions(cautions, self);
    add_group_cautions(cautions, self);
    return cautions;
}
