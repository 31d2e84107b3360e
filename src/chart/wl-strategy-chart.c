#include "chart/wl-result-charts.h"

#include "base/wl-format.h"
#include "chart/wl-bars.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

static const WlPen part_pens[WL_N_COST_PARTS] = {
    [WL_COST_PREVENTIVE] = {WL_INK_BLUE},
    [WL_COST_CORRECTIVE] = {WL_INK_ORANGE, .hatch = WL_HATCH_RISING},
    [WL_COST_BREAKDOWN] = {WL_INK_RED, .hatch = WL_HATCH_CROSSED},
    [WL_COST_DOWNTIME] = {WL_INK_GREY, .fade = 0.45},
    [WL_COST_VISITS] = {WL_INK_GREEN, .hatch = WL_HATCH_DOTS},
};

static const WlPen recommended_pen = {WL_INK_BLUE};
static const WlPen baseline_pen = {WL_INK_ORANGE, .hatch = WL_HATCH_RISING};
static const WlPen other_pen = {WL_INK_GREY, .fade = 0.45};

/* The recommended plan stays first: a simulated cost can undercut it only by chance. */
static bool goes_before(const WlSolution *solution, WlStrategyKind kind, WlStrategyKind other)
{
    return other != WL_STRATEGY_OPTIMAL &&
           solution->strategies[kind].cost_per_unit < solution->strategies[other].cost_per_unit;
}

/* With nothing to group, these repeat the recommended plan, today's practice or repair on failure.
 */
static bool repeats_another(const WlSolution *solution, WlStrategyKind kind)
{
    return solution->model->n_components == 1 &&
           (kind == WL_STRATEGY_SEPARATE || kind == WL_STRATEGY_WINDOW ||
            kind == WL_STRATEGY_TWO_AGE ||
            (kind == WL_STRATEGY_BLOCK && solution->strategies[kind].parameter == 0));
}

guint wl_strategy_chart_get_order(const WlSolution *solution, WlStrategyKind order[WL_N_STRATEGIES])
{
    guint count = 0;
    for (WlStrategyKind kind = 0; kind < WL_N_STRATEGIES; kind++) {
        if (!solution->strategies[kind].evaluated || repeats_another(solution, kind))
            continue;
        guint place = count++;
        for (; place > 0 && goes_before(solution, kind, order[place - 1]); place--)
            order[place] = order[place - 1];
        order[place] = kind;
    }
    return count;
}

static const char *keep(GPtrArray *strings, char *text)
{
    g_ptr_array_add(strings, text);
    return text;
}

static char *dup_named_rate(const WlModel *model, const char *name, double cost_per_unit)
{
    g_autofree char *rate = wl_unit_format_rate(model->unit, cost_per_unit, model->currency);
    return g_strdup_printf(_("%s: %s"), name, rate);
}

static WlBar make_bar(const WlResult *result, WlStrategyKind kind, bool split,
                      WlBarPart parts[WL_N_COST_PARTS], GPtrArray *strings)
{
    const WlModel *model = result->solution->model;
    const WlStrategy *strategy = &result->solution->strategies[kind];
    g_autofree char *rate =
        dup_named_rate(model, wl_words_get_strategy_name(kind), strategy->cost_per_unit);
    g_autofree char *margin = wl_words_dup_margin(strategy);
    const WlBar bar = {
        .parts = parts,
        .n_parts = split ? WL_N_COST_PARTS : 1,
        .label =
            keep(strings, wl_format_money_significant(strategy->cost_per_unit, model->currency, 3)),
        .hover = keep(strings, g_strjoin(" ", rate, margin, NULL)),
        .emphasised = kind == WL_STRATEGY_OPTIMAL,
    };
    if (!split) {
        const bool baseline = result->saving.known && kind == result->saving.baseline;
        parts[0] = (WlBarPart){strategy->cost_per_unit, bar.emphasised ? recommended_pen
                                                        : baseline     ? baseline_pen
                                                                       : other_pen};
        return bar;
    }
    for (WlCostPart part = 0; part < WL_N_COST_PARTS; part++) {
        g_autofree char *line =
            dup_named_rate(model, wl_words_get_cost_part_name(part), strategy->parts[part]);
        parts[part] = (WlBarPart){strategy->parts[part], part_pens[part],
                                  keep(strings, g_strjoin("\n", bar.hover, line, NULL)),
                                  wl_words_get_cost_part_name(part)};
    }
    return bar;
}

static void add_parts_to_legend(WlChart *chart, const WlBar *bars, guint count)
{
    for (WlCostPart part = 0; part < WL_N_COST_PARTS; part++) {
        bool used = false;
        for (guint row = 0; row < count; row++)
            used = used || bars[row].parts[part].value > 0;
        if (used)
            wl_legend_add(wl_chart_get_legend(chart), wl_words_get_cost_part_name(part),
                          WL_SWATCH_AREA, &part_pens[part]);
    }
}

WlChart *wl_strategy_chart_new(const WlResult *result, bool split)
{
    const WlModel *model = result->solution->model;
    WlStrategyKind order[WL_N_STRATEGIES];
    const guint count = wl_strategy_chart_get_order(result->solution, order);

    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    const char *names[WL_N_STRATEGIES + 1] = {0}, *lines[WL_N_STRATEGIES + 1] = {0};
    WlBarPart parts[WL_N_STRATEGIES][WL_N_COST_PARTS];
    WlBar bars[WL_N_STRATEGIES] = {0};
    for (guint row = 0; row < count; row++) {
        bars[row] = make_bar(result, order[row], split, parts[row], strings);
        names[row] = wl_words_get_strategy_name(order[row]);
        lines[row] = bars[row].hover;
    }

    const char *unit = wl_unit_get_singular(model->unit);
    g_autofree char *title = split ? g_strdup_printf(_("Where the money goes, per %s"), unit)
                                   : g_strdup_printf(_("Cost per %s by strategy"), unit);
    g_autofree char *description = g_strjoinv("; ", (GStrv)lines);
    g_autofree char *axis_title = g_strdup_printf(
        result->solution->coarse ? _("Cost per %s (rough answer)") : _("Cost per %s"), unit);
    WlChart *chart =
        wl_chart_new(title, description,
                     &(WlAxisSpec){axis_title, .format = WL_AXIS_MONEY, .unit = model->currency},
                     &(WlAxisSpec){.scale = WL_AXIS_CATEGORIES, .categories = names});
    wl_chart_add_bars(chart, bars, count);
    if (split)
        add_parts_to_legend(chart, bars, count);
    return chart;
}
