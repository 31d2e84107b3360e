/* What the records say about each component's lives and each vehicle's present state. */
#pragma once

#include "fleet/wl-records.h"

/* A stretch of use from a renewal, ended by a failure or else a suspension. */
typedef struct {
    double age;   /* above zero */
    double entry; /* 0 when watched from the renewal */
    guint32 count;
    WlName vehicle;
    WlName group;
    WlKind ending; /* corrective, preventive, other, or suspension for a part still running */
} WlSpan;

/* All the rows for one component at one visit. */
typedef struct {
    double age; /* NAN where the part's age was unknown */
    double cost;
    double hours;
    guint32 count;
    WlName vehicle;
    WlName group;
    WlKind kind; /* corrective, preventive or other */
} WlJob;

typedef struct {
    GArray *spans;    /* of WlSpan */
    GArray *jobs;     /* of WlJob */
    GArray *left_out; /* of WlName: the group of each life of unknown or zero length */
} WlComponentLives;

typedef struct {
    WlName group;
    bool retired;
    double odometer;      /* the last trusted reading, or NAN */
    guint32 reading_date; /* of that reading, or 0 */
    double daily_use;     /* recent units a day, or NAN */
    double observed_use;  /* units between its first and last trusted readings */
    double *ages;         /* by component, at that reading; NAN where unknown */
} WlVehicle;

typedef enum {
    WL_PROBLEM_READING_OUT_OF_LINE,
    WL_PROBLEM_METER_DROPPED,
    WL_PROBLEM_READING_INTERPOLATED,
    WL_PROBLEM_READING_MISSING,
    WL_PROBLEM_ZERO_LIFE,
    WL_PROBLEM_METER_JUMPED,
} WlProblemKind;

typedef struct {
    WlProblemKind kind;
    guint row;       /* index into the records */
    double estimate; /* the reading that its neighbours suggest, or NAN */
} WlProblem;

typedef struct {
    guint n_components;
    WlComponentLives *components; /* indexed by the records' component names */
    guint n_vehicles;
    WlVehicle *vehicles; /* indexed by the records' vehicle names */
    GArray *problems;    /* of WlProblem, in row order */
} WlLives;

/* Fails where there are so many vehicles and components that their lives would not fit in memory.
 */
bool wl_lives_check_size(const WlRecords *records, GError **error);

/* With `from_new`, every vehicle was new at reading 0. */
WlLives *wl_lives_new(const WlRecords *records, bool from_new);
/* For some of the rows of `whole`, which tells what components the histories would record. */
WlLives *wl_lives_new_earlier(const WlRecords *earlier, const WlRecords *whole, bool from_new);
void wl_lives_free(WlLives *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlLives, wl_lives_free)

/* What is wrong, what was done about it, and how to mend it. Does not name the line. */
char *wl_problem_dup_text(const WlProblem *problem, const WlRecords *records);
