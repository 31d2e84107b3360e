/* Carries a vehicle's readings across each change of meter that the user has confirmed. */
#pragma once

#include "fleet/wl-marks.h"

typedef struct {
    guint32 date;   /* of the new meter's first reading */
    double old_end; /* the position of the old meter's last reading */
    double offset;  /* a position on the new meter, less the reading */
    double start;   /* the position of the new meter's first reading */
} WlBridge;

/* Moves the dated events from each change on, so that positions run on as if on one meter, and
 * lists the changes in `bridges`. The events must be in date order, and then need sorting again. */
void wl_bridge_history(WlHistory *history, const WlPace *pace, GArray *bridges);

/* That of the meter in use at the end of that day. */
double wl_bridge_get_offset(const GArray *bridges, guint32 date);

/* Moves an undated reading likewise. False unless just one meter can have shown it. */
bool wl_bridge_place_undated(const GArray *bridges, const GArray *marks, WlEvent *event);
