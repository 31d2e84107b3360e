/* How sure the saving is. The records are resampled and fitted again many times, and each time the
 * recommended policy and today's practice, both held fixed, are costed under the new fit. */
#pragma once

#include "study/wl-result.h"

#define WL_CONFIDENCE_LEVEL 0.95
#define WL_CONFIDENCE_RESAMPLES 200
#define WL_CONFIDENCE_FEWEST_RESAMPLES 40 /* with fewer, none lies outside the interval */
#define WL_CONFIDENCE_MOST_RESAMPLES 10000

/* All zeros is the default. */
typedef struct {
    guint resamples; /* 0, or within the limits above */
    guint64 seed;
    guint threads;                /* 0 for every core */
    bool published_probabilities; /* as the result was solved */
} WlConfidenceOptions;

typedef enum {
    WL_CONFIDENCE_SAVES,   /* the whole interval is above zero */
    WL_CONFIDENCE_UNCLEAR, /* it includes zero */
    WL_CONFIDENCE_LOSES,   /* it is all below zero */
    WL_CONFIDENCE_SAME,    /* the policy costs what the baseline does under every fit */
    WL_CONFIDENCE_TYPED,   /* nothing comes from records, so there is no interval */
} WlConfidenceVerdict;

/* The middle is the mean. NAN where unknown. */
typedef struct {
    double low, middle, high;
} WlSavingRange;

typedef struct {
    WlResult *result;
    WlConfidenceVerdict verdict;
    WlSavingRange per_unit, fraction, per_year;
    double share_saving; /* of the resamples */
    /* Per unit, and already taken off: what the policy gains only by suiting these very records. */
    double optimism;
    GArray *savings;     /* of double, rising: per unit, one a resample */
    guint n_incomplete;  /* resamples in which a life or a curve could not be fitted */
    guint n_dropped;     /* those that could not be costed, and are not among `savings` */
    guint n_vehicles;    /* drawn from; 0 for a life table */
    double n_lives;      /* drawn one by one, as they name no vehicle */
    GPtrArray *warnings; /* sentences */
} WlConfidence;

/* `options` may be NULL. With too few records, fails with WL_ERROR_NO_ANSWER and says what is
 * missing. The same for any number of threads. */
WlConfidence *wl_confidence_new(WlResult *result, const WlConfidenceOptions *options,
                                WlProgress *progress, GError **error);
void wl_confidence_free(WlConfidence *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlConfidence, wl_confidence_free)
