#include "base/wl-format.h"
#include "study/wl-forecast.h"

#include <glib/gi18n.h>
#include <math.h>

#define DIGITS 3

static char *dup_money(const WlForecast *self, double value)
{
    return wl_format_money_significant(value, self->currency, DIGITS);
}

static char *dup_months(guint months)
{
    return g_strdup_printf(ngettext("%u month", "%u months", months), months);
}

static WlBand get_total(const WlForecast *self, WlForecastMeasure measure)
{
    return wl_forecast_get(self, WL_FORECAST_POLICY, self->n_months, measure);
}

char *wl_forecast_dup_money_range(const WlForecast *self, WlBand band)
{
    g_autofree char *low = dup_money(self, band.low);
    g_autofree char *high = dup_money(self, band.high);
    return g_strdup_printf(_("%s to %s"), low, high);
}

char *wl_forecast_dup_headline(const WlForecast *self)
{
    g_autofree char *months = dup_months(self->n_months);
    g_autofree char *jobs = wl_format_number(get_total(self, WL_FORECAST_JOBS).mean, 0);
    g_autofree char *hours = wl_format_number(get_total(self, WL_FORECAST_HOURS).mean, 0);
    g_autofree char *spend = dup_money(self, get_total(self, WL_FORECAST_SPEND).mean);
    g_autofree char *range = wl_forecast_dup_money_range(self, get_total(self, WL_FORECAST_SPEND));
    return g_strdup_printf(_("Over %s, the recommended plan means about %s jobs, %s shop hours and "
                             "a spend of %s (9 times in 10, %s)."),
                           months, jobs, hours, spend, range);
}

char *wl_forecast_dup_comparison(const WlForecast *self)
{
    const WlBand saving = self->saving;
    if (saving.mean == 0)
        return g_strdup(_("In that time it costs the same as today's practice."));
    g_autofree char *amount = dup_money(self, fabs(saving.mean));
    g_autofree char *range = wl_forecast_dup_money_range(
        self, saving.mean > 0 ? saving : (WlBand){-saving.mean, 0 - saving.high, 0 - saving.low});
    g_autofree char *sentence =
        g_strdup_printf(saving.mean > 0 ? _("Counting downtime, it costs about %s less than "
                                            "today's practice in that time (%s).")
                                        : _("Counting downtime, it costs about %s more than "
                                            "today's practice in that time (%s)."),
                        amount, range);
    if (saving.low > 0 || saving.high < 0)
        return g_steal_pointer(&sentence);
    return g_strjoin(" ", sentence, _("Either could turn out cheaper."), NULL);
}

char *wl_forecast_dup_catch_up(const WlForecast *self)
{
    const WlCatchUp *catch_up = &self->catch_up;
    if (catch_up->months == 0)
        return g_strdup(_("There is no catch-up cost: the first month is no dearer than under "
                          "today's practice."));
    g_autofree char *amount = dup_money(self, catch_up->cost.mean);
    g_autofree char *range = wl_forecast_dup_money_range(self, catch_up->cost);
    if (catch_up->repaid_in == 0)
        return g_strdup_printf(_("Catching up costs about %s more than today's practice by the end "
                                 "of month %u (%s). That is not earned back within this forecast."),
                               amount, catch_up->months, range);
    return g_strdup_printf(_("Catching up costs about %s more than today's practice by the end of "
                             "month %u (%s). That should be earned back in month %u."),
                           amount, catch_up->months, range, catch_up->repaid_in);
}

char *wl_forecast_dup_scope(const WlForecast *self)
{
    const char *scope = _("Ranges hold 9 times in 10. They cover chance, and the uncertainty of "
                          "the lives and costs fitted to the records. They take daily use, and "
                          "typed or assumed figures, as exact.");
    if (self->taken_as_exact->len == 0)
        return g_strdup(scope);
    g_autofree const char **names = g_new0(const char *, self->taken_as_exact->len + 1);
    for (guint i = 0; i < self->taken_as_exact->len; i++)
        names[i] = self->taken_as_exact->pdata[i];
    g_autofree char *list = wl_format_list(names);
    g_autofree char *exception = g_strdup_printf(
        ngettext("For the life of %s, they cover chance only.",
                 "For the lives of %s, they cover chance only.", self->taken_as_exact->len),
        list);
    return g_strjoin(" ", scope, exception, NULL);
}
