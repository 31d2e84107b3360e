/* A budget problem from a project: one component, on each vehicle in service. */
#pragma once

#include "study/wl-study.h"

#include <json-glib/json-glib.h>

/* Adds to `notes` what came from where, what is assumed and which vehicles are left out. Fails with
 * WL_ERROR_NO_ANSWER when no vehicle's part has a known age. */
JsonNode *wl_budget_project_new_problem(const WlStudy *study, const WlComponentStudy *component,
                                        GPtrArray *notes, GError **error);
