/* A trips problem with its plan, found or given, scored beside doing nothing. */
#pragma once

#include "base/wl-progress.h"
#include "fleet/wl-unit.h"
#include "plan/wl-trips-evaluation.h"
#include "study/wl-json-reader.h"

typedef struct {
    WlTripsProblem *problem;
    char *currency; /* or NULL */
    WlUnit unit;    /* WL_N_UNITS for plain numbers; with any other, durations are in hours */

    WlTripsPlan *plan;
    WlTripsEvaluation *evaluation; /* only a given plan may have breaches */
    WlTripsEvaluation *do_nothing;
    bool is_given;
    bool is_proven_optimal;
    bool is_cut_short;
    double bound; /* no plan has a better objective; NAN if unknown */
} WlTripsAnswer;

/* Scores the problem's "evaluate", or else searches. `threads` is 0 for every core. */
WlTripsAnswer *wl_trips_answer_new(WlJsonReader *reader, guint64 seed, guint threads,
                                   WlProgress *progress, GError **error);
void wl_trips_answer_free(WlTripsAnswer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsAnswer, wl_trips_answer_free)

/* From the plan's objective to the bound, as a share of the former; NAN if unknown. */
double wl_trips_answer_get_gap(const WlTripsAnswer *self);
