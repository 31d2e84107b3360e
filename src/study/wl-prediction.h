/* Does the model predict? Lives are fitted to the earlier records alone, and the failures that they
 * expect of the later use are set against those that happened. */
#pragma once

#include "fleet/wl-split.h"
#include "study/wl-study.h"

typedef enum {
    WL_MATCH_UNCHECKED,
    WL_MATCH_VAGUE, /* within a range too wide to prove much */
    WL_MATCH_WITHIN,
    WL_MATCH_BORDERLINE, /* outside, by no more than chance allows among so many checks */
    WL_MATCH_MORE,       /* more failures happened than were predicted */
    WL_MATCH_FEWER,
} WlMatch;

typedef struct {
    char *name;    /* NULL for the total */
    char *missing; /* why it is unchecked, or NULL */
    WlLife life;   /* from the earlier records, unless unchecked */
    double earlier_failures;
    double observed;
    double predicted, low, high; /* with the 95% range; NAN where unchecked */
    double fit_variance;         /* of `predicted`, from the doubt in the fit */
    WlMatch match;
} WlPredictionRow;

typedef enum {
    WL_PREDICTION_HOLDS,
    WL_PREDICTION_UNCLEAR,
    WL_PREDICTION_MISSES,
} WlPredictionVerdict;

typedef struct {
    WlUnit unit;
    WlSplitPoint point;
    guint n_rows, n_checked;
    WlPredictionRow *rows; /* a recorded component each, less those that the user left out */
    WlPredictionRow total; /* of those checked */
    WlPredictionVerdict verdict;
    GPtrArray *warnings; /* sentences */
} WlPrediction;

/* Takes only the study's records and settings. Fails with WL_ERROR_NO_ANSWER, saying what is
 * missing, where no component can be checked. */
WlPrediction *wl_prediction_new(const WlStudy *study, WlSplitPoint point, WlProgress *progress,
                                GError **error);
void wl_prediction_free(WlPrediction *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlPrediction, wl_prediction_free)
