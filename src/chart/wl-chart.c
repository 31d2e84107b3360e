#include "chart/wl-layer.h"

#include <math.h>

struct WlChart {
    char *title, *description;
    double aspect, row_height;
    WlFrame frame;
    WlLegend *legend;
    GPtrArray *layers;
};

static void free_layer(gpointer data)
{
    WlLayer *layer = data;
    layer->class->free(layer);
}

WlChart *wl_chart_new(const char *title, const char *description, const WlAxisSpec *x_axis,
                      const WlAxisSpec *y_axis)
{
    WlChart *self = g_new0(WlChart, 1);
    self->title = g_strdup(title);
    self->description = g_strdup(description);
    self->aspect = 0.52;
    self->row_height = 2.8;
    self->frame = (WlFrame){.x_axis = wl_axis_new(x_axis), .y_axis = wl_axis_new(y_axis)};
    self->legend = wl_legend_new();
    self->layers = g_ptr_array_new_with_free_func(free_layer);
    return self;
}

void wl_chart_free(WlChart *self)
{
    if (!self)
        return;
    g_free(self->title);
    g_free(self->description);
    wl_axis_free(self->frame.x_axis);
    wl_axis_free(self->frame.y_axis);
    wl_legend_free(self->legend);
    g_ptr_array_unref(self->layers);
    g_free(self);
}

void wl_chart_set_aspect(WlChart *self, double aspect)
{
    self->aspect = aspect;
}

void wl_chart_set_row_height(WlChart *self, double font_sizes)
{
    self->row_height = font_sizes;
}

void wl_chart_add_layer(WlChart *self, WlLayer *layer)
{
    g_ptr_array_add(self->layers, layer);
}

const WlFrame *wl_chart_get_frame(const WlChart *self)
{
    return &self->frame;
}

WlLegend *wl_chart_get_legend(WlChart *self)
{
    return self->legend;
}

const char *wl_chart_get_title(const WlChart *self)
{
    return self->title;
}

const char *wl_chart_get_description(const WlChart *self)
{
    return self->description;
}

char *wl_chart_dup_words(const WlChart *self)
{
    const char *lines[] = {self->title, self->description,
                           wl_axis_get_spec(self->frame.x_axis)->title,
                           wl_axis_get_spec(self->frame.y_axis)->title};
    GString *words = g_string_new(NULL);
    for (gsize line = 0; line < G_N_ELEMENTS(lines); line++)
        g_string_append_printf(words, "%s\n", lines[line] ? lines[line] : "");
    wl_legend_append_names(self->legend, words);
    return g_string_free(words, FALSE);
}

WlChartTable *wl_chart_dup_table(const WlChart *self)
{
    WlChartTable *table = wl_chart_table_new(wl_axis_get_spec(self->frame.x_axis)->title,
                                             wl_axis_get_spec(self->frame.y_axis)->title);
    for (guint index = 0; index < self->layers->len; index++) {
        const WlLayer *layer = self->layers->pdata[index];
        layer->class->tabulate(layer, &self->frame, table);
    }
    return table;
}

/* With the gap above it. */
static double measure_legend(const WlChart *self, const WlChartStyle *style, double width)
{
    const double height = wl_legend_measure(self->legend, style, width);
    return height > 0 ? height + 0.5 * style->font_size : 0;
}

double wl_chart_suggest_height(const WlChart *self, const WlChartStyle *style, double width)
{
    const double em = style->font_size;
    const WlAxisSpec *y_axis = wl_axis_get_spec(self->frame.y_axis);
    double plot_height = CLAMP(self->aspect * (width - 6 * em), 11 * em, 44 * self->aspect * em);
    if (y_axis->scale == WL_AXIS_CATEGORIES)
        plot_height = (y_axis->to - y_axis->from) * self->row_height * em;
    else if (y_axis->scale == WL_AXIS_HIDDEN)
        plot_height = 4 * em;
    return ceil(plot_height + 4.4 * em + measure_legend(self, style, width));
}

void wl_chart_draw(WlChart *self, cairo_t *cr, const WlChartStyle *style, double width,
                   double height)
{
    const WlCanvas canvas = {cr, style};
    const double em = style->font_size;
    self->frame.plot = (WlBox){0};
    if (width < 6 * em || height < 6 * em)
        return;

    double right_room = 0;
    bool grid_lines = true;
    for (guint index = 0; index < self->layers->len; index++) {
        const WlLayer *layer = self->layers->pdata[index];
        if (layer->class->measure_labels)
            right_room = fmax(right_room, layer->class->measure_labels(layer, style));
        grid_lines = grid_lines && !layer->class->no_grid_lines;
    }

    /* Where both do not fit, the plot matters more than its legend. */
    double legend_height = measure_legend(self, style, width);
    if (height - legend_height < 6 * em)
        legend_height = 0;
    wl_frame_lay_out(&self->frame, style, width, height - legend_height, right_room);

    cairo_save(cr);
    cairo_new_path(cr);
    wl_frame_draw(&self->frame, &canvas, grid_lines);
    for (guint index = 0; index < self->layers->len; index++) {
        const WlLayer *layer = self->layers->pdata[index];
        cairo_save(cr);
        layer->class->draw(layer, &self->frame, &canvas);
        cairo_restore(cr);
    }
    if (legend_height > 0)
        wl_legend_draw(self->legend, &canvas, height - legend_height + 0.5 * em, width);
    cairo_restore(cr);
}

void wl_chart_draw_copy(const WlChart *self, cairo_t *cr, const WlChartStyle *style, double width,
                        double height)
{
    WlChart copy = *self;
    wl_chart_draw(&copy, cr, style, width, height);
}

static bool is_in_plot(const WlChart *self, double x, double y)
{
    const WlBox *plot = &self->frame.plot;
    return plot->width > 0 && x >= plot->x && x <= plot->x + plot->width && y >= plot->y &&
           y <= plot->y + plot->height;
}

char *wl_chart_dup_hover(const WlChart *self, double x, double y)
{
    if (!is_in_plot(self, x, y))
        return NULL;
    char *nearest = NULL;
    double least = INFINITY;
    for (guint index = 0; index < self->layers->len; index++) {
        const WlLayer *layer = self->layers->pdata[index];
        double distance = 0;
        g_autofree char *text = layer->class->dup_hover(layer, &self->frame, x, y, &distance);
        if (text && distance <= least) {
            g_free(nearest);
            nearest = g_steal_pointer(&text);
            least = distance;
        }
    }
    return nearest;
}

bool wl_chart_locate(const WlChart *self, double x, double y, double *x_value, double *y_value)
{
    if (!is_in_plot(self, x, y))
        return false;
    *x_value = wl_frame_read_x(&self->frame, x);
    *y_value = wl_frame_read_y(&self->frame, y);
    return true;
}
