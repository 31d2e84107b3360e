/* Building a chart: two axes, and layers drawn over them in the order added. */
#pragma once

#include "chart/wl-chart-table.h"
#include "chart/wl-frame.h"
#include "chart/wl-legend.h"

typedef struct WlLayer WlLayer;

typedef struct {
    void (*draw)(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas);
    /* What lies at a point, or NULL, and how far from it. The nearest layer is shown. */
    char *(*dup_hover)(const WlLayer *layer, const WlFrame *frame, double x, double y,
                       double *distance);
    /* Adds a row for each thing that it draws. */
    void (*tabulate)(const WlLayer *layer, const WlFrame *frame, WlChartTable *table);
    void (*free)(WlLayer *layer);
    /* Optional: the room that its labels need to the right of the plot. */
    double (*measure_labels)(const WlLayer *layer, const WlChartStyle *style);
    bool no_grid_lines; /* where they would be hidden, or run through labels */
} WlLayerClass;

/* The first member of each kind of layer. */
struct WlLayer {
    const WlLayerClass *class;
};

WlChart *wl_chart_new(const char *title, const char *description, const WlAxisSpec *x_axis,
                      const WlAxisSpec *y_axis);
/* The plot's height over its width, within sensible limits. Rows of categories set their own. */
void wl_chart_set_aspect(WlChart *self, double aspect);
/* Of a row of categories. */
void wl_chart_set_row_height(WlChart *self, double font_sizes);

/* For the kinds of layer. The chart takes the layer. */
void wl_chart_add_layer(WlChart *self, WlLayer *layer);
const WlFrame *wl_chart_get_frame(const WlChart *self);
WlLegend *wl_chart_get_legend(WlChart *self);
