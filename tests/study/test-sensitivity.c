#include "study/wl-model-json.h"
#include "study/wl-sensitivity.h"
#include "support/wl-test.h"

static const WlFactor *find_factor(const WlSensitivity *sensitivity, WlFactorKind kind)
{
    for (guint i = 0; i < sensitivity->factors->len; i++)
        if (g_array_index(sensitivity->factors, WlFactor, i).kind == kind)
            return &g_array_index(sensitivity->factors, WlFactor, i);
    g_assert_not_reached();
}

static WlResult *solve(const WlSettings *settings)
{
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    return wl_result_new(study, NULL, NULL, NULL, NULL);
}

/* A repair costs 1,000, and so is a preventive job assumed to. */
static WlSettings *make_pump(double shape)
{
    WlSettings *settings = wl_settings_new();
    settings->stage = 250;
    settings->visit_cost = 0;
    settings->downtime_cost_per_hour = 0;
    settings->breakdown_cost = 3000;
    WlComponentSettings *pump = wl_settings_edit_component(settings, "pump");
    pump->has_life = true;
    pump->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {shape, 50000, 0}};
    pump->has_curve[WL_QUANTITY_CORRECTIVE_COST] = true;
    pump->curves[WL_QUANTITY_CORRECTIVE_COST] = wl_curve_constant(1000);
    return settings;
}

/* Renewal-reward, for a pump of shape 3 whose failure is seen at the end of its stage. */
static double cost_interval(double interval, double preventive, double failure)
{
    double use = 0;
    for (int stage = 0; stage * 250 < interval; stage++)
        use += 250 * exp(-pow(stage * 250 / 50000.0, 3));
    const double survives = exp(-pow(interval / 50000, 3));
    return (survives * preventive + (1 - survives) * failure) / use;
}

static void check_trial(const WlRevision *revision, double kept, double preventive, double failure)
{
    double best = 250;
    for (int interval = 500; interval < 100000; interval += 250)
        if (cost_interval(interval, preventive, failure) < cost_interval(best, preventive, failure))
            best = interval;
    const double kept_cost = cost_interval(kept, preventive, failure);
    g_assert_cmpfloat(revision->due_ages[0], ==, best);
    wl_assert_close(revision->kept_cost, kept_cost, 0.002);
    wl_assert_close(revision->extra_cost, kept_cost - cost_interval(best, preventive, failure),
                    0.03);
}

static void test_one_component(void)
{
    g_autoptr(WlSettings) settings = make_pump(3);
    g_autoptr(WlResult) result = solve(settings);
    g_autoptr(WlSensitivity) sensitivity = wl_sensitivity_new(result, NULL, NULL, NULL);
    const double kept = result->solution->plans[0].due_age;

    const WlFactor *breakdown = find_factor(sensitivity, WL_FACTOR_BREAKDOWN_COST);
    g_assert_cmpint(breakdown->origin, ==, WL_ORIGIN_TYPED);
    check_trial(&breakdown->trials[WL_TRIAL_HALF], kept, 1000, 2500);
    check_trial(&breakdown->trials[WL_TRIAL_DOUBLE], kept, 1000, 7000);

    const WlFactor *first = &g_array_index(sensitivity->factors, WlFactor, 0);
    g_assert_cmpint(first->kind, ==, WL_FACTOR_PREVENTIVE_COST);
    g_assert_cmpint(first->effect, ==, WL_EFFECT_MATTERS);
    check_trial(&first->trials[WL_TRIAL_HALF], kept, 500, 4000);
    check_trial(&first->trials[WL_TRIAL_DOUBLE], kept, 2000, 4000);

    g_assert_cmpint(find_factor(sensitivity, WL_FACTOR_VISIT_COST)->effect, ==, WL_EFFECT_UNTESTED);
    g_assert_cmpint(find_factor(sensitivity, WL_FACTOR_HOURS)->effect, ==, WL_EFFECT_NONE);
}

static void test_no_wear(void)
{
    g_autoptr(WlSettings) settings = make_pump(1);
    g_autoptr(WlResult) result = solve(settings);
    g_autoptr(WlSensitivity) sensitivity = wl_sensitivity_new(result, NULL, NULL, NULL);
    g_assert_cmpint(find_factor(sensitivity, WL_FACTOR_BREAKDOWN_COST)->effect, ==, WL_EFFECT_NONE);

    g_autoptr(WlProgress) progress = wl_progress_new();
    g_autoptr(GError) error = NULL;
    wl_progress_cancel(progress);
    g_assert_null(wl_sensitivity_new(result, NULL, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_several_components(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/truck-3.json");
    g_autoptr(WlModel) given = wl_model_json_read(path, NULL);
    g_autoptr(WlSolution) solution = wl_solution_new(given, NULL, NULL, NULL);

    /* With nothing changed, all that a revision could find is noise. */
    WlRevision revision, alone;
    for (guint seed = 1; seed <= 4; seed++) {
        g_assert_true(wl_revision_find(solution, solution->model, &(WlSolveOptions){.seed = seed},
                                       8, &revision, NULL, NULL));
        g_assert_cmpfloat(revision.extra_cost, ==, 0);
        g_assert_cmpuint(revision.moved, ==, 0);
    }

    g_autoptr(WlModel) changed = wl_model_copy(solution->model);
    for (guint i = 0; i < changed->n_components; i++)
        changed->components[i].breakdown_cost += 10000;
    wl_revision_find(solution, changed, &(WlSolveOptions){.threads = 2}, 8, &revision, NULL, NULL);
    wl_revision_find(solution, changed, &(WlSolveOptions){.threads = 1}, 8, &alone, NULL, NULL);
    g_assert_cmpfloat(alone.extra_cost, ==, revision.extra_cost);
    g_assert_cmpuint(revision.moved, !=, 0);
    g_autoptr(WlSolution) exact =
        wl_solution_new(changed, &(WlSolveOptions){.optimal_only = true}, NULL, NULL);
    g_assert_cmpfloat(revision.kept_cost, >, 1.03 * exact->cost_per_unit);
    wl_assert_close(revision.kept_cost - revision.extra_cost, exact->cost_per_unit, 0.01);

    /* Nor is a rule that was poor all along blamed on the costs. */
    for (guint i = 0; i < changed->n_components; i++)
        solution->plans[i].opportunity_age /= 2;
    wl_revision_find(solution, solution->model, &(WlSolveOptions){0}, 8, &revision, NULL, NULL);
    g_assert_cmpfloat(revision.kept_cost, >, 1.03 * solution->cost_per_unit);
    g_assert_cmpfloat(revision.extra_cost, ==, 0);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/sensitivity/one-component", test_one_component);
    g_test_add_func("/sensitivity/no-wear", test_no_wear);
    g_test_add_func("/sensitivity/several-components", test_several_components);
    return g_test_run();
}
