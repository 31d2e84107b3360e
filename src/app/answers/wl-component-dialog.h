/* Enters a component by hand, or overrides what the records say about one. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_COMPONENT_DIALOG (wl_component_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlComponentDialog, wl_component_dialog, WL, COMPONENT_DIALOG, AdwWindow)

/* With a NULL name, for a new component. */
void wl_component_dialog_present(GtkWidget *parent, WlSession *session, const char *name_or_null);
