/* The widgets for a list of fields, in titled sections. */
#pragma once

#include "app/planners/wl-draft.h"

#include <gtk/gtk.h>

/* `owner` is the path of the object that holds the fields. */
GtkWidget *wl_form_sheet_new(WlDraft *draft, const WlFormField *fields, const char *owner);
