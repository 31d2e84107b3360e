/* An open project, and the work that keeps its study and result current. Main thread only.
 *
 * Emits "changed" when the records, the settings, the study, the result or the state change. The
 * study and the result are NULL from the moment that their inputs change. */
#pragma once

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

WlSessionState wl_session_get_state(WlSession *self);
const char *wl_session_get_message(WlSession *self);

/* Borrowed until the next "changed"; take a reference to keep one. */
WlRecords *wl_session_get_records(WlSession *self);
WlStudy *wl_session_get_study(WlSession *self);
WlResult *wl_session_get_result(WlSession *self);

const WlSettings *wl_session_get_settings(WlSession *self);
/* Copies and saves them, and starts the work again. */
void wl_session_set_settings(WlSession *self, const WlSettings *settings);
