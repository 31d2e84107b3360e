#include "base/wl-error.h"
#include "study/wl-settings-store.h"
#include "support/wl-test.h"

static WlSettings *load(WlProject *project)
{
    g_autoptr(GError) error = NULL;
    WlSettings *settings = wl_settings_load(project, &error);
    g_assert_no_error(error);
    return settings;
}

static const char *get_name(const WlSettings *settings, guint index)
{
    g_assert_cmpuint(index, <, settings->components->len);
    return ((const WlComponentSettings *)g_ptr_array_index(settings->components, index))->name;
}

static void test_round_trip(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlSettings) before = load(project);
    g_assert_true(isnan(before->visit_cost));
    g_autoptr(WlSettings) settings = wl_settings_copy(before);
    settings->unit = WL_UNIT_MILES;
    settings->currency = g_strdup("R$");
    settings->from_new = true;
    settings->visit_cost = 1.0 / 3;
    settings->downtime = WL_DOWNTIME_SUM;
    settings->fit = (WlFitOptions){WL_CANDIDATE_NORMAL, WL_ESTIMATOR_LEAST_SQUARES, true, 7, true};
    wl_settings_edit_component(settings, "Válvula")->left_out = true;
    WlComponentSettings *axle = wl_settings_edit_component(settings, "axle");
    axle->current_interval = 0;
    axle->has_candidate = axle->has_life = axle->has_curve[WL_QUANTITY_HOURS] = true;
    axle->life = (WlLife){WL_FAMILY_LOGNORMAL, .lognormal = {-G_PI, 0.1}};
    axle->curves[WL_QUANTITY_HOURS] = (WlCurve){WL_FORM_POWER, G_E, 1e-9, 5, 50};
    g_assert_true(wl_settings_save(settings, before, project, NULL));

    g_autoptr(WlSettings) loaded = load(project);
    g_assert_cmpint(loaded->unit, ==, WL_UNIT_MILES);
    g_assert_cmpstr(loaded->currency, ==, "R$");
    g_assert_null(loaded->group);
    g_assert_true(loaded->from_new && loaded->fit.hold_location && loaded->fit.failures_only);
    g_assert_cmpfloat(loaded->visit_cost, ==, 1.0 / 3);
    g_assert_true(isnan(loaded->breakdown_cost));
    g_assert_cmpint(loaded->downtime, ==, WL_DOWNTIME_SUM);
    g_assert_cmpint(loaded->fit.candidate, ==, WL_CANDIDATE_NORMAL);
    g_assert_cmpint(loaded->fit.estimator, ==, WL_ESTIMATOR_LEAST_SQUARES);
    g_assert_cmpstr(get_name(loaded, 0), ==, "Válvula");
    g_assert_true(wl_settings_get_component(loaded, "valvula")->left_out);
    const WlComponentSettings *again = wl_settings_get_component(loaded, "axle");
    g_assert_cmpfloat(again->current_interval, ==, 0);
    g_assert_true(isnan(again->location));
    g_assert_true(again->has_candidate && again->has_life && again->has_curve[WL_QUANTITY_HOURS]);
    g_assert_false(again->has_curve[WL_QUANTITY_CORRECTIVE_COST]);
    g_assert_cmpfloat(again->life.lognormal.mu, ==, -G_PI);
    g_assert_cmpfloat(again->curves[WL_QUANTITY_HOURS].a, ==, G_E);
    g_assert_cmpfloat(again->curves[WL_QUANTITY_HOURS].to, ==, 50);
}

static void test_two_programs(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlSettings) empty = wl_settings_new();
    g_autoptr(WlSettings) start = wl_settings_new();
    wl_settings_edit_component(start, "kept")->max_age = 1;
    wl_settings_edit_component(start, "removed there")->max_age = 1;
    wl_settings_edit_component(start, "removed here")->max_age = 1;
    g_assert_true(wl_settings_save(start, empty, project, NULL));

    g_autoptr(WlSettings) theirs = load(project);
    theirs->visit_cost = 20;
    wl_settings_edit_component(theirs, "kept")->max_age = 2;
    wl_settings_edit_component(theirs, "added there");
    wl_settings_remove_component(theirs, "removed there");
    g_autoptr(WlSettings) ours = load(project);
    ours->stage = 500;
    wl_settings_edit_component(ours, "added here");
    wl_settings_remove_component(ours, "removed here");
    g_assert_true(wl_settings_save(theirs, start, project, NULL));
    g_assert_true(wl_settings_save(ours, start, project, NULL));

    g_autoptr(WlSettings) merged = load(project);
    g_assert_cmpfloat(merged->visit_cost, ==, 20);
    g_assert_cmpfloat(merged->stage, ==, 500);
    g_assert_cmpfloat(wl_settings_get_component(merged, "kept")->max_age, ==, 2);
    g_assert_cmpuint(merged->components->len, ==, 3);
    g_assert_cmpstr(get_name(merged, 1), ==, "added here");
    g_assert_cmpstr(get_name(merged, 2), ==, "added there");
}

static void test_bad_values(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlSettings) before = wl_settings_new();
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 500;
    settings->visit_cost = -1;
    g_assert_false(wl_settings_save(settings, before, project, NULL));
    g_autoptr(WlSettings) unchanged = load(project);
    g_assert_cmpfloat(unchanged->stage, ==, 0);

    g_autoptr(GError) error = NULL;
    g_assert_true(wl_project_write_setting(project, "stage", "\"fine\"", NULL));
    g_assert_null(wl_settings_load(project, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_PROJECT);
    g_assert_true(g_pattern_match_simple("*“stage”*", error->message));
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/settings-store/round-trip", test_round_trip);
    g_test_add_func("/settings-store/two-programs", test_two_programs);
    g_test_add_func("/settings-store/bad-values", test_bad_values);
    return g_test_run();
}
