/* Plain text set the same way on every surface, so that it can be measured before it is drawn. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

typedef struct {
    const char *family; /* NULL for sans */
    double size;
    bool bold;
    double width;    /* at which to wrap; 0 for no limit */
    guint max_lines; /* after which to ellipsise; 0 for no limit */
    PangoAlignment alignment;
    double line_spacing; /* added between lines */
} WlTextFormat;

typedef struct {
    double x, y, width, height;
} WlBox;

PangoLayout *wl_text_new_layout(const char *text, const WlTextFormat *format);
/* The room that the text takes, from the layout's origin. */
WlBox wl_text_get_box(PangoLayout *layout);
WlBox wl_text_measure(const char *text, const WlTextFormat *format);
/* Puts the point of the text's box that the two anchors name, each from 0 to 1, at (x, y). */
void wl_text_draw(cairo_t *cr, const char *text, const WlTextFormat *format, double x, double y,
                  double x_anchor, double y_anchor);

/* A name on one line, cut to `most` characters, for use inside a label. */
char *wl_text_dup_shortened(const char *name, guint most);
