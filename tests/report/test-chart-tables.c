#include "chart/result-fixture.h"
#include "chart/wl-chart-table.h"
#include "chart/wl-component-charts.h"
#include "chart/wl-forecast-charts.h"
#include "chart/wl-result-charts.h"
#include "chart/wl-series.h"
#include "report/wl-chart-listing.h"
#include "report/wl-confidence-brief.h"
#include "report/wl-forecast-brief.h"
#include "report/wl-planner.h"
#include "report/wl-prediction-brief.h"
#include "report/wl-sensitivity-brief.h"
#include "report/wl-vehicle-history.h"
#include "study/wl-json-writer.h"
#include "study/wl-trips-json.h"
#include "study/wl-words.h"
#include "support/wl-test.h"

#include <math.h>

static const WlChartRow *get_row(const WlChartTable *table, guint index)
{
    return &g_array_index(table->rows, WlChartRow, index);
}

/* What every chart must offer. */
static void check_chart(const WlChart *chart)
{
    g_assert_cmpuint(strlen(wl_chart_get_description(chart)), >, 10);
    g_autoptr(WlChartTable) table = wl_chart_dup_table(chart);
    g_autoptr(WlListing) listing = wl_chart_listing_new(chart);
    g_assert_cmpuint(table->rows->len, >, 0);
    g_assert_cmpuint(wl_listing_count_rows(listing), ==, table->rows->len);
    g_assert_cmpuint(wl_listing_count_columns(listing), >=, 2);
    for (guint column = 0; column < wl_listing_count_columns(listing); column++)
        g_assert_cmpstr(wl_listing_get_heading(listing, column), >, "");
    for (guint row = 0; row < table->rows->len; row++)
        g_assert_cmpstr(wl_listing_get_cell(listing, row, 0), >, "");
}

/* Takes the brief. */
static void check_brief(WlBrief *brief, guint least_charts)
{
    guint n_charts = 0;
    for (guint i = 0; i < brief->items->len; i++) {
        const WlBriefItem *item = &g_array_index(brief->items, WlBriefItem, i);
        if (item->kind == WL_BRIEF_CHART) {
            check_chart(item->chart);
            n_charts++;
        }
    }
    g_assert_cmpuint(n_charts, >=, least_charts);
    wl_brief_free(brief);
}

/* Takes the chart, and adds up the rows with this label. */
static double add_up(WlChart *chart, const char *label)
{
    g_autoptr(WlChart) owned = chart;
    check_chart(chart);
    g_autoptr(WlChartTable) table = wl_chart_dup_table(chart);
    double total = 0;
    for (guint row = 0; row < table->rows->len; row++)
        total +=
            g_strcmp0(get_row(table, row)->label, label) == 0 ? get_row(table, row)->y.value : 0;
    return total;
}

static void test_series_as_csv(void)
{
    g_autoptr(WlChart) chart =
        wl_chart_new("Title", "", &(WlAxisSpec){"Age"}, &(WlAxisSpec){"Cost"});
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_LINE, "=line"},
                        (WlDatum[]){{1, 2.5}, {2, NAN}}, 2);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_LINE}, &(WlDatum){3, 4}, 1);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_BAND, "band"}, &(WlDatum){1, 3, 2}, 1);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_COLUMNS, "stacked", .column_width = 2},
                        &(WlDatum){5, 7, 4}, 1);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_RULES, "rule"}, &(WlDatum){9}, 1);
    g_autoptr(WlListing) listing = wl_chart_listing_new(chart);
    g_autofree char *csv = wl_listing_dup_csv(listing);
    const char *lines[] = {"label,x,x_to,y,y_to", "'=line,1,,2.5,", "'=line,3,,4,",
                           "band,1,,2,3",         "stacked,4,6,3,", "rule,9,,,"};
    for (gsize line = 0; line < G_N_ELEMENTS(lines); line++)
        g_assert_nonnull(strstr(csv, lines[line]));
    g_assert_cmpuint(wl_listing_count_rows(listing), ==, 5);
    g_assert_cmpstr(wl_listing_get_cell(listing, 2, 2), ==, "2 to 3");
}

/* Each pair of ages lies in one row, which gives the policy's decision. */
static void check_map(const WlResult *result)
{
    const WlModel *model = result->solution->model;
    WlState state = {{0, 0, 9}};
    g_autoptr(WlChart) map = wl_decision_map_new(result, &state, 0, 1, false);
    check_chart(map);
    g_autoptr(WlChartTable) table = wl_chart_dup_table(map);
    for (state.ages[0] = 0; state.ages[0] <= 18; state.ages[0]++) {
        for (state.ages[1] = 0; state.ages[1] <= 18; state.ages[1]++) {
            const double x = state.ages[0] * model->stage, y = state.ages[1] * model->stage;
            g_autofree char *verdict =
                wl_words_dup_verdict(model, wl_policy_decide(result->solution->policy, &state));
            guint found = 0;
            for (guint index = 0; index < table->rows->len; index++) {
                const WlChartRow *row = get_row(table, index);
                if (x < row->x.value || x >= row->x.to || y < row->y.value || y >= row->y.to)
                    continue;
                g_assert_cmpstr(row->label, ==, verdict);
                found++;
            }
            g_assert_cmpuint(found, ==, 1);
        }
    }
}

static void test_policy(void)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    g_autoptr(WlResult) result = fixture_solve_model(model);
    check_map(result);
    g_autoptr(WlChart) strip = wl_decision_map_new(result, &(WlState){{3}}, 0, 0, true);
    check_chart(strip);

    for (int split = 0; split < 2; split++) {
        g_autoptr(WlChart) chart = wl_strategy_chart_new(result, split);
        check_chart(chart);
        g_autoptr(WlChartTable) table = wl_chart_dup_table(chart);
        for (WlStrategyKind kind = 0; kind < WL_N_STRATEGIES; kind++) {
            double total = 0;
            for (guint index = 0; index < table->rows->len; index++) {
                const WlChartRow *row = get_row(table, index);
                total +=
                    g_str_equal(row->y.text, wl_words_get_strategy_name(kind)) ? row->x.value : 0;
            }
            /* A split bar has its parts, then their total. */
            wl_assert_close(total, (1 + split) * result->solution->strategies[kind].cost_per_unit,
                            1e-4);
        }
    }
}

static void check_survival(const WlStudy *study, const WlComponentStudy *component)
{
    g_autoptr(WlChart) chart = wl_survival_chart_new(study, component);
    g_autoptr(WlChartTable) table = wl_chart_dup_table(chart);
    guint checked = 0;
    for (guint index = 0; index < table->rows->len; index++) {
        const WlChartRow *row = get_row(table, index);
        if (!g_str_equal(row->label, "Fitted life"))
            continue;
        g_assert_cmpfloat(fmod(row->x.value, 1000), ==, 0);
        const double worn = fmax(row->x.value - 4444.03, 0) / 18675.0;
        g_assert_cmpfloat_with_epsilon(row->y.value, exp(-pow(worn, 5.9843)), 0.0005);
        checked++;
    }
    g_assert_cmpuint(checked, >, 8);
}

static void test_components(void)
{
    g_autofree char *path = wl_test_dup_data_path("published/bus-components.csv");
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 2000;
    g_autoptr(WlResult) result = fixture_solve_records(path, settings);
    const WlStudy *study = result->study;
    const WlComponentStudy *component = wl_study_find_component(study, "electrical");
    g_assert_cmpfloat(add_up(wl_histogram_chart_new(study, component), "Recorded"), ==, 40);
    check_survival(study, component);
    g_assert_cmpfloat(add_up(wl_survival_chart_new(study, component), "Records"), >, 0);
    g_assert_cmpfloat(add_up(wl_probability_chart_new(study, component), "Failures"), >, 0);
    g_assert_cmpfloat(add_up(wl_hazard_chart_new(study, component), "Fitted life"), >, 0);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        g_assert_cmpfloat(
            add_up(wl_quantity_chart_new(study, component, quantity), "Recorded jobs"), >, 0);
}

static void test_fleet_and_evidence(void)
{
    g_autofree char *path = wl_test_dup_sample_path("simulated-buses.csv");
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 5000;
    wl_settings_edit_component(settings, "Doors")->left_out = true;
    wl_settings_edit_component(settings, "Brakes")->left_out = true;
    g_autoptr(WlResult) result = fixture_solve_records(path, settings);
    check_brief(wl_vehicle_history_new_brief(result->study, 0), 1);

    g_autoptr(WlConfidence) confidence = wl_confidence_new(
        result, &(WlConfidenceOptions){.resamples = WL_CONFIDENCE_FEWEST_RESAMPLES}, NULL, NULL);
    check_brief(wl_confidence_brief_new(confidence), 1);
    g_autoptr(WlPrediction) prediction =
        wl_prediction_new(result->study, (WlSplitPoint){0}, NULL, NULL);
    check_brief(wl_prediction_brief_new(prediction), 1);
    g_autoptr(WlSensitivity) sensitivity = wl_sensitivity_new(result, NULL, NULL, NULL);
    check_brief(wl_sensitivity_brief_new(sensitivity), 1);

    /* The ends of a range have the same precision, even across the point where it changes. */
    confidence->verdict = WL_CONFIDENCE_SAVES;
    confidence->fraction = (WlSavingRange){.low = 0.198, .middle = 0.23, .high = 0.271};
    g_autoptr(WlBrief) brief = wl_confidence_brief_new(confidence);
    g_assert_nonnull(
        strstr(g_array_index(brief->items, WlBriefItem, 0).text, "between 19.8% and 27.1%"));

    GDate last;
    g_date_clear(&last, 1);
    g_date_set_dmy(&last, 18, G_DATE_DECEMBER, 2026);
    g_autoptr(WlDueList) due =
        wl_due_list_new_for_result(result, NULL, g_date_get_julian(&last), NULL, NULL);
    g_autoptr(WlForecast) forecast =
        wl_forecast_new(due, &(WlForecastOptions){.months = 3}, NULL, NULL);
    check_brief(wl_forecast_brief_new(forecast), 3);
    wl_assert_close(add_up(wl_forecast_spend_chart_new(forecast),
                           wl_forecast_get_plan_name(WL_FORECAST_POLICY)),
                    wl_forecast_get(forecast, WL_FORECAST_POLICY, 3, WL_FORECAST_SPEND).mean, 1e-6);
}

static void ask_to_score_one_action(WlJsonReader *reader)
{
    g_autoptr(WlTripsProblem) problem = wl_trips_json_read(reader, NULL);
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    wl_trips_plan_set(plan, 0, 1, 1);
    wl_json_set(wl_json_reader_get_root(reader).node, "evaluate",
                wl_trips_plan_json_write(plan, problem));
}

static void test_planners(void)
{
    const struct {
        const WlPlanner *planner;
        guint n_charts;
    } cases[] = {{&wl_trips_planner, 4},
                 {&wl_calendar_planner, 2},
                 {&wl_interval_planner, 1},
                 {&wl_budget_planner, 1}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        const WlPlanner *planner = cases[i].planner;
        g_autofree char *name = g_strdup_printf("planners/%s.json", planner->key);
        g_autofree char *path = wl_test_dup_sample_path(name);
        g_autoptr(GError) error = NULL;
        g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
        /* Scoring a plan draws the same charts as searching for one, and is quicker. */
        if (planner == &wl_trips_planner)
            ask_to_score_one_action(reader);
        gpointer answer = planner->solve(reader, &(WlPlannerOptions){0}, NULL, &error);
        g_assert_no_error(error);
        check_brief(planner->new_brief(answer), cases[i].n_charts);
        planner->free_answer(answer);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/chart-tables/series", test_series_as_csv);
    g_test_add_func("/chart-tables/policy", test_policy);
    g_test_add_func("/chart-tables/components", test_components);
    g_test_add_func("/chart-tables/fleet-and-evidence", test_fleet_and_evidence);
    g_test_add_func("/chart-tables/planners", test_planners);
    return g_test_run();
}
