#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

/* Larger series keep one datum for each cell of a grid over the plot. */
#define THIN_ABOVE 1000
#define POINT_CELLS 90
#define LINE_CELLS 600
/* Between the rows of a curve's table, as a share of the axis. */
#define CURVE_ROW_GAP 0.04

typedef struct {
    WlLayer parent;
    WlSeries series;
    char *name;
    GArray *data; /* of WlDatum */
    bool thinned;
} Layer;

static const WlDatum *get_datum(const Layer *self, guint index)
{
    return &g_array_index(self->data, WlDatum, index);
}

static void trace_line(const Layer *self, const WlFrame *frame, cairo_t *cr)
{
    for (guint index = 0; index < self->data->len; index++) {
        const double x = wl_frame_place_x(frame, get_datum(self, index)->x);
        if (self->series.kind == WL_SERIES_STEPS && index > 0)
            cairo_line_to(cr, x, wl_frame_place_y(frame, get_datum(self, index - 1)->y));
        cairo_line_to(cr, x, wl_frame_place_y(frame, get_datum(self, index)->y));
    }
}

static void trace_columns(const Layer *self, const WlFrame *frame, cairo_t *cr)
{
    const double half = 0.47 * self->series.column_width;
    for (guint index = 0; index < self->data->len; index++) {
        const WlDatum *datum = get_datum(self, index);
        const double left = wl_frame_place_x(frame, datum->x - half);
        const double top = wl_frame_place_y(frame, datum->y);
        cairo_rectangle(cr, left, top, wl_frame_place_x(frame, datum->x + half) - left,
                        wl_frame_place_y(frame, datum->base) - top);
    }
}

static void draw_marks(const Layer *self, const WlFrame *frame, const WlCanvas *canvas)
{
    for (guint index = 0; index < self->data->len; index++) {
        const WlDatum *datum = get_datum(self, index);
        if (fabs(wl_axis_to_share(frame->x_axis, datum->x) - 0.5) < 0.501 &&
            fabs(wl_axis_to_share(frame->y_axis, datum->y) - 0.5) < 0.501)
            wl_pen_mark(&self->series.pen, canvas, wl_frame_place_x(frame, datum->x),
                        wl_frame_place_y(frame, datum->y));
    }
}

static void draw(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas)
{
    const Layer *self = (const Layer *)layer;
    const WlPen *pen = &self->series.pen;
    const WlBox *plot = &frame->plot;
    const double bleed = wl_ink_get_hairline(canvas->style);
    cairo_t *cr = canvas->cr;

    cairo_save(cr);
    cairo_rectangle(cr, plot->x, plot->y - bleed, plot->width, plot->height + 2 * bleed);
    cairo_clip(cr);
    switch (self->series.kind) {
    case WL_SERIES_LINE:
    case WL_SERIES_STEPS:
        trace_line(self, frame, cr);
        wl_pen_stroke(pen, canvas);
        break;
    case WL_SERIES_BAND:
        trace_line(self, frame, cr);
        for (guint index = self->data->len; index-- > 0;)
            cairo_line_to(cr, wl_frame_place_x(frame, get_datum(self, index)->x),
                          wl_frame_place_y(frame, get_datum(self, index)->base));
        wl_pen_fill(pen, canvas);
        break;
    case WL_SERIES_COLUMNS:
        trace_columns(self, frame, cr);
        wl_pen_fill(pen, canvas);
        break;
    case WL_SERIES_RULES:
        for (guint index = 0; index < self->data->len; index++) {
            cairo_move_to(cr, wl_frame_place_x(frame, get_datum(self, index)->x), plot->y);
            cairo_rel_line_to(cr, 0, plot->height);
        }
        wl_pen_stroke(pen, canvas);
        break;
    case WL_SERIES_POINTS:
        break;
    }
    cairo_restore(cr);
    if (pen->mark != WL_MARK_NONE)
        draw_marks(self, frame, canvas);
}

static WlChartValue read_x(const Layer *self, const WlFrame *frame, const WlDatum *datum)
{
    const double half = self->series.column_width / 2;
    const bool binned = self->series.kind == WL_SERIES_COLUMNS &&
                        wl_axis_get_spec(frame->x_axis)->scale != WL_AXIS_CATEGORIES &&
                        wl_axis_get_spec(frame->x_axis)->format != WL_AXIS_COUNT;
    return binned ? wl_chart_value_between(frame->x_axis, datum->x - half, datum->x + half)
                  : wl_chart_value_at(frame->x_axis, datum->x);
}

static WlChartValue read_y(const Layer *self, const WlFrame *frame, const WlDatum *datum)
{
    if (self->series.kind == WL_SERIES_BAND || self->series.is_range)
        return wl_chart_value_between(frame->y_axis, datum->base, datum->y);
    return wl_chart_value_at(self->series.kind == WL_SERIES_RULES ? NULL : frame->y_axis,
                             datum->y - datum->base);
}

static char *describe(const Layer *self, const WlFrame *frame, const WlDatum *datum)
{
    g_autofree char *where = read_x(self, frame, datum).text;
    g_autofree char *value = read_y(self, frame, datum).text;
    if (!where)
        return NULL;
    g_autofree char *line = g_strdup_printf(_("%s: %s"), self->name, value ? value : where);
    return value ? g_strjoin("\n", where, line, NULL) : g_steal_pointer(&line);
}

/* The line, steps or band where they cross x. */
static bool interpolate(const Layer *self, double x, WlDatum *found)
{
    for (guint index = 1; index < self->data->len; index++) {
        const WlDatum *before = get_datum(self, index - 1), *after = get_datum(self, index);
        if (x < before->x || x >= after->x)
            continue;
        const double share =
            self->series.kind == WL_SERIES_STEPS ? 0 : (x - before->x) / (after->x - before->x);
        *found = (WlDatum){x, before->y + share * (after->y - before->y),
                           before->base + share * (after->base - before->base)};
        return true;
    }
    return false;
}

static GArray *dup_round_data(const Layer *self, const WlFrame *frame)
{
    g_autoptr(GArray) ticks = wl_axis_dup_ticks(frame->x_axis, CURVE_ROW_GAP);
    GArray *data = g_array_new(FALSE, FALSE, sizeof(WlDatum));
    for (guint index = 0; index < ticks->len; index++) {
        WlDatum found;
        if (interpolate(self, g_array_index(ticks, WlTick, index).value, &found))
            g_array_append_val(data, found);
    }
    return data;
}

static void tabulate(const WlLayer *layer, const WlFrame *frame, WlChartTable *table)
{
    const Layer *self = (const Layer *)layer;
    const char *name = self->name;
    if (!name && table->rows->len > 0)
        name = g_array_index(table->rows, WlChartRow, table->rows->len - 1).label;
    table->thinned = table->thinned || self->thinned;
    g_autoptr(GArray) rounded = self->series.is_curve ? dup_round_data(self, frame) : NULL;
    const GArray *data = rounded && rounded->len > 2 ? rounded : self->data;
    for (guint index = 0; index < data->len; index++) {
        const WlDatum *datum = &g_array_index(data, WlDatum, index);
        const WlChartValue x = read_x(self, frame, datum);
        if (x.text)
            wl_chart_table_add(table, name, x, read_y(self, frame, datum));
    }
}

static double measure_distance(const Layer *self, const WlFrame *frame, const WlDatum *datum,
                               double x, double y)
{
    const double across = fabs(wl_frame_place_x(frame, datum->x) - x);
    if (self->series.kind == WL_SERIES_RULES)
        return across;
    const double below_top = y - wl_frame_place_y(frame, datum->y);
    if (self->series.kind != WL_SERIES_COLUMNS)
        return hypot(across, below_top);
    const bool inside =
        fabs(wl_frame_read_x(frame, x) - datum->x) <= self->series.column_width / 2 &&
        below_top >= 0 && y <= wl_frame_place_y(frame, datum->base);
    return inside ? 0.6 * frame->em : INFINITY;
}

static char *dup_hover(const WlLayer *layer, const WlFrame *frame, double x, double y,
                       double *distance)
{
    const Layer *self = (const Layer *)layer;
    const WlSeriesKind kind = self->series.kind;
    if (self->series.no_hover || !self->name)
        return NULL;

    const bool continuous = kind == WL_SERIES_BAND || kind == WL_SERIES_STEPS ||
                            (kind == WL_SERIES_LINE && self->series.pen.mark == WL_MARK_NONE);
    if (continuous) {
        WlDatum found;
        if (!interpolate(self, wl_frame_read_x(frame, x), &found))
            return NULL;
        /* Points win over a line that runs through them, and a line over its band. */
        const double below_top = y - wl_frame_place_y(frame, found.y);
        *distance = 0.3 * frame->em + (kind == WL_SERIES_BAND ? 0.4 * frame->em : fabs(below_top));
        if (kind == WL_SERIES_BAND && (below_top < 0 || y > wl_frame_place_y(frame, found.base)))
            return NULL;
        return describe(self, frame, &found);
    }

    const WlDatum *nearest = NULL;
    *distance = frame->em;
    for (guint index = 0; index < self->data->len; index++) {
        const double candidate = measure_distance(self, frame, get_datum(self, index), x, y);
        if (candidate < *distance) {
            *distance = candidate;
            nearest = get_datum(self, index);
        }
    }
    return nearest ? describe(self, frame, nearest) : NULL;
}

static void free_layer(WlLayer *layer)
{
    Layer *self = (Layer *)layer;
    g_free(self->name);
    g_array_unref(self->data);
    g_free(self);
}

static guint find_cell(const WlAxis *axis, double value, guint cells)
{
    return (guint)fmax(0, fmin(wl_axis_to_share(axis, value) * cells, cells - 1));
}

/* Unlike taking every n-th datum, this keeps the outliers. */
static void thin_out(Layer *self, const WlFrame *frame)
{
    const bool scattered = self->series.kind == WL_SERIES_POINTS;
    const guint cells = scattered ? POINT_CELLS : LINE_CELLS;
    g_autofree bool *taken = g_new0(bool, cells *cells);
    guint kept = 0;
    for (guint index = 0; index < self->data->len; index++) {
        const WlDatum datum = *get_datum(self, index);
        bool *cell = &taken[find_cell(frame->y_axis, datum.y, cells) * cells +
                            find_cell(frame->x_axis, datum.x, cells)];
        if (!*cell || index == self->data->len - 1)
            g_array_index(self->data, WlDatum, kept++) = datum;
        *cell = true;
    }
    self->thinned = kept < self->data->len;
    GArray *thinned = g_array_sized_new(FALSE, FALSE, sizeof(WlDatum), kept);
    g_array_append_vals(thinned, self->data->data, kept);
    g_array_unref(self->data);
    self->data = thinned;
}

gsize wl_chart_add_series(WlChart *chart, const WlSeries *series, const WlDatum *data, gsize n_data)
{
    static const WlLayerClass class = {draw, dup_hover, tabulate, free_layer};
    const WlFrame *frame = wl_chart_get_frame(chart);
    const bool filled = series->kind == WL_SERIES_BAND || series->kind == WL_SERIES_COLUMNS;
    const bool has_y = series->kind != WL_SERIES_RULES;

    Layer *self = g_new0(Layer, 1);
    *self = (Layer){
        {&class}, *series, g_strdup(series->name), g_array_new(FALSE, FALSE, sizeof(WlDatum))};
    self->series.name = self->name;
    for (const WlDatum *datum = data; n_data-- > 0; datum++) {
        if (!wl_axis_accepts(frame->x_axis, datum->x) ||
            (has_y && !wl_axis_accepts(frame->y_axis, datum->y)) ||
            (filled && !wl_axis_accepts(frame->y_axis, datum->base)))
            continue;
        g_array_append_val(self->data, *datum);
        wl_axis_include(frame->x_axis, datum->x - series->column_width / 2);
        wl_axis_include(frame->x_axis, datum->x + series->column_width / 2);
        wl_axis_include(frame->y_axis, has_y ? datum->y : NAN);
        wl_axis_include(frame->y_axis, filled ? datum->base : NAN);
    }
    if (self->data->len == 0) {
        free_layer(&self->parent);
        return 0;
    }
    if (self->data->len > THIN_ABOVE && has_y && series->kind != WL_SERIES_COLUMNS)
        thin_out(self, frame);

    const WlSwatch unfilled = series->kind == WL_SERIES_POINTS ? WL_SWATCH_MARK : WL_SWATCH_LINE;
    wl_legend_add(wl_chart_get_legend(chart), series->name, filled ? WL_SWATCH_AREA : unfilled,
                  &series->pen);
    wl_chart_add_layer(chart, &self->parent);
    return self->data->len;
}
