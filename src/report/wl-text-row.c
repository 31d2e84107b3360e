#include "report/wl-text-row.h"

#include <math.h>

/* Cells of fixed width shrink, on narrow paper, to leave the others this part of the row. */
#define LEAST_SHARED 0.2

typedef struct {
    WlBlock parent;
    WlTextRowLook look;
    WlTextCell *cells;
    guint n_cells;
    GStrv texts;
} Row;

static double get_cell_width(const Row *self, guint index, double width)
{
    const double room = width - 2 * self->look.inset - (self->n_cells - 1) * self->look.gap;
    double fixed = 0, shares = 0;
    for (guint other = 0; other < self->n_cells; other++) {
        fixed += self->cells[other].width;
        shares += self->cells[other].width > 0 ? 0 : self->cells[other].share;
    }
    const double granted = fmin(fixed, shares > 0 ? (1 - LEAST_SHARED) * room : room);
    const WlTextCell *cell = &self->cells[index];
    return cell->width > 0 ? cell->width * granted / fixed
                           : (room - granted) * cell->share / shares;
}

static PangoLayout *new_layout(const Row *self, guint index, double width)
{
    WlTextFormat font = self->cells[index].font;
    font.width = fmax(get_cell_width(self, index, width), 1);
    return wl_text_new_layout(self->texts[index], &font);
}

static double measure(const WlBlock *block, double width)
{
    const Row *self = (const Row *)block;
    double tallest = 0;
    for (guint index = 0; index < self->n_cells; index++) {
        g_autoptr(PangoLayout) layout = new_layout(self, index, width);
        tallest = fmax(tallest, wl_text_get_box(layout).height);
    }
    return self->look.above + tallest + self->look.below;
}

static void draw_lines(cairo_t *cr, PangoLayout *layout, double left, double top, double from,
                       double to)
{
    g_autoptr(PangoLayoutIter) lines = pango_layout_get_iter(layout);
    do {
        PangoRectangle logical;
        pango_layout_iter_get_line_extents(lines, NULL, &logical);
        const double start = fmax(top + pango_units_to_double(logical.y), 0);
        if (start < from || start >= to)
            continue;
        cairo_move_to(cr, left + pango_units_to_double(logical.x),
                      top + pango_units_to_double(pango_layout_iter_get_baseline(lines)));
        pango_cairo_show_layout_line(cr, pango_layout_iter_get_line_readonly(lines));
    } while (pango_layout_iter_next_line(lines));
    cairo_new_path(cr);
}

static void fill_box(const WlCanvas *canvas, WlInk ink, double opacity, WlBox box)
{
    if (opacity <= 0 || box.width <= 0 || box.height <= 0)
        return;
    wl_ink_use_on_paper(ink, opacity, canvas);
    cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
    cairo_fill(canvas->cr);
}

static void draw(const WlBlock *block, const WlCanvas *canvas, double width, double from, double to)
{
    const Row *self = (const Row *)block;
    const WlTextRowLook *look = &self->look;
    /* A little overlap keeps a seam from showing between stacked rows. */
    const double height = to - from + 0.3;
    fill_box(canvas, look->accent, look->tint, (WlBox){0, from, width, height});
    fill_box(canvas, look->accent, 1, (WlBox){0, from, look->bar, height});
    if (look->rule > 0 && to >= measure(block, width))
        fill_box(canvas, look->rule_ink, 1, (WlBox){0, to - look->rule, width, look->rule});

    double left = look->inset;
    for (guint index = 0; index < self->n_cells; index++) {
        g_autoptr(PangoLayout) layout = new_layout(self, index, width);
        wl_ink_use(self->cells[index].ink, 1, canvas);
        draw_lines(canvas->cr, layout, left, look->above, from, to);
        left += get_cell_width(self, index, width) + look->gap;
    }
}

static void free_row(WlBlock *block)
{
    Row *self = (Row *)block;
    g_free(self->cells);
    g_strfreev(self->texts);
    g_free(self);
}

WlBlock *wl_text_row_add(WlDocument *document, const WlTextRowLook *look, const WlTextCell *cells,
                         guint n_cells)
{
    static const WlBlockClass class = {measure, draw, free_row};
    Row *self = g_new0(Row, 1);
    *self = (Row){{&class, look->space_before, look->keep_with_next},
                  *look,
                  g_memdup2(cells, n_cells * sizeof(WlTextCell)),
                  n_cells,
                  g_new0(char *, n_cells + 1)};
    for (guint index = 0; index < n_cells; index++) {
        g_assert(cells[index].width > 0 || cells[index].share > 0);
        self->cells[index].text = self->texts[index] =
            g_strdup(cells[index].text ? cells[index].text : "");
        wl_document_note_words(document, self->texts[index]);
    }
    wl_document_add_block(document, &self->parent);
    return &self->parent;
}
