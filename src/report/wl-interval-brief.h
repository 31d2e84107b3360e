/* The interval planner's answer, and its problem, for people. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-interval-study.h"

WlBrief *wl_interval_brief_new(const WlIntervalStudy *study);
void wl_interval_brief_add_inputs(const WlIntervalStudy *study, WlBrief *brief);
