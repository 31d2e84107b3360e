/* A study's life and cost models, as JSON. */
#pragma once

#include "stats/wl-fit-test.h"
#include "study/wl-study.h"

#include <json-glib/json-glib.h>

/* `tests` has one for each component. */
JsonNode *wl_fit_json_write(const WlStudy *study, const WlFitTest *tests);

/* Of borrowed WlLifeFit: those that were made, lowest AICc first. */
GPtrArray *wl_fit_json_rank(const WlLifeFits *fits);
/* Of borrowed sentences: the component's, and why its life is missing or not the one asked for. */
GPtrArray *wl_fit_json_list_warnings(const WlComponentStudy *component);
