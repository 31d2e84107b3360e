/* Keeps a session's due list current, off the main thread. Emits "changed". */
#pragma once

#include "app/wl-session.h"
#include "study/wl-due.h"

#define WL_TYPE_DUE_SOURCE (wl_due_source_get_type())
G_DECLARE_FINAL_TYPE(WlDueSource, wl_due_source, WL, DUE_SOURCE, GObject)

WlDueSource *wl_due_source_new(WlSession *session);

/* NULL from the moment that the session's inputs or the day change. A rough list stands while the
 * final one is made. */
WlDueList *wl_due_source_get_list(WlDueSource *self);
/* NULL unless working. */
WlProgress *wl_due_source_get_progress(WlDueSource *self);
/* Why the last attempt gave no list; or NULL. */
const GError *wl_due_source_get_error(WlDueSource *self);

/* The day asked for. At first it is 0, which leaves it to wl_due_selection_new_list(). Once set
 * to today, it moves on each midnight. */
guint32 wl_due_source_get_day(WlDueSource *self);
void wl_due_source_set_day(WlDueSource *self, guint32 day);

/* Work starts only while the list is wanted, which at first it is not. */
void wl_due_source_set_wanted(WlDueSource *self, bool wanted);
void wl_due_source_restart(WlDueSource *self);
