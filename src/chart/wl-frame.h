/* The plot's rectangle with the two axes around it. */
#pragma once

#include "chart/wl-axis.h"
#include "chart/wl-pen.h"

typedef struct {
    WlAxis *x_axis, *y_axis;
    WlBox plot; /* empty until laid out */
    WlBox whole;
    double em; /* the font size that it was laid out for */
} WlFrame;

/* Fits the plot and its labels in a box at the origin, with `right_room` free beside the plot. */
void wl_frame_lay_out(WlFrame *self, const WlChartStyle *style, double width, double height,
                      double right_room);
void wl_frame_draw(const WlFrame *self, const WlCanvas *canvas, bool grid_lines);

/* From values to the context's units, and back. Categories run downwards. */
double wl_frame_place_x(const WlFrame *self, double value);
double wl_frame_place_y(const WlFrame *self, double value);
double wl_frame_read_x(const WlFrame *self, double x);
double wl_frame_read_y(const WlFrame *self, double y);

/* Of WlTick: the most whose labels stay clear of each other. */
GArray *wl_frame_dup_x_ticks(const WlFrame *self, const WlChartStyle *style);
