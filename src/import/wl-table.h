/* Text split into rows and cells. The cells are packed into the text's own memory. */
#pragma once

#include "base/wl-progress.h"

#define WL_TABLE_MAX_COLUMNS 1024

typedef struct {
    guint32 offset; /* of its first cell */
    guint32 line;   /* on which it starts, from 1 */
    guint16 n_cells;
    bool ends_blank;
    bool has_open_quote; /* such a row has no cells */
} WlTableRow;

typedef struct {
    GString *cells; /* trimmed, each ended by NUL */
    GArray *rows;   /* of WlTableRow; rows with nothing in them are left out */
} WlTable;

/* Takes `text`, as wl_text_load() gives it. `width`, the usual number of cells or 0, helps to tell
 * a note of several lines from a quote left open. Fails where a limit is passed. */
WlTable *wl_table_new(GString *text, char delimiter, guint width, WlProgress *progress,
                      GError **error);
void wl_table_free(WlTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTable, wl_table_free)

static inline const WlTableRow *wl_table_get_row(const WlTable *self, guint index)
{
    return &g_array_index(self->rows, WlTableRow, index);
}

/* Fills `count` cells, with "" for those that the row lacks. */
void wl_table_get_cells(const WlTable *self, guint index, const char **cells, guint count);
