#include "base/wl-count.h"
#include "base/wl-format.h"
#include "study/wl-forecast.h"

#include <glib/gi18n.h>
#include <math.h>

#define DIGITS 3
#define MOST_NAMED 10

static char *dup_money(const WlForecast *self, double value)
{
    return wl_format_money_significant(value, self->currency, DIGITS);
}

static char *dup_count(double value)
{
    return value < 1000 ? wl_format_number(value, 0) : wl_format_significant(value, DIGITS);
}

static WlBand get_total(const WlForecast *self, WlForecastMeasure measure)
{
    return wl_forecast_get(self, WL_FORECAST_POLICY, self->n_months, measure);
}

static char *dup_money_range(const WlForecast *self, WlBand band)
{
    g_autofree char *low = dup_money(self, band.low);
    g_autofree char *high = dup_money(self, band.high);
    return g_strdup_printf(_("%s to %s"), low, high);
}

static bool is_money(guint measure)
{
    return measure == WL_FORECAST_SPEND || measure == WL_FORECAST_COST;
}

char *wl_forecast_dup_mean(const WlForecast *self, guint measure, WlBand band)
{
    if (is_money(measure))
        return dup_money(self, band.mean);
    return band.mean < 9.95 ? wl_format_number(band.mean, 1) : dup_count(band.mean);
}

char *wl_forecast_dup_range(const WlForecast *self, guint measure, WlBand band)
{
    if (is_money(measure))
        return dup_money_range(self, band);
    g_autofree char *low = dup_count(band.low);
    g_autofree char *high = dup_count(band.high);
    return g_strdup_printf(_("%s to %s"), low, high);
}

const char *wl_forecast_get_plan_name(WlForecastPlan plan)
{
    return plan == WL_FORECAST_POLICY ? _("Recommended plan") : _("Today's practice");
}

char *wl_forecast_dup_headline(const WlForecast *self)
{
    g_autofree char *jobs = dup_count(get_total(self, WL_FORECAST_JOBS).mean);
    g_autofree char *hours = dup_count(get_total(self, WL_FORECAST_HOURS).mean);
    g_autofree char *spend = dup_money(self, get_total(self, WL_FORECAST_SPEND).mean);
    g_autofree char *range = dup_money_range(self, get_total(self, WL_FORECAST_SPEND));
    return g_strdup_printf(
        ngettext("Over %u month, the recommended plan means about %s jobs, %s shop hours and a "
                 "spend of %s (9 times in 10, %s).",
                 "Over %u months, the recommended plan means about %s jobs, %s shop hours and a "
                 "spend of %s (9 times in 10, %s).",
                 self->n_months),
        self->n_months, jobs, hours, spend, range);
}

/* A range that spans zero is told in words, as a negative saving is easily misread. */
char *wl_forecast_dup_comparison(const WlForecast *self)
{
    const WlBand saving = self->saving;
    if (saving.mean == 0)
        return g_strdup(_("In that time it costs the same as today's practice."));
    g_autofree char *amount = dup_money(self, fabs(saving.mean));
    if (saving.low >= 0 || saving.high <= 0) {
        g_autofree char *range =
            dup_money_range(self, (WlBand){.low = fmin(fabs(saving.low), fabs(saving.high)),
                                           .high = fmax(fabs(saving.low), fabs(saving.high))});
        return g_strdup_printf(saving.mean > 0 ? _("Counting downtime, it costs about %s less than "
                                                   "today's practice in that time (%s).")
                                               : _("Counting downtime, it costs about %s more than "
                                                   "today's practice in that time (%s)."),
                               amount, range);
    }
    g_autofree char *dearer = dup_money(self, -saving.low);
    g_autofree char *cheaper = dup_money(self, saving.high);
    return g_strdup_printf(
        saving.mean > 0 ? _("Counting downtime, it costs about %s less than today's "
                            "practice in that time, but could cost from %s more to %s less.")
                        : _("Counting downtime, it costs about %s more than today's "
                            "practice in that time, but could cost from %s more to %s less."),
        amount, dearer, cheaper);
}

static char *dup_end_of(const WlForecast *self, guint months)
{
    return wl_format_date(wl_forecast_get_month_start(self, months) - 1);
}

char *wl_forecast_dup_catch_up(const WlForecast *self)
{
    const WlCatchUp *catch_up = &self->catch_up;
    if (catch_up->months == 0)
        return g_strdup(_("There is no catch-up cost: the first month is no dearer than under "
                          "today's practice."));
    g_autofree char *amount = dup_money(self, catch_up->cost.mean);
    g_autofree char *peak = dup_end_of(self, catch_up->months);
    if (catch_up->repaid_in == 0)
        return g_strdup_printf(_("Catching up on worn parts costs about %s extra by %s. That is "
                                 "not earned back within this forecast."),
                               amount, peak);
    g_autofree char *repaid = dup_end_of(self, catch_up->repaid_in);
    return g_strdup_printf(_("Catching up on worn parts costs about %s extra by %s. That should be "
                             "earned back by %s."),
                           amount, peak, repaid);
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

static char *dup_names(const GPtrArray *names)
{
    const char *named[MOST_NAMED + 2] = {NULL};
    for (guint i = 0; i < MIN(names->len, MOST_NAMED); i++)
        named[i] = names->pdata[i];
    g_autofree char *more = NULL;
    if (names->len > MOST_NAMED) {
        const guint rest = names->len - MOST_NAMED;
        named[MOST_NAMED] = more =
            g_strdup_printf(ngettext("%s more", "%s more", rest), wl_count(rest).text);
    }
    return wl_format_list(named);
}

static char *dup_dormant(const GPtrArray *names)
{
    g_autofree char *list = dup_names(names);
    return g_strdup_printf(ngettext("Vehicle %s is left out, as it has had no reading for a year. "
                                    "Record one if it is still in service.",
                                    "Vehicles %s are left out, as they have had no reading for a "
                                    "year. Record one for each that is still in service.",
                                    names->len),
                           list);
}

static char *dup_left_out(const GPtrArray *names)
{
    g_autofree char *list = dup_names(names);
    return g_strdup_printf(ngettext("Vehicle %s is left out, as its daily use is not known. Record "
                                    "readings on different dates to bring it in.",
                                    "Vehicles %s are left out, as their daily use is not known. "
                                    "Record readings on different dates to bring them in.",
                                    names->len),
                           list);
}

void wl_forecast_add_warnings(WlForecast *self)
{
    if (self->left_out->len > 0)
        g_ptr_array_add(self->warnings, dup_left_out(self->left_out));
    if (self->dormant->len > 0)
        g_ptr_array_add(self->warnings, dup_dormant(self->dormant));
    if (self->n_unknown_ages > 0)
        g_ptr_array_add(
            self->warnings,
            g_strdup_printf(ngettext("%s component age is not known, and is drawn at random from "
                                     "the ages that today's practice leads to.",
                                     "%s component ages are not known, and are drawn at random "
                                     "from the ages that today's practice leads to.",
                                     self->n_unknown_ages),
                            wl_count(self->n_unknown_ages).text));
    const guint stale = self->n_stale;
    if (stale > 0)
        g_ptr_array_add(
            self->warnings,
            g_strdup_printf(ngettext("%s vehicle has no recent reading. It is taken to have run "
                                     "since with no service, which may overstate the first month.",
                                     "%s vehicles have no recent reading. They are taken to have "
                                     "run since with no service, which may overstate the first "
                                     "month.",
                                     stale),
                            wl_count(stale).text));
}
