/* What the records said of each vehicle on a given day. */
#pragma once

#include "study/wl-study.h"

typedef struct {
    const WlLives *lives;
    guint32 latest_date;    /* of a vehicle's record up to that day, or 0 */
    guint32 latest_reading; /* likewise, of a trusted reading */
    guint n_later_records;
    bool *has_history; /* by vehicle */
    /* Private. */
    guint32 day;
    const WlNames *components;
    WlLives *own_lives;
    bool *tracked; /* by component: some history names it */
    bool *renewed; /* by vehicle, then component */
} WlFleetState;

/* Borrows from `study`, which must outlive it. */
WlFleetState *wl_fleet_state_new(const WlStudy *study, guint32 day);
void wl_fleet_state_free(WlFleetState *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlFleetState, wl_fleet_state_free)

/* From its last reading to the day, at its recent daily use; 0 where either is unknown. */
double wl_fleet_state_get_use_since(const WlFleetState *self, WlName vehicle);

/* Fills an age for each of the model's components, as of the day, and returns those unknown, which
 * are NAN. `least_ages` gets, for those, the least that they can be. */
WlSet wl_fleet_state_get_ages(const WlFleetState *self, const WlModel *model, WlName vehicle,
                              double *ages, double *least_ages);
