#include "base/wl-error.h"
#include "report/wl-forecast-brief.h"
#include "report/wl-forecast-json.h"
#include "study/solved-due-list.h"
#include "study/wl-forecast-group.h"
#include "study/wl-model-json.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#define DAY 739617 /* 1 January 2026 */

static void add_row(WlRecords *records, const char *vehicle, WlKind kind, guint32 date,
                    double odometer)
{
    WlRecord row = wl_record_blank();
    row.vehicle = wl_names_add(records->vehicles, vehicle);
    row.kind = kind;
    row.date = date;
    row.odometer = odometer;
    wl_records_add(records, &row);
}

/* Each has run for 100 days. The ages of its parts are not known. */
static WlRecords *make_vehicles(guint count, double daily_km)
{
    WlRecords *records = wl_records_new(WL_UNIT_KM);
    for (guint i = 0; i < count; i++) {
        g_autofree char *name = g_strdup_printf("%u", i);
        add_row(records, name, WL_KIND_READING, DAY - 100, 50000);
        add_row(records, name, WL_KIND_READING, DAY, 50000 + 100 * daily_km);
    }
    return records;
}

static void set_ages(WlDueList *due, double age)
{
    for (WlDueVehicle *vehicle = due->vehicles; vehicle < due->vehicles + due->n_vehicles;
         vehicle++) {
        vehicle->unknown = 0;
        for (guint i = 0; i < vehicle->result->solution->model->n_components; i++)
            vehicle->ages[i] = age;
    }
}

static WlDueList *make_list(WlRecords *records, const WlSettings *settings, WlMethod method)
{
    return solved_due_list_new(records, settings, &(WlSolveOptions){.method = method}, DAY);
}

static WlDueList *make_simulated_list(void)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.n_components = 2;
    spec.last_day = DAY;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    return make_list(fleet->records, settings, WL_METHOD_EXACT);
}

/* A belt that never fails before its limit of 10,000 km. */
static WlDueList *make_belt_list(WlRecords *records, double interval)
{
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->stage = 1000;
    model->visit_cost = 50;
    model->downtime_cost_per_hour = 10;
    char name[] = "belt";
    wl_model_add(model, &(WlModelComponent){
                            .name = name,
                            .life = {WL_FAMILY_WEIBULL, .weibull = {3, 1000, 50000}},
                            .corrective_cost = wl_curve_constant(900),
                            .preventive_cost = wl_curve_constant(200),
                            .hours = wl_curve_constant(3),
                            .max_age = 10000,
                            .current_interval = interval,
                        });
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    return make_list(records, settings, WL_METHOD_EXACT);
}

static WlBand get_total(const WlForecast *forecast, WlForecastPlan plan, guint measure)
{
    return wl_forecast_get(forecast, plan, forecast->n_months, measure);
}

/* At 8,000 km and 80 km a day, the limit comes on days 25, 150 and 275. An interval of 5,000 km
 * comes on days 0, 62, 125, 187, 250 and 312. */
static void test_by_hand(void)
{
    g_autoptr(WlRecords) records = make_vehicles(1, 80);
    g_autoptr(WlDueList) due = make_belt_list(records, 5000);
    set_ages(due, 8000);
    g_autoptr(WlForecast) forecast = wl_forecast_new(due, &(WlForecastOptions){0}, NULL, NULL);
    const double jobs[WL_N_FORECAST_PLANS][12] = {{1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0},
                                                  {1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0}};
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        for (guint month = 0; month < 12; month++)
            g_assert_cmpfloat(
                wl_forecast_get(forecast, plan, month, WL_FORECAST_COMPONENT_JOBS).mean, ==,
                jobs[plan][month]);
    g_assert_cmpfloat(get_total(forecast, WL_FORECAST_POLICY, WL_FORECAST_HOURS).mean, ==, 9);
    g_assert_cmpfloat(get_total(forecast, WL_FORECAST_POLICY, WL_FORECAST_SPEND).low, ==, 750);
    g_assert_cmpfloat(get_total(forecast, WL_FORECAST_POLICY, WL_FORECAST_COST).high, ==, 840);
    g_assert_cmpfloat(forecast->saving.mean, ==, 840);
    g_assert_cmpuint(forecast->catch_up.months, ==, 0);
    g_autofree char *scope = wl_forecast_dup_scope(forecast);
    g_assert_nonnull(strstr(scope, "belt, they cover chance only"));

    g_autoptr(JsonNode) json = wl_forecast_json_write(forecast);
    g_autoptr(JsonNode) found = json_path_query("$.optimal.months[1].to", json, NULL);
    g_assert_cmpstr(json_array_get_string_element(json_node_get_array(found), 0), ==, "2026-02-28");

    g_autoptr(WlListing) listing = wl_forecast_listing_new(forecast);
    g_autofree char *csv = wl_listing_dup_csv(listing);
    g_assert_nonnull(strstr(csv, "plan,from,to,jobs,jobs_low,jobs_high,failures,"));
    g_assert_nonnull(strstr(csv,
                            "current,2026-03-01,2026-03-31,1,1,1,0,0,0,1,1,1,3,3,3,250,250,250,"
                            "280,280,280,1,1,1"));
}

/* Ages spread evenly over 10,000 km, so 24.8% of belts reach the limit in January's 2,480 km. */
static void test_unknown_ages_and_use(void)
{
    g_autoptr(WlRecords) records = make_vehicles(50, 80);
    add_row(records, "spare", WL_KIND_READING, DAY, 50000);
    add_row(records, "sold", WL_KIND_NEW, DAY - 900, 0);
    add_row(records, "sold", WL_KIND_READING, DAY - 800, 8000);
    g_autoptr(WlDueList) due = make_belt_list(records, 0);
    g_autoptr(WlForecast) forecast = wl_forecast_new(due, &(WlForecastOptions){0}, NULL, NULL);
    g_assert_cmpuint(forecast->n_unknown_ages, ==, 50);
    g_assert_cmpuint(forecast->left_out->len, ==, 1);
    g_assert_nonnull(strstr(forecast->warnings->pdata[0], "spare is left out"));
    g_assert_nonnull(strstr(forecast->warnings->pdata[1], "sold is left out"));

    /* The binomial distribution's 5% and 95% points are 8 and 18. */
    const WlBand jobs = wl_forecast_get(forecast, WL_FORECAST_POLICY, 0, WL_FORECAST_JOBS);
    wl_assert_close(jobs.mean, 12.4, 0.05);
    g_assert_cmpfloat_with_epsilon(jobs.low, 8, 1.5);
    g_assert_cmpfloat_with_epsilon(jobs.high, 18, 1.5);
    /* The plans are alike here, and meet the same luck. */
    g_assert_cmpfloat(forecast->saving.low, ==, 0);
    g_assert_cmpfloat(forecast->saving.high, ==, 0);
}

static void test_no_known_use(void)
{
    g_autoptr(WlRecords) records = wl_records_new(WL_UNIT_KM);
    add_row(records, "spare", WL_KIND_READING, DAY, 50000);
    g_autoptr(WlDueList) due = make_belt_list(records, 0);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_forecast_new(due, &(WlForecastOptions){0}, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
}

static WlSettings *read_bus_settings(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(WlModel) model = wl_model_json_read(path, NULL);
    return wl_settings_new_from_model(model);
}

static void check_long_run(WlMethod method)
{
    const guint count = 3, settled = 24, months = 96;
    const double daily_km = 300;
    g_autoptr(WlSettings) settings = read_bus_settings();
    g_autoptr(WlRecords) records = make_vehicles(count, daily_km);
    g_autoptr(WlDueList) due = make_list(records, settings, method);
    g_autoptr(WlForecast) forecast =
        wl_forecast_new(due, &(WlForecastOptions){.months = months}, NULL, NULL);
    const double distance = count * daily_km *
                            (wl_forecast_get_month_start(forecast, months) -
                             wl_forecast_get_month_start(forecast, settled));
    const WlStrategy *strategies = due->vehicles[0].result->solution->strategies;
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++) {
        const WlStrategy *solved =
            &strategies[plan == WL_FORECAST_POLICY ? WL_STRATEGY_OPTIMAL : WL_STRATEGY_CURRENT];
        double cost = 0, failures = 0;
        for (guint month = settled; month < months; month++) {
            cost += wl_forecast_get(forecast, plan, month, WL_FORECAST_COST).mean;
            failures += wl_forecast_get(forecast, plan, month, WL_FORECAST_FAILURES).mean;
        }
        g_test_message("%g against %g", cost / distance, solved->cost_per_unit);
        wl_assert_close(cost / distance, solved->cost_per_unit, 0.005);
        wl_assert_close(failures / distance, solved->failures_per_unit, 0.03);
    }
}

static void test_long_run(void)
{
    check_long_run(WL_METHOD_EXACT);
    check_long_run(WL_METHOD_BOUNDED);
}

/* Parts at 16,000 km are overdue by the policy, and today are left until they fail. */
static void test_catch_up(void)
{
    g_autoptr(WlSettings) settings = read_bus_settings();
    for (guint i = 0; i < settings->components->len; i++) {
        WlComponentSettings *component = settings->components->pdata[i];
        component->current_interval = component->max_age = 0;
    }
    g_autoptr(WlRecords) records = make_vehicles(20, 160);
    g_autoptr(WlDueList) due = make_list(records, settings, WL_METHOD_EXACT);
    set_ages(due, 16000);
    g_autoptr(WlForecast) forecast = wl_forecast_new(due, &(WlForecastOptions){0}, NULL, NULL);
    g_assert_cmpuint(forecast->catch_up.months, ==, 1);
    g_assert_cmpuint(forecast->catch_up.repaid_in, >, 1);
    wl_assert_close(forecast->catch_up.cost.mean,
                    wl_forecast_get(forecast, WL_FORECAST_POLICY, 0, WL_FORECAST_COST).mean -
                        wl_forecast_get(forecast, WL_FORECAST_CURRENT, 0, WL_FORECAST_COST).mean,
                    1e-9);
}

static void test_fitted_fleet_is_repeatable(void)
{
    g_autoptr(WlDueList) due = make_simulated_list();
    WlBand costs[3];
    const WlForecastOptions options[] = {{.threads = 1}, {.threads = 3}, {.seed = 1}};
    for (guint i = 0; i < G_N_ELEMENTS(options); i++) {
        g_autoptr(WlForecast) forecast = wl_forecast_new(due, &options[i], NULL, NULL);
        g_assert_cmpuint(forecast->taken_as_exact->len, ==, 0);
        costs[i] = get_total(forecast, WL_FORECAST_POLICY, WL_FORECAST_COST);
    }
    g_assert_cmpmem(&costs[0], sizeof(WlBand), &costs[1], sizeof(WlBand));
    g_assert_cmpfloat(costs[0].mean, !=, costs[2].mean);
    wl_assert_close(costs[0].mean, costs[2].mean, 0.02);
}

/* The second route is the delta method. */
static void test_drawn_lives_match_the_fits(void)
{
    const guint draws = 4000;
    g_autoptr(WlDueList) due = make_simulated_list();
    g_autoptr(WlNames) names = wl_names_new();
    WlForecastGroup *group = wl_forecast_group_new(due->vehicles[0].result, names);
    for (guint i = 0; i < wl_names_get_count(names); i++) {
        const WlComponentStudy *component =
            wl_study_find_component(due->vehicles[0].result->study, wl_names_get(names, i));
        const WlEstimate fitted = wl_life_fit_quantile(component->fits->chosen, 0.3);
        double squares = 0;
        for (guint seed = 0; seed < draws; seed++) {
            WlForecastTruth truths[WL_MAX_COMPONENTS];
            wl_forecast_group_draw_truths(group, seed, truths);
            squares += pow(wl_life_quantile(&truths[i].life, 0.3) - fitted.value, 2);
        }
        wl_assert_close(sqrt(squares / draws), fitted.standard_error, 0.15);
    }
    wl_forecast_group_free(group);
}

/* The records say that the belt was not changed in the last 8,000 km. */
static void test_unknown_age_has_a_floor(void)
{
    g_autoptr(WlRecords) records = make_vehicles(1, 80);
    g_autoptr(WlDueList) due = make_belt_list(records, 0);
    due->vehicles[0].least_ages[0] = 8000;
    g_autoptr(WlForecast) forecast = wl_forecast_new(due, &(WlForecastOptions){0}, NULL, NULL);
    g_assert_cmpfloat(wl_forecast_get(forecast, WL_FORECAST_POLICY, 0, WL_FORECAST_JOBS).mean, ==,
                      1);
}

static void test_cancel(void)
{
    g_autoptr(WlRecords) records = make_vehicles(1, 80);
    g_autoptr(WlDueList) due = make_belt_list(records, 0);
    g_autoptr(WlProgress) progress = wl_progress_new();
    wl_progress_cancel(progress);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_forecast_new(due, &(WlForecastOptions){0}, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/forecast/by-hand", test_by_hand);
    g_test_add_func("/forecast/unknown-ages-and-use", test_unknown_ages_and_use);
    g_test_add_func("/forecast/no-known-use", test_no_known_use);
    g_test_add_func("/forecast/long-run", test_long_run);
    g_test_add_func("/forecast/catch-up", test_catch_up);
    g_test_add_func("/forecast/repeatable", test_fitted_fleet_is_repeatable);
    g_test_add_func("/forecast/drawn-lives", test_drawn_lives_match_the_fits);
    g_test_add_func("/forecast/least-age", test_unknown_age_has_a_floor);
    g_test_add_func("/forecast/cancel", test_cancel);
    return g_test_run();
}
