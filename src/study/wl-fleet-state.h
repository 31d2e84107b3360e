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
    WlLives *own_lives;
    bool *tracked; /* by component: some history names it */
    bool *renewed; /* by vehicle, then component */
} WlFleetState;

/* Borrows from `study`, which must outlive it. */
WlFleetState *wl_fleet_state_new(const WlStudy *study, guint32 day);
void wl_fleet_state_free(WlFleetState *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlFleetState, wl_fleet_state_free)

/* The least that an unknown age can be at the last reading: a part that was never renewed is as
 * old as the vehicle's history. `component` may be WL_NO_NAME. */
double wl_fleet_state_get_least_age(const WlFleetState *self, WlName vehicle, WlName component);
