#include "base/wl-error.h"
#include "study/wl-interval-study.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

static WlIntervalStudy *fill_and_solve(const WlStudy *study, const char *name, char **all_notes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(JsonNode) problem =
        wl_interval_json_from_project(study, wl_study_find_component(study, name), notes, &error);
    g_assert_no_error(error);
    g_ptr_array_add(notes, NULL);
    *all_notes = g_strjoinv("\n", (char **)notes->pdata);

    g_autofree char *text = wl_json_dup_text(problem);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    WlIntervalStudy *answer = wl_interval_study_new(reader, NULL, &error);
    g_assert_no_error(error);
    return answer;
}

static void test_simulated_buses(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(fleet->records, settings, NULL, NULL);

    g_autofree char *notes = NULL;
    g_autoptr(WlIntervalStudy) brakes = fill_and_solve(study, "Brakes", &notes);
    double daily_km = 0;
    for (guint i = 0; i < spec.n_groups; i++)
        daily_km += spec.groups[i].daily_km * spec.groups[i].n_vehicles / study->n_vehicles;
    wl_assert_close(brakes->use_per_day, daily_km, 0.05);
    wl_assert_close(brakes->problem.horizon, 365 * daily_km, 0.05);
    /* A tenth of the true parts fail by 36,400 km. Services are recorded only near 60,000. */
    wl_assert_close(brakes->repair_hours, 3 + 0.02 * 36.4, 0.05);
    wl_assert_close(brakes->problem.preventive_cost - study->visit_cost.value, 380 + 2 * 60, 0.05);
    wl_assert_close(brakes->problem.repair_time, brakes->repair_hours / 24 * brakes->use_per_day,
                    1e-12);
    g_assert_true(g_pattern_match_simple("*Brakes*km a day on average*nothing of crews*", notes));

    g_autofree char *door_notes = NULL;
    g_autoptr(WlIntervalStudy) doors = fill_and_solve(study, "Doors", &door_notes);
    g_assert_cmpint(doors->cheapest.kind, ==, WL_CHEAPEST_NONE_FALLING);
    g_assert_nonnull(strstr(door_notes, "no clear sign that Doors wears out"));
    g_assert_null(strstr(notes, "no clear sign"));
}

static void test_model_with_no_vehicles(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(WlModel) model = wl_model_json_read(path, NULL);
    model->components[0].max_age = 11500;
    for (model->unit = 0; model->unit < WL_N_UNITS; model->unit++) {
        g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
        g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
        g_autofree char *notes = NULL;
        g_autoptr(WlIntervalStudy) answer = fill_and_solve(study, "mechanical", &notes);
        g_assert_true((strstr(notes, "It is assumed to do") == NULL) ==
                      (model->unit == WL_UNIT_DAYS));
        g_assert_cmpfloat(answer->problem.intervals[answer->problem.n_intervals - 1], ==, 11500);
        g_assert_cmpfloat(answer->problem.incident_cost, ==, 100);
    }
}

static void test_empty_project(void)
{
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_interval_json_from_project(study, NULL, notes, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/interval-project/simulated-buses", test_simulated_buses);
    g_test_add_func("/interval-project/model-with-no-vehicles", test_model_with_no_vehicles);
    g_test_add_func("/interval-project/empty-project", test_empty_project);
    return g_test_run();
}
