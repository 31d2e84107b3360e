/* A table with its delimiter and header found, and only its rows of data left. */
#pragma once

#include "import/wl-header.h"
#include "import/wl-table.h"

typedef struct {
    WlTable *table;
    GStrv names; /* no two alike, and none blank */
    WlHeader *headers;
    guint width;
    guint header_line;
} WlSheet;

/* Titles and repeated headers are dropped. Rows that do not fit the header are rejected. */
WlSheet *wl_sheet_read(const char *path, const WlImportOptions *options, WlImport *import,
                       WlProgress *progress, GError **error);
void wl_sheet_free(WlSheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSheet, wl_sheet_free)

static inline guint wl_sheet_get_length(const WlSheet *self)
{
    return self->table->rows->len;
}

/* The column with this header, or -1. */
int wl_sheet_find_column(const WlSheet *self, const char *name);
