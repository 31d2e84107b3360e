#include "samples.h"
#include "support/wl-test.h"

static const WlLife lives[] = {
    {WL_FAMILY_WEIBULL, .weibull = {3.5, 900, 200}}, {WL_FAMILY_WEIBULL, .weibull = {0.8, 900, 0}},
    {WL_FAMILY_EXPONENTIAL, .exponential = {700}},   {WL_FAMILY_LOGNORMAL, .lognormal = {6.5, 0.4}},
    {WL_FAMILY_NORMAL, .normal = {1000, 150}},
};

static void test_functions_agree(void)
{
    for (const WlLife *life = lives; life < lives + G_N_ELEMENTS(lives); life++) {
        for (int percent = 1; percent < 100; percent += 14) {
            double age = wl_life_quantile(life, percent / 100.0), step = 1e-5 * age;
            wl_assert_close(wl_life_reliability(life, age), 1 - percent / 100.0, 1e-11);
            double fall =
                wl_life_reliability(life, age - step) - wl_life_reliability(life, age + step);
            wl_assert_close(wl_life_density(life, age), fall / (2 * step), 1e-7);
        }
    }
}

static void test_moments_by_integration(void)
{
    enum {
        N_SLICES = 100000
    };
    for (const WlLife *life = lives; life < lives + G_N_ELEMENTS(lives); life++) {
        double width = wl_life_quantile(life, 1 - 1e-14) / N_SLICES, mean = 0, square = 0;
        for (int slice = 0; slice < N_SLICES; slice++) {
            double age = (slice + 0.5) * width;
            mean += wl_life_reliability(life, age) * width;
            square += 2 * age * wl_life_reliability(life, age) * width;
        }
        wl_assert_close(wl_life_mean(life), mean, 1e-6);
        wl_assert_close(wl_life_sd(life), sqrt(square - mean * mean), 1e-6);
    }
    wl_assert_close(wl_life_sd(&WEIBULL(1e6, 1e6, 0)), G_PI / sqrt(6), 1e-5);
}

static void test_normal_tails(void)
{
    const WlLife life = {WL_FAMILY_NORMAL, .normal = {0, 1}};
    const double far[] = {20, 34.9, 35.1, 46, 1e4};
    for (size_t i = 0; i < G_N_ELEMENTS(far); i++) {
        /* Laplace's continued fraction. */
        double hazard = far[i];
        for (int depth = 40; depth > 0; depth--)
            hazard = far[i] + depth / hazard;
        wl_assert_close(wl_life_hazard(&life, far[i]), hazard, 1e-11);
        wl_assert_close(wl_life_cumulative_hazard(&life, far[i]),
                        far[i] * far[i] / 2 + log(sqrt(2 * G_PI) * hazard), 1e-12);
    }
    wl_assert_close(wl_life_cumulative_hazard(&life, -10), 7.619853024e-24, 1e-9);
}

static void test_hazard_rises(void)
{
    g_assert_true(wl_life_hazard_rises(&lives[0]));
    g_assert_false(wl_life_hazard_rises(&lives[1]));
    g_assert_false(wl_life_hazard_rises(&lives[2]));
    g_assert_true(wl_life_hazard_rises(&lives[3]));
    g_assert_true(wl_life_hazard_rises(&WEIBULL(0.8, 900, 100)));
    g_assert_false(wl_life_hazard_rises(&(WlLife){WL_FAMILY_LOGNORMAL, .lognormal = {6, 4}}));
}

static void test_sample_merges_and_drops(void)
{
    g_autoptr(WlSample) sample = sample_parse("5s 5 0 3*2 5 7@7 9*0");
    g_assert_cmpuint(sample->n_observations, ==, 3);
    g_assert_true(sample->observations[1].failed);
    g_assert_cmpfloat(sample->observations[1].weight, ==, 2);
    g_assert_cmpfloat(sample->failures, ==, 4);
    g_assert_cmpfloat(sample->suspensions, ==, 1);
    g_assert_cmpfloat(sample->dropped, ==, 2);
}

static void expect_steps(GArray *(*estimate)(const WlSample *), const char *text,
                         const double expected[3])
{
    g_autoptr(WlSample) sample = sample_parse(text);
    g_autoptr(GArray) steps = estimate(sample);
    g_assert_cmpuint(steps->len, ==, 3);
    for (guint i = 0; i < steps->len; i++)
        wl_assert_close(g_array_index(steps, WlSurvivalStep, i).reliability, expected[i], 1e-12);
}

static void test_kaplan_meier(void)
{
    expect_steps(wl_sample_kaplan_meier, "1 2s 3 3s 4 5s", (double[]){5 / 6.0, 5 / 8.0, 5 / 16.0});
    expect_steps(wl_sample_kaplan_meier, "1 3 4@1 5s@3", (double[]){0.5, 0.25, 0.125});
}

static void test_plotting_positions(void)
{
    expect_steps(wl_sample_plotting_positions, "1 2*3 3", (double[]){0.9, 0.5, 0.1});
    /* Adjusted ranks 1, 2.25 and 4.125. */
    expect_steps(wl_sample_plotting_positions, "1 2s 3 4s 5", (double[]){0.9, 0.65, 0.275});
    expect_steps(wl_sample_plotting_positions, "1 3@2 5@4", (double[]){0.5, 0.25, 0.125});
}

static void test_convert(void)
{
    const WlLife life = {WL_FAMILY_WEIBULL, .weibull = {2.5, 9000, 2000}};

    for (WlFamily family = 0; family < WL_N_FAMILIES; family++) {
        const WlLife converted = wl_life_convert(&life, family);

        g_assert_cmpint(converted.family, ==, family);
        wl_assert_close(wl_life_mean(&converted), wl_life_mean(&life), 1e-12);
        if (family != WL_FAMILY_EXPONENTIAL)
            wl_assert_close(wl_life_sd(&converted), wl_life_sd(&life),
                            family == WL_FAMILY_WEIBULL ? 0.02 : 1e-12);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/life/functions-agree", test_functions_agree);
    g_test_add_func("/life/moments-by-integration", test_moments_by_integration);
    g_test_add_func("/life/normal-tails", test_normal_tails);
    g_test_add_func("/life/hazard-rises", test_hazard_rises);
    g_test_add_func("/life/convert", test_convert);
    g_test_add_func("/life/sample-merges-and-drops", test_sample_merges_and_drops);
    g_test_add_func("/life/kaplan-meier", test_kaplan_meier);
    g_test_add_func("/life/plotting-positions", test_plotting_positions);
    return g_test_run();
}
