/* A document's running text. A text that is NULL or empty adds nothing. */
#pragma once

#include "report/wl-block.h"

/* wl_document_new() adds this. */
void wl_prose_add_title(WlDocument *document, const char *title, const char *subject,
                        const char *date);

void wl_prose_add_heading(WlDocument *document, const char *text);
void wl_prose_add_subheading(WlDocument *document, const char *text);
void wl_prose_add_paragraph(WlDocument *document, const char *text);
/* In small print. */
void wl_prose_add_note(WlDocument *document, const char *text);
void wl_prose_add_bullet(WlDocument *document, const char *text);

/* The answer, in a box. */
void wl_prose_add_lead(WlDocument *document, const char *headline, const char *detail);
/* What limits the answer, in a box. */
void wl_prose_add_caution(WlDocument *document, const char *text);

typedef struct {
    const char *value, *caption;
} WlKeyFigure;

/* Large numbers side by side, each over its caption. */
void wl_prose_add_key_figures(WlDocument *document, const WlKeyFigure *figures, guint n_figures);
