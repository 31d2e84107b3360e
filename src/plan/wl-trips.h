/* Selective maintenance between trips (Ribeiro 2016): subsystems in series, each of components in
 * parallel. Break b lies between trip b and trip b + 1, counted from 0. */
#pragma once

#include "stats/wl-life.h"

#include <glib.h>

#define WL_TRIPS_MAX_COMPONENTS 200
#define WL_TRIPS_MAX_ACTIONS 20 /* of one component */
#define WL_TRIPS_MAX_TRIPS 366

/* A limit is met if missed by no more than this share of it, so that 0.1 + 0.2 fits in 0.3. */
#define WL_TRIPS_TOLERANCE 1e-9

typedef enum {
    WL_TRIPS_LEAST_COST,
    WL_TRIPS_LEAST_TIME,
    WL_TRIPS_MOST_RELIABILITY,
} WlTripsObjective;

typedef struct {
    char *name;
    double age_factor; /* from 0, as new, to 1 */
    double cost;
    double duration;
} WlTripsAction;

typedef struct {
    char *name;
    guint subsystem;
    WlLife life;
    double age; /* at the start of the first trip */
    double repair_cost;
    guint n_actions; /* may be 0 */
    WlTripsAction *actions;
} WlTripsComponent;

typedef struct {
    double length;
    double min_reliability; /* 0 for none */
    double break_after;     /* INFINITY for no limit; the durations in a break add up */
} WlTrip;

/* Owns its arrays and names, all from g_malloc(). */
typedef struct {
    WlTripsObjective objective;
    double failure_penalty;
    /* Both limit the whole cost: actions, repairs and penalties. INFINITY for none. Up to the end
     * of trip b + 1, no more than (b + 1) x budget_per_break may have been spent. */
    double budget;
    double budget_per_break;

    guint n_subsystems;
    char **subsystem_names; /* ends with NULL; may be NULL */
    guint n_components;
    WlTripsComponent *components; /* in order of subsystem, none of which is empty */
    guint n_trips;                /* at least 2 */
    WlTrip *trips;
} WlTripsProblem;

void wl_trips_problem_free(WlTripsProblem *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsProblem, wl_trips_problem_free)

#define WL_TRIPS_NO_ACTION (-1)

typedef struct {
    guint n_breaks; /* one fewer than the trips */
    guint n_components;
    gint8 actions[]; /* by break, then component: the action's index, or WL_TRIPS_NO_ACTION */
} WlTripsPlan;

/* The plan that does nothing. */
WlTripsPlan *wl_trips_plan_new(const WlTripsProblem *problem);
WlTripsPlan *wl_trips_plan_copy(const WlTripsPlan *self);
void wl_trips_plan_free(WlTripsPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsPlan, wl_trips_plan_free)

static inline int wl_trips_plan_get(const WlTripsPlan *self, guint break_index, guint component)
{
    return self->actions[(break_index * self->n_components) + component];
}

static inline void wl_trips_plan_set(WlTripsPlan *self, guint break_index, guint component,
                                     int action)
{
    self->actions[(break_index * self->n_components) + component] = (gint8)action;
}
