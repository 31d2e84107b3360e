/* A change to one record of a window's project, which a toast offers to undo. */
#pragma once

#include "app/wl-window.h"

typedef struct {
    WlRecords *rows; /* the row as it is, then as it is to be */
    bool deletes;
} WlRecordEdit;

/* `after` is NULL to delete the row. The names of both index `records`. */
WlRecordEdit *wl_record_edit_new(const WlRecords *records, const WlRecord *before,
                                 const WlRecord *after);
void wl_record_edit_free(WlRecordEdit *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlRecordEdit, wl_record_edit_free)

/* False, once the user has been told why, where the window has no project file to change. */
bool wl_record_edit_check_window(WlWindow *window);

/* Takes the edit, and returns at once. `dialog` may be NULL; it is insensitive meanwhile, and is
 * closed only once the edit is saved. */
void wl_record_edit_apply(WlRecordEdit *self, WlWindow *window, GtkWindow *dialog);
