/* Samples for the tests of the fits. */
#pragma once

#include "stats/wl-life-fit.h"
#include "stats/wl-regression.h"

#define WEIBULL(shape, scale, location)                                                            \
    ((WlLife){WL_FAMILY_WEIBULL, .weibull = {shape, scale, location}})

/* From text such as "100s 200 300*4 400@50": s suspends, * repeats and @ gives the entry age. */
WlSample *sample_parse(const char *text);
/* From a plain life table. `component` may be NULL for all rows. */
WlSample *sample_read(const char *path, const char *component);
WlSample *sample_read_annex(const char *component);
/* Of WlPoint. `kind` may be NULL for both kinds. */
GArray *points_read_annex(const char *component, const char *kind, const char *column);

typedef struct {
    WlLife life;
    guint n_lives;
    double max_watch; /* each part is watched for a uniform stretch up to this; 0 for ever */
    double max_entry; /* half the parts enter at a uniform age up to this */
} Simulation;

WlSample *sample_simulate(Simulation simulation, guint32 seed);
WlSample *sample_rescale(const WlSample *sample, double factor);
