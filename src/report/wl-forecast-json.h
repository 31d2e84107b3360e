/* A forecast as JSON. */
#pragma once

#include "study/wl-forecast.h"

#include <json-glib/json-glib.h>

JsonNode *wl_forecast_json_write(const WlForecast *forecast);

/* The CSV has the same names. `measure` is not a component's. */
const char *wl_forecast_json_get_measure_key(WlForecastMeasure measure);
const char *wl_forecast_json_get_plan_key(WlForecastPlan plan);
