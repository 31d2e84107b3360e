/* Asks where to save something, writes it, and says how that went. */
#pragma once

#include "app/wl-window.h"

/* Its texts must be static. */
typedef struct {
    const char *title, *filter; /* translated */
    const char *suffix;
    bool (*write)(gpointer data, const char *path, GError **error);
    GDestroyNotify free_data;
    bool on_main_thread; /* else `write` may touch only `data` */
} WlSaveKind;

/* `widget` is in the main window or one of its dialogs. Copies the kind and takes the data. `name`
 * is suggested for the file, and has no suffix. */
void wl_save_dialog_run(gpointer widget, const WlSaveKind *kind, const char *name, gpointer data);

/* A toast that names the file, and offers to open it. */
void wl_save_dialog_announce(WlWindow *window, const char *path);
