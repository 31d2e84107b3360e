/* Charts of a forecast, with its months along the bottom. Each copies what it shows. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-forecast.h"

/* Both plans, month by month, each with its band. */
WlChart *wl_forecast_spend_chart_new(const WlForecast *forecast);
WlChart *wl_forecast_hours_chart_new(const WlForecast *forecast);

/* The recommended plan's jobs, stacked by component. */
WlChart *wl_forecast_jobs_chart_new(const WlForecast *forecast);

/* The running total of the saving, which dips while the plan catches up. NULL where the plans
 * never differ. */
WlChart *wl_forecast_saving_chart_new(const WlForecast *forecast);
