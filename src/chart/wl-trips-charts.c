#include "chart/wl-trips-charts.h"

#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define ASPECT 0.3
#define MOST_MARKED_TRIPS 40

static const WlPen PLAN_PEN = {WL_INK_BLUE, .mark = WL_MARK_DOT};
static const WlPen DO_NOTHING_PEN = {WL_INK_ORANGE, WL_DASH_DASHED, WL_MARK_DIAMOND};
static const WlPen LIMIT_PEN = {WL_INK_RED, WL_DASH_DOTTED};

/* Its x axis counts from 1 to `last`. */
static WlChart *new_chart(const char *title, const char *description, const char *x_title,
                          guint last, const WlAxisSpec *y_axis)
{
    const WlAxisSpec x_axis = {x_title, .format = WL_AXIS_COUNT, .from = 0.5, .to = last + 0.5};
    WlChart *chart = wl_chart_new(title, description, &x_axis, y_axis);
    wl_chart_set_aspect(chart, ASPECT);
    return chart;
}

static void add_line(WlChart *chart, const char *name, WlPen pen, const WlDatum *data, guint count)
{
    if (count > MOST_MARKED_TRIPS)
        pen.mark = WL_MARK_NONE;
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_LINE, name, pen}, data, count);
}

static void add_reliabilities(WlChart *chart, const char *name, WlPen pen,
                              const WlTripsEvaluation *evaluation)
{
    WlDatum data[WL_TRIPS_MAX_TRIPS];
    for (guint t = 0; t < evaluation->n_trips; t++)
        data[t] = (WlDatum){t + 1, evaluation->trips[t].reliability};
    add_line(chart, name, pen, data, evaluation->n_trips);
}

/* The highest round share below everything drawn, so that high reliabilities can be told apart. */
static double find_floor(const WlTripsAnswer *answer)
{
    double least = 0.999;
    for (guint t = 0; t < answer->problem->n_trips; t++) {
        least = fmin(least, fmin(answer->evaluation->trips[t].reliability,
                                 answer->do_nothing->trips[t].reliability));
        if (answer->problem->trips[t].min_reliability > 0)
            least = fmin(least, answer->problem->trips[t].min_reliability);
    }
    return fmax(0, 1 - wl_axis_round_step(1.05 * (1 - least)));
}

WlChart *wl_trips_reliability_chart_new(const WlTripsAnswer *answer)
{
    const WlTripsProblem *problem = answer->problem;
    WlChart *chart = new_chart(
        _("Chance of finishing each trip without a breakdown"),
        _("Each trip's reliability with this plan and with no work, against its minimum. The "
          "table gives the figures."),
        _("Trip"), problem->n_trips,
        &(WlAxisSpec){_("Reliability"), .format = WL_AXIS_PERCENT, .from = find_floor(answer),
                      .to = 1});
    WlDatum minima[WL_TRIPS_MAX_TRIPS] = {0};
    guint n_minima = 0;
    for (guint t = 0; t < problem->n_trips; t++)
        if (problem->trips[t].min_reliability > 0)
            minima[n_minima++] = (WlDatum){t + 1, problem->trips[t].min_reliability};
    add_reliabilities(chart, _("This plan"), PLAN_PEN, answer->evaluation);
    add_reliabilities(chart, _("Doing nothing"), DO_NOTHING_PEN, answer->do_nothing);
    const WlSeries series = {WL_SERIES_POINTS, _("Minimum"),
                             (WlPen){WL_INK_RED, .mark = WL_MARK_RING, .large = true}};
    wl_chart_add_series(chart, &series, minima, n_minima);
    return chart;
}

WlChart *wl_trips_time_chart_new(const WlTripsAnswer *answer)
{
    if (answer->evaluation->time == 0)
        return NULL;
    const guint n_breaks = answer->plan->n_breaks;
    WlChart *chart = new_chart(
        _("Time used in each stop"),
        _("The time that each stop's work takes, against the stop's length. The table gives the "
          "figures."),
        _("Stop"), n_breaks, &(WlAxisSpec){answer->unit != WL_N_UNITS ? _("Hours") : _("Time")});
    WlDatum lengths[WL_TRIPS_MAX_TRIPS] = {0}, used[WL_TRIPS_MAX_TRIPS] = {0};
    guint n_limited = 0;
    for (guint b = 0; b < n_breaks; b++) {
        used[b] = (WlDatum){b + 1, answer->evaluation->trips[b + 1].time};
        if (isfinite(answer->problem->trips[b].break_after))
            lengths[n_limited++] = (WlDatum){b + 1, answer->problem->trips[b].break_after};
    }
    const WlSeries available = {WL_SERIES_COLUMNS, _("Length of the stop"),
                                (WlPen){WL_INK_GREY, .fade = 0.7}, .column_width = 0.8};
    const WlSeries work = {WL_SERIES_COLUMNS, _("Work"), (WlPen){WL_INK_BLUE}, .column_width = 0.5};
    wl_chart_add_series(chart, &available, lengths, n_limited);
    wl_chart_add_series(chart, &work, used, n_breaks);
    return chart;
}

static void add_running_cost(WlChart *chart, const char *name, WlPen pen,
                             const WlTripsEvaluation *evaluation)
{
    WlDatum data[WL_TRIPS_MAX_TRIPS];
    double total = 0;
    for (guint t = 0; t < evaluation->n_trips; t++) {
        total += evaluation->trips[t].cost;
        data[t] = (WlDatum){t + 1, total};
    }
    add_line(chart, name, pen, data, evaluation->n_trips);
}

WlChart *wl_trips_cost_chart_new(const WlTripsAnswer *answer)
{
    const WlTripsProblem *problem = answer->problem;
    WlChart *chart = new_chart(
        _("Running total of the expected cost"),
        _("The cost up to the end of each trip, with this plan and with no work."), _("Trip"),
        problem->n_trips,
        &(WlAxisSpec){_("Cost so far"), .format = WL_AXIS_MONEY, .unit = answer->currency});
    add_running_cost(chart, _("This plan"), PLAN_PEN, answer->evaluation);
    add_running_cost(chart, _("Doing nothing"), DO_NOTHING_PEN, answer->do_nothing);
    if (isinf(problem->budget) && isinf(problem->budget_per_break))
        return chart;
    WlDatum budget[WL_TRIPS_MAX_TRIPS];
    for (guint t = 0; t < problem->n_trips; t++) {
        const double provided =
            isinf(problem->budget_per_break) ? INFINITY : t * problem->budget_per_break;
        budget[t] = (WlDatum){t + 1, fmin(problem->budget, provided)};
    }
    add_line(chart, _("Budget"), LIMIT_PEN, budget, problem->n_trips);
    return chart;
}
