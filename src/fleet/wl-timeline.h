/* Puts the rows of each vehicle's history in the order of its meter. */
#pragma once

#include "fleet/wl-lives.h"

typedef enum {
    WL_PLACE_READ,      /* at its own reading, or its date where ages are in days */
    WL_PLACE_ESTIMATED, /* between two dated readings */
    WL_PLACE_BEFORE,    /* some way before the first dated reading, which is its position */
    WL_PLACE_AFTER,     /* some way after its meter's last dated reading, likewise */
    WL_PLACE_LOST,      /* anywhere */
} WlPlace;

typedef struct {
    double position;
    guint32 row;
    guint32 date;
    guint32 meter; /* counts the breaks before it; positions compare only on one meter */
    WlKind kind : 8;
    WlPlace place : 8;
    WlConfirmed confirmed : 8;
    bool assumed; /* its position is the zero of a new vehicle, not a reading */
} WlEvent;

typedef struct {
    WlEvent *events; /* lost ones first */
    guint n_events;
    double daily_use; /* recent units a day, or NAN */
    double offset;    /* a position on its present meter, less the reading */
} WlHistory;

typedef struct {
    WlHistory *histories; /* by vehicle */
    WlEvent *events;      /* those of every history */
} WlTimeline;

/* Appends what is wrong with the readings to `problems`, in no order. */
WlTimeline *wl_timeline_new(const WlRecords *records, GArray *problems);
void wl_timeline_free(WlTimeline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTimeline, wl_timeline_free)

static inline bool wl_event_is_placed(const WlEvent *event)
{
    return event->place == WL_PLACE_READ || event->place == WL_PLACE_ESTIMATED;
}

static inline void wl_problems_add(GArray *problems, WlProblemKind kind, guint row, double estimate)
{
    const WlProblem problem = {.kind = kind, .row = row, .estimate = estimate};
    g_array_append_val(problems, problem);
}
