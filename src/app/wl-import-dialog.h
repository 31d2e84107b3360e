/* The mapping step: the user says how to read a file, over a preview of the rows as read.
 * Emits "accepted", and then closes. */
#pragma once

#include "study/wl-recall.h"

#include <adwaita.h>

#define WL_TYPE_IMPORT_DIALOG (wl_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlImportDialog, wl_import_dialog, WL, IMPORT_DIALOG, AdwWindow)

/* Whether the user has anything to answer or to see before these records are stored. */
bool wl_import_dialog_is_needed(const WlRecall *recall);

/* Takes `recall`, the file as read before the user has chosen anything. */
WlImportDialog *wl_import_dialog_new(GtkWindow *parent, const char *path, WlRecall *recall,
                                     bool from_new);

/* What to remember for the next such file. */
WlRemembered *wl_import_dialog_learn(WlImportDialog *self);
const char *wl_import_dialog_get_path(WlImportDialog *self);
WlRecords *wl_import_dialog_get_records(WlImportDialog *self);
bool wl_import_dialog_get_from_new(WlImportDialog *self);
