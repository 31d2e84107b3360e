/* A chart drawn on a cairo_t, for screen and paper alike. Sizes are in the context's units. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

typedef struct WlChart WlChart;

typedef struct {
    bool dark;
    bool high_contrast;
    const char *font_family; /* NULL for sans */
    double font_size;        /* in the context's units */
} WlChartStyle;

void wl_chart_free(WlChart *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlChart, wl_chart_free)

/* The caller shows the title; drawing does not, and paints no background. */
const char *wl_chart_get_title(const WlChart *self);
/* What it shows, in words, for screen readers. */
const char *wl_chart_get_description(const WlChart *self);
/* Its title, description, axis titles and legend, a line each. */
char *wl_chart_dup_words(const WlChart *self);

/* The height that suits this width. */
double wl_chart_suggest_height(const WlChart *self, const WlChartStyle *style, double width);

/* Remembers where it put things, for the two questions below. */
void wl_chart_draw(WlChart *self, cairo_t *cr, const WlChartStyle *style, double width,
                   double height);
/* Draws it elsewhere, and goes on remembering the drawing before. */
void wl_chart_draw_copy(const WlChart *self, cairo_t *cr, const WlChartStyle *style, double width,
                        double height);
/* The values under a point of the last drawing; NULL where there are none. */
char *wl_chart_dup_hover(const WlChart *self, double x, double y);
/* The axes' values at a point of the last drawing; false outside the plot. */
bool wl_chart_locate(const WlChart *self, double x, double y, double *x_value, double *y_value);

/* Writes an SVG file for a path that ends in ".svg", else a PNG, with its title, on white. */
bool wl_chart_export(WlChart *self, const char *path, GError **error);
