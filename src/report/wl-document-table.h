/* A document's table: cells wrap, and the header is repeated on each page that it reaches. */
#pragma once

#include "report/wl-block.h"

typedef struct {
    const char *title;
    double share; /* of the room that the others leave; 0 for as wide as its cells, within reason */
    bool numeric; /* set flush right */
} WlDocumentColumn;

typedef struct WlDocumentTable WlDocumentTable;

/* `columns` must outlive the table. */
WlDocumentTable *wl_document_table_new(const WlDocumentColumn *columns, guint n_columns);
/* In larger type, to be read on a wall. */
void wl_document_table_enlarge(WlDocumentTable *self);
/* Copies a text for each column. */
void wl_document_table_add_row(WlDocumentTable *self, const char *const *cells, bool highlighted);
/* Adds the table to the document, unless it has no rows, and frees it. */
void wl_document_table_finish(WlDocumentTable *self, WlDocument *document);
