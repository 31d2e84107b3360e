/* What the records hold on one vehicle. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-study.h"

/* Its timeline as a chart, and its jobs and last reading as a table, the latest first. */
WlBrief *wl_vehicle_history_new_brief(const WlStudy *study, WlName vehicle);
