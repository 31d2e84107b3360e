/* Whether the model predicts, for people and for programs. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-prediction.h"

#include <json-glib/json-glib.h>

WlBrief *wl_prediction_brief_new(const WlPrediction *prediction);
JsonNode *wl_prediction_json_write(const WlPrediction *prediction);
