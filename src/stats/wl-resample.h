/* Simulated samples that look like an observed one. */
#pragma once

#include "stats/wl-life.h"
#include "stats/wl-sample.h"

#include <gsl/gsl_rng.h>

typedef struct WlResampler WlResampler;

/* Borrows `sample`. */
WlResampler *wl_resampler_new(const WlSample *sample, const WlLife *life);
void wl_resampler_free(WlResampler *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlResampler, wl_resampler_free)

/* Gives every part a new life from the distribution. It keeps its entry age, and a suspended part
 * keeps its age of suspension. A part that failed draws the age at which it would have been
 * suspended from the sample's own suspensions. Fractional weights are rounded up. */
WlSample *wl_resampler_draw(const WlResampler *self, gsl_rng *random);

/* A random part of the sample, in which each life is kept with chance `share`. */
WlSample *wl_resample_thin(const WlSample *sample, double share, gsl_rng *random);
