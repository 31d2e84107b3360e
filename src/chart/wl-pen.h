/* How a series looks. Each ink has a dash, a mark or a hatch beside it, so colour is never alone.
 */
#pragma once

#include "chart/wl-chart.h"
#include "chart/wl-text.h"

/* The hues are Okabe and Ito's, which colour-blind readers can tell apart. */
typedef enum {
    WL_INK_TEXT,
    WL_INK_DIM_TEXT,
    WL_INK_GRID,
    WL_INK_PAPER,
    WL_INK_GREY,
    WL_INK_BLUE,
    WL_INK_ORANGE,
    WL_INK_GREEN,
    WL_INK_RED,
    WL_INK_PINK,
    WL_N_INKS,
} WlInk;

typedef enum {
    WL_DASH_SOLID,
    WL_DASH_DASHED,
    WL_DASH_DOTTED,
} WlDash;

typedef enum {
    WL_MARK_NONE,
    WL_MARK_DOT,
    WL_MARK_RING,
    WL_MARK_DIAMOND,
    WL_MARK_TARGET, /* large, for the one point that matters */
} WlMark;

typedef enum {
    WL_HATCH_NONE,
    WL_HATCH_RISING,
    WL_HATCH_FALLING,
    WL_HATCH_CROSSED,
    WL_HATCH_UPRIGHT,
    WL_HATCH_DOTS,
} WlHatch;

typedef struct {
    WlInk ink;
    WlDash dash;
    WlMark mark;
    WlHatch hatch;
    double fade; /* of fills and rings: 0 is solid, 1 leaves only the hatch */
    bool thin;   /* of lines */
    bool large;  /* of marks, where they are few */
} WlPen;

/* A context with its style. */
typedef struct {
    cairo_t *cr;
    const WlChartStyle *style;
} WlCanvas;

void wl_ink_use(WlInk ink, double opacity, const WlCanvas *canvas);
/* Opaque: the ink at this strength, mixed with the paper's colour. */
void wl_ink_use_on_paper(WlInk ink, double strength, const WlCanvas *canvas);
/* The width of a hairline, from which other strokes are scaled. */
double wl_ink_get_hairline(const WlChartStyle *style);
/* The style's font, for one line of any length. */
WlTextFormat wl_ink_get_font(const WlChartStyle *style);

/* The first two use up the current path. */
void wl_pen_stroke(const WlPen *self, const WlCanvas *canvas);
void wl_pen_fill(const WlPen *self, const WlCanvas *canvas);
void wl_pen_mark(const WlPen *self, const WlCanvas *canvas, double x, double y);
