/* Solving a planner's inputs, as a job for a WlBriefPanel. */
#pragma once

#include "app/answers/wl-brief-panel.h"
#include "report/wl-planner.h"
#include "study/wl-planner-inputs.h"

extern const WlBriefJob wl_planner_job;

/* Keeps nothing of `inputs`. */
gpointer wl_planner_job_new_input(const WlPlanner *planner, const WlPlannerInputs *inputs);

/* Changes the problem for a click on the chart of one of the job's answers. */
void wl_planner_job_pick(gconstpointer answer, double x, double y, JsonNode *problem);
