/* The choices that say how to read one file. Emits "changed" when the user alters one. */
#pragma once

#include "import/wl-import.h"

#include <adwaita.h>

#define WL_TYPE_IMPORT_FORM (wl_import_form_get_type())
G_DECLARE_FINAL_TYPE(WlImportForm, wl_import_form, WL, IMPORT_FORM, AdwBin)

/* Shows how the file was read, and marks what is still open. The user's choices are kept. */
void wl_import_form_show(WlImportForm *self, const WlImport *import);

/* Takes the options that the file just shown was read with as the user's choices. */
void wl_import_form_recall(WlImportForm *self, const WlImportOptions *options);

/* Adds the user's choices to options that have none. */
void wl_import_form_fill_options(WlImportForm *self, WlImportOptions *options);

bool wl_import_form_get_from_new(WlImportForm *self);
void wl_import_form_set_from_new(WlImportForm *self, bool from_new);
