/* A report that can be cut into pages and drawn on any cairo_t. Sizes are in points. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

typedef struct WlDocument WlDocument;

void wl_document_free(WlDocument *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlDocument, wl_document_free)

const char *wl_document_get_title(const WlDocument *self);

/* Lays it out for a whole sheet of this size, margins included. Returns the number of pages. */
guint wl_document_paginate(WlDocument *self, double width, double height);
void wl_document_draw_page(WlDocument *self, cairo_t *cr, guint page);

typedef enum {
    WL_PAPER_A4,
    WL_PAPER_LETTER,
} WlPaper;

WlPaper wl_paper_get_for_locale(void);

/* Replaces the file only once the whole PDF is ready. */
bool wl_document_write_pdf(WlDocument *self, const char *path, WlPaper paper, GError **error);
