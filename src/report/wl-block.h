/* Building a document: blocks, stacked down its pages. wl-prose.h, wl-document-table.h and
 * wl-chart-row.h add the usual kinds. */
#pragma once

#include "chart/wl-pen.h"
#include "report/wl-document.h"

#define WL_BODY_SIZE 9
#define WL_SMALL_SIZE 8.5

typedef struct WlBlock WlBlock;

typedef struct {
    double (*measure)(const WlBlock *block, double width);
    /* Draws at the origin what starts between the heights `from` and `to`. That is the whole block,
     * unless it is too tall for a page. */
    void (*draw)(const WlBlock *block, const WlCanvas *canvas, double width, double from,
                 double to);
    void (*free)(WlBlock *block);
} WlBlockClass;

/* The first member of each kind of block. */
struct WlBlock {
    const WlBlockClass *class;
    double space_before; /* dropped at the top of a page */
    bool keep_with_next;
    bool ends_page;
    const WlBlock *header; /* drawn again above it at the top of a page; or NULL */
};

/* Starts with the title, the subject and the date, which every page repeats in its margin. */
WlDocument *wl_document_new(const char *title, const char *subject, guint32 day);
/* Takes the block. */
void wl_document_add_block(WlDocument *self, WlBlock *block);
/* The block added last starts on the same page as the next one. */
void wl_document_keep_with_next(WlDocument *self);

/* The next block starts a page. */
void wl_document_end_page(WlDocument *self);

/* The documents' typeface, at a size. */
WlTextFormat wl_document_get_font(double size, bool bold);

/* Blocks note their text here, so that the terms in it can be explained. */
void wl_document_note_words(WlDocument *self, const char *words);
const char *wl_document_get_words(const WlDocument *self);
