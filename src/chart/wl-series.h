/* Layers of (x, y) data: lines, steps, bands, points, columns and upright rules. */
#pragma once

#include "chart/wl-layer.h"

typedef enum {
    WL_SERIES_LINE,    /* with the pen's mark, if any, at each datum */
    WL_SERIES_STEPS,   /* each y holds until the next x */
    WL_SERIES_BAND,    /* from `base` to y */
    WL_SERIES_POINTS,  /* in any order; all the others need x to rise */
    WL_SERIES_COLUMNS, /* from `base` to y, centred on x; stack them by their bases */
    WL_SERIES_RULES,   /* across the plot at each x */
} WlSeriesKind;

typedef struct {
    double x, y, base;
} WlDatum;

typedef struct {
    WlSeriesKind kind;
    const char *name; /* for the legend and on hover; NULL continues the series before */
    WlPen pen;
    double column_width; /* in x's values */
    bool no_hover;
    bool is_curve; /* a smooth line or band, which the table reads at round values of x */
    bool is_range; /* of columns: each stands for its two ends, not for its height */
} WlSeries;

/* Copies the data, less any that the axes cannot place or that others would hide. A series left
 * with none is not added. Returns how many were kept. */
gsize wl_chart_add_series(WlChart *chart, const WlSeries *series, const WlDatum *data,
                          gsize n_data);
