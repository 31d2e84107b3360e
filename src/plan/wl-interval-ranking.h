/* Scores every pairing of an interval and a crew that meets the minimum reliability. */
#pragma once

#include "base/wl-progress.h"
#include "plan/wl-interval.h"
#include "plan/wl-priorities.h"

#define WL_INTERVAL_MOST_ALTERNATIVES 50000000

typedef enum {
    WL_SCALING_RANGE, /* each criterion from 0 at its worst to 1 at its best */
    WL_SCALING_SHARE, /* each divided by its sum, with cost counting against */
} WlScaling;

typedef struct {
    double interval;
    guint crew;
    double of[WL_N_CRITERIA];
    double score; /* higher is better */
} WlAlternative;

typedef struct {
    guint n_scored;
    /* Of WlAlternative, best first. Ties go to the cheaper, then the more available, then the
     * shorter interval, then the crew listed first. */
    GArray *leaders;
    GArray *by_interval; /* the best at each interval that was scored, in the problem's order */
    WlAlternative least_cost; /* the best of those that cost least */
} WlIntervalRanking;

/* Keeps the `most_leaders` best. The problem must be within WL_INTERVAL_MOST_ALTERNATIVES, and have
 * an interval that is reliable enough. Fails with WL_ERROR_NO_ANSWER where a figure overflows. */
WlIntervalRanking *wl_interval_ranking_new(const WlIntervalProblem *problem,
                                           const WlWeights *weights, WlScaling scaling,
                                           guint most_leaders, WlProgress *progress,
                                           GError **error);
void wl_interval_ranking_free(WlIntervalRanking *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlIntervalRanking, wl_interval_ranking_free)

static inline const WlAlternative *wl_interval_ranking_get(const WlIntervalRanking *self,
                                                           guint place)
{
    return &g_array_index(self->leaders, WlAlternative, place);
}
