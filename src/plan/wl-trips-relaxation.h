/* The Lagrangian relaxation. Whatever ties the parts together gets a price instead: the breaks'
 * lengths, the budgets, and each subsystem's chance of failing. Every part and every trip is then
 * solved alone, and for any prices their sum is a bound on the objective. */
#pragma once

#include "plan/wl-trips-graph.h"
#include "plan/wl-trips-risk.h"

/* Prices are kept by leg: these, then one for each subsystem. */
enum {
    WL_TRIPS_PRICE_ROOM,
    WL_TRIPS_PRICE_CAP,
    WL_TRIPS_PRICE_ALONE, /* of the failures of parts that have no partner */
    WL_TRIPS_PRICE_SUBSYSTEMS,
};

typedef struct {
    WlTripsRisk risk;
    WlTripsRiskChoice choice;
    double money;        /* the price of spending in this leg */
    double least_hazard; /* of the system */
} WlTripsRelaxedLeg;

typedef struct {
    const WlTripsModel *model;
    guint threads;
    guint stride;   /* prices in a leg */
    double ceiling; /* above the objective of every plan */
    WlTripsGraph *graphs[WL_TRIPS_MAX_COMPONENTS];
    WlTripsRelaxedLeg legs[WL_TRIPS_MAX_TRIPS];
    double *least_hazards; /* by leg, then subsystem */

    /* As last solved. */
    double *prices;
    double *slopes;                 /* of the bound, by each price */
    WlTripsUse *part_prices, *used; /* by part, then leg */
    double bound;                   /* INFINITY if no plan is left */
} WlTripsRelaxation;

/* Leaves out plans whose objective is over `cutoff`. The graphs get about `n_arcs` arcs in all.
 * NULL if cancelled. */
WlTripsRelaxation *wl_trips_relaxation_new(const WlTripsModel *model, const WlTripsJob *job,
                                           double cutoff, double n_arcs);
void wl_trips_relaxation_free(WlTripsRelaxation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsRelaxation, wl_trips_relaxation_free)

/* A price must be 0 if its limit is infinite or its subsystem has one part. */
double wl_trips_relaxation_solve(WlTripsRelaxation *self, const double *prices);

/* Adds the knowledge that no plan of interest has a greater hazard on the leg's trip. */
void wl_trips_relaxation_limit(WlTripsRelaxation *self, guint leg, double most_hazard);

static inline bool wl_trips_is_alone(const WlTripsModel *model, guint subsystem)
{
    return model->starts[subsystem + 1] - model->starts[subsystem] == 1;
}
