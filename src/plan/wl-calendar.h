/* The calendar planner: one machine, and at most one action at the end of each period. */
#pragma once

#include "base/wl-progress.h"
#include "stats/wl-life.h"

#define WL_CALENDAR_MOST_PERIODS 3660
#define WL_CALENDAR_MOST_ACTIONS 20
#define WL_CALENDAR_NO_ACTION (-1)
/* Costs that differ by less than this share count as equal in a proof. */
#define WL_CALENDAR_TOLERANCE 1e-9

typedef struct {
    double improvement; /* the share of its age that the machine loses, 0 to 1 */
    double cost;
} WlCalendarAction;

typedef struct {
    WlLife life;
    double period;
    guint n_periods;
    double age; /* at the start */
    double failure_cost;
    double min_reliability; /* 0 for none */
    guint n_actions;
    WlCalendarAction actions[WL_CALENDAR_MOST_ACTIONS];
} WlCalendarProblem;

typedef struct {
    int action;      /* at its end; an index, or WL_CALENDAR_NO_ACTION */
    double age;      /* at its start */
    double failures; /* expected; infinite where they overflow */
    double reliability;
    double cost; /* of the failures and the action */
} WlCalendarPeriod;

typedef struct {
    WlCalendarPeriod *periods;
    double cost, action_cost, failure_cost, failures;
    double lowest_reliability;
    guint first_unreliable; /* counted from 1; 0 where every period meets the minimum */
} WlCalendar;

/* A NULL `schedule` does nothing. */
WlCalendar *wl_calendar_new(const WlCalendarProblem *problem, const int *schedule);
void wl_calendar_free(WlCalendar *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlCalendar, wl_calendar_free)

/* Of the failures in a period begun at `age`; infinite if it breaks the minimum reliability. */
double wl_calendar_price_period(const WlCalendarProblem *problem, double age);
bool wl_calendar_allows_age(const WlCalendarProblem *problem, double age);

typedef struct {
    double lower_bound; /* no schedule costs less */
    bool proven_optimal;
    bool cancelled;
} WlCalendarProof;

/* `effort` scales the work allowed, and is normally 1. Fails with WL_ERROR_NO_ANSWER, naming the
 * first period that no schedule gets through. Cancelled, it gives the best so far. */
WlCalendar *wl_calendar_solve(const WlCalendarProblem *problem, double effort,
                              WlCalendarProof *proof, WlProgress *progress, GError **error);
