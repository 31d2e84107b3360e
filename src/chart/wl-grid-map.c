#include "chart/wl-grid-map.h"

#include <glib/gi18n.h>
#include <math.h>

/* Stands for the flagged cells, where a region's index is asked for. */
#define OVERLAY G_MAXUINT

typedef struct {
    WlLayer parent;
    WlGridMap map;
    WlRegion *regions;
    WlLane *columns, *rows;
    WlCell *cells;
    GStringChunk *strings;
} Layer;

static bool is_in(const WlGridMap *map, guint column, guint row, guint region)
{
    if (column >= map->n_columns || row >= map->n_rows)
        return false;
    const WlCell *cell = &map->cells[row * map->n_columns + column];
    return region == OVERLAY ? cell->flagged : cell->region == region;
}

/* Of a block of cells, given by its first and last column and row. */
static WlBox place_block(const WlGridMap *map, const WlFrame *frame, guint left, guint right,
                         guint low, guint high)
{
    const double x = wl_frame_place_x(frame, map->columns[left].from);
    const double start = wl_frame_place_y(frame, map->rows[low].from);
    const double end = wl_frame_place_y(frame, map->rows[high].to);
    return (WlBox){x, fmin(start, end), wl_frame_place_x(frame, map->columns[right].to) - x,
                   fabs(end - start)};
}

/* One path for the whole region, so that no seams show between its cells. */
static void fill_region(const WlGridMap *map, const WlFrame *frame, const WlCanvas *canvas,
                        guint region, const WlPen *pen)
{
    for (guint row = 0; row < map->n_rows; row++) {
        for (guint column = 0; column < map->n_columns; column++) {
            if (!is_in(map, column, row, region))
                continue;
            const guint first = column;
            while (is_in(map, column + 1, row, region))
                column++;
            const WlBox box = place_block(map, frame, first, column, row, row);
            cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
        }
    }
    if (cairo_has_current_point(canvas->cr))
        wl_pen_fill(pen, canvas);
}

static void draw_borders(const WlGridMap *map, const WlFrame *frame, const WlCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    for (guint row = 0; row < map->n_rows; row++) {
        for (guint column = 0; column < map->n_columns; column++) {
            const guint region = map->cells[row * map->n_columns + column].region;
            const WlBox box = place_block(map, frame, column, column, row, row);
            if (column + 1 < map->n_columns && !is_in(map, column + 1, row, region)) {
                cairo_move_to(cr, box.x + box.width, box.y);
                cairo_rel_line_to(cr, 0, box.height);
            }
            if (row + 1 < map->n_rows && !is_in(map, column, row + 1, region)) {
                cairo_move_to(cr, box.x, wl_frame_place_y(frame, map->rows[row].to));
                cairo_rel_line_to(cr, box.width, 0);
            }
        }
    }
    wl_ink_use(WL_INK_TEXT, 1, canvas);
    cairo_set_line_width(cr, wl_ink_get_hairline(canvas->style));
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_SQUARE);
    cairo_stroke(cr);
}

/* The block of the region's cells that leaves the most room around a label of this size. */
static bool find_room(const WlGridMap *map, const WlFrame *frame, guint region, const WlBox *label,
                      WlBox *room)
{
    g_autofree guint *depths = g_new0(guint, map->n_columns);
    double best = 0;
    for (guint row = 0; row < map->n_rows; row++) {
        for (guint column = 0; column < map->n_columns; column++)
            depths[column] = is_in(map, column, row, region) ? depths[column] + 1 : 0;
        for (guint column = 0; column < map->n_columns; column++) {
            if (depths[column] == 0)
                continue;
            guint left = column, right = column;
            while (left > 0 && depths[left - 1] >= depths[column])
                left--;
            while (right + 1 < map->n_columns && depths[right + 1] >= depths[column])
                right++;
            const WlBox box = place_block(map, frame, left, right, row + 1 - depths[column], row);
            const double spare = fmax(box.width - label->width, 0) * (box.height - label->height);
            if (spare > best) {
                best = spare;
                *room = box;
            }
        }
    }
    return best > 0;
}

/* Centres the label in the room, or beside the marker where that is in the way. */
static bool place_label(const WlGridMap *map, const WlFrame *frame, const WlBox *room, WlBox *label)
{
    label->x = room->x + (room->width - label->width) / 2;
    label->y = room->y + (room->height - label->height) / 2;
    if (!map->has_marker)
        return true;
    const double x = wl_frame_place_x(frame, map->marker_x);
    const double y = wl_frame_place_y(frame, map->marker_y);
    const double clearance = 0.9 * frame->em;
    if (x < label->x - clearance || x > label->x + label->width + clearance ||
        y < label->y - clearance || y > label->y + label->height + clearance)
        return true;
    const double above = y - clearance - label->height, below = y + clearance;
    label->y = y > room->y + room->height / 2 ? above : below;
    return label->y >= room->y && label->y + label->height <= room->y + room->height;
}

static void trace_rounded(cairo_t *cr, const WlBox *box, double radius)
{
    const double left = box->x + radius, right = box->x + box->width - radius;
    const double top = box->y + radius, bottom = box->y + box->height - radius;
    cairo_new_sub_path(cr);
    cairo_arc(cr, right, top, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, left, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, left, top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

static void draw_label(const WlGridMap *map, const WlFrame *frame, const WlCanvas *canvas,
                       guint region)
{
    const char *text = map->regions[region].label;
    WlTextFormat font = wl_ink_get_font(canvas->style);
    font.alignment = PANGO_ALIGN_CENTER;
    const double one_line = wl_text_measure(text, &font).width;
    font.max_lines = 3;
    static const double widths[] = {1.05, 0.8, 0.6, 0.45};
    for (gsize attempt = 0; attempt < G_N_ELEMENTS(widths); attempt++) {
        font.width = widths[attempt] * one_line;
        g_autoptr(PangoLayout) layout = wl_text_new_layout(text, &font);
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD);
        WlBox label = wl_text_get_box(layout), room = {0};
        if (label.width > font.width || pango_layout_is_ellipsized(layout))
            return;
        label.width += 0.7 * frame->em;
        label.height += 0.3 * frame->em;
        if (!find_room(map, frame, region, &label, &room) ||
            !place_label(map, frame, &room, &label))
            continue;
        trace_rounded(canvas->cr, &label, 0.3 * frame->em);
        wl_ink_use(WL_INK_PAPER, 1, canvas);
        cairo_fill(canvas->cr);
        wl_ink_use(WL_INK_TEXT, 1, canvas);
        wl_text_draw(canvas->cr, text, &font, label.x + label.width / 2, label.y + label.height / 2,
                     0.5, 0.5);
        return;
    }
}

static void draw(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas)
{
    const WlGridMap *map = &((const Layer *)layer)->map;
    for (guint region = 0; region < map->n_regions; region++)
        fill_region(map, frame, canvas, region, &map->regions[region].pen);
    fill_region(map, frame, canvas, OVERLAY, &map->overlay.pen);
    draw_borders(map, frame, canvas);
    for (guint region = 0; region < map->n_regions; region++) {
        if (map->regions[region].label)
            draw_label(map, frame, canvas, region);
    }
}

static guint find_lane(const WlLane *lanes, guint n_lanes, double value)
{
    guint lane = 0;
    while (lane + 1 < n_lanes && value >= lanes[lane].to)
        lane++;
    return lane;
}

static char *dup_hover(const WlLayer *layer, const WlFrame *frame, double x, double y,
                       double *distance)
{
    const WlGridMap *map = &((const Layer *)layer)->map;
    const guint column = find_lane(map->columns, map->n_columns, wl_frame_read_x(frame, x));
    const guint row = find_lane(map->rows, map->n_rows, wl_frame_read_y(frame, y));
    const char *lines[] = {map->columns[column].hover, map->rows[row].hover,
                           map->cells[row * map->n_columns + column].hover};
    GString *text = g_string_new(NULL);
    for (gsize line = 0; line < G_N_ELEMENTS(lines); line++) {
        if (lines[line])
            g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", lines[line]);
    }
    *distance = frame->em;
    return g_string_free(text, text->len == 0);
}

/* Equal texts are kept once, so their addresses can be compared. */
static bool rows_agree(const WlGridMap *map, guint row, guint other)
{
    for (guint column = 0; column < map->n_columns; column++) {
        if (map->cells[row * map->n_columns + column].hover !=
            map->cells[other * map->n_columns + column].hover)
            return false;
    }
    return true;
}

/* A row for each block of cells that say the same. */
static void tabulate(const WlLayer *layer, const WlFrame *frame, WlChartTable *table)
{
    const WlGridMap *map = &((const Layer *)layer)->map;
    table->label_title = _("Decision");
    table->x_title = map->columns_title;
    table->y_title = map->rows_title;
    for (guint low = 0, high = 0; low < map->n_rows; low = ++high) {
        while (high + 1 < map->n_rows && rows_agree(map, low, high + 1))
            high++;
        const WlCell *cells = &map->cells[(gsize)low * map->n_columns];
        for (guint left = 0, right = 0; left < map->n_columns; left = ++right) {
            while (right + 1 < map->n_columns && cells[right + 1].hover == cells[left].hover)
                right++;
            wl_chart_table_add(
                table, cells[left].hover,
                wl_chart_value_between(frame->x_axis, map->columns[left].from,
                                       map->columns[right].to),
                wl_chart_value_between(frame->y_axis, map->rows[low].from, map->rows[high].to));
        }
    }
}

static void free_layer(WlLayer *layer)
{
    Layer *self = (Layer *)layer;
    g_free(self->regions);
    g_free(self->columns);
    g_free(self->rows);
    g_free(self->cells);
    g_string_chunk_free(self->strings);
    g_free(self);
}

static void keep(Layer *self, const char **text)
{
    if (*text)
        *text = g_string_chunk_insert_const(self->strings, *text);
}

static WlLane *copy_lanes(Layer *self, const WlLane *lanes, guint n_lanes)
{
    WlLane *copy = g_memdup2(lanes, n_lanes * sizeof(WlLane));
    for (guint lane = 0; lane < n_lanes; lane++)
        keep(self, &copy[lane].hover);
    return copy;
}

static void add_to_legend(WlChart *chart, const WlGridMap *map, guint index, const WlRegion *region)
{
    bool used = false;
    for (guint row = 0; row < map->n_rows; row++) {
        for (guint column = 0; column < map->n_columns; column++)
            used = used || is_in(map, column, row, index);
    }
    if (used)
        wl_legend_add(wl_chart_get_legend(chart), region->name, WL_SWATCH_AREA, &region->pen);
}

void wl_chart_add_grid_map(WlChart *chart, const WlGridMap *map)
{
    static const WlLayerClass class = {draw, dup_hover, tabulate, free_layer,
                                       .no_grid_lines = true};
    const guint n_cells = map->n_columns * map->n_rows;
    g_assert(n_cells > 0);

    Layer *self = g_new0(Layer, 1);
    *self = (Layer){{&class}, *map, .strings = g_string_chunk_new(1024)};
    self->map.regions = self->regions = g_memdup2(map->regions, map->n_regions * sizeof(WlRegion));
    self->map.columns = self->columns = copy_lanes(self, map->columns, map->n_columns);
    self->map.rows = self->rows = copy_lanes(self, map->rows, map->n_rows);
    self->map.cells = self->cells = g_memdup2(map->cells, n_cells * sizeof(WlCell));
    keep(self, &self->map.columns_title);
    keep(self, &self->map.rows_title);
    for (guint cell = 0; cell < n_cells; cell++)
        keep(self, &self->cells[cell].hover);
    for (guint region = 0; region < map->n_regions; region++) {
        keep(self, &self->regions[region].label);
        add_to_legend(chart, map, region, &map->regions[region]);
    }
    add_to_legend(chart, map, OVERLAY, &map->overlay);
    wl_chart_add_layer(chart, &self->parent);
}
