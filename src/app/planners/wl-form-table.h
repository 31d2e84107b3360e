/* The rows of a WL_EDIT_TABLE, a page at a time, so that a long list costs no more widgets than a
 * short one. Its address is the list's path. A field that fits no cell gets a button, which
 * activates the action "form.show" with the field's path. */
#pragma once

#include "app/planners/wl-draft.h"

#include <adwaita.h>

#define WL_TYPE_FORM_TABLE (wl_form_table_get_type())
G_DECLARE_FINAL_TYPE(WlFormTable, wl_form_table, WL, FORM_TABLE, GtkBox)

GtkWidget *wl_form_table_new(WlDraft *draft, const WlFormField *table, const char *owner);

/* Turns to the row's page. Gives the row's first cell, or NULL if there is no such row. */
GtkWidget *wl_form_table_show_row(WlFormTable *self, guint index);
