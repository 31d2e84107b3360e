/* The cost of every interval, with the cheapest and the recommended one marked. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-interval-study.h"

WlChart *wl_interval_chart_new(const WlIntervalStudy *study, const char *description);
