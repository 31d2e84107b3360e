/* Observed lives of one component. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double age;
    double entry;  /* the age at which observation began */
    double weight; /* how many equal lives it stands for */
    bool failed;
} WlObservation;

/* Sorted by age, failures first, with equal observations merged. Never changed once made. */
typedef struct {
    WlObservation *observations;
    size_t n_observations;
    double failures;    /* summed weights */
    double suspensions; /* summed weights */
    double dropped;     /* of zero length, and left out */
} WlSample;

WlSample *wl_sample_new(const WlObservation *observations, size_t n_observations);
void wl_sample_free(WlSample *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSample, wl_sample_free)

typedef struct {
    double age;
    double reliability; /* just after this age */
} WlSurvivalStep;

/* Of WlSurvivalStep, one for each distinct failure age. */
GArray *wl_sample_kaplan_meier(const WlSample *self);
/* Of WlSurvivalStep: where each distinct failure age goes on a probability plot. */
GArray *wl_sample_plotting_positions(const WlSample *self);
