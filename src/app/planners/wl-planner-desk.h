/* A planner's form and its answer, which follows each edit after a pause. Emits "edited" once the
 * user's changes are in the inputs. */
#pragma once

#include "app/answers/wl-brief-panel.h"
#include "app/planners/wl-planner-list.h"
#include "study/wl-planner-inputs.h"

#define WL_TYPE_PLANNER_DESK (wl_planner_desk_get_type())
G_DECLARE_FINAL_TYPE(WlPlannerDesk, wl_planner_desk, WL, PLANNER_DESK, AdwBin)

GtkWidget *wl_planner_desk_new(const WlPlannerEntry *entry);

/* Its pages are "answer" and "inputs". */
GtkStack *wl_planner_desk_get_sides(WlPlannerDesk *self);
WlBriefPanel *wl_planner_desk_get_panel(WlPlannerDesk *self);

/* Drops any edits, and starts solving. `inputs` may be NULL; a NULL problem becomes a blank one. */
void wl_planner_desk_take_inputs(WlPlannerDesk *self, WlPlannerInputs *inputs);
/* NULL until there are some. */
const WlPlannerInputs *wl_planner_desk_get_inputs(WlPlannerDesk *self);

/* Whether the form holds edits that the inputs still lack; committing moves them over. */
bool wl_planner_desk_is_editing(WlPlannerDesk *self);
void wl_planner_desk_commit(WlPlannerDesk *self);
