#include "chart/wl-legend.h"

#include <math.h>

typedef struct {
    char *label;
    WlSwatch swatch;
    WlPen pen;
} Entry;

struct WlLegend {
    GArray *entries;
};

static void clear_entry(gpointer data)
{
    Entry *entry = data;
    g_free(entry->label);
}

WlLegend *wl_legend_new(void)
{
    WlLegend *self = g_new0(WlLegend, 1);
    self->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(self->entries, clear_entry);
    return self;
}

void wl_legend_free(WlLegend *self)
{
    g_array_unref(self->entries);
    g_free(self);
}

void wl_legend_add(WlLegend *self, const char *label, WlSwatch swatch, const WlPen *pen)
{
    if (!label)
        return;
    const Entry entry = {g_strdup(label), swatch, *pen};
    g_array_append_val(self->entries, entry);
}

void wl_legend_append_names(const WlLegend *self, GString *text)
{
    for (guint index = 0; index < self->entries->len; index++)
        g_string_append_printf(text, "%s\n", g_array_index(self->entries, Entry, index).label);
}

static void draw_swatch(const Entry *entry, const WlCanvas *canvas, const WlBox *box)
{
    cairo_t *cr = canvas->cr;
    const double middle = box->y + box->height / 2;
    if (entry->swatch == WL_SWATCH_AREA) {
        cairo_rectangle(cr, box->x, box->y, box->width, box->height);
        wl_pen_fill(&entry->pen, canvas);
        cairo_rectangle(cr, box->x, box->y, box->width, box->height);
        wl_ink_use(entry->pen.ink, 0.6, canvas);
        cairo_set_line_width(cr, wl_ink_get_hairline(canvas->style) * 0.7);
        cairo_stroke(cr);
        return;
    }
    if (entry->swatch == WL_SWATCH_LINE) {
        cairo_move_to(cr, box->x, middle);
        cairo_rel_line_to(cr, box->width, 0);
        wl_pen_stroke(&entry->pen, canvas);
    }
    wl_pen_mark(&entry->pen, canvas, box->x + box->width / 2, middle);
}

/* Returns the height. Draws only where the canvas has a context. */
static double flow(const WlLegend *self, const WlCanvas *canvas, double top, double width)
{
    const double em = canvas->style->font_size;
    const double inset = 0.2 * em, swatch_width = 1.35 * em, indent = 1.75 * em,
                 row_height = 1.55 * em;
    WlTextFormat font = wl_ink_get_font(canvas->style);
    font.width = fmax(width - indent - inset, em);

    guint rows = 0;
    double left = inset;
    for (guint index = 0; index < self->entries->len; index++) {
        const Entry *entry = &g_array_index(self->entries, Entry, index);
        const double entry_width = indent + wl_text_measure(entry->label, &font).width;
        if (index == 0 || left + entry_width > width) {
            left = inset;
            rows++;
        }
        if (canvas->cr) {
            const double middle = top + (rows - 0.5) * row_height;
            draw_swatch(entry, canvas, &(WlBox){left, middle - em / 2, swatch_width, em});
            wl_ink_use(WL_INK_TEXT, 1, canvas);
            wl_text_draw(canvas->cr, entry->label, &font, left + indent, middle, 0, 0.5);
        }
        left += entry_width + em;
    }
    return rows * row_height;
}

double wl_legend_measure(const WlLegend *self, const WlChartStyle *style, double width)
{
    return flow(self, &(WlCanvas){NULL, style}, 0, width);
}

void wl_legend_draw(const WlLegend *self, const WlCanvas *canvas, double top, double width)
{
    flow(self, canvas, top, width);
}
