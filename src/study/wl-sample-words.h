/* The built-in samples and examples in the user's language. Their files are in English. Their
 * figures are made up, so a language may also give them another currency, with no conversion. */
#pragma once

#include "fleet/wl-records.h"

#include <json-glib/json-glib.h>

WlRecords *wl_sample_words_translate_records(const WlRecords *records);

/* Changes the names in a planner's problem, in place. */
void wl_sample_words_translate_problem(JsonNode *problem);
