/* A block of texts side by side: the stuff of headings, paragraphs, lists and tables. */
#pragma once

#include "report/wl-block.h"

typedef struct {
    const char *text;
    WlTextFormat font; /* its width is set from the next two */
    double width;      /* in points, or 0 for ... */
    double share;      /* ... this part of what the others leave */
    WlInk ink;
} WlTextCell;

typedef struct {
    double space_before;
    bool keep_with_next;
    double above, below, inset, gap; /* room inside the row, and between its cells */
    double tint;                     /* the strength of its background; 0 for none */
    double bar;                      /* the width of a bar at its left; 0 for none */
    double rule;                     /* the weight of a line under it; 0 for none */
    WlInk rule_ink;
    WlInk accent; /* of the background and the bar */
} WlTextRowLook;

/* Copies the cells. The document owns the block that is returned. */
WlBlock *wl_text_row_add(WlDocument *document, const WlTextRowLook *look, const WlTextCell *cells,
                         guint n_cells);
