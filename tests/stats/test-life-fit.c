/* Fits against reference values, and on awkward samples. */
#include "samples.h"
#include "support/wl-test.h"

#include <string.h>

static const char *const components[] = {"mechanical", "electrical", "pneumatic"};

static void expect_weibull(const WlLifeFit *fit, WlLife expected, double tolerance)
{
    g_assert_true(fit && fit->fitted);
    for (int i = 0; i < WL_MAX_PARAMETERS; i++)
        wl_assert_close(fit->life.parameters[i], expected.parameters[i], tolerance);
}

static WlLifeFits *fit_annex(size_t component, WlFitOptions options)
{
    g_autoptr(WlSample) sample = sample_read_annex(components[component]);
    return wl_life_fits_new(sample, &options);
}

static WlLifeFits *fit_text(const char *text, WlFitOptions options)
{
    g_autoptr(WlSample) sample = sample_parse(text);
    return wl_life_fits_new(sample, &options);
}

static bool warns(const WlLifeFits *fits, const char *words)
{
    for (guint i = 0; i < fits->warnings->len; i++)
        if (strstr(fits->warnings->pdata[i], words))
            return true;
    return false;
}

static void test_annex(void)
{
    const WlLife three[] = {WEIBULL(3.62119, 18474.7, 3113.88), WEIBULL(5.98430, 18675.0, 4444.03),
                            WEIBULL(3.93841, 19927.4, 7690.97)};
    const WlLife two[] = {WEIBULL(4.366889, 21741.55, 0), WEIBULL(7.602934, 23188.39, 0),
                          WEIBULL(5.676837, 27881.00, 0)};
    const double log_likelihoods[] = {-405.69744, -388.53928, -400.12855};

    for (size_t i = 0; i < G_N_ELEMENTS(components); i++) {
        g_autoptr(WlLifeFits) fits = fit_annex(i, (WlFitOptions){0});
        expect_weibull(fits->chosen, three[i], 5e-6);
        expect_weibull(&fits->fits[WL_CANDIDATE_WEIBULL2], two[i], 5e-7);
        wl_assert_close(fits->chosen->log_likelihood, log_likelihoods[i], 2e-8);
        wl_assert_close(fits->chosen->aicc, -2 * log_likelihoods[i] + 6 + 24.0 / (80 - 4), 2e-8);
        g_assert_cmpint(fits->wear, ==, WL_WEAR_WEARS_OUT);
        g_assert_null(fits->reason);
        g_assert_cmpuint(fits->warnings->len, ==, 0);
    }
}

static void test_annex_as_printed(void)
{
    const WlLife printed[] = {WEIBULL(3.871789, 20711.87, 71.3987),
                              WEIBULL(4.642122, 15879.22, 6738.307),
                              WEIBULL(4.79912, 24501.62, 3108.719)};
    const double errors[][2] = {{0.4676, 892.7}, {0.5929, 568.4}, {0.5823, 850.8}};
    /* By finite differences. The printed 0.5929 and 850.8 are one off in their last digit. */
    const double recomputed_errors[][2] = {
        {0.467641, 892.655}, {0.592990, 568.394}, {0.582293, 850.732}};
    const double last_digits[] = {1e-4, 0.1};

    for (size_t i = 0; i < G_N_ELEMENTS(components); i++) {
        g_autoptr(WlLifeFits) fits =
            fit_annex(i, (WlFitOptions){.failures_only = true,
                                        .hold_location = true,
                                        .location = printed[i].weibull.location});
        expect_weibull(fits->chosen, printed[i], 2e-6);
        for (int j = 0; j < 2; j++) {
            double error = fits->chosen->estimates[j].standard_error;
            wl_assert_close(error, recomputed_errors[i][j], 2e-6);
            g_assert_cmpfloat_with_epsilon(error, errors[i][j], last_digits[j]);
        }
        g_assert_true(isnan(fits->chosen->estimates[2].standard_error));
        g_assert_true(warns(fits, "ignored"));
    }
}

static void test_annex_least_squares(void)
{
    const WlLife expected[] = {WEIBULL(3.08695, 16816.0, 3792.9), WEIBULL(5.49458, 19038.1, 3644.4),
                               WEIBULL(4.65052, 23622.2, 3965.0)};
    for (size_t i = 0; i < G_N_ELEMENTS(components); i++) {
        g_autoptr(WlLifeFits) fits = fit_annex(
            i, (WlFitOptions){.failures_only = true, .estimator = WL_ESTIMATOR_LEAST_SQUARES});
        expect_weibull(fits->chosen, expected[i], 1.5e-5);
        g_assert_true(isnan(wl_life_fit_quantile(fits->chosen, 0.1).lower));
        g_assert_cmpint(fits->wear, ==, WL_WEAR_WEARS_OUT);
    }
}

static void test_least_squares_with_suspensions(void)
{
    const WlLife truth = WEIBULL(2.5, 1000, 300);
    g_autoptr(WlSample) sample = sample_simulate((Simulation){truth, 20000, 2500, 800}, 1);
    WlFitOptions options = {.estimator = WL_ESTIMATOR_LEAST_SQUARES};
    g_autoptr(WlLifeFits) estimated = wl_life_fits_new(sample, &options);
    expect_weibull(estimated->chosen, truth, 0.08);

    options.hold_location = true;
    options.location = 300;
    g_autoptr(WlLifeFits) held = wl_life_fits_new(sample, &options);
    expect_weibull(held->chosen, truth, 0.02);
}

static void test_unit_failures(void)
{
    g_autofree char *path = wl_test_dup_data_path("published/unit-failures.csv");
    g_autoptr(WlSample) sample = sample_read(path, NULL);
    g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, &(WlFitOptions){WL_CANDIDATE_WEIBULL2});
    expect_weibull(fits->chosen, WEIBULL(4.916848, 1951.584, 0), 5e-7);
}

static void test_public_life_tables(void)
{
    const struct {
        const char *path;
        WlCandidate asked;
        WlLife life;
        double tolerance;
    } tables[] = {
        {"public/shock-absorber.csv", WL_CANDIDATE_WEIBULL2, WEIBULL(3.16047, 27718.7, 0), 2e-6},
        {"public/alloy-t7987.csv", WL_CANDIDATE_WEIBULL3, WEIBULL(1.3202, 93.2642, 92.9928), 4e-5},
        {"public/bearing-cage.csv", WL_CANDIDATE_WEIBULL3, WEIBULL(2.035319, 11792.18, 0), 5e-7},
        {"public/automotive.csv", WL_CANDIDATE_WEIBULL3, WEIBULL(1.154427, 134651.0, 0), 5e-7},
        {"public/power-transformer.csv", WL_CANDIDATE_WEIBULL2, WEIBULL(3.46597, 81.4432, 0), 2e-6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autofree char *path = wl_test_dup_extra_path(tables[i].path);
        if (!path)
            return;
        g_autoptr(WlSample) sample = sample_read(path, NULL);
        g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, &(WlFitOptions){tables[i].asked});
        expect_weibull(fits->chosen, tables[i].life, tables[i].tolerance);
    }
}

static void test_awkward_samples(void)
{
    const struct {
        const char *text;
        WlLife life;
        const char *warning;
    } samples[] = {
        {"500 600 700 800", WEIBULL(6.68449, 697.455, 0), "only 4 failures"},
        {"1 2 3 4 5 6s*100", WEIBULL(1.215545, 71.8322, 0), "beyond the records"},
        {"499000 500000 501000 502000", WEIBULL(503.047, 501055, 0), "only 4 failures"},
        {"0.499 0.500 0.501 0.502", WEIBULL(503.047, 0.501055, 0), "only 4 failures"},
        {"100s 200 300 400", WEIBULL(4.260706, 331.550, 0), "only 3 failures"},
        {"0 120 340 560 780", WEIBULL(1.887445, 506.836, 0), "1 life of zero length"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(WlLifeFits) fits = fit_text(samples[i].text, (WlFitOptions){0});
        expect_weibull(fits->chosen, samples[i].life, 2e-6);
        g_assert_nonnull(strstr(fits->reason, "at least 10 failures"));
        g_assert_true(warns(fits, samples[i].warning));
        g_assert_true(fits->fits[WL_CANDIDATE_LOGNORMAL].fitted);
        g_assert_true(fits->fits[WL_CANDIDATE_NORMAL].fitted);
    }
}

static void test_no_fit(void)
{
    const char *const cases[][2] = {
        {"", "No failure"},
        {"10s 20s", "No failure"},
        {"10s 20s 30", "Only one failure"},
        {"10 10 10", "same age"},
        {"0.3 0.30000000000000004", "same age"},
        {"101@100 102@100 103@100 9000s@100", "followed from new"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WlLifeFits) fits = fit_text(cases[i][0], (WlFitOptions){0});
        g_assert_null(fits->chosen);
        g_assert_nonnull(strstr(fits->reason, cases[i][1]));
        g_assert_cmpint(fits->wear, ==, WL_WEAR_UNCLEAR);
    }
}

static void test_held_location_out_of_range(void)
{
    const double locations[] = {-1, 500, 650, NAN};
    for (size_t i = 0; i < G_N_ELEMENTS(locations); i++) {
        g_autoptr(WlLifeFits) fits = fit_text(
            "500 600 700 800", (WlFitOptions){.hold_location = true, .location = locations[i]});
        g_assert_cmpint(fits->chosen->candidate, ==, WL_CANDIDATE_WEIBULL2);
        g_assert_nonnull(strstr(fits->reason, "less than 500"));
    }
}

static void test_ages_before_the_location_add_nothing(void)
{
    WlFitOptions options = {.hold_location = true, .location = 400};
    g_autoptr(WlLifeFits) plain = fit_text("500 600 700 800", options);
    g_autoptr(WlLifeFits) padded = fit_text("100s 400s@50 500@300 600@400 700 800", options);
    expect_weibull(padded->chosen, plain->chosen->life, 1e-10);
}

static void test_only_old_parts_were_seen(void)
{
    g_autoptr(WlLifeFits) fits =
        fit_text("510@500 530@500 560@500 600@500 650@500 790@500", (WlFitOptions){0});
    g_assert_true(warns(fits, "early life is a projection"));
}

static void test_wear_whatever_the_family(void)
{
    const double shapes[] = {
        [WL_WEAR_UNCLEAR] = 1, [WL_WEAR_WEARS_OUT] = 2, [WL_WEAR_EARLY_FAILURES] = 0.6};
    for (WlWear wear = 0; wear < G_N_ELEMENTS(shapes); wear++) {
        g_autoptr(WlSample) sample =
            sample_simulate((Simulation){WEIBULL(shapes[wear], 100, 0), 200}, 3);
        g_autoptr(WlLifeFits) fits =
            wl_life_fits_new(sample, &(WlFitOptions){WL_CANDIDATE_EXPONENTIAL});
        g_assert_cmpint(fits->chosen->life.family, ==, WL_FAMILY_EXPONENTIAL);
        g_assert_cmpint(fits->wear, ==, wear);
        g_assert_cmpint(warns(fits, "clearly better"), ==, wear != WL_WEAR_UNCLEAR);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/life-fit/annex", test_annex);
    g_test_add_func("/life-fit/annex-as-printed", test_annex_as_printed);
    g_test_add_func("/life-fit/annex-least-squares", test_annex_least_squares);
    g_test_add_func("/life-fit/least-squares-with-suspensions",
                    test_least_squares_with_suspensions);
    g_test_add_func("/life-fit/unit-failures", test_unit_failures);
    g_test_add_func("/life-fit/public-life-tables", test_public_life_tables);
    g_test_add_func("/life-fit/awkward-samples", test_awkward_samples);
    g_test_add_func("/life-fit/no-fit", test_no_fit);
    g_test_add_func("/life-fit/held-location-out-of-range", test_held_location_out_of_range);
    g_test_add_func("/life-fit/ages-before-the-location-add-nothing",
                    test_ages_before_the_location_add_nothing);
    g_test_add_func("/life-fit/wear-whatever-the-family", test_wear_whatever_the_family);
    g_test_add_func("/life-fit/only-old-parts-were-seen", test_only_old_parts_were_seen);
    return g_test_run();
}
