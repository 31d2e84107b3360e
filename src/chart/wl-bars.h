/* A layer of level bars, one to a category of the y axis, each stacked from its parts. */
#pragma once

#include "chart/wl-layer.h"

typedef struct {
    double value;
    WlPen pen;
    const char *hover;
    const char *name; /* for the table; may be NULL */
} WlBarPart;

typedef struct {
    const WlBarPart *parts;
    guint n_parts;
    bool emphasised;
    const char *label; /* at its end */
    const char *hover; /* for the row, outside its parts */
} WlBar;

/* Copies the bars. The caller adds their pens to the legend. */
void wl_chart_add_bars(WlChart *chart, const WlBar *bars, guint n_bars);
