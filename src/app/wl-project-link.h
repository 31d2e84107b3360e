/* Keeps a session and its project file in step, although other programs may write to the file. All
 * work on the file happens off the main thread, in the order that it was asked for.
 *
 * Emits "loaded" with the WlContents that the file now holds, "changed-elsewhere" with a sentence
 * once another program's work has been loaded, and "trouble-changed". */
#pragma once

#include "app/wl-contents.h"

#include <glib-object.h>

#define WL_TYPE_PROJECT_LINK (wl_project_link_get_type())
G_DECLARE_FINAL_TYPE(WlProjectLink, wl_project_link, WL, PROJECT_LINK, GObject)

typedef struct {
    /* On another thread. It may touch only the project and `data`. */
    WlChangeFunc apply;
    /* On the main thread, once the session shows the change, unless the owner or the session has
     * gone. With an `error`, nothing was changed. May be NULL. */
    void (*finish)(gpointer owner, gpointer data, const GError *error);
    GDestroyNotify free_data; /* may be NULL */
} WlChangeKind;

WlProjectLink *wl_project_link_new(const WlContents *contents);
const char *wl_project_link_get_path(WlProjectLink *self);

/* Why the file cannot be read or the settings are not saved; NULL while all is well. */
const char *wl_project_link_get_trouble(WlProjectLink *self);
bool wl_project_link_has_unsaved(WlProjectLink *self);
bool wl_project_link_is_saving(WlProjectLink *self);

/* Writes what differs from the settings last saved or adopted. */
void wl_project_link_save(WlProjectLink *self, const WlSettings *settings);
/* Notes that `contents` are on show. False where their settings must not be, because the user's
 * own are still to be saved; the file is then loaded again once they are. */
bool wl_project_link_adopt(WlProjectLink *self, const WlContents *contents);

void wl_project_link_change(WlProjectLink *self, const WlChangeKind *kind, gpointer owner,
                            gpointer data);
void wl_project_link_reload(WlProjectLink *self);
