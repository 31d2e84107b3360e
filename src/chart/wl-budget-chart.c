#include "chart/wl-budget-chart.h"

#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define ASPECT 0.42
#define MARGIN 0.06
#define MOST_MARKED_POINTS 40

static void add_point(WlChart *chart, const char *name, WlPen pen, WlBudgetPoint point)
{
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_POINTS, name, pen},
                        &(WlDatum){point.maintenance_cost, point.failure_cost}, 1);
}

static void add_front(WlChart *chart, const GArray *front)
{
    g_autofree WlDatum *data = g_new(WlDatum, front->len);
    for (guint i = 0; i < front->len; i++) {
        const WlBudgetPoint point = g_array_index(front, WlBudgetPoint, i);
        data[i] = (WlDatum){point.maintenance_cost, point.failure_cost};
    }
    const WlPen pen = {WL_INK_BLUE,
                       .mark = front->len <= MOST_MARKED_POINTS ? WL_MARK_DOT : WL_MARK_NONE};
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_STEPS, _("Best for each spend"), pen}, data,
                        front->len);
}

WlChart *wl_budget_chart_new(const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    const WlBudgetPoint first = g_array_index(solution->front, WlBudgetPoint, 0);
    const WlBudgetPoint last = wl_budget_solution_find_point(solution, INFINITY);
    const double width = last.maintenance_cost - first.maintenance_cost;
    const double height = first.failure_cost - last.failure_cost;
    /* A budget far past the dearest plan is left off, or it would squeeze the curve. */
    const double budget = fleet->problem.budget;
    const bool shows_budget = budget <= last.maintenance_cost + width;
    const double reach = fmax(last.maintenance_cost, shows_budget ? budget : 0);
    g_autofree char *x_title = wl_axis_dup_money_title(_("Spent on care"), fleet->currency);
    g_autofree char *y_title = wl_axis_dup_money_title(_("Expected failure cost"), fleet->currency);
    const WlAxisSpec x_axis = {x_title, .format = WL_AXIS_MONEY, .unit = fleet->currency,
                               .from = fmax(first.maintenance_cost - MARGIN * width, 0),
                               .to = reach + MARGIN * width};
    const WlAxisSpec y_axis = {y_title, .format = WL_AXIS_MONEY, .unit = fleet->currency,
                               .from = fmax(last.failure_cost - MARGIN * height, 0),
                               .to = first.failure_cost + MARGIN * height};
    WlChart *chart = wl_chart_new(_("What each budget buys"),
                                  _("The least expected cost of failures for each spend on care. "
                                    "The table of what more money buys gives the figures."),
                                  &x_axis, &y_axis);
    wl_chart_set_aspect(chart, ASPECT);

    if (shows_budget) {
        const WlSeries rule = {WL_SERIES_RULES, _("Budget"), {WL_INK_RED, WL_DASH_DASHED}};
        wl_chart_add_series(chart, &rule, &(WlDatum){budget}, 1);
    }
    add_front(chart, solution->front);
    /* First, so that it does not hide a mark at the same point. */
    add_point(chart, _("This plan"), (WlPen){WL_INK_RED, .mark = WL_MARK_TARGET}, solution->chosen);
    add_point(chart, _("Least total cost"),
              (WlPen){WL_INK_GREEN, .mark = WL_MARK_RING, .large = true}, solution->least_total);
    if (solution->knee.maintenance_cost > first.maintenance_cost)
        add_point(chart, _("Knee"), (WlPen){WL_INK_ORANGE, .mark = WL_MARK_DIAMOND, .large = true},
                  solution->knee);
    return chart;
}
