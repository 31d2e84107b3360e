/* The key under a chart, wrapped to its width. */
#pragma once

#include "chart/wl-pen.h"

typedef enum {
    WL_SWATCH_LINE,
    WL_SWATCH_MARK,
    WL_SWATCH_AREA,
} WlSwatch;

typedef struct WlLegend WlLegend;

WlLegend *wl_legend_new(void);
void wl_legend_free(WlLegend *self);

/* A NULL label adds nothing. */
void wl_legend_add(WlLegend *self, const char *label, WlSwatch swatch, const WlPen *pen);

double wl_legend_measure(const WlLegend *self, const WlChartStyle *style, double width);
void wl_legend_draw(const WlLegend *self, const WlCanvas *canvas, double top, double width);

/* A line each. */
void wl_legend_append_names(const WlLegend *self, GString *text);
