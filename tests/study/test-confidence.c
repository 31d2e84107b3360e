#include "base/wl-error.h"
#include "report/wl-confidence-brief.h"
#include "study/wl-resampling.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#include <gsl/gsl_statistics_double.h>

#define STAGE 10000

static const WlConfidenceOptions QUICK = {WL_CONFIDENCE_FEWEST_RESAMPLES, .threads = 1};
static const WlSimulatedComponent BRAKES = {"Brakes", 3.6, 68000, 0, 60000, {1500}, {400}, {3}};
static const WlSimulatedComponent DOORS = {"Doors", 1, 60000, 0, 0, {300}, {0}, {2}};

static WlSettings *make_settings(void)
{
    WlSettings *settings = wl_settings_new();
    settings->stage = STAGE;
    settings->fit.candidate = WL_CANDIDATE_WEIBULL2;
    settings->downtime_cost_per_hour = settings->visit_cost = settings->breakdown_cost = 0;
    return settings;
}

/* The first group has the vehicles asked for; a second has `others`. */
static WlResult *solve(const WlSimulatedComponent *components, guint n_components, guint vehicles,
                       guint others, const WlSettings *settings)
{
    const WlSimulatedGroup groups[] = {{"Own", vehicles, 100, 200}, {"Other", others, 900, 200}};
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.components = components;
    spec.n_components = n_components;
    spec.groups = groups;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlStudy) study = wl_study_new(fleet->records, settings, NULL, NULL);
    WlResult *result = wl_result_new(study, &(WlSolveOptions){.threads = 1}, NULL, NULL, NULL);
    g_assert_nonnull(result);
    return result;
}

static void assert_says(const WlConfidence *confidence, WlBriefKind kind, const char *words)
{
    g_autoptr(WlBrief) brief = wl_confidence_brief_new(confidence);
    g_autoptr(GString) said = g_string_new(NULL);
    for (guint i = 0; i < brief->items->len; i++) {
        const WlBriefItem *item = &g_array_index(brief->items, WlBriefItem, i);
        if (item->kind == kind)
            g_string_append_printf(said, "%s %s\n", item->text, item->detail ?: "");
    }
    if (strstr(said->str, words) == NULL)
        g_error("“%s” is not in: %s", words, said->str);
}

static void test_threads(void)
{
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) result = solve((WlSimulatedComponent[]){BRAKES, DOORS}, 2, 30, 0, settings);
    g_autoptr(WlConfidence) one = wl_confidence_new(result, &QUICK, NULL, NULL);
    g_autoptr(WlConfidence) three = wl_confidence_new(
        result, &(WlConfidenceOptions){QUICK.resamples, .threads = 3}, NULL, NULL);
    g_autoptr(WlConfidence) reseeded =
        wl_confidence_new(result, &(WlConfidenceOptions){QUICK.resamples, 7, 1}, NULL, NULL);
    g_assert_cmpmem(one->savings->data, one->savings->len * sizeof(double), three->savings->data,
                    QUICK.resamples * sizeof(double));
    g_assert_cmpfloat(one->per_unit.low, !=, reseeded->per_unit.low);

    g_assert_cmpint(one->verdict, ==, WL_CONFIDENCE_SAVES);
    g_assert_cmpfloat(one->per_unit.low, <, result->saving.per_unit);
    g_assert_cmpfloat(one->per_unit.high, >, result->saving.per_unit);
    wl_assert_close(one->per_year.low, one->per_unit.low * result->study->yearly_use.value, 1e-12);
    assert_says(one, WL_BRIEF_LEAD, "does not include zero");
}

/* Resampling must spread a fit as far as the likelihood says that it is unsure. */
static void test_spread(void)
{
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) result = solve(&BRAKES, 1, 60, 0, settings);
    g_autoptr(WlResampling) resampling = wl_resampling_new(result);
    double scales[200];
    for (guint i = 0; i < G_N_ELEMENTS(scales); i++) {
        bool complete = false;
        g_autoptr(WlModel) model = wl_resampling_draw_model(resampling, i + 1, 0, &complete, NULL);
        g_assert_true(complete);
        g_assert_cmpfloat(model->components[0].current_interval, ==,
                          result->solution->model->components[0].current_interval);
        scales[i] = model->components[0].life.weibull.scale;
    }
    const WlEstimate *scale = &result->study->components[0].fits->chosen->estimates[1];
    wl_assert_close(gsl_stats_mean(scales, 1, G_N_ELEMENTS(scales)), scale->value, 0.01);
    wl_assert_close(gsl_stats_sd(scales, 1, G_N_ELEMENTS(scales)), scale->standard_error, 0.3);
}

static void test_open_trend(void)
{
    WlSimulatedComponent brakes = BRAKES;
    brakes.corrective_cost = (WlSimulatedLine){1000, 0.01};
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) result = solve(&brakes, 1, 30, 0, settings);
    g_autoptr(WlResampling) resampling = wl_resampling_new(result);
    g_assert_cmpuint(resampling->open_trends, ==, 1);
    bool complete = false;
    g_autoptr(WlModel) model = wl_resampling_draw_model(resampling, 1, 1, &complete, NULL);
    const WlCurve *preventive = &model->components[0].preventive_cost;
    wl_assert_close(wl_curve_value(preventive, 60000), 400, 0.05);
    wl_assert_close(wl_curve_value(preventive, 30000), 400 * 1300.0 / 1600, 0.1);

    g_autoptr(WlModel) steeper = wl_resampling_draw_model(resampling, 1, 1.5, &complete, NULL);
    const WlCurve *steep = &steeper->components[0].preventive_cost;
    wl_assert_close(wl_curve_value(steep, 60000), wl_curve_value(preventive, 60000), 0.01);
    wl_assert_close(wl_curve_value(steep, 60000) - wl_curve_value(steep, 30000),
                    1.5 * (wl_curve_value(preventive, 60000) - wl_curve_value(preventive, 30000)),
                    0.1);
}

/* Today's interval is a stage from the best, which few vehicles cannot tell. */
static void test_includes_zero(void)
{
    WlSimulatedComponent brakes = BRAKES;
    brakes.interval = 50000;
    brakes.preventive_cost.base = 480;
    g_autoptr(WlSettings) settings = make_settings();
    settings->stage = 2000;
    g_autoptr(WlResult) result = solve(&brakes, 1, 8, 0, settings);
    g_autoptr(WlConfidence) confidence = wl_confidence_new(result, &QUICK, NULL, NULL);
    g_assert_cmpint(confidence->verdict, ==, WL_CONFIDENCE_UNCLEAR);
    g_assert_cmpfloat(confidence->optimism, >, 0);
    assert_says(confidence, WL_BRIEF_LEAD, "includes zero");
}

static void test_no_saving(void)
{
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) result = solve(&DOORS, 1, 10, 0, settings);
    g_autoptr(WlConfidence) confidence = wl_confidence_new(result, &QUICK, NULL, NULL);
    g_assert_cmpint(confidence->verdict, ==, WL_CONFIDENCE_SAME);
    assert_says(confidence, WL_BRIEF_LEAD, "no saving");
}

static void test_failed_refits(void)
{
    const WlSimulatedComponent rare = {"Axle", 2, 900000, 0, 0, {3000}, {0}, {9}};
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) result = solve((WlSimulatedComponent[]){BRAKES, rare}, 2, 20, 0, settings);
    g_assert_cmpuint(result->solution->model->n_components, ==, 2);
    g_autoptr(WlConfidence) confidence = wl_confidence_new(result, &QUICK, NULL, NULL);
    g_assert_cmpuint(confidence->n_incomplete, >, 0);
    g_assert_cmpuint(confidence->savings->len, ==, QUICK.resamples);
    assert_says(confidence, WL_BRIEF_CAUTION, "taken not to wear out");
    assert_says(confidence, WL_BRIEF_CAUTION, "on record for Axle");
}

static void test_typed_life_in_group(void)
{
    g_autoptr(WlSettings) settings = make_settings();
    settings->group = g_strdup("Own");
    WlComponentSettings *typed = wl_settings_edit_component(settings, BRAKES.name);
    typed->has_life = true;
    typed->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {3, 60000}};
    g_autoptr(WlResult) result = solve(&BRAKES, 1, 9, 6, settings);
    g_autoptr(WlResampling) resampling = wl_resampling_new(result);
    bool complete = false;
    g_autoptr(WlModel) model = wl_resampling_draw_model(resampling, 1, 0, &complete, NULL);
    g_assert_cmpfloat(model->components[0].life.weibull.scale, ==, 60000);
    g_autoptr(WlConfidence) confidence = wl_confidence_new(result, &QUICK, NULL, NULL);
    g_assert_cmpuint(confidence->n_vehicles, ==, 9);
    assert_says(confidence, WL_BRIEF_CAUTION, "typed for Brakes");
}

static void test_refusals(void)
{
    g_autoptr(WlSettings) settings = make_settings();
    g_autoptr(WlResult) few = solve(&BRAKES, 1, 3, 0, settings);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_confidence_new(few, NULL, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_assert_nonnull(strstr(error->message, "only 3 vehicles"));
    g_clear_error(&error);

    g_autoptr(WlResult) result = solve(&BRAKES, 1, 10, 0, settings);
    g_autoptr(WlProgress) progress = wl_progress_new();
    wl_progress_cancel(progress);
    g_assert_null(wl_confidence_new(result, NULL, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/confidence/threads", test_threads);
    g_test_add_func("/confidence/spread", test_spread);
    g_test_add_func("/confidence/open-trend", test_open_trend);
    g_test_add_func("/confidence/includes-zero", test_includes_zero);
    g_test_add_func("/confidence/no-saving", test_no_saving);
    g_test_add_func("/confidence/failed-refits", test_failed_refits);
    g_test_add_func("/confidence/typed-life-in-group", test_typed_life_in_group);
    g_test_add_func("/confidence/refusals", test_refusals);
    return g_test_run();
}
