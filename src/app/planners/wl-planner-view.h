/* One planner: the ways to begin, and then its answer and its inputs, which it keeps in the
 * session. Its back button activates "planners.back". */
#pragma once

#include "app/wl-session.h"
#include "study/wl-planner-inputs.h"

#include <adwaita.h>

#define WL_TYPE_PLANNER_VIEW (wl_planner_view_get_type())
G_DECLARE_FINAL_TYPE(WlPlannerView, wl_planner_view, WL, PLANNER_VIEW, AdwBin)

/* `planner` indexes wl_planner_keys. */
GtkWidget *wl_planner_view_new(WlSession *session, guint planner);
guint wl_planner_view_get_planner(WlPlannerView *self);

/* Saves and solves them, and offers to undo that where they replace others. */
void wl_planner_view_take_inputs(WlPlannerView *self, WlPlannerInputs *inputs);

/* Each says so where there is no current answer. */
void wl_planner_view_print(WlPlannerView *self);
void wl_planner_view_export(WlPlannerView *self);
