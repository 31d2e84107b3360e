/* The calendar planner's problem as its file gives it, with the names that the solver ignores. */
#pragma once

#include "fleet/wl-unit.h"
#include "plan/wl-calendar.h"
#include "study/wl-json-reader.h"
#include "study/wl-study.h"

/* One line of the table from which an action's improvement is worked out. */
typedef struct {
    guint action;
    char *name, *subsystem;
    double share; /* the subsystem's, of all downtime */
    double gain;
} WlCalendarActivity;

typedef struct {
    WlCalendarProblem problem;
    char *action_names[WL_CALENDAR_MOST_ACTIONS];
    GArray *activities; /* of WlCalendarActivity, by action */
    char *currency;     /* or NULL */
    WlUnit unit;        /* WL_N_UNITS for plain numbers */
} WlCalendarInput;

WlCalendarInput *wl_calendar_json_read(WlJsonReader *reader, GError **error);
void wl_calendar_input_free(WlCalendarInput *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlCalendarInput, wl_calendar_input_free)

/* A weekly problem for one component. Adds to `notes` where each figure came from. */
JsonNode *wl_calendar_json_from_study(const WlStudy *study, const WlComponentStudy *component,
                                      GPtrArray *notes, GError **error);
