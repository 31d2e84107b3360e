/* A page for the mechanic: the jobs with tick boxes, and what to leave until when. */
#pragma once

#include "report/wl-document.h"
#include "study/wl-due.h"

/* For the visit that falls due; or, where anything has `failed`, for that breakdown. */
WlDocument *wl_work_sheet_new(const WlDueList *list, const WlDueVehicle *vehicle, WlSet failed);
/* A sheet for each vehicle due within `days`. Fails where there is none. */
WlDocument *wl_work_sheet_new_for_due(const WlDueList *list, guint days, GError **error);
