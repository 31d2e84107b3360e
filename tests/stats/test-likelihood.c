/* The fits by second routes: brute force, finite differences and simulation. */
#include "samples.h"
#include "stats/wl-candidate.h"
#include "stats/wl-weibull-fit.h"
#include "support/wl-test.h"

static const int n_free[WL_N_CANDIDATES] = {3, 2, 1, 2, 2};

static double log_likelihood(const WlSample *sample, const WlLife *life)
{
    double sum = 0;
    for (size_t i = 0; i < sample->n_observations; i++) {
        const WlObservation *seen = &sample->observations[i];
        double term = -wl_life_cumulative_hazard(life, seen->age);
        if (seen->failed)
            term += log(wl_life_hazard(life, seen->age));
        if (seen->entry > 0)
            term += wl_life_cumulative_hazard(life, seen->entry);
        sum += seen->weight * term;
    }
    return sum;
}

/* With two parameters moved, each by a number of its standard errors. */
static double moved(const WlSample *sample, const WlLifeFit *fit, int first, double first_errors,
                    int second, double second_errors)
{
    WlLife life = fit->life;
    life.parameters[first] += first_errors * fit->estimates[first].standard_error;
    life.parameters[second] += second_errors * fit->estimates[second].standard_error;
    return log_likelihood(sample, &life);
}

static void expect_maximum(const WlSample *sample, const WlLifeFit *fit)
{
    double height = log_likelihood(sample, &fit->life);
    g_assert_cmpfloat_with_epsilon(fit->log_likelihood, height, 1e-8 * (1 + fabs(height)));
    for (int i = 0; i < n_free[fit->candidate]; i++) {
        g_assert_cmpfloat(moved(sample, fit, i, 1e-4, i, 0), <, height);
        g_assert_cmpfloat(moved(sample, fit, i, -1e-4, i, 0), <, height);
    }
}

/* The covariance times the numerical information must be the identity. */
static void expect_covariance(const WlSample *sample, const WlLifeFit *fit)
{
    const double step = 1e-3;
    int size = n_free[fit->candidate];
    for (int row = 0; row < size; row++) {
        double product[WL_MAX_PARAMETERS] = {0};
        for (int i = 0; i < size; i++) {
            double information =
                (moved(sample, fit, row, step, i, -step) + moved(sample, fit, row, -step, i, step) -
                 moved(sample, fit, row, step, i, step) -
                 moved(sample, fit, row, -step, i, -step)) /
                (4 * step * step);
            for (int column = 0; column < size; column++)
                product[column] +=
                    information * fit->covariance[i][column] /
                    (fit->estimates[i].standard_error * fit->estimates[column].standard_error);
        }
        for (int column = 0; column < size; column++)
            g_assert_cmpfloat_with_epsilon(product[column], row == column, 1e-3);
    }
}

static void test_maximum_and_information(void)
{
    const guint sizes[] = {150, 6000};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(WlSample) sample =
            sample_simulate((Simulation){WEIBULL(2.8, 1000, 600), sizes[i], 3000, 1500}, 5);
        g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
        for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++) {
            g_assert_true(fits->fits[candidate].fitted);
            expect_maximum(sample, &fits->fits[candidate]);
            expect_covariance(sample, &fits->fits[candidate]);
        }
    }
}

static Simulation draw_simulation(guint32 seed, guint min_lives, guint max_lives)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    double shape = exp(g_rand_double_range(random, -0.7, 4));
    double location = seed % 2 ? 0 : exp(g_rand_double_range(random, -2, 3));
    return (Simulation){
        .life = WEIBULL(shape, 1, location),
        .n_lives = g_rand_int_range(random, min_lives, max_lives),
        .max_watch = seed % 3 ? (location + 1) * g_rand_double_range(random, 0.9, 3) : 0,
        .max_entry = seed % 5 < 2 ? location + 1 : 0,
    };
}

static void test_random_samples(void)
{
    for (guint32 seed = 1; seed <= 600; seed++) {
        g_autoptr(WlSample) sample = sample_simulate(draw_simulation(seed, 3, 120), seed);
        g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
        for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++) {
            const WlLifeFit *fit = &fits->fits[candidate];
            /* Without entry ages, two failures are enough for every maximum but the location's. */
            if (candidate != WL_CANDIDATE_WEIBULL3 && !wl_sample_has_entries(sample))
                g_assert_cmpint(fit->fitted, ==, sample->failures >= 2);
            if (fit->fitted)
                expect_maximum(sample, fit);
            else
                g_assert_nonnull(fit->reason);
        }
    }
}

static void test_lopsided_samples(void)
{
    const char *const texts[] = {
        "100 101 90000s",      "1 2 3 4 5 6s*1000000", "0.001 500 600 700 1000000000",
        "1s*100000 1000 1001", "10*5000 20*5000",      "1000000 1000001 1000002 1000003s",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(WlSample) sample = sample_parse(texts[i]);
        g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
        for (WlCandidate candidate = WL_CANDIDATE_WEIBULL2; candidate < WL_N_CANDIDATES;
             candidate++) {
            g_assert_cmpstr(fits->fits[candidate].reason, ==, NULL);
            expect_maximum(sample, &fits->fits[candidate]);
        }
    }
}

static void test_sketch_changes_nothing(void)
{
    guint found = 0;
    for (guint32 seed = 1; seed <= 24; seed++) {
        g_autoptr(WlSample) sample = sample_simulate(draw_simulation(seed, 2500, 4000), seed);
        g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(sample);
        if (sample->failures < 2)
            continue;
        g_assert_nonnull(likelihood->sketch);
        WlLifeFit quick = {0}, plain = {0};
        bool fitted = wl_weibull_fit_location(likelihood, &quick);
        g_clear_pointer(&likelihood->sketch, wl_likelihood_free);
        g_assert_cmpint(fitted, ==, wl_weibull_fit_location(likelihood, &plain));
        wl_assert_close(quick.life.weibull.shape, plain.life.weibull.shape, 1e-6);
        found += fitted;
    }
    g_assert_cmpuint(found, >=, 10);
}

/* The highest peak of the profile on a dense grid, from likelihoods alone; 0 if it has none. */
static double search_locations(const WlLikelihood *likelihood)
{
    WlLifeFit before = {.log_likelihood = INFINITY}, middle = {0};
    if (!wl_weibull_fit_at(likelihood, 0, &middle))
        return 0;
    WlLifeFit best = middle;
    for (int step = 1; step < 1200; step++) {
        WlLifeFit after = {0};
        if (!wl_weibull_fit_at(likelihood, -likelihood->first_failure * expm1(-0.01 * step),
                               &after))
            break;
        if (middle.log_likelihood > fmax(before.log_likelihood, after.log_likelihood) &&
            middle.log_likelihood > best.log_likelihood && middle.life.weibull.shape > 1)
            best = middle;
        before = middle;
        middle = after;
    }
    return best.life.weibull.location;
}

static void test_location_by_brute_force(void)
{
    guint found = 0, absent = 0;
    for (guint32 seed = 1; seed <= 200; seed++) {
        g_autoptr(WlSample) sample = sample_simulate(draw_simulation(seed, 12, 60), seed);
        if (sample->failures < WL_ENOUGH_FAILURES)
            continue;
        g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(sample);
        WlLifeFit fit = {0};
        *(wl_weibull_fit_location(likelihood, &fit) ? &found : &absent) += 1;
        wl_assert_close(likelihood->first_failure - fit.life.weibull.location,
                        likelihood->first_failure - search_locations(likelihood), 0.011);
    }
    g_assert_cmpuint(MIN(found, absent), >=, 30);
}

static void test_any_unit(void)
{
    const double factors[] = {1e-7, 1e7};
    g_autoptr(WlSample) sample =
        sample_simulate((Simulation){WEIBULL(3, 1000, 500), 80, 3000, 900}, 2);
    g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(factors); i++) {
        g_autoptr(WlSample) scaled = sample_rescale(sample, factors[i]);
        g_autoptr(WlLifeFits) scaled_fits = wl_life_fits_new(scaled, NULL);
        for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++) {
            g_assert_true(scaled_fits->fits[candidate].fitted);
            WlEstimate expected = wl_life_fit_quantile(&fits->fits[candidate], 0.1);
            WlEstimate actual = wl_life_fit_quantile(&scaled_fits->fits[candidate], 0.1);
            wl_assert_close(actual.value, expected.value * factors[i], 1e-6);
            wl_assert_close(actual.lower, expected.lower * factors[i], 1e-6);
        }
    }
}

static bool covers(WlEstimate estimate, double truth)
{
    return estimate.lower <= truth && truth <= estimate.upper;
}

static void test_bounds_cover(void)
{
    enum {
        N_SAMPLES = 400,
        B10 = WL_MAX_PARAMETERS,
        RELIABILITY,
        N_QUANTITIES
    };
    const WlLife truths[WL_N_CANDIDATES] = {
        WEIBULL(2.5, 1000, 800),
        WEIBULL(2.5, 1500, 0),
        {WL_FAMILY_EXPONENTIAL, .exponential = {1500}},
        {WL_FAMILY_LOGNORMAL, .lognormal = {7.2, 0.5}},
        {WL_FAMILY_NORMAL, .normal = {1500, 300}},
    };
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++) {
        const WlLife *truth = &truths[candidate];
        double hits[N_QUANTITIES] = {0};
        for (guint32 seed = 0; seed < N_SAMPLES; seed++) {
            g_autoptr(WlSample) sample =
                sample_simulate((Simulation){*truth, 250, 4000, 1200}, seed);
            g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(sample);
            WlLifeFit fit = wl_candidate_fit(candidate, likelihood, &(WlFitOptions){0});
            g_assert_null(fit.reason);
            for (int i = 0; i < n_free[candidate]; i++)
                hits[i] += covers(fit.estimates[i], truth->parameters[i]);
            hits[B10] += covers(wl_life_fit_quantile(&fit, 0.1), wl_life_quantile(truth, 0.1));
            hits[RELIABILITY] +=
                covers(wl_life_fit_reliability(&fit, 1300), wl_life_reliability(truth, 1300));
        }
        for (int i = 0; i < N_QUANTITIES; i++) {
            if (i >= n_free[candidate] && i < B10)
                continue;
            g_test_message("%s, quantity %d: %.3f", wl_candidate_get_key(candidate), i,
                           hits[i] / N_SAMPLES);
            /* Four standard errors of the count. */
            g_assert_cmpfloat_with_epsilon(hits[i] / N_SAMPLES, 0.95, 0.044);
        }
    }
}

static void test_band_is_orderly_about_the_location(void)
{
    g_autoptr(WlSample) sample = sample_read_annex("pneumatic");
    g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
    double previous_lower = 1;
    for (int age = 0; age < 40000; age += 50) {
        WlEstimate band = wl_life_fit_reliability(fits->chosen, age);
        g_assert_true(band.lower >= 0 && covers(band, band.value) && band.upper <= 1);
        g_assert_cmpfloat_with_epsilon(band.lower, previous_lower, 0.01);
        previous_lower = band.lower;
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/likelihood/maximum-and-information", test_maximum_and_information);
    g_test_add_func("/likelihood/random-samples", test_random_samples);
    g_test_add_func("/likelihood/sketch-changes-nothing", test_sketch_changes_nothing);
    g_test_add_func("/likelihood/any-unit", test_any_unit);
    g_test_add_func("/likelihood/bounds-cover", test_bounds_cover);
    g_test_add_func("/likelihood/band-is-orderly-about-the-location",
                    test_band_is_orderly_about_the_location);
    g_test_add_func("/likelihood/location-by-brute-force", test_location_by_brute_force);
    g_test_add_func("/likelihood/lopsided-samples", test_lopsided_samples);
    return g_test_run();
}
