/* Judges one vehicle's dated readings: which are typos, and where its meter was changed. */
#pragma once

#include "fleet/wl-unit.h"

typedef enum {
    WL_MARK_RECORDED,
    WL_MARK_NEW_VEHICLE,
    WL_MARK_CONFIRMED, /* as right, by the user */
    WL_MARK_NEW_METER, /* likewise, as a meter's first */
    WL_MARK_ASSUMED,   /* the zero of a new vehicle whose row has no reading */
} WlMarkSource;

/* One distinct pair of date and reading. Marks are kept in that order. */
typedef struct {
    double reading;
    guint32 date;
    WlMarkSource source;
    bool trusted;
    guint32 meter; /* counts the breaks before it */
} WlMark;

/* In units a day. */
typedef struct {
    double usual; /* this vehicle's; NAN if unknown */
    double fleet; /* the fleet's; NAN if unknown */
    double limit; /* what no vehicle exceeds; may be infinite */
} WlPace;

/* The most that any vehicle adds to its meter in a day. */
double wl_meter_get_daily_limit(WlUnit unit);

/* A brisk but ordinary daily use, little moved by typos or idle spells; NAN if there is none. */
double wl_meter_measure_pace(const WlMark *marks, guint n_marks);

/* Whether one meter can have shown both, in this order. */
bool wl_meter_can_step(const WlMark *from, const WlMark *to, const WlPace *pace);

/* Sets `trusted` and `meter` by the explanation that needs the fewest faults. */
void wl_meter_judge(WlMark *marks, guint n_marks, const WlPace *pace);

/* Sorts the values, and gives the one at or below that fraction of them; NAN if there is none. */
double wl_meter_take_quantile(GArray *values, double fraction);
