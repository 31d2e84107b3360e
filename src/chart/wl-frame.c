#include "chart/wl-frame.h"

#include <math.h>

/* In font sizes. */
#define LABEL_GAP 0.55
#define LINE_HEIGHT 1.35

static bool has_rows(const WlFrame *self)
{
    return wl_axis_get_spec(self->y_axis)->scale == WL_AXIS_CATEGORIES;
}

/* Cairo's fixed-point paths wrap around far outside the surface. */
static double limit_share(double share)
{
    return CLAMP(share, -100, 100);
}

double wl_frame_place_x(const WlFrame *self, double value)
{
    return self->plot.x + limit_share(wl_axis_to_share(self->x_axis, value)) * self->plot.width;
}

double wl_frame_place_y(const WlFrame *self, double value)
{
    const double share = limit_share(wl_axis_to_share(self->y_axis, value));
    return self->plot.y + (has_rows(self) ? share : 1 - share) * self->plot.height;
}

double wl_frame_read_x(const WlFrame *self, double x)
{
    return wl_axis_from_share(self->x_axis, (x - self->plot.x) / self->plot.width);
}

double wl_frame_read_y(const WlFrame *self, double y)
{
    const double share = (y - self->plot.y) / self->plot.height;
    return wl_axis_from_share(self->y_axis, has_rows(self) ? share : 1 - share);
}

static double measure_widest(const GArray *ticks, const WlTextFormat *font)
{
    double widest = 0;
    for (guint index = 0; index < ticks->len; index++)
        widest =
            fmax(widest, wl_text_measure(g_array_index(ticks, WlTick, index).label, font).width);
    return widest;
}

GArray *wl_frame_dup_x_ticks(const WlFrame *self, const WlChartStyle *style)
{
    const WlTextFormat font = wl_ink_get_font(style);
    double gap = fmax(3 * self->em, self->plot.width / 12);
    for (;;) {
        g_autoptr(GArray) ticks = wl_axis_dup_ticks(self->x_axis, gap / self->plot.width);
        const double needed = measure_widest(ticks, &font) + 0.9 * self->em;
        if (needed <= gap || gap >= self->plot.width)
            return g_steal_pointer(&ticks);
        gap = needed;
    }
}

static GArray *dup_y_ticks(const WlFrame *self)
{
    const bool even = wl_axis_get_spec(self->y_axis)->scale == WL_AXIS_LINEAR;
    const double gap = even ? fmax(1.7 * self->em, self->plot.height / 9) : 1.4 * self->em;
    return wl_axis_dup_ticks(self->y_axis, gap / self->plot.height);
}

static WlTextFormat get_y_label_font(const WlFrame *self, const WlChartStyle *style)
{
    WlTextFormat font = wl_ink_get_font(style);
    font.width = fmax(fmin(0.38 * self->whole.width, 20 * self->em), 1);
    font.alignment = PANGO_ALIGN_RIGHT;
    const double row_height = wl_frame_place_y(self, 1) - wl_frame_place_y(self, 0);
    if (has_rows(self) && row_height >= 2.5 * self->em)
        font.max_lines = 2;
    return font;
}

static WlTextFormat get_title_font(const WlChartStyle *style, double length)
{
    WlTextFormat font = wl_ink_get_font(style);
    font.width = fmax(length, 1);
    font.max_lines = 2;
    font.alignment = PANGO_ALIGN_CENTER;
    return font;
}

static double measure_title(const WlAxis *axis, const WlChartStyle *style, double length)
{
    const char *title = wl_axis_get_spec(axis)->title;
    const WlTextFormat font = get_title_font(style, length);
    return title ? wl_text_measure(title, &font).height + 0.35 * style->font_size : 0;
}

void wl_frame_lay_out(WlFrame *self, const WlChartStyle *style, double width, double height,
                      double right_room)
{
    const double em = self->em = style->font_size;
    self->whole = (WlBox){0, 0, width, height};
    const double below = (LABEL_GAP + LINE_HEIGHT) * em + measure_title(self->x_axis, style, width);
    self->plot.y = round(0.8 * em);
    self->plot.height = fmax(round(height - below - self->plot.y), 1);

    g_autoptr(GArray) ticks = dup_y_ticks(self);
    const WlTextFormat font = get_y_label_font(self, style);
    self->plot.x = round(measure_title(self->y_axis, style, height) + measure_widest(ticks, &font) +
                         (ticks->len > 0 ? LABEL_GAP : 0.8) * em);
    self->plot.width = fmax(round(width - self->plot.x - fmax(right_room, 0.8 * em)), 1);
}

static void draw_rule(const WlCanvas *canvas, WlInk ink, double x, double y, double run,
                      double drop)
{
    wl_ink_use(ink, 1, canvas);
    cairo_move_to(canvas->cr, x, y);
    cairo_rel_line_to(canvas->cr, run, drop);
    cairo_stroke(canvas->cr);
}

/* Where text of this length is centred as near to `wanted` as `room` lets it be. */
static double keep_inside(double wanted, double length, double room)
{
    return fmax(length / 2, fmin(wanted, room - length / 2));
}

static void draw_x_axis(const WlFrame *self, const WlCanvas *canvas, bool grid_lines)
{
    const WlBox *plot = &self->plot;
    const double bottom = plot->y + plot->height;
    const WlTextFormat font = wl_ink_get_font(canvas->style);
    g_autoptr(GArray) ticks = wl_frame_dup_x_ticks(self, canvas->style);
    for (guint index = 0; index < ticks->len; index++) {
        const WlTick *tick = &g_array_index(ticks, WlTick, index);
        const double x = wl_frame_place_x(self, tick->value);
        if (grid_lines)
            draw_rule(canvas, WL_INK_GRID, x, plot->y, 0, plot->height);
        draw_rule(canvas, WL_INK_GREY, x, bottom, 0, 0.3 * self->em);

        /* A label may shift a little to stay whole; one that would mislead is left off. */
        const double centre =
            keep_inside(x, wl_text_measure(tick->label, &font).width, self->whole.width);
        wl_ink_use(WL_INK_DIM_TEXT, 1, canvas);
        if (fabs(centre - x) <= 0.5 * self->em)
            wl_text_draw(canvas->cr, tick->label, &font, centre, bottom + LABEL_GAP * self->em, 0.5,
                         0);
    }
    draw_rule(canvas, WL_INK_GREY, plot->x, bottom, plot->width, 0);

    const char *title = wl_axis_get_spec(self->x_axis)->title;
    const WlTextFormat title_font = get_title_font(canvas->style, self->whole.width);
    const double centre = keep_inside(plot->x + plot->width / 2,
                                      wl_text_measure(title, &title_font).width, self->whole.width);
    wl_ink_use(WL_INK_DIM_TEXT, 1, canvas);
    wl_text_draw(canvas->cr, title, &title_font, centre, self->whole.height, 0.5, 1);
}

static void draw_y_axis(const WlFrame *self, const WlCanvas *canvas, bool grid_lines)
{
    const WlBox *plot = &self->plot;
    const WlTextFormat font = get_y_label_font(self, canvas->style);
    g_autoptr(GArray) ticks = dup_y_ticks(self);
    for (guint index = 0; index < ticks->len; index++) {
        const WlTick *tick = &g_array_index(ticks, WlTick, index);
        const double y = wl_frame_place_y(self, tick->value);
        if (!has_rows(self))
            draw_rule(canvas, grid_lines ? WL_INK_GRID : WL_INK_GREY, plot->x, y,
                      grid_lines ? plot->width : -0.3 * self->em, 0);
        wl_ink_use(has_rows(self) ? WL_INK_TEXT : WL_INK_DIM_TEXT, 1, canvas);
        wl_text_draw(canvas->cr, tick->label, &font, plot->x - LABEL_GAP * self->em, y, 1, 0.5);
    }

    const char *title = wl_axis_get_spec(self->y_axis)->title;
    const WlTextFormat title_font = get_title_font(canvas->style, self->whole.height);
    const double centre = keep_inside(
        plot->y + plot->height / 2, wl_text_measure(title, &title_font).width, self->whole.height);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, 0, centre);
    cairo_rotate(canvas->cr, -G_PI / 2);
    wl_ink_use(WL_INK_DIM_TEXT, 1, canvas);
    wl_text_draw(canvas->cr, title, &title_font, 0, 0, 0.5, 0);
    cairo_restore(canvas->cr);
}

void wl_frame_draw(const WlFrame *self, const WlCanvas *canvas, bool grid_lines)
{
    cairo_set_line_width(canvas->cr, wl_ink_get_hairline(canvas->style));
    draw_y_axis(self, canvas, grid_lines);
    draw_x_axis(self, canvas, grid_lines);
}
