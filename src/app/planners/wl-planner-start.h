/* A planner that has no inputs yet: what it is for, and the ways to begin, which activate the
 * actions of the WlPlannerView around it. */
#pragma once

#include "app/planners/wl-planner-list.h"
#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_PLANNER_START (wl_planner_start_get_type())
G_DECLARE_FINAL_TYPE(WlPlannerStart, wl_planner_start, WL, PLANNER_START, AdwBin)

void wl_planner_start_set_planner(WlPlannerStart *self, const WlPlannerEntry *entry);
/* Says what the project has to offer now. */
void wl_planner_start_follow(WlPlannerStart *self, WlSession *session);
/* Says why saved inputs could not be read; nothing for NULL. */
void wl_planner_start_show_damage(WlPlannerStart *self, const GError *error);
