#include "chart/wl-pen.h"

#include <math.h>

static const struct {
    guint32 light, dark;
} colours[WL_N_INKS] = {
    [WL_INK_TEXT] = {0x1f2328, 0xf4f4f4},   [WL_INK_DIM_TEXT] = {0x565c64, 0xbfc2c6},
    [WL_INK_GRID] = {0xe2e4e8, 0x4a4a4c},   [WL_INK_PAPER] = {0xffffff, 0x2a2a2a},
    [WL_INK_GREY] = {0x8a9199, 0x969ca3},   [WL_INK_BLUE] = {0x0068a8, 0x56b4e9},
    [WL_INK_ORANGE] = {0xe69f00, 0xf0b030}, [WL_INK_GREEN] = {0x009e73, 0x2fc79b},
    [WL_INK_RED] = {0xc85400, 0xf58442},    [WL_INK_PINK] = {0xcc79a7, 0xe09cc2},
};

typedef struct {
    double red, green, blue;
} Colour;

static Colour get_colour(WlInk ink, const WlChartStyle *style)
{
    if (style->high_contrast)
        ink = ink == WL_INK_DIM_TEXT ? WL_INK_TEXT : ink == WL_INK_GRID ? WL_INK_GREY : ink;
    const guint32 rgb = style->dark ? colours[ink].dark : colours[ink].light;
    return (Colour){(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0};
}

void wl_ink_use(WlInk ink, double opacity, const WlCanvas *canvas)
{
    const Colour colour = get_colour(ink, canvas->style);
    cairo_set_source_rgba(canvas->cr, colour.red, colour.green, colour.blue, opacity);
}

void wl_ink_use_on_paper(WlInk ink, double strength, const WlCanvas *canvas)
{
    const Colour colour = get_colour(ink, canvas->style);
    const Colour paper = get_colour(WL_INK_PAPER, canvas->style);
    cairo_set_source_rgb(canvas->cr, paper.red + strength * (colour.red - paper.red),
                         paper.green + strength * (colour.green - paper.green),
                         paper.blue + strength * (colour.blue - paper.blue));
}

double wl_ink_get_hairline(const WlChartStyle *style)
{
    return style->font_size / (style->high_contrast ? 10 : 13);
}

WlTextFormat wl_ink_get_font(const WlChartStyle *style)
{
    return (WlTextFormat){.family = style->font_family, .size = style->font_size, .max_lines = 1};
}

void wl_pen_stroke(const WlPen *self, const WlCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    const double width = (self->thin ? 1.2 : 2) * wl_ink_get_hairline(canvas->style);
    const double dashed[] = {3 * width, 2.5 * width}, dotted[] = {0, 2 * width};
    cairo_save(cr);
    wl_ink_use(self->ink, 1, canvas);
    cairo_set_line_width(cr, width);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    if (self->dash != WL_DASH_SOLID)
        cairo_set_dash(cr, self->dash == WL_DASH_DASHED ? dashed : dotted, 2, 0);
    cairo_stroke(cr);
    cairo_restore(cr);
}

/* Parallel lines that move `slant` to the right for each unit down. */
static void trace_lines(cairo_t *cr, const WlBox *box, double gap, double slant)
{
    const double run = slant * box->height;
    const int count = (int)ceil((box->width + fabs(run)) / gap);
    for (int line = 0; line <= count; line++) {
        cairo_move_to(cr, box->x - fmax(run, 0) + (line + 0.5) * gap, box->y);
        cairo_rel_line_to(cr, run, box->height);
    }
}

static void trace_dots(cairo_t *cr, const WlBox *box, double gap)
{
    for (int row = 0; row * gap < box->height; row++) {
        cairo_move_to(cr, box->x + (row % 2 ? 0.8 : 0.3) * gap, box->y + (row + 0.22) * gap);
        cairo_rel_line_to(cr, box->width, 0);
    }
    cairo_set_dash(cr, (double[]){0, gap}, 2, 0);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_width(cr, 0.3 * gap);
}

static void draw_hatch(const WlPen *self, const WlCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    double left, top, right, bottom;
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    const WlBox box = {left, top, right - left, bottom - top};
    const double gap = 0.55 * canvas->style->font_size;

    cairo_clip(cr);
    wl_ink_use(self->fade < 0.4 ? WL_INK_PAPER : self->ink,
               self->fade < 0.4 || self->fade == 1 ? 0.8 : 0.55, canvas);
    cairo_set_line_width(cr, wl_ink_get_hairline(canvas->style));
    if (self->hatch == WL_HATCH_RISING || self->hatch == WL_HATCH_CROSSED)
        trace_lines(cr, &box, gap, -1);
    if (self->hatch == WL_HATCH_FALLING || self->hatch == WL_HATCH_CROSSED)
        trace_lines(cr, &box, gap, 1);
    if (self->hatch == WL_HATCH_UPRIGHT)
        trace_lines(cr, &box, 0.7 * gap, 0);
    if (self->hatch == WL_HATCH_DOTS)
        trace_dots(cr, &box, (self->fade < 1 ? 1 : 1.4) * gap);
    cairo_stroke(cr);
}

void wl_pen_fill(const WlPen *self, const WlCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    cairo_save(cr);
    wl_ink_use(self->ink, 1 - self->fade, canvas);
    if (self->fade < 1)
        cairo_fill_preserve(cr);
    if (self->hatch != WL_HATCH_NONE)
        draw_hatch(self, canvas);
    cairo_new_path(cr);
    cairo_restore(cr);
}

static void fill_disc(const WlCanvas *canvas, WlInk ink, double x, double y, double radius)
{
    wl_ink_use(ink, 1, canvas);
    cairo_arc(canvas->cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(canvas->cr);
}

void wl_pen_mark(const WlPen *self, const WlCanvas *canvas, double x, double y)
{
    cairo_t *cr = canvas->cr;
    const double radius = (self->large ? 0.34 : 0.21) * canvas->style->font_size;
    cairo_new_path(cr);
    switch (self->mark) {
    case WL_MARK_NONE:
        break;
    case WL_MARK_DOT:
        fill_disc(canvas, self->ink, x, y, radius);
        break;
    case WL_MARK_RING:
        wl_ink_use(self->ink, 1 - self->fade, canvas);
        cairo_set_line_width(cr, 1.2 * wl_ink_get_hairline(canvas->style));
        cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
        cairo_stroke(cr);
        break;
    case WL_MARK_DIAMOND:
        wl_ink_use(self->ink, 1, canvas);
        cairo_move_to(cr, x - 1.5 * radius, y);
        cairo_line_to(cr, x, y - 1.5 * radius);
        cairo_line_to(cr, x + 1.5 * radius, y);
        cairo_line_to(cr, x, y + 1.5 * radius);
        cairo_fill(cr);
        break;
    case WL_MARK_TARGET:
        fill_disc(canvas, WL_INK_PAPER, x, y, 3.3 * radius);
        fill_disc(canvas, self->ink, x, y, 2.7 * radius);
        fill_disc(canvas, WL_INK_PAPER, x, y, 1.9 * radius);
        fill_disc(canvas, self->ink, x, y, 1.1 * radius);
        break;
    }
}
