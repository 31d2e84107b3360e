#include "fleet/wl-lives.h"

#include <glib/gi18n.h>
#include <math.h>

static char *dup_missing_text(const WlRecord *row, WlUnit unit, const char *vehicle)
{
    if (row->vehicle == WL_NO_NAME)
        return g_strdup(_("This job has no vehicle and no age, so its life is left out. Enter one "
                          "of the two."));
    if (unit == WL_UNIT_DAYS)
        return g_strdup_printf(_("This row of vehicle %s has no date, so the lives that depend on "
                                 "it are left out. Enter the date."),
                               vehicle);
    if (!isnan(row->odometer))
        return g_strdup_printf(_("Vehicle %s has had more than one meter, and this row has no date "
                                 "to tell which was read, so the lives that depend on it are left "
                                 "out. Enter the date."),
                               vehicle);
    return g_strdup_printf(_("This row of vehicle %s has no reading, and none can be estimated, so "
                             "the lives that depend on it are left out. Enter its reading, or "
                             "dated readings from before and after it."),
                           vehicle);
}

static char *dup_zero_life_text(const WlRecord *row, const char *component, const char *vehicle)
{
    if (isnan(row->age))
        return g_strdup_printf(_("Vehicle %s shows no use since “%s” was last new, so this life "
                                 "is left out. Check the reading and the date."),
                               vehicle, component);
    if (row->age > 0)
        return g_strdup_printf(_("This life of “%s” ends no later than its entry age, so it is "
                                 "left out. Check both ages."),
                               component);
    return g_strdup_printf(_("This life of “%s” has no length, so it is left out. Check its age."),
                           component);
}

char *wl_problem_dup_text(const WlProblem *problem, const WlRecords *records)
{
    const WlRecord *row = wl_records_get(records, problem->row);
    const char *vehicle = wl_names_get(records->vehicles, row->vehicle);
    g_autofree char *reading = wl_unit_format(records->unit, row->odometer);
    g_autofree char *estimate = wl_unit_format(records->unit, problem->estimate);
    switch (problem->kind) {
    case WL_PROBLEM_READING_OUT_OF_LINE:
        if (isnan(problem->estimate))
            return g_strdup_printf(_("The reading %s is out of line with the others of vehicle %s, "
                                     "and is not used. Check the reading and the date."),
                                   reading, vehicle);
        return g_strdup_printf(
            _("The reading %s is out of line with the others of vehicle %s, so "
              "the estimate %s is used instead. Check the reading and the date."),
            reading, vehicle, estimate);
    case WL_PROBLEM_METER_DROPPED:
        return g_strdup_printf(_("The meter of vehicle %s drops to %s, as if it was replaced or "
                                 "rolled over. No life is measured across the drop. To count those "
                                 "lives, confirm the change of meter on the Records page."),
                               vehicle, reading);
    case WL_PROBLEM_METER_JUMPED:
        return g_strdup_printf(_("The meter of vehicle %s jumps to %s, more than it can have run "
                                 "in the time. No life is measured across the jump. Check the "
                                 "readings and dates on both sides."),
                               vehicle, reading);
    case WL_PROBLEM_READING_INTERPOLATED:
        return g_strdup_printf(_("This row of vehicle %s has no reading, so %s is estimated from "
                                 "its date. Enter the reading if you have it."),
                               vehicle, estimate);
    case WL_PROBLEM_READING_MISSING:
        return dup_missing_text(row, records->unit, vehicle);
    case WL_PROBLEM_ZERO_LIFE:
        return dup_zero_life_text(row, wl_names_get(records->components, row->component), vehicle);
    }
    g_assert_not_reached();
}
