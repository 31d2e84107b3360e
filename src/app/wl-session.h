/* An open project, and the work that keeps its study and result current. Main thread only.
 *
 * Emits "changed" when the records, the settings, the study, the result or the state change. The
 * study and the result are NULL from the moment that their inputs change.
 *
 * A slow model first gets a coarse result, which stands while the state is working or cancelled. */
#pragma once

#include "app/wl-project-link.h"
#include "study/wl-result.h"

#include <glib-object.h>

#define WL_TYPE_SESSION (wl_session_get_type())
G_DECLARE_FINAL_TYPE(WlSession, wl_session, WL, SESSION, GObject)

typedef enum {
    WL_SESSION_WORKING,
    WL_SESSION_READY,
    WL_SESSION_NO_ADVICE, /* see wl_session_get_message(); there may still be a study */
    WL_SESSION_CANCELLED,
} WlSessionState;

/* Each starts the work at once. The first has no file, so saves nothing; `records` may be NULL. */
WlSession *wl_session_new(const char *title, WlRecords *records, const WlSettings *settings);
WlSession *wl_session_new_for_project(const WlContents *contents);

const char *wl_session_get_title(WlSession *self);
/* NULL where there is no project file. */
const char *wl_session_get_path(WlSession *self);
WlProjectLink *wl_session_get_link(WlSession *self);

WlSessionState wl_session_get_state(WlSession *self);
const char *wl_session_get_message(WlSession *self);

/* Borrowed until the next "changed"; take a reference to keep one. */
WlRecords *wl_session_get_records(WlSession *self);
WlStudy *wl_session_get_study(WlSession *self);
WlResult *wl_session_get_result(WlSession *self);
/* NULL also where the result is only coarse. */
WlResult *wl_session_get_final_result(WlSession *self);

const WlSettings *wl_session_get_settings(WlSession *self);
/* Copies and saves them, and starts the work again. */
void wl_session_set_settings(WlSession *self, const WlSettings *settings);

/* Saves the text, which may be NULL, among the settings. Starts no work and emits nothing. */
void wl_session_set_planner_inputs(WlSession *self, guint planner, const char *text);

/* Of WlProjectImport, oldest first. */
GArray *wl_session_get_imports(WlSession *self);
/* Takes up the project's records, imports and settings after a change to them. */
void wl_session_set_records(WlSession *self, const WlContents *contents);

/* Each needs a project file, returns at once, and ends by taking up the file's records, imports
 * and settings. A change takes `data`, and does not keep the `owner` object alive. */
void wl_session_change(WlSession *self, const WlChangeKind *kind, gpointer owner, gpointer data);
void wl_session_reload(WlSession *self);

/* NULL unless working. */
WlProgress *wl_session_get_progress(WlSession *self);
void wl_session_cancel(WlSession *self);
void wl_session_restart(WlSession *self);
/* Takes up a coarse result again after a cancellation. */
void wl_session_refine(WlSession *self);
