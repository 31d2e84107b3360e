/* The form in which a planner's problem is edited. It scrolls by itself, and emits "changed" after
 * each edit by the user, which may be each key that they press. */
#pragma once

#include <adwaita.h>
#include <json-glib/json-glib.h>

#define WL_TYPE_PLANNER_FORM (wl_planner_form_get_type())
G_DECLARE_FINAL_TYPE(WlPlannerForm, wl_planner_form, WL, PLANNER_FORM, AdwBin)

GtkWidget *wl_planner_form_new(const char *planner_key);

/* Takes a copy of any JSON, however wrong, or NULL for a blank problem. Emits nothing. */
void wl_planner_form_set_problem(WlPlannerForm *self, JsonNode *problem);
/* Whatever the user has not touched is as it was given. */
JsonNode *wl_planner_form_dup_problem(WlPlannerForm *self);

/* A WlJsonReader's message in the form's words. One that names no field comes back as it is. */
char *wl_planner_form_describe(WlPlannerForm *self, const char *message);
/* The same, and marks, reveals and focuses that field. */
char *wl_planner_form_point_out(WlPlannerForm *self, const char *message);
