/* A seeded, simulated fleet whose true lives and costs are known. Distances are in kilometres. */
#pragma once

#include "fleet/wl-records.h"

/* The mean at an age is base + per_km * age. */
typedef struct {
    double base, per_km;
} WlSimulatedLine;

typedef struct {
    const char *name;
    double shape, scale, location; /* of its Weibull life */
    double interval;               /* of preventive work; 0 for none */
    WlSimulatedLine corrective_cost, preventive_cost, hours;
} WlSimulatedComponent;

typedef struct {
    const char *name;
    guint n_vehicles;
    guint first_number;
    double daily_km; /* each vehicle's is within a fifth of this */
} WlSimulatedGroup;

typedef struct {
    const WlSimulatedComponent *components;
    guint n_components;
    const WlSimulatedGroup *groups;
    guint n_groups;
    double years;     /* vehicles enter service during the first half of them */
    guint32 last_day; /* GDate Julian day */
    guint32 seed;
} WlSimulatedSpec;

typedef struct {
    WlRecords *records; /* by date; names are numbered in the order of the spec */
    double *final_ages; /* at each last reading: [vehicle * n_components + component] */
} WlSimulatedFleet;

/* The spec of data/samples/simulated-buses.csv. */
WlSimulatedSpec wl_simulated_spec_get_sample(void);
/* That of data/samples/simulated-trucks.csv. */
WlSimulatedSpec wl_simulated_spec_get_trucks(void);

WlSimulatedFleet *wl_simulated_fleet_new(const WlSimulatedSpec *spec);
void wl_simulated_fleet_free(WlSimulatedFleet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSimulatedFleet, wl_simulated_fleet_free)

/* Names must need no quotes. */
char *wl_simulated_fleet_dup_csv(const WlSimulatedFleet *self);
