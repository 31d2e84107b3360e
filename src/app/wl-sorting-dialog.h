/* Where the user merges, renames and drops components, and sorts free text by keyword rules.
 * Nothing changes until it is applied. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_SORTING_DIALOG (wl_sorting_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlSortingDialog, wl_sorting_dialog, WL, SORTING_DIALOG, AdwWindow)

/* More components than this are likely to be free text, or one part under several names. */
#define WL_SORTING_MANY_COMPONENTS 20

/* The session needs a project file. */
void wl_sorting_dialog_present(GtkWidget *parent, WlSession *session);
