/* Other records that a fleet might as well have had, and the models that they give. Vehicles are
 * drawn with replacement, each with all its lives and jobs. Private to the study. */
#pragma once

#include "study/wl-result.h"

/* The result must outlive it. Read-only, and safe from any thread. */
typedef struct {
    const WlResult *result;
    GArray *vehicles; /* of WlName: those of the study's group with a life or a job in the model */
    GArray *others;   /* likewise outside the group, which may borrow from them */
    double n_loose_lives; /* of the group, on no named vehicle; they are drawn one by one */
    bool varies;          /* whether any life or curve of the model comes from the records */
    /* Components whose preventive cost might as well follow the repair cost's trend with age, for
     * all that the records show. That is usual, as preventive jobs are done near one age. */
    WlSet open_trends;
} WlResampling;

WlResampling *wl_resampling_new(const WlResult *result);
void wl_resampling_free(WlResampling *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlResampling, wl_resampling_free)

/* Today's intervals, the stage, and all that was typed or assumed stay as solved. `complete` is
 * whether everything could be fitted. Above 0, the open trends are those of the repair costs,
 * `trend_strength` times as steep. Meaningless if cancelled. */
WlModel *wl_resampling_draw_model(const WlResampling *self, guint64 seed, double trend_strength,
                                  bool *complete, const WlProgress *progress);
