/* A planner's problem as a project keeps it, with the story of where it came from. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdbool.h>

typedef enum {
    WL_INPUTS_TYPED,
    WL_INPUTS_EXAMPLE,
    WL_INPUTS_PROJECT,
    WL_INPUTS_FILE,
} WlInputsOrigin;

typedef struct {
    JsonNode *problem; /* as in the planner's file, and possibly wrong */
    WlInputsOrigin origin;
    char *source;     /* the file's or the component's name; or NULL */
    GPtrArray *notes; /* sentences: what was taken from where, and what was assumed */
    bool edited;      /* since it came from there */
} WlPlannerInputs;

/* Takes the problem. */
WlPlannerInputs *wl_planner_inputs_new(JsonNode *problem, WlInputsOrigin origin);
void wl_planner_inputs_free(WlPlannerInputs *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlPlannerInputs, wl_planner_inputs_free)

/* To and from the text of its setting. */
char *wl_planner_inputs_dup_text(const WlPlannerInputs *self);
WlPlannerInputs *wl_planner_inputs_parse(const char *text, GError **error);

/* Reads a planner's file, and tells by its fields which of wl_planner_keys it is for. */
WlPlannerInputs *wl_planner_inputs_read(const char *path, guint *planner, GError **error);

/* Where they came from, in a sentence; NULL for typed ones. */
char *wl_planner_inputs_dup_origin(const WlPlannerInputs *self);
