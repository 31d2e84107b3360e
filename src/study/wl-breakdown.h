/* What else to do to a vehicle that a failure has brought in. */
#pragma once

#include "study/wl-due.h"

#define WL_BREAKDOWN_MOST_CHOICES 4

/* Sets are by component of the vehicle's model. */
typedef struct {
    WlSet failed;
    /* Best first, each with what failed. Where an age is unknown there is only one: the jobs that
     * are advised whatever that age is. */
    WlChoice choices[WL_BREAKDOWN_MOST_CHOICES];
    guint n_choices;
    WlSet undecided; /* advised at some unknown ages, and not at others */
} WlBreakdown;

/* `failed` is not empty. */
WlBreakdown wl_breakdown_advise(const WlDueVehicle *vehicle, WlSet failed);

/* "While it is in, also service brakes." */
char *wl_breakdown_dup_verdict(const WlBreakdown *self, const WlDueVehicle *vehicle);
/* What to leave, and what cannot be told. May be "". */
char *wl_breakdown_dup_detail(const WlBreakdown *self, const WlDueVehicle *vehicle);
/* What limits the advice. May be "". */
char *wl_breakdown_dup_caveat(const WlDueList *list, const WlDueVehicle *vehicle, guint32 today);
