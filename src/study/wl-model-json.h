/* Model files. */
#pragma once

#include "policy/wl-model.h"

#include <json-glib/json-glib.h>

/* A wrong, missing or unknown field is refused with its path. */
WlModel *wl_model_json_read(const char *path, GError **error);
WlModel *wl_model_json_parse(const char *text, size_t length, GError **error);

/* A cost that is still unknown is written as null, which reading refuses by name. */
JsonNode *wl_model_json_write(const WlModel *model);
JsonNode *wl_life_json_write(const WlLife *life);
JsonNode *wl_curve_json_write(const WlCurve *curve);
