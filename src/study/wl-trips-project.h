/* A first trips problem, from what a project knows. */
#pragma once

#include "study/wl-study.h"

#include <json-glib/json-glib.h>

/* Adds to `notes` a sentence for what was taken from where, and for each figure assumed. */
JsonNode *wl_trips_json_new_from_study(const WlStudy *study, GPtrArray *notes, GError **error);
