/* The JSON of the `confidence` command. */
#pragma once

#include "study/wl-confidence.h"

#include <json-glib/json-glib.h>

JsonNode *wl_confidence_json_write(const WlConfidence *confidence);
