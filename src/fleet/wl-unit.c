#include "fleet/wl-unit.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define KM_PER_MILE 1.609344

static const struct {
    const char *key;
    const char *label;
    const char *singular;
} units[WL_N_UNITS] = {
    [WL_UNIT_KM] = {"km", N_("km"), N_("km")},
    [WL_UNIT_MILES] = {"mi", N_("mi"), N_("mile")},
    [WL_UNIT_HOURS] = {"h", N_("h"), N_("hour")},
    [WL_UNIT_DAYS] = {"d", N_("days"), N_("day")},
};

const char *wl_unit_get_key(WlUnit unit)
{
    return units[unit].key;
}

bool wl_unit_parse(const char *key, WlUnit *unit)
{
    for (WlUnit candidate = 0; candidate < WL_N_UNITS; candidate++) {
        if (g_strcmp0(key, units[candidate].key) == 0) {
            *unit = candidate;
            return true;
        }
    }
    return false;
}

const char *wl_unit_get_label(WlUnit unit)
{
    return _(units[unit].label);
}

const char *wl_unit_get_singular(WlUnit unit)
{
    return _(units[unit].singular);
}

double wl_unit_get_factor(WlUnit from, WlUnit to)
{
    if (from == to)
        return 1;
    if (from == WL_UNIT_MILES && to == WL_UNIT_KM)
        return KM_PER_MILE;
    if (from == WL_UNIT_KM && to == WL_UNIT_MILES)
        return 1 / KM_PER_MILE;
    return NAN;
}

/* WL_N_UNITS gives the bare number, for a planner's problem that names no unit. */
static char *add_label(WlUnit unit, const char *number)
{
    if (unit == WL_N_UNITS)
        return g_strdup(number);
    const bool one_day = unit == WL_UNIT_DAYS && g_str_equal(number, "1");
    const char *label = one_day ? wl_unit_get_singular(unit) : wl_unit_get_label(unit);
    return g_strconcat(number, "\u00a0", label, NULL);
}

char *wl_unit_format(WlUnit unit, double value)
{
    const bool whole = fabs(value) >= 100 || fabs(value - round(value)) < 1e-9;
    g_autofree char *number = whole ? wl_format_number(value, 0) : wl_format_significant(value, 3);
    return add_label(unit, number);
}

char *wl_unit_format_rounded(WlUnit unit, double value)
{
    g_autofree char *number = wl_format_significant(value, 3);
    return add_label(unit, number);
}

char *wl_unit_format_rate(WlUnit unit, double cost_per_unit, const char *currency)
{
    g_autofree char *money = wl_format_money_significant(cost_per_unit, currency, 3);
    /* Translators: an amount of money per unit, as in "$0.120 per km". */
    return g_strdup_printf(_("%s per %s"), money, wl_unit_get_singular(unit));
}
