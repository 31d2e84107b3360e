/* Scores a plan straight from the definitions. It is the check on the search, which must share
 * none of this code. */
#pragma once

#include "plan/wl-trips.h"

typedef struct {
    double reliability; /* of the system, over this trip */
    double failures;    /* expected, of all components */
    /* The rest is 0 for the first trip, which no decision can affect. */
    double time;        /* of the actions in the break before this trip */
    double action_cost; /* likewise */
    double repair_cost;
    double penalty;
    double cost; /* the three together */
} WlTripFigures;

typedef enum {
    WL_TRIPS_BREAK_LENGTH,
    WL_TRIPS_MIN_RELIABILITY,
    WL_TRIPS_BUDGET_PER_BREAK,
    WL_TRIPS_BUDGET,
} WlTripsConstraint;

typedef struct {
    WlTripsConstraint constraint;
    guint trip;   /* from 0: the trip, or the one after the break; the last for the budget */
    double value; /* for budget_per_break, both are sums from the start */
    double limit;
} WlTripsBreach;

typedef struct {
    /* All from the second trip on. */
    double cost;
    double action_cost;
    double repair_cost;
    double penalty;
    double time;
    double mean_reliability;

    guint n_trips;
    WlTripFigures *trips;
    guint n_breaches;        /* 0 for a plan that meets every constraint */
    WlTripsBreach *breaches; /* in order of time */
} WlTripsEvaluation;

WlTripsEvaluation *wl_trips_evaluate(const WlTripsProblem *problem, const WlTripsPlan *plan);
void wl_trips_evaluation_free(WlTripsEvaluation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsEvaluation, wl_trips_evaluation_free)

/* The cost, time or mean reliability. */
double wl_trips_evaluation_get(const WlTripsEvaluation *self, WlTripsObjective objective);
