/* A life in a form. `life` is its JSON, which may be wrong or NULL. */
#pragma once

#include "app/planners/wl-form-field.h"

extern const WlFormField wl_form_life_fields[];

/* A life of the family with about the same mean and spread; with no figures if `life` is wrong. */
JsonNode *wl_form_life_convert(JsonNode *life, const char *family_key);

/* "19,800 km", the age that half reach; NULL for a wrong life. */
char *wl_form_life_dup_typical(JsonNode *life, JsonNode *problem);
/* What the figures mean, in a sentence or two. */
char *wl_form_life_dup_meaning(JsonNode *life, JsonNode *problem);
