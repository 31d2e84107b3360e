/* Brings files into a window. Each function returns at once; the window shows the progress, and
 * then the project or an error. The window must not be working already. */
#pragma once

#include "app/wl-samples.h"
#include "app/wl-window.h"

/* A project; or a CSV or a model, from which a new project is made; or a planner's file. */
void wl_loading_open(WlWindow *window, const char *path);
/* The same, but a CSV is added to the window's project where it has one. */
void wl_loading_import(WlWindow *window, const char *path);

/* A planner's file joins the window's project, or starts one where there is none. */
void wl_loading_open_planner(WlWindow *window, const char *path);

void wl_loading_open_sample(WlWindow *window, const WlSampleFile *sample);
void wl_loading_start_empty(WlWindow *window);
/* The same, but it opens on the planners. */
void wl_loading_start_planning(WlWindow *window);
void wl_loading_undo_import(WlWindow *window, guint32 import_id);
