/* Why a problem has no plan: the first constraint, in order of time, that cannot be met along with
 * those before it. */
#pragma once

#include "plan/wl-trips-model.h"

typedef enum {
    WL_TRIPS_OBSTACLE_FIRST_TRIP, /* its reliability, which no plan affects */
    WL_TRIPS_OBSTACLE_RELIABILITY,
    WL_TRIPS_OBSTACLE_BUDGET_PER_BREAK,
    WL_TRIPS_OBSTACLE_BUDGET,
} WlTripsObstacleKind;

typedef struct WlTripsObstacle {
    WlTripsObstacleKind kind;
    guint trip;     /* from 0 */
    double limit;   /* a reliability, or all that may be spent up to the trip's end */
    double reached; /* the best figure found that keeps to the earlier constraints */
    double bound;   /* proved: no such plan does better */
    bool is_proved; /* that no plan meets all the constraints */
    bool is_first;  /* proved that this very constraint is the one */
} WlTripsObstacle;

/* Whether the first trip falls short; `obstacle` is then filled. */
bool wl_trips_obstacle_find_at_start(const WlTripsProblem *problem, WlTripsObstacle *obstacle);

/* For a `best` without a plan. Aiming at one constraint can turn up a plan after all: it then goes
 * to `best`, and this returns false, as it does if cancelled. */
bool wl_trips_obstacle_find(const WlTripsProblem *problem, const WlTripsJob *job, WlTripsBest *best,
                            WlTripsObstacle *obstacle);

/* What cannot be met, how near a plan comes, and the remedy. */
char *wl_trips_obstacle_describe(const WlTripsObstacle *self, const char *currency);
