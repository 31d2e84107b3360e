/* A chart's figures as a listing. Its CSV has `label`, `x` and `y` where the chart has them, and
 * `x_to` and `y_to` where some are stretches. Labels and categories are worded as on the chart. */
#pragma once

#include "chart/wl-chart.h"
#include "report/wl-listing.h"

WlListing *wl_chart_listing_new(const WlChart *chart);
