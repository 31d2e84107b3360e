/* How well a fitted life matches its sample. */
#pragma once

#include "base/wl-progress.h"
#include "stats/wl-life-fit.h"

typedef struct {
    bool complete; /* else the distance is from Kaplan-Meier, and there is no chi-square */
    double ks_distance;
    double ks_p_value; /* NAN where none could be had */
    double chi_square;
    double chi_square_p_value;
    guint bins;
    guint resamples;
    double lives_tested; /* behind the p-values: fewer than the sample holds when it is large */
} WlFitTest;

/* Tests the chosen fit, with p-values from a parametric bootstrap. Slow: keep off the main thread.
 * Fails only when cancelled. */
bool wl_fit_test_run(const WlSample *sample, const WlLifeFits *fits, guint64 seed, WlFitTest *test,
                     WlProgress *progress, GError **error);
