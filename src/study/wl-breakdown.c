#include "study/wl-breakdown.h"

#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

WlBreakdown wl_breakdown_advise(const WlDueVehicle *vehicle, WlSet failed)
{
    if (vehicle->unknown != 0) {
        const WlDueVisit visit = wl_due_vehicle_plan_visit(vehicle, failed);

        return (WlBreakdown){failed, {{visit.service, 0}}, 1, visit.perhaps};
    }

    const WlState state = wl_result_make_state(vehicle->result, vehicle->ages, failed);
    WlBreakdown self = {.failed = failed};
    self.n_choices = wl_policy_rank(vehicle->result->solution->policy, &state, self.choices,
                                    WL_BREAKDOWN_MOST_CHOICES);
    return self;
}

char *wl_breakdown_dup_verdict(const WlBreakdown *self, const WlDueVehicle *vehicle)
{
    const WlSet extra = self->choices[0].service & ~self->failed;
    g_autofree char *names =
        wl_words_dup_set(vehicle->result->solution->model, extra != 0 ? extra : self->failed);

    if (extra != 0)
        return g_strdup_printf(_("While it is in, also service %s."), names);
    return g_strdup_printf(self->undecided != 0 ? _("Repair %s. The rest cannot be told.")
                                                : _("Repair %s, and nothing else."),
                           names);
}

char *wl_breakdown_dup_detail(const WlBreakdown *self, const WlDueVehicle *vehicle)
{
    const WlModel *model = vehicle->result->solution->model;
    const WlSet all = ~(WlSet)0 >> (WL_MAX_COMPONENTS - model->n_components);
    const WlSet left = all & ~self->choices[0].service;

    if (self->undecided != 0) {
        g_autofree char *undecided = wl_words_dup_set(model, self->undecided);
        g_autofree char *unknown = wl_words_dup_set(model, vehicle->unknown);

        return g_strdup_printf(_("Have the mechanic look at %s: the advice turns on the age of %s, "
                                 "which the records do not give."),
                               undecided, unknown);
    }
    if (left == 0)
        return g_strdup("");

    g_autofree char *names = wl_words_dup_set(model, left);
    return g_strdup_printf(_("Leave %s."), names);
}

char *wl_breakdown_dup_caveat(const WlDueList *list, const WlDueVehicle *vehicle, guint32 today)
{
    g_autofree char *date = wl_format_date(list->day);
    g_autofree char *read_on = wl_format_date(vehicle->reading_date);
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_null_terminated(4, g_free, TRUE);

    if (vehicle->result->solution->coarse)
        g_ptr_array_add(sentences, wl_words_dup_quality(vehicle->result));
    if (list->day != today)
        g_ptr_array_add(sentences,
                        g_strdup_printf(_("This is for its ages on %s, not today."), date));
    if (vehicle->reading_date != 0 && (vehicle->stale || !vehicle->carried))
        g_ptr_array_add(sentences, g_strdup_printf(_("Its meter was last read on %s. Record a "
                                                     "reading first, for advice to rely on."),
                                                   read_on));
    if (vehicle->unknown != 0)
        g_ptr_array_add(sentences,
                        g_strdup(_("With an age unknown, other choices cannot be costed.")));
    return g_strjoinv(" ", (GStrv)sentences->pdata);
}
