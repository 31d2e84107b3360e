/* Lower bounds on what the rest of a calendar costs, for cells of ages. Private to the solver.
 *
 * Every family's hazard rises and then falls, either part being possibly empty, and so does the
 * cost of a period with the age at which it begins. Its least in a cell is thus at an edge. */
#pragma once

#include "plan/wl-calendar.h"

typedef struct {
    guint n_cells;
    double *edges; /* one more than the cells; no period can begin past the last */
    bool rising;   /* at every age that can occur, an older machine fails no less */
    double fence;  /* an age up to which that holds in any case; infinite if there is no need */
    /* Take a schedule that stays within the fence, and start it up to `margin` older or younger.
     * It is still allowed, and its cost's second derivative by that age is at most `curvature`. */
    double margin, curvature;
    /* Each has a row of cells for each period. */
    double *any;        /* over all schedules */
    double *past_fence; /* over those that begin some period past the fence; NULL if none can */
} WlCalendarBound;

/* Cells are finest up to the age `focus`; at 0 they widen evenly with age. `work` is roughly the
 * number of steps to spend. NULL if cancelled. */
WlCalendarBound *wl_calendar_bound_new(const WlCalendarProblem *problem, double focus, double work,
                                       WlProgress *progress);
void wl_calendar_bound_free(WlCalendarBound *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlCalendarBound, wl_calendar_bound_free)

/* The first or last cell for an age outside them all. */
guint wl_calendar_bound_find_cell(const WlCalendarBound *self, double age);
