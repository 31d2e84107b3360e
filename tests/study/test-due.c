#include "base/wl-error.h"
#include "fleet/rows.h"
#include "study/wl-due.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#define STAGE 1000

static WlDueList *make_list(WlRecords *records, const WlSettings *settings, WlSolveOptions options,
                            guint32 day, GError **error)
{
    options.optimal_only = true;
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_autoptr(WlResult) result = wl_result_new(study, &options, NULL, NULL, NULL);
    g_assert_nonnull(result);
    return wl_due_list_new_for_result(result, &options, day, NULL, error);
}

static WlSet decide_after(const WlDueVehicle *vehicle, const double *ages, double use)
{
    const WlSolution *solution = vehicle->result->solution;
    WlState state = wl_result_make_state(vehicle->result, ages, 0);
    for (guint i = 0; i < solution->model->n_components; i++)
        state.ages[i] += (guint)lround(use / solution->model->stage);
    return wl_policy_decide(solution->policy, &state);
}

static void check_vehicle(const WlDueList *list, const WlDueVehicle *vehicle, const double *truth)
{
    const WlModel *model = vehicle->result->solution->model;
    double survival = 1;
    for (guint i = 0; i < model->n_components; i++) {
        const WlName name =
            wl_names_find(vehicle->result->study->records->components, model->components[i].name);
        const double age = truth[name] + (list->day - vehicle->reading_date) * vehicle->daily_use;
        wl_assert_close(vehicle->ages[i], age, 1e-12);
        const WlLife *life = &model->components[i].life;
        g_assert_cmpint(life->family, ==, WL_FAMILY_WEIBULL);
        const double from = fmax(age - life->weibull.location, 0) / life->weibull.scale;
        const double to =
            fmax(age + 30 * vehicle->daily_use - life->weibull.location, 0) / life->weibull.scale;
        survival *= exp(-pow(to, life->weibull.shape)) / exp(-pow(from, life->weibull.shape));
    }
    wl_assert_close(vehicle->failure_chance, 1 - survival, 1e-9);
    g_assert_true(isfinite(vehicle->due_in));
    g_assert_cmpuint(vehicle->service, !=, 0);
    g_assert_cmpuint(decide_after(vehicle, vehicle->ages, vehicle->due_in), ==, vehicle->service);
    for (guint stage = 0; stage * model->stage < vehicle->due_in; stage++)
        g_assert_cmpuint(decide_after(vehicle, vehicle->ages, stage * model->stage), ==, 0);
    g_assert_cmpfloat_with_epsilon(vehicle->due_on - list->day,
                                   vehicle->due_in / vehicle->daily_use, 0.51);
}

static void test_simulated(gconstpointer method)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.groups = (WlSimulatedGroup[]){
        {"Large", 30, 101, 200}, {"Second", 15, 201, 170}, {"Tiny", 1, 301, 50}};
    spec.n_groups = 3;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 6000;
    const bool bounded = GPOINTER_TO_INT(method) == WL_METHOD_BOUNDED;
    const WlSolveOptions options = {.method = GPOINTER_TO_INT(method), .coarse = bounded};
    g_autoptr(WlDueList) list =
        make_list(fleet->records, settings, options, spec.last_day + 10, NULL);
    g_assert_cmpuint(list->n_vehicles, ==, 46);
    for (guint i = 0; i < list->n_vehicles; i++) {
        const WlDueVehicle *vehicle = &list->vehicles[i];
        check_vehicle(list, vehicle,
                      fleet->final_ages + (gsize)vehicle->vehicle * spec.n_components);
        const WlName group = wl_due_vehicle_get_group(vehicle);
        g_assert_cmpuint(vehicle->result->study->group, ==, group == 2 ? WL_NO_NAME : group);
        g_assert_cmpuint(vehicle->due_on, >=, list->vehicles[i > 0 ? i - 1 : 0].due_on);
    }
    g_assert_cmpfloat(list->vehicles[0].due_in, ==, 0);
    g_assert_cmpfloat(list->vehicles[45].due_in, >, 0);
    g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(list);
    g_assert_nonnull(strstr(cautions->pdata[cautions->len - 1], "Group Tiny has too few"));
}

/* Components a and b have typed lives of about 20,000, whatever the rows. */
static WlDueList *list_rows(WlUnit unit, const char *rows, int day, GError **error)
{
    g_autoptr(WlRecords) records = rows_parse(unit, rows);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = STAGE;
    for (guint i = 0; i < 2; i++) {
        WlComponentSettings *typed = wl_settings_edit_component(settings, i == 0 ? "a" : "b");
        typed->has_life = true;
        typed->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {4, 20000, 0}};
        for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++) {
            typed->has_curve[which] = true;
            typed->curves[which] = wl_curve_constant(((const double[]){1000, 200, 1})[which]);
        }
    }
    return make_list(records, settings, (WlSolveOptions){0}, ROWS_DAY_ZERO + day, error);
}

static const WlDueVehicle *find(const WlDueList *list, const char *name)
{
    return wl_due_list_find(
        list, wl_names_find(list->vehicles[0].result->study->records->vehicles, name));
}

static void test_readings(void)
{
    g_autoptr(WlDueList) list = list_rows(WL_UNIT_KM,
                                          "fresh 400 0 a P; fresh 400 0 b P; fresh 490 900 - R;"
                                          "old 300 0 a P; old 300 0 b P; old 400 2000 - R;"
                                          "once 450 500 a P; once 450 500 b P;"
                                          "gone 0 0 a P; gone 0 0 b P; gone 100 10000 - R;"
                                          "parked 400 70 a P; parked 400 70 b P; parked 495 70 - R;"
                                          "sold 400 0 a P; sold 480 9000 - X",
                                          500, NULL);
    g_assert_cmpuint(list->n_vehicles, ==, 5);
    g_assert_null(find(list, "sold"));
    wl_assert_close(find(list, "fresh")->odometer, 1000, 1e-12);
    g_assert_null(wl_due_vehicle_dup_caveat(find(list, "fresh")));
    g_assert_true(find(list, "old")->stale);
    wl_assert_close(find(list, "old")->ages[0], 4000, 1e-12);

    const WlDueVehicle *once = find(list, "once");
    g_assert_false(once->carried);
    g_assert_true(once->due_in > 0 && once->due_on == 0 && isnan(once->failure_chance));
    g_assert_true(find(list, "parked")->due_on == 0 && find(list, "parked")->failure_chance == 0);
    g_assert_true(find(list, "gone") == &list->vehicles[4] && list->vehicles[4].dormant);
    g_assert_false(wl_due_list_is_due_within(list, find(list, "gone"), 30));
}

static void test_unknown_ages(void)
{
    g_autoptr(WlDueList) list =
        list_rows(WL_UNIT_KM,
                  "young 80 50000 a P; young 100 51000 - R; other 100 7 b P;"
                  "long 0 50000 - R; long 100 90000 a P",
                  100, NULL);
    const WlDueVehicle *young = find(list, "young");
    g_assert_true(isnan(young->ages[1]) && isnan(young->due_in) && isnan(young->failure_chance));
    g_assert_cmpstr(wl_due_vehicle_get_status_key(young), ==, "unknown");
    g_assert_cmpfloat(young->due_by, >, 0);
    for (guint age = 1; age < 60; age++)
        g_assert_cmpuint(
            decide_after(young, (double[WL_MAX_COMPONENTS]){1000, age * STAGE}, young->due_by), !=,
            0);
    const WlDueVisit visit = wl_due_vehicle_plan_visit(young, wl_set_of(0));
    g_assert_true(visit.after == 0 && visit.service == wl_set_of(0) &&
                  visit.perhaps == wl_set_of(1));

    /* Its b has run at least 40,000 km. */
    const WlDueVehicle *worn = find(list, "long");
    g_assert_true(isnan(worn->ages[1]) && worn->due_in == 0 && worn->service == wl_set_of(1));
}

static void test_earlier_date(void)
{
    static const char rows[] = "v 10 0 a P; v 10 0 b P; v 60 5000 - R; v 100 9000 a F; v - 9500 b "
                               "F; v 120 11000 - X; late 90 0 a P";
    g_autoptr(WlDueList) list = list_rows(WL_UNIT_KM, rows, 70, NULL);
    g_assert_cmpuint(list->n_vehicles, ==, 1);
    g_assert_cmpuint(list->n_later_records, ==, 3);
    wl_assert_close(find(list, "v")->ages[0], 6000, 1e-12);
    wl_assert_close(find(list, "v")->ages[1], 6000, 1e-12);

    g_autoptr(GError) error = NULL;
    g_assert_null(list_rows(WL_UNIT_KM, rows, 5, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
}

static void test_other_units(void)
{
    g_autoptr(WlDueList) days = list_rows(WL_UNIT_DAYS, "v 0 - a P; v 100 - b P", 600, NULL);
    const WlDueVehicle *vehicle = find(days, "v");
    g_assert_true(vehicle->ages[0] == 600 && vehicle->ages[1] == 500);
    g_assert_true(isnan(vehicle->odometer) && !vehicle->stale);
    g_assert_cmpfloat(vehicle->due_on - days->day, ==, vehicle->due_in);

    g_autoptr(WlDueList) undated =
        list_rows(WL_UNIT_HOURS, "v - 100 a P; v - 30100 b P; w - 5 a P; w - 5 b P", 0, NULL);
    g_assert_cmpuint(find(undated, "v")->due_on, ==, undated->day);
    g_assert_true(find(undated, "w")->due_in > 0 && find(undated, "w")->due_on == 0);
}

static void test_left_until(void)
{
    g_autoptr(WlDueList) list =
        list_rows(WL_UNIT_KM, "v 0 0 a P; v 90 15000 b P; v 100 16000 - R", 100, NULL);
    const WlDueVehicle *vehicle = find(list, "v");
    const WlDueVisit visit = wl_due_vehicle_plan_visit(vehicle, 0);
    g_assert_cmpuint(visit.service, ==, wl_set_of(0));
    const double after[WL_MAX_COMPONENTS] = {0, 1000};
    g_assert_true(wl_set_has(decide_after(vehicle, after, visit.left_for[1]), 1));
    g_assert_cmpuint(decide_after(vehicle, after, visit.left_for[1] - STAGE), ==, 0);
}

/* Returns whether the first group's policy came from the project. */
static bool is_group_restored(WlRecords *records, double visit_cost, WlProject *project)
{
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 10 * STAGE;
    settings->visit_cost = visit_cost;
    const WlSolveOptions options = {.optimal_only = true};
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_autoptr(WlResult) result = wl_result_new(study, &options, project, NULL, NULL);
    g_autoptr(WlFleetPolicies) policies =
        wl_fleet_policies_new_kept(result, &options, project, NULL, NULL);
    const WlResult *group = wl_fleet_policies_get(policies, 0);
    g_assert_true(group != result);
    g_assert_cmpint(group->restored, ==, result->restored);
    g_assert_true(wl_result_save(result, project, NULL));
    return group->restored;
}

static void test_groups_are_kept(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_assert_false(is_group_restored(fleet->records, 100, project));
    g_assert_true(is_group_restored(fleet->records, 100, project));
    g_assert_false(is_group_restored(fleet->records, 200, project));
    g_assert_false(is_group_restored(fleet->records, 100, project));
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/due/simulated/exact", GINT_TO_POINTER(WL_METHOD_EXACT), test_simulated);
    g_test_add_data_func("/due/simulated/bounded", GINT_TO_POINTER(WL_METHOD_BOUNDED),
                         test_simulated);
    g_test_add_func("/due/readings", test_readings);
    g_test_add_func("/due/unknown-ages", test_unknown_ages);
    g_test_add_func("/due/earlier-date", test_earlier_date);
    g_test_add_func("/due/other-units", test_other_units);
    g_test_add_func("/due/left-until", test_left_until);
    g_test_add_func("/due/groups-are-kept", test_groups_are_kept);
    return g_test_run();
}
