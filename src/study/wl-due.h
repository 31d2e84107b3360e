/* Which vehicles should come in, when, and for what. */
#pragma once

#include "study/wl-result.h"

/* The result that each group of vehicles follows. Never changed once made. */
typedef struct WlFleetPolicies WlFleetPolicies;

/* Solves each group of `result`'s records that needs a policy of its own; the other vehicles follow
 * `result`. `options` may be NULL. */
WlFleetPolicies *wl_fleet_policies_new(WlResult *result, const WlSolveOptions *options,
                                       WlProgress *progress, GError **error);
/* The same, but takes them from the project where it has them, and else keeps them there. `project`
 * may be NULL. */
WlFleetPolicies *wl_fleet_policies_new_kept(WlResult *result, const WlSolveOptions *options,
                                            WlProject *project, WlProgress *progress,
                                            GError **error);
WlFleetPolicies *wl_fleet_policies_ref(WlFleetPolicies *self);
void wl_fleet_policies_unref(WlFleetPolicies *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlFleetPolicies, wl_fleet_policies_unref)

/* WL_NO_NAME gives the result that they were made from. */
WlResult *wl_fleet_policies_get(const WlFleetPolicies *self, WlName group);
/* The study that a group's policy comes from: its own, or else `study` again. */
WlStudy *wl_fleet_policies_dup_study(WlStudy *study, WlName group, WlProgress *progress,
                                     GError **error);
/* Whether the group is only a part of `study`'s fleet, yet has too few failures for a policy. */
bool wl_fleet_policies_must_borrow(const WlStudy *study, WlName group);

#define WL_DUE_SOON_DAYS 30
#define WL_DUE_STALE_DAYS 90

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
    double failure_chance; /* in the next 30 days, if nothing is serviced */
    double *least_ages;    /* as `ages`, but an unknown one is the least that it can be */
    bool carried;          /* else the odometer and the ages are those of the last reading */
    bool dormant; /* unread for a year while others were; listed last, and never called in */
    /* As `due_in` and `due_on` where those are known; else the latest, whatever the unknown ages.
     */
    double due_by;
    guint32 due_by_date;
    WlSet perhaps; /* serviced too at some of the unknown ages; `service` holds at all of them */
} WlDueVehicle;

typedef struct {
    WlFleetPolicies *policies;
    guint32 day;
    guint n_vehicles;
    WlDueVehicle *vehicles; /* those in service, the most urgent first */
    guint32 latest_date;    /* of any vehicle's record up to `day`, or 0 */
    guint n_later_records;  /* dated after `day`, and so left out of the ages */
} WlDueList;

/* Holds only the study's group, if it has one. Fails where no such vehicle is in service. */
WlDueList *wl_due_list_new(WlFleetPolicies *policies, guint32 day, WlProgress *progress,
                           GError **error);
/* The same, making the policies on the way. */
WlDueList *wl_due_list_new_for_result(WlResult *result, const WlSolveOptions *options, guint32 day,
                                      WlProgress *progress, GError **error);
WlDueList *wl_due_list_ref(WlDueList *self);
void wl_due_list_unref(WlDueList *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlDueList, wl_due_list_unref)

/* Of WlResult, borrowed: those that its vehicles follow, in the order of the groups. */
GPtrArray *wl_due_list_dup_results(const WlDueList *self);
/* NULL for a vehicle that is not in service. */
const WlDueVehicle *wl_due_list_find(const WlDueList *self, WlName vehicle);
/* Whether it falls due within `days` of the list's day. */
bool wl_due_list_is_due_within(const WlDueList *self, const WlDueVehicle *vehicle, guint days);

/* One vehicle's next time in the shop. */
typedef struct {
    WlSet failed, service, perhaps; /* the last two as in WlDueVehicle */
    double after;                   /* the use until then; not finite where no visit is foreseen */
    /* The use from then to each component's next service, if nothing fails: INFINITY for never,
     * NAN where it cannot be told. */
    double left_for[WL_MAX_COMPONENTS];
} WlDueVisit;

/* The visit that falls due; or, where anything has `failed`, the one now. */
WlDueVisit wl_due_vehicle_plan_visit(const WlDueVehicle *self, WlSet failed);

const char *wl_due_vehicle_get_name(const WlDueVehicle *self);
WlName wl_due_vehicle_get_group(const WlDueVehicle *self);
/* "now", "later", "never", "unknown" or "dormant": the same in every locale. */
const char *wl_due_vehicle_get_status_key(const WlDueVehicle *self);
guint32 wl_due_get_today(void);

/* "3 vehicles are due now, and 9 more within 30 days." */
char *wl_due_list_dup_headline(const WlDueList *self);
/* "Due now", "Due in 2,000 km, about 4 Jan 2027", or why that cannot be told. */
char *wl_due_vehicle_dup_when(const WlDueVehicle *self);
/* What is stale or unknown about it, and the remedy; NULL where nothing is. */
char *wl_due_vehicle_dup_caveat(const WlDueVehicle *self);
/* "brakes and clutch", "brakes; perhaps clutch", or "" where there are none. */
char *wl_due_vehicle_dup_jobs(const WlDueVehicle *self);
/* Sentences on what limits the whole list: old records, borrowed policies and so on. */
GPtrArray *wl_due_list_dup_cautions(const WlDueList *self);
/* Those of them that hold for a forecast too: on the records' dates, and on groups. */
void wl_due_list_add_fleet_cautions(const WlDueList *self, GPtrArray *cautions);
