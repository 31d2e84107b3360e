/* What matters most to the interval planner: the three pairwise questions with the weights that
 * they give, and how the criteria depend on each other. */
#pragma once

#include "app/planners/wl-draft.h"

#include <adwaita.h>

#define WL_TYPE_FORM_CRITERIA (wl_form_criteria_get_type())
G_DECLARE_FINAL_TYPE(WlFormCriteria, wl_form_criteria, WL, FORM_CRITERIA, GtkBox)

GtkWidget *wl_form_criteria_new(WlDraft *draft);
