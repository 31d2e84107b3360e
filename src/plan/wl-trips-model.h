/* The trips problem as the search sees it: one sum to minimise, over legs. A leg is a break with
 * the trip after it. */
#pragma once

#include "base/wl-progress.h"
#include "plan/wl-trips.h"

#include <math.h>
#include <string.h>

#define WL_TRIPS_MAX_OPTIONS (WL_TRIPS_MAX_ACTIONS + 1)

typedef struct {
    int action; /* in the problem, or WL_TRIPS_NO_ACTION */
    double factor, cost, time;
} WlTripsOption;

typedef struct {
    WlLife life;
    bool never_improves; /* with age, so that younger is never worse */
    double age;          /* at the first break */
    double repair_cost;
    guint subsystem;
    guint n_options; /* doing nothing, then the actions that could be of use */
    WlTripsOption options[WL_TRIPS_MAX_OPTIONS];
} WlTripsPart;

typedef struct {
    double length;
    /* The objective's weights. */
    double per_cost, per_time, per_risk;
    /* The limits, with their tolerance. `cap` is on all that is spent up to the leg's end. */
    double floor, room, cap;
} WlTripsLeg;

typedef struct {
    double penalty;
    guint n_parts, n_subsystems, n_legs;
    WlTripsPart parts[WL_TRIPS_MAX_COMPONENTS];
    guint starts[WL_TRIPS_MAX_COMPONENTS + 1]; /* each subsystem's first part, then n_parts */
    WlTripsLeg legs[WL_TRIPS_MAX_TRIPS];
} WlTripsModel;

/* What is known of a model so far. */
typedef struct {
    guint8 *choices; /* the best plan's options, by part and then leg */
    double value;    /* its objective; INFINITY while there is no plan */
    double bound;    /* proved; INFINITY if no plan exists */
} WlTripsBest;

/* How a model is to be worked on. */
typedef struct {
    guint64 seed;
    guint threads;
    double effort;
    bool any_plan_will_do;
    bool is_quiet; /* its caller reports the progress */
    WlProgress *progress;
} WlTripsJob;

/* Free with g_free(). */
WlTripsModel *wl_trips_model_new(const WlTripsProblem *problem);

static inline gsize wl_trips_model_count_cells(const WlTripsModel *self)
{
    return (gsize)self->n_parts * self->n_legs;
}

/* Expected failures on a trip; always finite. */
double wl_trips_count_failures(const WlLife *life, double age, double length);
/* The system's reliability, from each part's chance of failing. */
double wl_trips_model_get_reliability(const WlTripsModel *self, const double *chances);

/* Numbers positive ages in order, with 2^(52 - coarseness) numbers to each doubling. */
static inline guint64 wl_trips_bin(double age, guint coarseness)
{
    guint64 bits;
    memcpy(&bits, &age, sizeof bits);
    return bits >> coarseness;
}

WlTripsBest wl_trips_best_make(const WlTripsModel *model);
void wl_trips_best_clear(WlTripsBest *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WlTripsBest, wl_trips_best_clear)
/* Keeps the plan if it is better. */
void wl_trips_best_offer(WlTripsBest *self, const WlTripsModel *model, const guint8 *choices,
                         double value);
/* What a plan must go under to be better by more than rounding. */
double wl_trips_best_get_cutoff(const WlTripsBest *self);
/* That its plan is the best, or that there is none. */
bool wl_trips_best_is_proved(const WlTripsBest *self);
/* Whether the job needs no more work: it is proved, satisfied or cancelled. */
bool wl_trips_job_is_over(const WlTripsJob *job, const WlTripsBest *best);
void wl_trips_job_report(const WlTripsJob *job, const char *step, double fraction);
