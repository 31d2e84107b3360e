/* Drawing a chart off screen, and asking it about places. */
#pragma once

#include "chart/wl-layer.h"

/* Asserts that the chart leaves ink, and none outside its box. */
static inline void probe_draw(WlChart *chart, double width)
{
    const WlChartStyle style = {.font_size = 13};
    const double height = wl_chart_suggest_height(chart, &style, width);
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);
    wl_chart_draw(chart, cr, &style, width, height);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);

    WlBox ink;
    cairo_recording_surface_ink_extents(surface, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_surface_destroy(surface);
    /* Cairo rounds each glyph's box outwards. */
    const double slack = 2;
    g_assert_cmpfloat(ink.width, >, width / 2);
    g_assert_cmpfloat(MIN(ink.x, ink.y), >=, -slack);
    g_assert_cmpfloat(ink.x + ink.width, <=, width + slack);
    g_assert_cmpfloat(ink.y + ink.height, <=, height + slack);
}

static inline char *probe_dup_hover(const WlChart *chart, double x_value, double y_value)
{
    const WlFrame *frame = wl_chart_get_frame(chart);
    return wl_chart_dup_hover(chart, wl_frame_place_x(frame, x_value),
                              wl_frame_place_y(frame, y_value));
}

static inline void probe_check_hover(const WlChart *chart, double x_value, double y_value,
                                     const char *expected)
{
    g_autofree char *hover = probe_dup_hover(chart, x_value, y_value);
    g_assert_cmpstr(hover, ==, expected);
}
