/* The control for a field that fits a cell: an entry or a drop-down list, and under it what is
 * wrong with its value. It writes to the draft at each key, and follows the draft's changes. Its
 * address is the field's path. */
#pragma once

#include "app/planners/wl-draft.h"

#include <adwaita.h>

/* The style class of what a refusal is about. A cell sheds it when it turns to another row. */
#define WL_FORM_MARK "pointed-out"

#define WL_TYPE_FORM_CELL (wl_form_cell_get_type())
G_DECLARE_FINAL_TYPE(WlFormCell, wl_form_cell, WL, FORM_CELL, GtkBox)

/* `owner` is the path of the object that holds the field. */
GtkWidget *wl_form_cell_new(WlDraft *draft, const WlFormField *field, const char *owner);
void wl_form_cell_set_owner(WlFormCell *self, const char *owner);
/* In place of the accessible name that the path gives. */
void wl_form_cell_set_label(WlFormCell *self, const char *label);
