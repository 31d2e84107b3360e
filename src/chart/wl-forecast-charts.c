#include "chart/wl-forecast-charts.h"

#include "chart/wl-series.h"

#include <glib/gi18n.h>

#define ASPECT 0.34
#define MOST_MARKED_MONTHS 36

/* The last is for all the components that have no pen of their own. */
static const WlPen COMPONENT_PENS[] = {
    {WL_INK_BLUE},
    {WL_INK_ORANGE, .hatch = WL_HATCH_RISING},
    {WL_INK_GREEN, .hatch = WL_HATCH_DOTS},
    {WL_INK_PINK, .hatch = WL_HATCH_FALLING},
    {WL_INK_RED, .hatch = WL_HATCH_CROSSED},
    {WL_INK_GREY, .fade = 0.4},
};

static char *dup_month_label(const WlForecast *forecast, guint month)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, wl_forecast_get_month_start(forecast, month));
    char label[100];
    /* Translators: dates on a chart's axis, as strftime() formats. xgettext:no-c-format */
    const char *format = forecast->n_months <= 12 ? _("%e %b") : _("%e %b %Y");
    return g_strdup(g_date_strftime(label, sizeof label, format, &date) > 0 ? g_strchug(label)
                                                                            : "");
}

static WlChart *new_chart(const WlForecast *forecast, const char *title, const char *description,
                          const WlAxisSpec *y_axis)
{
    g_auto(GStrv) labels = g_new0(char *, forecast->n_months + 1);
    for (guint month = 0; month < forecast->n_months; month++)
        labels[month] = dup_month_label(forecast, month);
    const WlAxisSpec x_axis = {_("Month starting"), WL_AXIS_CATEGORIES,
                               .categories = (const char *const *)labels};
    WlChart *chart = wl_chart_new(title, description, &x_axis, y_axis);
    wl_chart_set_aspect(chart, ASPECT);
    return chart;
}

static void add_range(WlChart *chart, const char *name, WlPen pen, const WlBand *bands, guint count)
{
    WlDatum data[WL_FORECAST_MOST_MONTHS];
    for (guint month = 0; month < count; month++)
        data[month] = (WlDatum){month, bands[month].high, bands[month].low};
    const WlSeries band = {WL_SERIES_BAND, name, pen};
    const WlSeries lone_month = {WL_SERIES_COLUMNS, name, pen, .column_width = 0.3,
                                 .is_range = true};
    wl_chart_add_series(chart, count > 1 ? &band : &lone_month, data, count);
}

static void add_means(WlChart *chart, const char *name, WlPen pen, const WlBand *bands, guint count)
{
    WlDatum data[WL_FORECAST_MOST_MONTHS];
    for (guint month = 0; month < count; month++)
        data[month] = (WlDatum){month, bands[month].mean};
    if (count > MOST_MARKED_MONTHS)
        pen.mark = WL_MARK_NONE;
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_LINE, name, pen}, data, count);
}

static void add_plans(WlChart *chart, const WlForecast *forecast, WlForecastMeasure measure)
{
    WlBand policy[WL_FORECAST_MOST_MONTHS], current[WL_FORECAST_MOST_MONTHS];
    const guint count = forecast->n_months;
    for (guint month = 0; month < count; month++) {
        policy[month] = wl_forecast_get(forecast, WL_FORECAST_POLICY, month, measure);
        current[month] = wl_forecast_get(forecast, WL_FORECAST_CURRENT, month, measure);
    }
    add_range(chart, _("Range of today's practice"),
              (WlPen){WL_INK_ORANGE, .hatch = WL_HATCH_RISING, .fade = 0.9}, current, count);
    add_range(chart, _("Range of the plan"), (WlPen){WL_INK_BLUE, .fade = 0.8}, policy, count);
    add_means(chart, wl_forecast_get_plan_name(WL_FORECAST_CURRENT),
              (WlPen){WL_INK_ORANGE, WL_DASH_DASHED, WL_MARK_DIAMOND}, current, count);
    add_means(chart, wl_forecast_get_plan_name(WL_FORECAST_POLICY),
              (WlPen){WL_INK_BLUE, .mark = WL_MARK_DOT}, policy, count);
}

WlChart *wl_forecast_spend_chart_new(const WlForecast *forecast)
{
    g_autofree char *title = wl_axis_dup_money_title(_("Spend"), forecast->currency);
    g_autofree char *description = wl_forecast_dup_headline(forecast);
    WlChart *chart =
        new_chart(forecast, _("Spend by month"), description,
                  &(WlAxisSpec){title, .format = WL_AXIS_MONEY, .unit = forecast->currency});
    add_plans(chart, forecast, WL_FORECAST_SPEND);
    return chart;
}

WlChart *wl_forecast_hours_chart_new(const WlForecast *forecast)
{
    WlChart *chart = new_chart(forecast, _("Shop hours by month"),
                               _("Each month's shop hours and their range, under the recommended "
                                 "plan and under today's practice. The tables give the figures."),
                               &(WlAxisSpec){_("Shop hours")});
    add_plans(chart, forecast, WL_FORECAST_HOURS);
    return chart;
}

/* Puts the components' jobs on top of `stack`. */
static void stack_jobs(WlChart *chart, const WlForecast *forecast, const WlSeries *series,
                       const guint *components, guint count, WlDatum *stack)
{
    for (guint month = 0; month < forecast->n_months; month++) {
        stack[month] = (WlDatum){month, stack[month].y, stack[month].y};
        for (guint i = 0; i < count; i++)
            stack[month].y += wl_forecast_get(forecast, WL_FORECAST_POLICY, month,
                                              WL_FORECAST_COMPONENT_JOBS + components[i])
                                  .mean;
    }
    wl_chart_add_series(chart, series, stack, forecast->n_months);
}

WlChart *wl_forecast_jobs_chart_new(const WlForecast *forecast)
{
    WlChart *chart = new_chart(forecast, _("Jobs by month, under the recommended plan"),
                               _("Each month's jobs, stacked by component. The tables give the "
                                 "figures."),
                               &(WlAxisSpec){_("Jobs")});
    g_autofree guint *order = wl_forecast_dup_busiest_first(forecast);
    const guint count = forecast->components->len, n_pens = G_N_ELEMENTS(COMPONENT_PENS);
    WlDatum stack[WL_FORECAST_MOST_MONTHS] = {0};
    for (guint i = 0; i < MIN(count, n_pens); i++) {
        const guint together = i == n_pens - 1 ? count - i : 1;
        const char *name = together > 1 ? _("All others") : forecast->components->pdata[order[i]];
        const WlSeries series = {WL_SERIES_COLUMNS, name, COMPONENT_PENS[i], .column_width = 0.8};
        stack_jobs(chart, forecast, &series, order + i, together, stack);
    }
    return chart;
}

WlChart *wl_forecast_saving_chart_new(const WlForecast *forecast)
{
    bool differ = false;
    for (guint month = 0; month < forecast->n_months; month++)
        differ = differ || forecast->saved_by[month].mean != 0;
    if (!differ)
        return NULL;
    g_autofree char *title = wl_axis_dup_money_title(_("Saved so far"), forecast->currency);
    g_autofree char *description = wl_forecast_dup_catch_up(forecast);
    WlChart *chart = new_chart(
        forecast, _("Running total saved against today's practice, counting downtime"), description,
        &(WlAxisSpec){title, .format = WL_AXIS_MONEY, .unit = forecast->currency});
    add_range(chart, _("Range"), (WlPen){WL_INK_GREEN, .fade = 0.8}, forecast->saved_by,
              forecast->n_months);
    const WlSeries even = {WL_SERIES_LINE, _("Break-even"),
                           (WlPen){WL_INK_DIM_TEXT, WL_DASH_DASHED, .thin = true},
                           .no_hover = true};
    wl_chart_add_series(chart, &even, (WlDatum[]){{-0.5, 0}, {forecast->n_months - 0.5, 0}}, 2);
    add_means(chart, _("Saved by the month's end"), (WlPen){WL_INK_GREEN, .mark = WL_MARK_DOT},
              forecast->saved_by, forecast->n_months);
    return chart;
}
