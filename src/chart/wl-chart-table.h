/* What a chart draws, as rows: for those who cannot see it, or who want its figures. */
#pragma once

#include "chart/wl-axis.h"
#include "chart/wl-chart.h"

/* A place on an axis, or a stretch of it. */
typedef struct {
    char *text;   /* NULL where the row has none */
    double value; /* NAN for a category */
    double to;    /* NAN unless it is a stretch */
} WlChartValue;

typedef struct {
    char *label; /* a series, a part of a bar or a decision; may be NULL */
    WlChartValue x, y;
} WlChartRow;

typedef struct {
    const char *label_title, *x_title, *y_title; /* the last two may be NULL */
    GArray *rows;                                /* of WlChartRow */
    bool thinned;                                /* points that others hide are left out */
} WlChartTable;

/* The chart must outlive it. */
WlChartTable *wl_chart_dup_table(const WlChart *self);
void wl_chart_table_free(WlChartTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlChartTable, wl_chart_table_free)

/* For the kinds of layer. */

WlChartTable *wl_chart_table_new(const char *x_title, const char *y_title);
/* Copies the label, and takes the values. */
void wl_chart_table_add(WlChartTable *self, const char *label, WlChartValue x, WlChartValue y);
/* Each has no text where the axis is hidden, or has no such category. A NULL axis is hidden. */
WlChartValue wl_chart_value_at(const WlAxis *axis, double value);
WlChartValue wl_chart_value_between(const WlAxis *axis, double from, double to);
