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

/* The same lives without the suspensions. */
WlSample *wl_sample_new_failures_only(const WlSample *sample);
/* Whether any life was first seen partway through. */
bool wl_sample_has_entries(const WlSample *self);
/* The youngest age at which any life was under observation. */
double wl_sample_first_entry(const WlSample *self);

typedef struct {
    double age;
    double at_risk; /* lives under observation just before this age */
    double failures, suspensions;
} WlRiskSet;

/* Of WlRiskSet, one for each distinct age. */
GArray *wl_sample_risk_sets(const WlSample *self);

/* Failures at one age, whose adjusted ranks spread them evenly over a range of reliabilities. */
typedef struct {
    double age;
    double failures;
    double reliability; /* in the middle of the range */
    double spacing;     /* between neighbours */
} WlRank;

/* Of WlRank, one for each distinct failure age. */
GArray *wl_sample_ranks(const WlSample *self);

typedef struct {
    double age;
    double reliability; /* just after this age */
} WlSurvivalStep;

/* Of WlSurvivalStep, one for each distinct failure age. */
GArray *wl_sample_kaplan_meier(const WlSample *self);
/* Of WlSurvivalStep: where each distinct failure age goes on a probability plot. */
GArray *wl_sample_plotting_positions(const WlSample *self);
