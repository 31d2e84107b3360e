/* The ways in which a planner gets its inputs. Each returns at once, and ends by showing the
 * planner with its new inputs, or an error. */
#pragma once

#include "app/planners/wl-planner-view.h"
#include "app/wl-window.h"

void wl_planner_sources_use_example(WlPlannerView *view);
/* Asks first which component, where the planner is about one. The session must have a study. */
void wl_planner_sources_use_project(WlPlannerView *view);
/* Asks which file. Another planner's file opens in that planner. */
void wl_planner_sources_use_file(WlPlannerView *view);

/* Asks where to save the problem. */
void wl_planner_sources_save_file(WlPlannerView *view, JsonNode *problem);
