/* Times the fits and their tests on simulated lives, beside one plain pass of the likelihood. */
#include "base/wl-init.h"
#include "samples.h"
#include "stats/wl-fit-test.h"
#include "stats/wl-likelihood.h"

#include <time.h>

/* Milliseconds of processor time since the last call. */
static double lap(void)
{
    static clock_t last;
    clock_t previous = last;
    last = clock();
    return 1000.0 * (double)(last - previous) / CLOCKS_PER_SEC;
}

int main(void)
{
    const WlLife life = WEIBULL(2.5, 1000, 400);
    const Simulation simulations[] = {
        {life, 80, 3000, 0},        {life, 1000, 3000, 0},  {life, 250000, 3000, 0},
        {life, 250000, 3000, 1000}, {life, 250000, 700, 0},
    };
    wl_init();
    g_print("   lives failures entries  one pass  five fits  fit test (ms)\n");
    for (size_t i = 0; i < G_N_ELEMENTS(simulations); i++) {
        g_autoptr(WlSample) sample = sample_simulate(simulations[i], 1);
        g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(sample);
        lap();
        wl_likelihood_evaluate(likelihood, &life);
        double pass = lap();
        g_autoptr(WlLifeFits) fits = wl_life_fits_new(sample, NULL);
        double fitting = lap();
        WlFitTest test;
        wl_fit_test_run(sample, fits, 1, &test, NULL, NULL);
        g_print("%8u %8.0f %7s %9.2f %10.2f %9.0f\n", simulations[i].n_lives, sample->failures,
                simulations[i].max_entry > 0 ? "yes" : "no", pass, fitting, lap());
    }
    return 0;
}
