/* A layer of cells that fills the plot. Cells of one region merge, and are outlined and named. */
#pragma once

#include "chart/wl-layer.h"

typedef struct {
    const char *name;  /* for the legend; a region with no cell is left out of it */
    const char *label; /* written on the region where it fits; or NULL */
    WlPen pen;
} WlRegion;

/* A column or a row. */
typedef struct {
    double from, to;
    const char *hover; /* or NULL */
} WlLane;

typedef struct {
    guint region;
    bool flagged;      /* the overlay is drawn on it */
    const char *hover; /* shown under its column's and its row's */
} WlCell;

typedef struct {
    const WlRegion *regions;
    guint n_regions;
    WlRegion overlay;
    const WlLane *columns, *rows; /* rising, with no gaps */
    guint n_columns, n_rows;
    const char *columns_title, *rows_title; /* short, for the table; may be NULL */
    const WlCell *cells;                    /* row by row */
    bool has_marker;                        /* labels keep clear of it; the caller draws it */
    double marker_x, marker_y;
} WlGridMap;

/* Copies the map. */
void wl_chart_add_grid_map(WlChart *chart, const WlGridMap *map);
