/* Fitting lives to a sample, and choosing among them. */
#pragma once

#include "stats/wl-life.h"
#include "stats/wl-sample.h"

typedef enum {
    WL_CANDIDATE_WEIBULL3,
    WL_CANDIDATE_WEIBULL2,
    WL_CANDIDATE_EXPONENTIAL,
    WL_CANDIDATE_LOGNORMAL,
    WL_CANDIDATE_NORMAL,
    WL_N_CANDIDATES,
} WlCandidate;

/* "weibull3" and so on, and a translated name. */
const char *wl_candidate_get_key(WlCandidate candidate);
const char *wl_candidate_get_label(WlCandidate candidate);

typedef enum {
    WL_ESTIMATOR_MLE,
    WL_ESTIMATOR_LEAST_SQUARES,
} WlEstimator;

/* All zeros is the default fit. A held location applies to WL_CANDIDATE_WEIBULL3, and least
 * squares to both Weibulls. */
typedef struct {
    WlCandidate candidate; /* the life to use; three parameters fall back to two */
    WlEstimator estimator;
    bool hold_location;
    double location;
    bool failures_only;
} WlFitOptions;

/* With 95% bounds. The last three are NAN where the method gives none. */
typedef struct {
    double value, standard_error, lower, upper;
} WlEstimate;

typedef struct {
    bool fitted;
    char *reason; /* why not, with what is missing */
    WlCandidate candidate;
    WlLife life;
    WlEstimate estimates[WL_MAX_PARAMETERS]; /* in the order of the life's parameters */
    double covariance[WL_MAX_PARAMETERS][WL_MAX_PARAMETERS];
    double log_likelihood;
    double aicc; /* infinite where the lives are too few to give one */
} WlLifeFit;

typedef enum {
    WL_WEAR_UNCLEAR, /* the shape's bounds include 1 */
    WL_WEAR_WEARS_OUT,
    WL_WEAR_EARLY_FAILURES,
} WlWear;

typedef struct {
    WlFitOptions options;
    WlLifeFit fits[WL_N_CANDIDATES];
    const WlLifeFit *chosen; /* into `fits`; NULL where there is no fit */
    char *reason;            /* why there is none, or why it is not the one asked for; or NULL */
    WlWear wear;             /* from the two-parameter likelihood fit, whichever life is chosen */
    GPtrArray *warnings;     /* sentences */
} WlLifeFits;

WlLifeFits *wl_life_fits_new(const WlSample *sample, const WlFitOptions *options);
void wl_life_fits_free(WlLifeFits *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlLifeFits, wl_life_fits_free)

/* Of a fit that was made. Bounds are by the delta method. */
WlEstimate wl_life_fit_reliability(const WlLifeFit *fit, double age);
WlEstimate wl_life_fit_quantile(const WlLifeFit *fit, double fraction);
