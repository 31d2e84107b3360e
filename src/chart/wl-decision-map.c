#include "chart/wl-result-charts.h"

#include "chart/wl-grid-map.h"
#include "chart/wl-series.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_LANES 56
#define NAME_LENGTH 28

/* Bit 0 is the component across, and bit 1 the one up. */
enum {
    NEITHER,
    ACROSS_ONLY,
    UP_ONLY,
    BOTH,
    N_REGIONS
};

/* One component's ages, cut into lanes. */
typedef struct {
    char *name, *title, *short_title;
    guint n_lanes;
    WlLane lanes[MOST_LANES];
    char *hovers[MOST_LANES];
    guint ages[MOST_LANES]; /* in stages: where each lane's decision is taken */
    double marker;
    bool marker_beyond;
} Side;

static void side_clear(Side *side)
{
    g_free(side->name);
    g_free(side->title);
    g_free(side->short_title);
    for (guint lane = 0; lane < side->n_lanes; lane++)
        g_free(side->hovers[lane]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, side_clear)

/* In stages: well past where the decision changes, and short of ages that no part reaches. */
static double choose_last_age(const WlSolution *solution, guint index)
{
    const WlModelComponent *component = &solution->model->components[index];
    const WlComponentPlan *plan = &solution->plans[index];
    double age = 1.6 * plan->due_age;
    if (plan->due_age <= 0)
        age = fmax(wl_life_quantile(&component->life, 0.9), 1.4 * plan->opportunity_age);
    if (component->max_age > 0)
        age = fmin(age, 1.2 * component->max_age);
    return fmin(fmax(ceil(age / solution->model->stage), 4), G_MAXINT / 8);
}

static void side_init(Side *side, const WlSolution *solution, guint component,
                      const WlState *marked)
{
    const WlModel *model = solution->model;
    side->name = wl_text_dup_shortened(model->components[component].name, NAME_LENGTH);
    /* Translators: a component and a unit, as in "brakes: km since service". */
    side->title =
        g_strdup_printf(_("%s: %s since service"), side->name, wl_unit_get_label(model->unit));
    side->short_title = g_strdup_printf(_("%s (%s)"), side->name, wl_unit_get_label(model->unit));

    /* The range grows in a few jumps, so that it holds still while the marker moves. */
    const double usual = choose_last_age(solution, component);
    const guint age = marked ? marked->ages[component] : 0;
    const guint last = (guint)(age <= usual         ? usual
                               : age <= 1.5 * usual ? 1.5 * usual
                                                    : 2.5 * usual);
    side->marker_beyond = age > last;
    side->marker = MIN(age, last) * model->stage;

    const guint stride = last / MOST_LANES + 1;
    for (guint first = 0; first <= last; first += stride) {
        const guint lane = side->n_lanes++;
        const guint final = MIN(first + stride - 1, last);
        /* The marker's own lane shows its own decision, never a neighbour's. */
        const bool holds_marker = marked && age >= first && (age <= final || final == last);
        side->ages[lane] = holds_marker ? age : (first + final) / 2;
        g_autofree char *distance = wl_unit_format(model->unit, side->ages[lane] * model->stage);
        side->hovers[lane] = g_strdup_printf(_("%s: %s"), side->name, distance);
        side->lanes[lane] = (WlLane){fmax(first - 0.5, 0) * model->stage,
                                     (final + 0.49) * model->stage, side->hovers[lane]};
        if (lane > 0)
            side->lanes[lane - 1].to = side->lanes[lane].from;
    }
}

static WlAxisSpec get_axis(const Side *side)
{
    return (WlAxisSpec){side->title, .to = side->lanes[side->n_lanes - 1].to};
}

static const char *find_verdict(GHashTable *verdicts, const WlModel *model, WlSet service)
{
    char *verdict = g_hash_table_lookup(verdicts, &service);
    if (!verdict) {
        verdict = wl_words_dup_verdict(model, service);
        g_hash_table_insert(verdicts, g_memdup2(&service, sizeof service), verdict);
    }
    return verdict;
}

static WlChart *new_chart(const Side *columns, const Side *rows, bool strip)
{
    g_autofree char *title =
        strip ? g_strdup_printf(_("When to service %s"), columns->name)
              : g_strdup_printf(_("When to service %s and %s"), columns->name, rows->name);
    g_autofree char *description =
        strip ? g_strdup_printf(_("The recommended decision by the age of %s."), columns->name)
              : g_strdup_printf(
                    _("A map of the recommended decision, by the age of %s across and the age "
                      "of %s upwards."),
                    columns->name, rows->name);
    const WlAxisSpec x_axis = get_axis(columns);
    const WlAxisSpec y_axis =
        strip ? (WlAxisSpec){.scale = WL_AXIS_HIDDEN, .to = 1} : get_axis(rows);
    WlChart *chart = wl_chart_new(title, description, &x_axis, &y_axis);
    wl_chart_set_aspect(chart, 0.72);
    return chart;
}

static void add_map(WlChart *chart, WlGridMap map, const Side *columns, const Side *rows,
                    bool others_serviced)
{
    const bool strip = !rows->name;
    g_autofree char *across = g_strdup_printf(_("Service %s"), columns->name);
    g_autofree char *up = strip ? NULL : g_strdup_printf(_("Service %s"), rows->name);
    g_autofree char *leave =
        strip ? g_strdup_printf(_("Leave %s"), columns->name) : g_strdup(_("Leave both"));
    const char *neither = others_serviced ? leave : _("Service nothing");
    const WlRegion regions[N_REGIONS] = {
        [NEITHER] = {neither, neither, {WL_INK_GREY, .fade = 0.88}},
        [ACROSS_ONLY] = {across, across, {WL_INK_BLUE, .hatch = WL_HATCH_RISING, .fade = 0.68}},
        [UP_ONLY] = {up, up, {WL_INK_ORANGE, .hatch = WL_HATCH_FALLING, .fade = 0.62}},
        [BOTH] = {_("Service both"), _("Service both"), {WL_INK_GREEN, .fade = 0.35}},
    };
    map.regions = regions;
    map.n_regions = N_REGIONS;
    map.overlay = (WlRegion){_("Other components are serviced too"),
                             .pen = {WL_INK_TEXT, .hatch = WL_HATCH_DOTS, .fade = 1}};
    wl_chart_add_grid_map(chart, &map);
}

WlChart *wl_decision_map_new(const WlResult *result, const WlState *state, guint across, guint up,
                             bool mark_state)
{
    const WlSolution *solution = result->solution;
    g_assert(across < solution->model->n_components && up < solution->model->n_components);
    const bool strip = across == up;

    g_auto(Side) columns = {0};
    g_auto(Side) rows = {0};
    side_init(&columns, solution, across, mark_state ? state : NULL);
    if (solution->coarse) {
        g_autofree char *title = columns.title;
        columns.title = g_strdup_printf(_("%s (rough answer)"), title);
    }
    if (strip)
        rows = (Side){.n_lanes = 1, .lanes = {{0, 1}}, .marker = 0.5};
    else
        side_init(&rows, solution, up, mark_state ? state : NULL);

    /* That a failed component is serviced goes without saying, and would dot the whole map. */
    const WlSet shown = wl_set_of(across) | wl_set_of(up);
    g_autoptr(GHashTable) verdicts =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, g_free);
    WlCell *cells = g_new(WlCell, columns.n_lanes * rows.n_lanes);
    WlState probe = *state;
    bool others_serviced = false;
    for (guint row = 0; row < rows.n_lanes; row++) {
        for (guint column = 0; column < columns.n_lanes; column++) {
            probe.ages[up] = rows.ages[row];
            probe.ages[across] = columns.ages[column];
            const WlSet service = wl_policy_decide(solution->policy, &probe);
            const guint region = (wl_set_has(service, across) ? ACROSS_ONLY : NEITHER) |
                                 (!strip && wl_set_has(service, up) ? UP_ONLY : NEITHER);
            others_serviced = others_serviced || (region == NEITHER && service != 0);
            cells[row * columns.n_lanes + column] =
                (WlCell){region, (service & ~shown & ~state->failed) != 0,
                         find_verdict(verdicts, solution->model, service)};
        }
    }

    WlChart *chart = new_chart(&columns, &rows, strip);
    const WlGridMap map = {
        .columns = columns.lanes,
        .n_columns = columns.n_lanes,
        .rows = rows.lanes,
        .n_rows = rows.n_lanes,
        .columns_title = solution->coarse ? columns.title : columns.short_title,
        .rows_title = rows.short_title,
        .cells = cells,
        .has_marker = mark_state,
        .marker_x = columns.marker,
        .marker_y = rows.marker,
    };
    add_map(chart, map, &columns, &rows, others_serviced);
    g_free(cells);

    if (mark_state) {
        const bool beyond = columns.marker_beyond || rows.marker_beyond;
        const WlSeries marker = {WL_SERIES_POINTS,
                                 beyond ? _("This vehicle, past the edge") : _("This vehicle"),
                                 {WL_INK_TEXT, .mark = WL_MARK_TARGET},
                                 .no_hover = true};
        wl_chart_add_series(chart, &marker, &(WlDatum){columns.marker, rows.marker}, 1);
    }
    return chart;
}

static bool is_serviced_early(const WlComponentPlan *plan)
{
    return plan->due_age > 0 || plan->opportunity_age > 0;
}

/* Those whose age matters come first, then the costliest. */
static bool matters_more(const WlComponentPlan *plan, const WlComponentPlan *other)
{
    if (is_serviced_early(plan) != is_serviced_early(other))
        return is_serviced_early(plan);
    return plan->own_cost_per_unit > other->own_cost_per_unit;
}

guint wl_decision_map_rank_components(const WlSolution *solution, guint order[WL_MAX_COMPONENTS])
{
    guint early = 0;
    for (guint index = 0; index < solution->model->n_components; index++) {
        const WlComponentPlan *plan = &solution->plans[index];
        guint place = index;
        for (; place > 0 && matters_more(plan, &solution->plans[order[place - 1]]); place--)
            order[place] = order[place - 1];
        order[place] = index;
        early += is_serviced_early(plan);
    }
    return early;
}
