/* One vehicle's simulated months under one plan. Private to the forecast. */
#pragma once

#include "study/wl-forecast-group.h"
#include "study/wl-forecast.h"

/* Remembers an exact policy's answers, which are slow to work out. One for each thread. */
typedef struct WlForecastMemo WlForecastMemo;

/* Free with g_free(). */
WlForecastMemo *wl_forecast_memo_new(void);

typedef struct {
    const WlDueVehicle *vehicle;
    const WlForecastGroup *group;
    const WlForecastTruth *truths; /* by component */
    guint64 seed;                  /* both plans meet the same parts with one seed */
    guint n_months, n_measures;
    const double *month_ends; /* in days from today */
    WlForecastMemo *memo;
} WlForecastTrip;

/* Adds to `sums`, which has a row of measures for each month. */
void wl_forecast_trip_run(const WlForecastTrip *self, WlForecastPlan plan, double *sums);
