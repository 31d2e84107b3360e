#include "samples.h"
#include "stats/wl-fit-test.h"
#include "stats/wl-resample.h"
#include "support/wl-test.h"

static WlFitTest run(const WlSample *sample, WlFitOptions options, guint64 seed)
{
    g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, &options);
    WlFitTest test;
    g_assert_true(wl_fit_test_run(sample, fits, seed, &test, NULL, NULL));
    return test;
}

static void test_annex(void)
{
    const struct {
        const char *component;
        double location, distance, chi_square;
    } cases[] = {
        {"mechanical", 71.3987, 0.07693, 2.75},
        {"electrical", 6738.307, 0.09053, 6.5},
        {"pneumatic", 3108.719, 0.10258, 1.25},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WlSample) sample = sample_read_annex(cases[i].component);
        WlFitTest test =
            run(sample,
                (WlFitOptions){
                    .failures_only = true, .hold_location = true, .location = cases[i].location},
                1);
        g_assert_true(test.complete);
        g_assert_cmpuint(test.bins, ==, 5);
        g_assert_cmpfloat_with_epsilon(test.ks_distance, cases[i].distance, 5e-6);
        wl_assert_close(test.chi_square, cases[i].chi_square, 1e-12);
        g_assert_cmpfloat(test.ks_p_value, >, 0.2);
        /* With parameters from ungrouped data, it lies between 2 and 4 degrees of freedom. */
        double half = test.chi_square / 2;
        g_assert_cmpfloat(test.chi_square_p_value, >, exp(-half));
        g_assert_cmpfloat(test.chi_square_p_value, <, exp(-half) * (1 + half));
    }
}

static void test_censored_and_seeded(void)
{
    g_autoptr(WlSample) sample = sample_read_annex("electrical");
    WlFitOptions options = {WL_CANDIDATE_WEIBULL2};
    WlFitTest test = run(sample, options, 7);
    g_assert_false(test.complete);
    g_assert_true(isnan(test.chi_square) && isnan(test.chi_square_p_value));
    g_assert_cmpfloat(test.lives_tested, ==, 80);
    g_assert_cmpfloat(run(sample, options, 7).ks_p_value, ==, test.ks_p_value);
    g_assert_cmpfloat(run(sample, (WlFitOptions){0}, 7).ks_p_value, >, 0.05);
    g_assert_cmpfloat(run(sample, (WlFitOptions){WL_CANDIDATE_EXPONENTIAL}, 7).ks_p_value, <, 0.01);
}

static void test_true_model_gives_even_p_values(void)
{
    enum {
        N_SAMPLES = 40
    };
    double sum = 0;
    guint rejected = 0;
    for (guint32 seed = 0; seed < N_SAMPLES; seed++) {
        g_autoptr(WlSample) sample =
            sample_simulate((Simulation){WEIBULL(2, 1000, 0), 50, 1800, 600}, seed);
        double p_value = run(sample, (WlFitOptions){WL_CANDIDATE_WEIBULL2}, seed).ks_p_value;
        sum += p_value;
        rejected += p_value < 0.05;
    }
    g_assert_cmpfloat_with_epsilon(sum / N_SAMPLES, 0.5, 3 / sqrt(12 * N_SAMPLES));
    g_assert_cmpuint(rejected, <=, 6);
}

static void test_resamples_mimic_the_censoring(void)
{
    const Simulation simulation = {WEIBULL(2, 1000, 0), 20000, 1500, 600};
    g_autoptr(WlSample) sample = sample_simulate(simulation, 1);
    g_autoptr(WlResampler) resampler = wl_resampler_new(sample, &simulation.life);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    g_autoptr(WlSample) drawn = wl_resampler_draw(resampler, random);
    wl_assert_close(drawn->failures, sample->failures, 0.03);
    g_assert_cmpfloat(drawn->failures + drawn->suspensions, ==, simulation.n_lives);

    g_autoptr(WlSample) stopped = sample_parse("100*50 500*50 600s*50");
    g_autoptr(WlResampler) stopped_resampler = wl_resampler_new(stopped, &simulation.life);
    g_autoptr(WlSample) stopped_drawn = wl_resampler_draw(stopped_resampler, random);
    const WlObservation *last = &stopped_drawn->observations[stopped_drawn->n_observations - 1];
    g_assert_cmpfloat(last->age, ==, 600);
    g_assert_cmpfloat(last->weight, ==, stopped_drawn->suspensions);
    gsl_rng_free(random);
}

static void test_large_samples_are_thinned(void)
{
    g_autoptr(WlSample) sample = sample_simulate((Simulation){WEIBULL(2, 1000, 0), 30000}, 1);
    WlFitTest test = run(sample, (WlFitOptions){WL_CANDIDATE_WEIBULL2}, 1);
    wl_assert_close(test.lives_tested, 1000, 0.15);
    g_assert_cmpfloat(test.ks_distance, <, 0.008);
    g_assert_cmpfloat(test.ks_p_value, >, 0.01);

    g_autoptr(WlSample) scarce = sample_parse("1 2 3 4 5 6s*4000000000");
    test = run(scarce, (WlFitOptions){0}, 1);
    g_assert_true(isfinite(test.ks_distance) && isnan(test.ks_p_value));
}

static void test_no_fit_and_cancelling(void)
{
    g_autoptr(WlSample) tied = sample_parse("10 10 10");
    g_assert_true(isnan(run(tied, (WlFitOptions){0}, 1).ks_distance));

    g_autoptr(WlSample) sample = sample_parse("500 600 700 800");
    g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
    g_autoptr(WlProgress) progress = wl_progress_new();
    g_autoptr(GError) error = NULL;
    WlFitTest test;
    wl_progress_cancel(progress);
    g_assert_false(wl_fit_test_run(sample, fits, 1, &test, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/fit-test/annex", test_annex);
    g_test_add_func("/fit-test/censored-and-seeded", test_censored_and_seeded);
    g_test_add_func("/fit-test/true-model-gives-even-p-values",
                    test_true_model_gives_even_p_values);
    g_test_add_func("/fit-test/resamples-mimic-the-censoring", test_resamples_mimic_the_censoring);
    g_test_add_func("/fit-test/large-samples-are-thinned", test_large_samples_are_thinned);
    g_test_add_func("/fit-test/no-fit-and-cancelling", test_no_fit_and_cancelling);
    return g_test_run();
}
