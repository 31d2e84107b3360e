#include "stats/wl-resample.h"

#include <float.h>
#include <gsl/gsl_randist.h>
#include <math.h>

/* Stands for the infinite hazard where every part at risk is suspended; no draw reaches it. */
#define CERTAIN_HAZARD 50.0

/* A step of the Kaplan-Meier estimate of the age of suspension. */
typedef struct {
    double age;
    double hazard; /* cumulative, up to and including this age */
} Step;

struct WlResampler {
    const WlSample *sample;
    WlLife life;
    GArray *steps;
};

WlResampler *wl_resampler_new(const WlSample *sample, const WlLife *life)
{
    WlResampler *self = g_new(WlResampler, 1);
    *self = (WlResampler){sample, *life, g_array_new(false, false, sizeof(Step))};

    g_autoptr(GArray) sets = wl_sample_risk_sets(sample);
    Step step = {0};
    for (guint i = 0; i < sets->len; i++) {
        const WlRiskSet *set = &g_array_index(sets, WlRiskSet, i);
        if (set->suspensions == 0)
            continue;
        /* Whether a part that failed at this very age would have been suspended is unknown. */
        double share = fmin(set->suspensions / (set->at_risk - set->failures), 1);
        step.age = set->age;
        step.hazard += fmin(-log1p(-share), CERTAIN_HAZARD);
        g_array_append_val(self->steps, step);
    }
    return self;
}

void wl_resampler_free(WlResampler *self)
{
    if (!self)
        return;
    g_array_unref(self->steps);
    g_free(self);
}

/* For a part that was still under observation after `passed` steps. */
static double draw_suspension(const WlResampler *self, guint passed, gsl_rng *random)
{
    double target = gsl_ran_exponential(random, 1);
    if (passed > 0)
        target += g_array_index(self->steps, Step, passed - 1).hazard;

    guint lower = passed, upper = self->steps->len;
    while (lower < upper) {
        guint middle = lower + (upper - lower) / 2;
        if (g_array_index(self->steps, Step, middle).hazard < target)
            lower = middle + 1;
        else
            upper = middle;
    }
    return lower < self->steps->len ? g_array_index(self->steps, Step, lower).age : INFINITY;
}

WlSample *wl_resampler_draw(const WlResampler *self, gsl_rng *random)
{
    g_autoptr(GArray) lives = g_array_new(false, false, sizeof(WlObservation));
    guint passed = 0;

    for (size_t i = 0; i < self->sample->n_observations; i++) {
        const WlObservation *seen = &self->sample->observations[i];
        double entry_hazard = wl_life_cumulative_hazard(&self->life, seen->entry);
        while (passed < self->steps->len &&
               g_array_index(self->steps, Step, passed).age < seen->age)
            passed++;

        for (size_t copy = 0; copy < (size_t)ceil(seen->weight); copy++) {
            double limit = seen->failed ? draw_suspension(self, passed, random) : seen->age;
            double fraction = -expm1(-entry_hazard - gsl_ran_exponential(random, 1));
            double age = wl_life_quantile(&self->life, fmin(fraction, 1 - DBL_EPSILON));
            WlObservation life = {fmin(age, limit), seen->entry, 1, age <= limit};
            g_array_append_val(lives, life);
        }
    }
    return wl_sample_new((const WlObservation *)lives->data, lives->len);
}

WlSample *wl_resample_thin(const WlSample *sample, double share, gsl_rng *random)
{
    g_autofree WlObservation *lives =
        g_memdup2(sample->observations, sample->n_observations * sizeof(WlObservation));
    for (size_t i = 0; i < sample->n_observations; i++) {
        double count = ceil(lives[i].weight);
        lives[i].weight = count <= G_MAXINT ? gsl_ran_binomial(random, share, (unsigned)count)
                                            : round(count * share);
    }
    return wl_sample_new(lives, sample->n_observations);
}
