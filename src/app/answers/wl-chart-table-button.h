#pragma once

#include "app/answers/wl-chart-view.h"

/* A toggle that shows the chart's figures as a table in its place, and keeps them up to date.
 * The view's parent must be a GtkBox. */
GtkWidget *wl_chart_table_button_new(WlChartView *view);
