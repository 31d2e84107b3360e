#include "chart/chart-probe.h"
#include "chart/result-fixture.h"
#include "chart/wl-component-charts.h"
#include "chart/wl-result-charts.h"
#include "study/wl-words.h"
#include "support/wl-test.h"

static WlResult *solve_bus(double stage)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    model->stage = stage;
    return fixture_solve_model(model);
}

static void check_verdict(const WlChart *map, const WlResult *result, const WlState *state,
                          guint across, guint up)
{
    const WlModel *model = result->solution->model;
    g_autofree char *verdict =
        wl_words_dup_verdict(model, wl_policy_decide(result->solution->policy, state));
    g_autofree char *hover = probe_dup_hover(map, state->ages[across] * model->stage,
                                             across == up ? 0.5 : state->ages[up] * model->stage);
    g_assert_nonnull(hover);
    g_assert_cmpstr(strrchr(hover, '\n') + 1, ==, verdict);
}

static void test_map_shows_the_policy(void)
{
    g_autoptr(WlResult) result = solve_bus(1000);
    WlState state = {{14, 2, 9}};
    g_autoptr(WlChart) map = wl_decision_map_new(result, &state, 0, 1, true);
    probe_draw(map, 500);
    probe_check_hover(
        map, 14000, 2000,
        "mechanical: 14,000\u00a0km\nelectrical: 2,000\u00a0km\nService mechanical now.");
    for (state.ages[0] = 0; state.ages[0] <= 18; state.ages[0]++) {
        for (state.ages[1] = 0; state.ages[1] <= 18; state.ages[1]++)
            check_verdict(map, result, &state, 0, 1);
    }

    state = (WlState){{9, 0, 9}, wl_set_of(0)};
    g_autoptr(WlChart) strip = wl_decision_map_new(result, &state, 1, 1, false);
    probe_draw(strip, 300);
    for (state.ages[1] = 0; state.ages[1] <= 18; state.ages[1]++)
        check_verdict(strip, result, &state, 1, 1);
}

/* With a fine stage, a cell spans several ages. */
static void test_marker_lies_in_its_own_decision(void)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    while (model->n_components > 1)
        g_free(model->components[--model->n_components].name);
    model->stage = 50;
    g_autoptr(WlResult) result = fixture_solve_model(model);
    const guint due =
        wl_policy_round_age(result->solution->policy, result->solution->plans[0].due_age);
    for (guint age = due - 4; age < due + 4; age++) {
        const WlState state = {{age}};
        g_autoptr(WlChart) strip = wl_decision_map_new(result, &state, 0, 0, true);
        probe_draw(strip, 400);
        check_verdict(strip, result, &state, 0, 0);
    }
    g_autoptr(WlChart) beyond = wl_decision_map_new(result, &(WlState){{G_MAXUINT}}, 0, 0, true);
    probe_draw(beyond, 400);
    g_assert_cmpfloat(wl_axis_from_share(wl_chart_get_frame(beyond)->x_axis, 1), <, 60000);
}

static void test_strategy_bars(void)
{
    g_autoptr(WlResult) result = solve_bus(1000);
    WlStrategyKind order[WL_N_STRATEGIES];
    g_assert_cmpuint(wl_strategy_chart_get_order(result->solution, order), ==, WL_N_STRATEGIES);
    for (guint row = 1; row < WL_N_STRATEGIES; row++)
        g_assert_cmpfloat(result->solution->strategies[order[row - 1]].cost_per_unit, <=,
                          result->solution->strategies[order[row]].cost_per_unit);

    g_autoptr(WlChart) chart = wl_strategy_chart_new(result, false);
    g_autoptr(WlChart) split = wl_strategy_chart_new(result, true);
    probe_draw(chart, 300);
    probe_draw(split, 1000);
    g_autofree char *rate = wl_unit_format_rate(WL_UNIT_KM, 0.1201898, "BRL");
    g_autofree char *whole = probe_dup_hover(chart, 0.05, 0);
    g_autofree char *part = probe_dup_hover(split, 0.001, 0);
    g_assert_true(g_str_has_suffix(whole, rate));
    g_assert_nonnull(strstr(part, wl_words_get_cost_part_name(WL_COST_PREVENTIVE)));
}

/* Adds up a histogram's series through its hover values. */
static double add_up(const WlChart *chart, const char *prefix, double bin_width)
{
    double total = 0;
    const double last = wl_axis_from_share(wl_chart_get_frame(chart)->x_axis, 1);
    for (int bin = 0; (bin + 0.5) * bin_width < last; bin++) {
        for (int step = 0; step < 200; step++) {
            g_autofree char *hover = probe_dup_hover(chart, (bin + 0.5) * bin_width, step / 10.0);
            const char *found = hover ? strstr(hover, prefix) : NULL;
            if (found) {
                total += g_ascii_strtod(found + strlen(prefix), NULL);
                break;
            }
        }
    }
    return total;
}

static void test_component_charts(void)
{
    g_autofree char *path = wl_test_dup_data_path("published/bus-components.csv");
    g_autoptr(WlResult) result = fixture_solve_records(path, NULL);
    const WlStudy *study = result->study;
    const WlComponentStudy *component = wl_study_find_component(study, "electrical");
    WlChart *survival = wl_survival_chart_new(study, component);
    WlChart *histogram = wl_histogram_chart_new(study, component);
    WlChart *charts[] = {survival,
                         histogram,
                         wl_probability_chart_new(study, component),
                         wl_hazard_chart_new(study, component),
                         wl_quantity_chart_new(study, component, WL_QUANTITY_CORRECTIVE_COST),
                         wl_quantity_chart_new(study, component, WL_QUANTITY_HOURS)};
    for (gsize index = 0; index < G_N_ELEMENTS(charts); index++) {
        probe_draw(charts[index], 300);
        probe_draw(charts[index], 1000);
    }

    /* At location + scale, a Weibull has 1/e still working. */
    probe_check_hover(survival, 4444.03 + 18675, exp(-1), "23,119\u00a0km\nFitted life: 37%");
    /* No failure came this early, so the band must not suggest that half might have. */
    g_autofree char *early = probe_dup_hover(survival, 5000, 0.5);
    g_assert_null(strstr(early, "bounds"));
    /* At the likelihood's maximum, expected failures equal recorded ones, suspensions or not. */
    g_assert_cmpfloat(add_up(histogram, "Recorded: ", 2000), ==, 40);
    wl_assert_close(add_up(histogram, "Expected: ", 2000), 40, 0.01);
    for (gsize index = 0; index < G_N_ELEMENTS(charts); index++)
        wl_chart_free(charts[index]);
}

static void test_nothing_to_show(void)
{
    g_autoptr(WlResult) result = solve_bus(2500);
    const WlComponentStudy *typed = &result->study->components[0];
    g_assert_null(wl_probability_chart_new(result->study, typed));
    g_assert_null(wl_histogram_chart_new(result->study, typed));
    g_autoptr(WlChart) survival = wl_survival_chart_new(result->study, typed);
    probe_draw(survival, 400);

    WlComponentStudy lifeless = *typed;
    lifeless.life_origin = WL_ORIGIN_MISSING;
    g_assert_null(wl_survival_chart_new(result->study, &lifeless));
    g_assert_null(wl_hazard_chart_new(result->study, &lifeless));
    g_assert_null(wl_quantity_chart_new(result->study, &lifeless, WL_QUANTITY_HOURS));
}

static void test_long_names_stay_inside(void)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    model->stage = 2500;
    for (guint index = 0; index < model->n_components; index++) {
        g_free(model->components[index].name);
        model->components[index].name = g_strnfill(300 + index, 'W');
    }
    g_autoptr(WlResult) result = fixture_solve_model(model);
    g_autoptr(WlChart) map = wl_decision_map_new(result, &(WlState){{0, 30, 5}}, 0, 1, true);
    probe_draw(map, 300);
    g_assert_cmpfloat(wl_chart_get_frame(map)->plot.width, >, 180);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/study-charts/map-shows-the-policy", test_map_shows_the_policy);
    g_test_add_func("/study-charts/marker-in-own-decision", test_marker_lies_in_its_own_decision);
    g_test_add_func("/study-charts/strategy-bars", test_strategy_bars);
    g_test_add_func("/study-charts/component-charts", test_component_charts);
    g_test_add_func("/study-charts/nothing-to-show", test_nothing_to_show);
    g_test_add_func("/study-charts/long-names-stay-inside", test_long_names_stay_inside);
    return g_test_run();
}
