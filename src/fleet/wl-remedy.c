#include "fleet/wl-remedy.h"

#include <glib/gi18n.h>

static void clear_remedy(gpointer data)
{
    WlRemedy *remedy = data;
    g_free(remedy->label);
}

static void offer_estimate(GArray *remedies, const WlRecord *row, double estimate, WlUnit unit)
{
    if (!(estimate >= 0))
        return;
    WlRemedy remedy = {.mended = *row};
    remedy.mended.odometer = estimate;
    remedy.mended.confirmed = WL_CONFIRMED_NOTHING;
    g_autofree char *reading = wl_unit_format(unit, estimate);
    remedy.label = g_strdup_printf(_("Use %s"), reading);
    g_array_append_val(remedies, remedy);
}

static void offer_confirmation(GArray *remedies, const WlRecord *row, WlConfirmed confirmed)
{
    const bool is_meter = confirmed == WL_CONFIRMED_NEW_METER;
    if (!(row->odometer >= 0) || (row->confirmed & confirmed) != 0 || (is_meter && row->date == 0))
        return;
    WlRemedy remedy = {
        .label =
            g_strdup(is_meter ? _("Meter Was Replaced or Rolled Over") : _("Reading Is Right")),
        .mended = *row,
    };
    remedy.mended.confirmed |= confirmed;
    g_array_append_val(remedies, remedy);
}

GArray *wl_remedy_list(const WlProblem *problem, const WlRecords *records)
{
    const WlRecord *row = wl_records_get(records, problem->row);
    GArray *remedies = g_array_new(FALSE, FALSE, sizeof(WlRemedy));
    g_array_set_clear_func(remedies, clear_remedy);
    switch (problem->kind) {
    case WL_PROBLEM_READING_OUT_OF_LINE:
        offer_estimate(remedies, row, problem->estimate, records->unit);
        offer_confirmation(remedies, row, WL_CONFIRMED_READING);
        offer_confirmation(remedies, row, WL_CONFIRMED_NEW_METER);
        break;
    case WL_PROBLEM_METER_DROPPED:
        offer_confirmation(remedies, row, WL_CONFIRMED_NEW_METER);
        break;
    case WL_PROBLEM_METER_JUMPED:
        offer_confirmation(remedies, row, WL_CONFIRMED_NEW_METER);
        offer_confirmation(remedies, row, WL_CONFIRMED_READING);
        break;
    case WL_PROBLEM_READING_INTERPOLATED:
        offer_estimate(remedies, row, problem->estimate, records->unit);
        break;
    case WL_PROBLEM_READING_MISSING:
    case WL_PROBLEM_ZERO_LIFE:
        break;
    }
    const WlRemedy deletion = {.label = g_strdup(_("Delete Row")), .mended = *row, .deletes = true};
    g_array_append_val(remedies, deletion);
    return remedies;
}
