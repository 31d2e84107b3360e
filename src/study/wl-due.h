/* Which vehicles should come in, when, and for what. */
#pragma once

#include "study/wl-result.h"

/* The result that each group of vehicles follows. Never changed once made. */
typedef struct WlFleetPolicies WlFleetPolicies;

/* Solves each group of `result`'s records that needs a policy of its own; the other vehicles follow
 * `result`. `options` may be NULL. */
WlFleetPolicies *wl_fleet_policies_new(WlResult *result, const WlSolveOptions *options,
                                       WlProgress *progress, GError **error);
WlFleetPolicies *wl_fleet_policies_ref(WlFleetPolicies *self);
void wl_fleet_policies_unref(WlFleetPolicies *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlFleetPolicies, wl_fleet_policies_unref)

WlResult *wl_fleet_policies_get(const WlFleetPolicies *self, WlName group);

/* Ages and sets are by component of `result->solution->model`. Unknown numbers are NAN. */
typedef struct {
    WlName vehicle;
    WlResult *result; /* borrowed from the list's policies */
    double odometer;  /* carried forward to the list's day, as the ages are */
    double *ages;
    WlSet unknown; /* components whose age is not known */
    double daily_use;
    guint32 reading_date;
    bool stale;            /* the last reading is too old to trust */
    double due_in;         /* 0 for now, INFINITY for never, NAN where it cannot be told */
    guint32 due_on;        /* GDate Julian day; 0 where there is none */
    WlSet service;         /* at that point */
    double failure_chance; /* in the next 30 days */
} WlDueVehicle;

typedef struct {
    WlFleetPolicies *policies;
    guint32 day;
    guint n_vehicles;
    WlDueVehicle *vehicles; /* those in service, the most urgent first */
} WlDueList;

/* Fails where the records hold no vehicle in service. */
WlDueList *wl_due_list_new(WlFleetPolicies *policies, guint32 day, WlProgress *progress,
                           GError **error);
WlDueList *wl_due_list_ref(WlDueList *self);
void wl_due_list_unref(WlDueList *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlDueList, wl_due_list_unref)

/* NULL for a vehicle that is not in service. */
const WlDueVehicle *wl_due_list_find(const WlDueList *self, WlName vehicle);
/* Whether it falls due within `days` of the list's day. */
bool wl_due_list_is_due_within(const WlDueList *self, const WlDueVehicle *vehicle, guint days);

/* "3 vehicles are due now, and 9 more within 30 days." */
char *wl_due_list_dup_headline(const WlDueList *self);
/* "Due now", "Due in 2,000 km, about 4 Jan 2027", or why that cannot be told. */
char *wl_due_vehicle_dup_when(const WlDueVehicle *self);
/* What is stale or unknown about it, and the remedy; NULL where nothing is. */
char *wl_due_vehicle_dup_caveat(const WlDueVehicle *self);
