#include "stats/wl-fit-test.h"

#include "stats/wl-candidate.h"
#include "stats/wl-resample.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    LIVES_PER_BIN = 8,
    MIN_BINS = 3,
    MAX_BINS = 20
};
enum {
    MIN_RESAMPLES = 99,
    MAX_RESAMPLES = 999
};

/* The bootstrap's time is bounded by simulating about this many lives in all. A sample over
 * USUAL_LIVES is tested on a random part, enlarged towards MAX_LIVES if failures are scarce. */
#define LIVES_BUDGET 200000.0
#define USUAL_LIVES 1000.0
#define MAX_LIVES 20000.0
#define WANTED_FAILURES 200.0

typedef struct {
    double distance, chi_square;
} Misfit;

typedef gsl_rng Random;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Random, gsl_rng_free)

static double count_lives(const WlSample *sample)
{
    return sample->failures + sample->suspensions;
}

/* The largest gap from Kaplan-Meier, which for a complete sample is the Kolmogorov-Smirnov D. */
static double measure_distance(const WlSample *sample, const WlLife *life)
{
    /* Kaplan-Meier knows nothing before the earliest entry, so both curves start there. */
    double start = wl_sample_first_entry(sample);
    double start_hazard = start > 0 ? wl_life_cumulative_hazard(life, start) : 0;

    g_autoptr(GArray) steps = wl_sample_kaplan_meier(sample);
    WlSurvivalStep end = {
        sample->observations[sample->n_observations - 1].age,
        g_array_index(steps, WlSurvivalStep, steps->len - 1).reliability,
    };
    g_array_append_val(steps, end);

    double before = 1, distance = 0;
    for (guint i = 0; i < steps->len; i++) {
        const WlSurvivalStep *step = &g_array_index(steps, WlSurvivalStep, i);
        double fitted = exp(start_hazard - wl_life_cumulative_hazard(life, step->age));
        distance = fmax(distance, fmax(before - fitted, fitted - step->reliability));
        before = step->reliability;
    }
    return distance;
}

static double measure_chi_square(const WlSample *sample, const WlLife *life, guint bins)
{
    double counts[MAX_BINS] = {0};
    for (size_t i = 0; i < sample->n_observations; i++) {
        double fraction = 1 - wl_life_reliability(life, sample->observations[i].age);
        counts[MIN((guint)(fraction * bins), bins - 1)] += sample->observations[i].weight;
    }
    double expected = sample->failures / bins, sum = 0;
    for (guint i = 0; i < bins; i++)
        sum += (counts[i] - expected) * (counts[i] - expected);
    return sum / expected;
}

static Misfit measure(const WlSample *sample, const WlLife *life, guint bins)
{
    return (Misfit){measure_distance(sample, life),
                    bins ? measure_chi_square(sample, life, bins) : NAN};
}

/* Fits another sample the way that the chosen life was fitted. */
static bool refit(const WlSample *sample, const WlLifeFits *fits, WlLife *life)
{
    g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(sample);
    WlLifeFit fit = wl_candidate_fit(fits->chosen->candidate, likelihood, &fits->options);
    if (!fit.fitted && fit.candidate == WL_CANDIDATE_WEIBULL3) {
        g_free(fit.reason);
        fit = wl_candidate_fit(WL_CANDIDATE_WEIBULL2, likelihood, &fits->options);
    }
    g_free(fit.reason);
    *life = fit.life;
    return fit.fitted;
}

static bool bootstrap(const WlSample *sample, const WlLife *life, const WlLifeFits *fits,
                      gsl_rng *random, WlFitTest *test, WlProgress *progress, GError **error)
{
    g_autoptr(WlResampler) resampler = wl_resampler_new(sample, life);
    Misfit observed = measure(sample, life, test->bins);
    guint attempts = (guint)CLAMP(LIVES_BUDGET / count_lives(sample), MIN_RESAMPLES, MAX_RESAMPLES);
    guint larger_distances = 0, larger_chi_squares = 0;

    for (guint attempt = 0; attempt < attempts; attempt++) {
        if (!wl_progress_check(progress, error))
            return false;
        wl_progress_report(progress, _("Testing the fit"), (double)attempt / attempts);

        g_autoptr(WlSample) simulated = wl_resampler_draw(resampler, random);
        WlLife refitted;
        if (!refit(simulated, fits, &refitted))
            continue;
        /* Equal values count as larger, whichever way they were rounded. */
        Misfit misfit = measure(simulated, &refitted, test->bins);
        larger_distances += misfit.distance >= observed.distance - 1e-9;
        larger_chi_squares += misfit.chi_square >= observed.chi_square - 1e-9;
        test->resamples++;
    }

    if (2 * test->resamples < attempts)
        return true;
    test->lives_tested = count_lives(sample);
    test->ks_p_value = (larger_distances + 1.0) / (test->resamples + 1);
    if (test->complete)
        test->chi_square_p_value = (larger_chi_squares + 1.0) / (test->resamples + 1);
    return true;
}

bool wl_fit_test_run(const WlSample *sample, const WlLifeFits *fits, guint64 seed, WlFitTest *test,
                     WlProgress *progress, GError **error)
{
    *test = (WlFitTest){
        .ks_distance = NAN, .ks_p_value = NAN, .chi_square = NAN, .chi_square_p_value = NAN};
    if (!fits->chosen)
        return true;

    g_autoptr(WlSample) failures =
        fits->options.failures_only ? wl_sample_new_failures_only(sample) : NULL;
    sample = failures ?: sample;
    WlLife life = fits->chosen->life;
    test->complete = sample->suspensions == 0 && !wl_sample_has_entries(sample);
    if (test->complete)
        test->bins = (guint)CLAMP(sample->failures / LIVES_PER_BIN, MIN_BINS, MAX_BINS);
    Misfit misfit = measure(sample, &life, test->bins);
    test->ks_distance = misfit.distance;
    test->chi_square = misfit.chi_square;

    g_autoptr(Random) random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, (guint32)(seed ^ (seed >> 32)));

    double n_lives = count_lives(sample);
    double affordable = CLAMP(WANTED_FAILURES * n_lives / sample->failures, USUAL_LIVES, MAX_LIVES);
    if (n_lives <= affordable)
        return bootstrap(sample, &life, fits, random, test, progress, error);

    g_autoptr(WlSample) part = wl_resample_thin(sample, affordable / n_lives, random);
    if (part->failures < WL_ENOUGH_FAILURES || !refit(part, fits, &life))
        return true;
    return bootstrap(part, &life, fits, random, test, progress, error);
}
