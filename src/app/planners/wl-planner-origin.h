/* A bar that says where a planner's inputs came from, with their notes a click away. */
#pragma once

#include "study/wl-planner-inputs.h"

#include <adwaita.h>

#define WL_TYPE_PLANNER_ORIGIN (wl_planner_origin_get_type())
G_DECLARE_FINAL_TYPE(WlPlannerOrigin, wl_planner_origin, WL, PLANNER_ORIGIN, GtkBox)

/* Hides itself for typed inputs. */
void wl_planner_origin_show(WlPlannerOrigin *self, const WlPlannerInputs *inputs);
