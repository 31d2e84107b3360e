#include "chart/wl-bars.h"

#include <glib/gi18n.h>
#include <math.h>

#define THICKNESS 0.62 /* of a row */
#define LABEL_GAP 0.45 /* font sizes */

typedef struct {
    WlLayer parent;
    WlBar *bars;
    guint n_bars;
    GPtrArray *owned; /* what the bars point to */
} Layer;

static WlTextFormat get_label_font(const WlBar *bar, const WlChartStyle *style)
{
    WlTextFormat font = wl_ink_get_font(style);
    font.bold = bar->emphasised;
    return font;
}

static double measure_labels(const WlLayer *layer, const WlChartStyle *style)
{
    const Layer *self = (const Layer *)layer;
    double widest = 0;
    for (guint row = 0; row < self->n_bars; row++) {
        const WlTextFormat font = get_label_font(&self->bars[row], style);
        widest = fmax(widest, wl_text_measure(self->bars[row].label, &font).width);
    }
    return widest + LABEL_GAP * style->font_size;
}

static void draw(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas)
{
    const Layer *self = (const Layer *)layer;
    const double thickness = fmin(THICKNESS * frame->plot.height / self->n_bars, 2.4 * frame->em);
    const double seam = wl_ink_get_hairline(canvas->style);
    for (guint row = 0; row < self->n_bars; row++) {
        const WlBar *bar = &self->bars[row];
        const double middle = wl_frame_place_y(frame, row);
        double total = 0;
        for (guint part = 0; part < bar->n_parts; part++) {
            const double left = wl_frame_place_x(frame, total) + (total > 0 ? seam : 0);
            total += bar->parts[part].value;
            const double length = wl_frame_place_x(frame, total) - left;
            if (length <= 0)
                continue;
            cairo_rectangle(canvas->cr, left, middle - thickness / 2, length, thickness);
            wl_pen_fill(&bar->parts[part].pen, canvas);
        }
        const WlTextFormat font = get_label_font(bar, canvas->style);
        wl_ink_use(WL_INK_TEXT, 1, canvas);
        wl_text_draw(canvas->cr, bar->label, &font,
                     wl_frame_place_x(frame, total) + LABEL_GAP * frame->em, middle, 0, 0.5);
    }
}

static char *dup_hover(const WlLayer *layer, const WlFrame *frame, double x, double y,
                       double *distance)
{
    const Layer *self = (const Layer *)layer;
    const long row = lround(wl_frame_read_y(frame, y));
    if (row < 0 || row >= self->n_bars)
        return NULL;
    const WlBar *bar = &self->bars[row];
    double beyond = wl_frame_read_x(frame, x);
    *distance = 0;
    for (guint part = 0; part < bar->n_parts; part++) {
        beyond -= bar->parts[part].value;
        if (beyond < 0 && bar->parts[part].hover)
            return g_strdup(bar->parts[part].hover);
    }
    return g_strdup(bar->hover);
}

static void tabulate(const WlLayer *layer, const WlFrame *frame, WlChartTable *table)
{
    const Layer *self = (const Layer *)layer;
    for (guint row = 0; row < self->n_bars; row++) {
        const WlBar *bar = &self->bars[row];
        double total = 0;
        for (const WlBarPart *part = bar->parts; part < bar->parts + bar->n_parts; part++) {
            total += part->value;
            if (part->value > 0 || bar->n_parts == 1)
                wl_chart_table_add(table, part->name, wl_chart_value_at(frame->x_axis, part->value),
                                   wl_chart_value_at(frame->y_axis, row));
        }
        if (bar->n_parts > 1)
            wl_chart_table_add(table, _("Total"), wl_chart_value_at(frame->x_axis, total),
                               wl_chart_value_at(frame->y_axis, row));
    }
}

static void free_layer(WlLayer *layer)
{
    Layer *self = (Layer *)layer;
    g_ptr_array_unref(self->owned);
    g_free(self);
}

static gpointer keep(Layer *self, gpointer memory)
{
    g_ptr_array_add(self->owned, memory);
    return memory;
}

void wl_chart_add_bars(WlChart *chart, const WlBar *bars, guint n_bars)
{
    static const WlLayerClass class = {draw,       dup_hover,      tabulate,
                                       free_layer, measure_labels, .no_grid_lines = true};
    Layer *self = g_new0(Layer, 1);
    *self = (Layer){{&class}, .n_bars = n_bars, .owned = g_ptr_array_new_with_free_func(g_free)};
    self->bars = keep(self, g_memdup2(bars, n_bars * sizeof(WlBar)));
    for (guint row = 0; row < n_bars; row++) {
        WlBar *bar = &self->bars[row];
        WlBarPart *parts = keep(self, g_memdup2(bar->parts, bar->n_parts * sizeof(WlBarPart)));
        bar->parts = parts;
        bar->label = keep(self, g_strdup(bar->label));
        bar->hover = keep(self, g_strdup(bar->hover));
        double total = 0;
        for (guint part = 0; part < bar->n_parts; part++) {
            parts[part].hover = keep(self, g_strdup(parts[part].hover));
            parts[part].name = keep(self, g_strdup(parts[part].name));
            parts[part].value = isfinite(parts[part].value) ? fmax(parts[part].value, 0) : 0;
            total += parts[part].value;
        }
        wl_axis_include(wl_chart_get_frame(chart)->x_axis, total);
    }
    wl_chart_add_layer(chart, &self->parent);
}
