/* One line of a WlFormTable's grid, which shows one row of the list after another. */
#pragma once

#include "app/planners/wl-draft.h"

#include <gtk/gtk.h>

/* Fills the grid's line 0. */
void wl_form_row_add_headings(GtkGrid *grid, WlDraft *draft, const WlFormField *table);
/* Its last two buttons activate "table.duplicate" and "table.remove" with the row's index. */
void wl_form_row_add(GtkGrid *grid, int line, WlDraft *draft, const WlFormField *table,
                     const char *list, guint index);
/* Hides the line if the list has no such row. */
void wl_form_row_show(GtkGrid *grid, int line, WlDraft *draft, const WlFormField *table,
                      const char *list, guint index);
/* The line's first cell. */
GtkWidget *wl_form_row_get_cell(GtkGrid *grid, int line);

/* A label that follows the field's unit. */
GtkWidget *wl_form_unit_label_new(WlDraft *draft, const WlFormField *field);
