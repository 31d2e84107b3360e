/* A policy, and its advice for one state, as JSON. */
#pragma once

#include "study/wl-result.h"

#include <json-glib/json-glib.h>

JsonNode *wl_result_json_write(const WlResult *result);

/* `ages` are those that `state` was rounded from. */
JsonNode *wl_result_json_write_advice(const WlResult *result, const double *ages,
                                      const WlState *state);

/* "preventive" and so on. */
const char *wl_result_json_get_part_key(WlCostPart part);
