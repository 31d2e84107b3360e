/* Which costs matter, for programs. */
#pragma once

#include "study/wl-sensitivity.h"

#include <json-glib/json-glib.h>

JsonNode *wl_sensitivity_json_write(const WlSensitivity *sensitivity);

/* The names that JSON and CSV use. */
const char *wl_factor_kind_get_key(WlFactorKind kind);
const char *wl_effect_get_key(WlEffect effect);
const char *wl_trial_get_key(WlTrial trial);
