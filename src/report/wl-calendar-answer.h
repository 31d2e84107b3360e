/* What the calendar planner's files share. Others use wl_calendar_planner. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-calendar-json.h"

/* Steep wear can make doing nothing cost a number of hundreds of digits, which is not shown. */
#define WL_CALENDAR_MOST_SHOWN 1e18

typedef struct {
    WlCalendarInput *input;
    WlCalendar *calendar, *idle;
    WlCalendarProof proof;
} WlCalendarAnswer;

WlBrief *wl_calendar_brief_new(const WlCalendarAnswer *answer);

WlListing *wl_calendar_list_work(const WlCalendarAnswer *answer);
WlListing *wl_calendar_list_costs(const WlCalendarAnswer *answer);
WlListing *wl_calendar_list_actions(const WlCalendarAnswer *answer);
WlListing *wl_calendar_list_activities(const WlCalendarInput *input);
WlListing *wl_calendar_list_inputs(const WlCalendarInput *input);
