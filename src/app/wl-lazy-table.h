/* A table of plain text that asks for each cell as it comes into view. It sorts nothing itself:
 * a click on a sortable column's header emits "sort-changed". */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

typedef enum {
    WL_CELL_SHORT = 0,        /* always shown whole */
    WL_CELL_NUMBER = 1 << 0,  /* aligned right */
    WL_CELL_TEXT = 1 << 1,    /* cut short where it is long */
    WL_CELL_WRAPPED = 1 << 2, /* takes the spare width, and as many lines as it needs */
    WL_CELL_SORTABLE = 1 << 3,
    WL_CELL_NAME = 1 << 4, /* with WL_CELL_TEXT: a short text is never cut */
} WlCellStyle;

/* Returns owned text. `column` is the id that the column was added with. */
typedef char *(*WlCellFunc)(gpointer owner, guint row, guint column);

#define WL_TYPE_LAZY_TABLE (wl_lazy_table_get_type())
G_DECLARE_FINAL_TYPE(WlLazyTable, wl_lazy_table, WL, LAZY_TABLE, AdwBin)

/* `name` is for screen readers. The owner must outlive the table's rows. */
void wl_lazy_table_set_source(WlLazyTable *self, const char *name, WlCellFunc dup_cell,
                              gpointer owner);
/* What shows while there are no rows. */
void wl_lazy_table_set_empty(WlLazyTable *self, const char *icon_name, const char *title);

/* Removes the rows and the columns. */
void wl_lazy_table_clear(WlLazyTable *self);
void wl_lazy_table_add_column(WlLazyTable *self, guint id, const char *title, WlCellStyle style);
/* Asks for every cell again, and keeps its place. */
void wl_lazy_table_set_length(WlLazyTable *self, guint n_rows);

/* False while no column has been chosen. */
bool wl_lazy_table_get_sort(WlLazyTable *self, guint *column, bool *descending);

void wl_lazy_table_scroll_to_top(WlLazyTable *self);

/* From then on it emits "selection-changed", and "row-activated" with the row. */
void wl_lazy_table_allow_selection(WlLazyTable *self);
/* False while no row is selected. */
bool wl_lazy_table_get_selected(WlLazyTable *self, guint *row);
void wl_lazy_table_unselect(WlLazyTable *self);
