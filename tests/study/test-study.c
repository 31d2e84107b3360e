#include "base/wl-error.h"
#include "import/wl-import.h"
#include "study/wl-model-json.h"
#include "study/wl-settings-store.h"
#include "study/wl-words.h"
#include "support/wl-test.h"

static WlRecords *read_sample(const char *name)
{
    g_autofree char *path = wl_test_dup_sample_path(name);
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(WlImport) import = wl_import_read(path, options, NULL, &error);
    g_assert_no_error(error);
    return wl_records_ref(import->records);
}

static WlResult *solve_model(const char *name, WlProject *project, double visit_cost)
{
    g_autofree char *path = wl_test_dup_data_path(name);
    g_autoptr(GError) error = NULL;
    g_autoptr(WlModel) model = wl_model_json_read(path, &error);
    g_assert_no_error(error);
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    settings->visit_cost += visit_cost;
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, &error);
    WlResult *result = wl_result_new(study, NULL, project, NULL, &error);
    g_assert_no_error(error);
    return result;
}

static void add_life(WlRecords *records, const char *group, WlKind kind, double age, double cost)
{
    WlRecord row = wl_record_blank();
    row.component = wl_names_add(records->components, "pump");
    row.group = wl_names_add(records->groups, group);
    row.kind = kind;
    row.age = age;
    row.cost = cost;
    wl_records_add(records, &row);
}

static WlRecords *make_failures(double cost)
{
    WlRecords *records = wl_records_new(WL_UNIT_KM);
    for (guint i = 0; i < 20; i++)
        add_life(records, i < 3 ? "vans" : "buses", WL_KIND_CORRECTIVE, 10000 + 700 * i, cost);
    return records;
}

static void expect_text(char *actual, const char *expected)
{
    g_assert_cmpstr(actual, ==, expected);
    g_free(actual);
}

static void test_annex_fits_reach_the_model(void)
{
    g_autoptr(WlRecords) records = read_sample("thesis-annex.csv");
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->downtime_cost_per_hour = 15;
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);

    g_assert_cmpuint(study->model->n_components, ==, 3);
    const WlModelComponent *mechanical = &study->model->components[0];
    wl_assert_close(mechanical->life.weibull.shape, 3.62119, 1e-5);
    wl_assert_close(mechanical->corrective_cost.a, 312.86, 1e-4);
    wl_assert_close(mechanical->hours.a, 2.4566, 1e-4);
    g_assert_cmpint(study->downtime_cost_per_hour.origin, ==, WL_ORIGIN_TYPED);
    g_assert_cmpint(study->visit_cost.origin, ==, WL_ORIGIN_ASSUMED);
    g_assert_cmpuint(study->assumptions->len, ==, 2);
}

static void test_saving_and_verdicts(void)
{
    g_autoptr(WlResult) result = solve_model("models/bus-3.json", NULL, 0);
    const WlModel *model = result->solution->model;
    g_assert_cmpuint(result->study->assumptions->len, ==, 0);
    wl_assert_close(result->saving.per_unit, 0.1353844 - 0.1201898, 2e-4);
    expect_text(wl_words_dup_saving(result), "The recommended plan saves R$\u00a00.0152 per km "
                                             "(11.2%) against today's practice.");

    const WlState broken =
        wl_result_make_state(result, (double[WL_MAX_COMPONENTS]){9400, 8600, 9000}, wl_set_of(0));
    expect_text(wl_words_dup_verdict(model, wl_policy_decide(result->solution->policy, &broken)),
                "Service mechanical and electrical now.");
    expect_text(wl_words_dup_verdict_detail(result, &broken), "Leave pneumatic.");

    const WlState early = {.ages = {12, 12, 12}};
    g_autofree char *next = wl_words_dup_verdict_detail(result, &early);
    g_assert_true(g_str_has_prefix(next, "If nothing fails, the next service is in 1,000"));
}

static void test_last_result_follows_its_inputs(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlResult) first = solve_model("models/truck-3.json", project, 0);
    g_assert_false(first->restored);
    g_assert_true(wl_result_save(first, project, NULL));

    g_autoptr(WlResult) same = solve_model("models/truck-3.json", project, 0);
    g_assert_true(same->restored);
    g_assert_cmpfloat(same->solution->cost_per_unit, ==, first->solution->cost_per_unit);

    g_autoptr(WlResult) changed = solve_model("models/truck-3.json", project, 1);
    g_assert_false(changed->restored);
    g_assert_cmpfloat(changed->solution->cost_per_unit, >, first->solution->cost_per_unit);
}

static void test_no_cost_gives_no_advice(void)
{
    g_autoptr(WlRecords) records = make_failures(NAN);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_result_new(study, NULL, NULL, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_assert_nonnull(strstr(error->message, "pump"));
    g_assert_nonnull(strstr(error->message, "repair cost"));
}

static void test_missing_preventive_cost_is_assumed(void)
{
    g_autoptr(WlRecords) records = make_failures(800);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    const WlQuantityStudy *preventive =
        &study->components[0].quantities[WL_QUANTITY_PREVENTIVE_COST];
    g_assert_cmpint(preventive->origin, ==, WL_ORIGIN_ASSUMED);
    wl_assert_close(wl_curve_value(&preventive->curve, 5000), 800, 1e-12);
    wl_assert_close(study->breakdown_cost.value, 400, 1e-12);
    wl_assert_close(study->recorded_cost_per_unit, 800 / (10000 + 700 * 9.5), 1e-12);
    g_assert_cmpfloat(study->model->components[0].current_interval, ==, 0);
}

static void test_small_group_borrows_the_fleets_fit(void)
{
    g_autoptr(WlRecords) records = make_failures(800);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->group = g_strdup("VANS");
    g_autoptr(WlStudy) vans = wl_study_new(records, settings, NULL, NULL);
    g_assert_true(vans->components[0].uses_fleet_fit);
    g_assert_cmpfloat(vans->components[0].sample->failures, ==, 20);

    g_free(settings->group);
    settings->group = g_strdup("buses");
    g_autoptr(WlStudy) buses = wl_study_new(records, settings, NULL, NULL);
    g_assert_false(buses->components[0].uses_fleet_fit);
    g_assert_cmpfloat(buses->components[0].sample->failures, ==, 17);

    g_free(settings->group);
    settings->group = g_strdup("trams");
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_study_new(records, settings, NULL, &error));
    g_assert_nonnull(strstr(error->message, "vans and buses"));
}

/* Most parts fail before the interval, yet every survivor is serviced at it. */
static void test_todays_interval_is_read_from_the_records(void)
{
    g_autoptr(WlRecords) records = make_failures(800);
    for (guint i = 0; i < 5; i++)
        add_life(records, NULL, WL_KIND_PREVENTIVE, 24000 + 100 * i, 300);
    add_life(records, NULL, WL_KIND_PREVENTIVE, 2000, 300);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_assert_cmpfloat(study->model->components[0].current_interval, ==, 24200);
}

static WlSettings *type_in(WlUnit unit, WlProject *project)
{
    g_autoptr(WlSettings) before = wl_settings_new();
    g_autoptr(WlSettings) typed = wl_settings_new();
    typed->unit = unit;
    WlComponentSettings *pump = wl_settings_edit_component(typed, "pump");
    pump->max_age = 1000;
    pump->has_life = pump->has_curve[0] = pump->has_curve[1] = true;
    pump->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {2, 800, 50}};
    pump->curves[0] = (WlCurve){WL_FORM_POWER, 3, 0.7};
    pump->curves[1] = wl_curve_constant(90);
    g_assert_true(wl_settings_save(typed, before, project, NULL));

    g_autoptr(WlRecords) records = make_failures(800);
    WlProjectImport outcome = {0};
    g_assert_true(wl_project_add_records(project, records, "km.csv", &outcome, NULL, NULL));
    return wl_settings_load(project, NULL);
}

static void test_typed_ages_follow_the_unit(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlSettings) converted = type_in(WL_UNIT_MILES, project);
    g_autoptr(WlSettings) edited = wl_settings_copy(converted);
    edited->stage = 250;
    g_assert_true(wl_settings_save(edited, converted, project, NULL));
    g_autoptr(WlSettings) loaded = wl_settings_load(project, NULL);
    const WlComponentSettings *pump = wl_settings_get_component(loaded, "pump");
    g_assert_cmpfloat(loaded->stage, ==, 250);
    wl_assert_close(pump->max_age, 1609.344, 1e-12);
    wl_assert_close(wl_life_reliability(&pump->life, 850 * 1.609344), exp(-1), 1e-12);
    wl_assert_close(wl_curve_value(&pump->curves[0], 1609.344), 3 * pow(1000, 0.7), 1e-12);

    g_autoptr(WlProject) other = wl_project_new_in_memory();
    g_autoptr(WlSettings) cleared = type_in(WL_UNIT_DAYS, other);
    pump = wl_settings_get_component(cleared, "pump");
    g_assert_true(cleared->ages_cleared && pump->has_curve[1]);
    g_assert_false(pump->max_age > 0 || pump->has_life || pump->has_curve[0]);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/study/annex-fits-reach-the-model", test_annex_fits_reach_the_model);
    g_test_add_func("/study/saving-and-verdicts", test_saving_and_verdicts);
    g_test_add_func("/study/last-result-follows-its-inputs", test_last_result_follows_its_inputs);
    g_test_add_func("/study/no-cost-gives-no-advice", test_no_cost_gives_no_advice);
    g_test_add_func("/study/missing-preventive-cost", test_missing_preventive_cost_is_assumed);
    g_test_add_func("/study/small-group", test_small_group_borrows_the_fleets_fit);
    g_test_add_func("/study/todays-interval", test_todays_interval_is_read_from_the_records);
    g_test_add_func("/study/typed-ages-follow-the-unit", test_typed_ages_follow_the_unit);
    return g_test_run();
}
