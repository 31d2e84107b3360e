/* A forecast as JSON. */
#pragma once

#include "study/wl-forecast.h"

#include <json-glib/json-glib.h>

JsonNode *wl_forecast_json_write(const WlForecast *forecast);
