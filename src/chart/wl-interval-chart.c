#include "chart/wl-interval-chart.h"

#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_POINTS 240
#define ASPECT 0.4
#define MOST_MARKED_INTERVALS 40
/* The curve climbs without end at short intervals, so it is cut at this multiple of the marks. */
#define HEADROOM 2.5

static WlDatum get_datum(const WlIntervalProblem *problem, double interval, double cost_factor)
{
    const WlIntervalTerms terms = wl_interval_get_terms(problem, interval);
    return (WlDatum){interval, wl_interval_terms_cost(&terms, cost_factor)};
}

typedef struct {
    WlChart *chart;
    const WlIntervalProblem *problem;
    double from, to, ceiling;
} Plot;

static void add_curve(const Plot *plot, const char *name, WlPen pen, double cost_factor)
{
    WlDatum data[N_POINTS];
    for (guint i = 0; i < N_POINTS; i++) {
        const double interval = plot->from + (plot->to - plot->from) * i / (N_POINTS - 1);
        data[i] = get_datum(plot->problem, interval, cost_factor);
    }
    wl_chart_add_series(plot->chart, &(WlSeries){WL_SERIES_LINE, name, pen, .is_curve = true}, data,
                        N_POINTS);
}

static void add_listed(const Plot *plot, double cost_factor)
{
    WlDatum data[MOST_MARKED_INTERVALS];
    if (plot->problem->n_intervals > G_N_ELEMENTS(data))
        return;
    guint count = 0;
    for (guint i = 0; i < plot->problem->n_intervals; i++) {
        data[count] = get_datum(plot->problem, plot->problem->intervals[i], cost_factor);
        count += data[count].y <= plot->ceiling;
    }
    const WlSeries series = {
        WL_SERIES_POINTS, _("Listed intervals"), {WL_INK_BLUE, .mark = WL_MARK_DOT, .large = true}};
    wl_chart_add_series(plot->chart, &series, data, count);
}

static void add_mark(const Plot *plot, WlSeriesKind kind, const char *name, WlPen pen, WlDatum at)
{
    if (at.x >= plot->from && at.x <= plot->to)
        wl_chart_add_series(plot->chart, &(WlSeries){kind, name, pen}, &at, 1);
}

WlChart *wl_interval_chart_new(const WlIntervalStudy *study, const char *description)
{
    const WlIntervalProblem *problem = &study->problem;
    const WlAlternative *best = wl_interval_ranking_get(study->ranking, 0);
    const WlCheapest *cheapest = &study->cheapest;
    Plot plot = {NULL, problem, cheapest->interval, cheapest->interval,
                 HEADROOM * fmax(best->of[WL_CRITERION_COST], cheapest->cost)};
    for (guint i = 0; i < problem->n_intervals; i++) {
        plot.from = fmin(plot.from, problem->intervals[i]);
        plot.to = fmax(plot.to, problem->intervals[i]);
    }
    plot.from *= 0.7;
    plot.to *= 1.3;
    if (!isfinite(plot.to) || !isfinite(plot.ceiling))
        return NULL;

    const char *unit = study->unit != WL_N_UNITS ? wl_unit_get_label(study->unit) : NULL;
    g_autofree char *x_title = wl_axis_dup_money_title(_("Interval"), unit);
    g_autofree char *y_title = wl_axis_dup_money_title(_("Cost"), study->currency);
    plot.chart = wl_chart_new(_("Cost by interval"), description,
                              &(WlAxisSpec){x_title, .unit = unit, .to = plot.to},
                              &(WlAxisSpec){y_title, .format = WL_AXIS_MONEY,
                                            .unit = study->currency, .to = plot.ceiling});
    wl_chart_set_aspect(plot.chart, ASPECT);

    const double factor = wl_interval_get_factors(problem, best->crew).cost_factor;
    if (factor != 1)
        add_curve(&plot, _("With no extra crew cost"), (WlPen){WL_INK_GREY, WL_DASH_DASHED}, 1);
    add_curve(&plot, problem->n_options > 0 ? _("With the chosen crew") : _("Cost"),
              (WlPen){WL_INK_BLUE}, factor);
    add_listed(&plot, factor);
    add_mark(&plot, WL_SERIES_RULES, _("Reliability limit"), (WlPen){WL_INK_RED, WL_DASH_DOTTED},
             (WlDatum){wl_life_quantile(&problem->life, 1 - problem->min_reliability)});
    add_mark(&plot, WL_SERIES_POINTS, _("Cheapest"),
             (WlPen){WL_INK_GREEN, .mark = WL_MARK_DIAMOND, .large = true},
             (WlDatum){cheapest->interval, cheapest->cost});
    add_mark(&plot, WL_SERIES_POINTS, _("Best choice"),
             (WlPen){WL_INK_ORANGE, .mark = WL_MARK_TARGET},
             (WlDatum){best->interval, best->of[WL_CRITERION_COST]});
    return plot.chart;
}
