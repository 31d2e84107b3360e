#include "chart/wl-layer.h"
#include "chart/wl-trips-charts.h"

#include <glib/gi18n.h>
#include <math.h>

/* In font sizes. */
#define ROW_HEIGHT 1.7
#define CELL_GAP 0.14

static const WlPen RENEWAL_PEN = {WL_INK_BLUE};
static const WlPen PARTIAL_PEN = {WL_INK_ORANGE, .hatch = WL_HATCH_RISING, .fade = 0.3};

typedef struct {
    const char *action; /* or NULL */
    bool renews;
} Cell;

typedef struct {
    WlLayer parent;
    guint n_rows, n_columns;
    Cell *cells;       /* row by row */
    bool *rules_above; /* by row: a subsystem starts here */
    GStringChunk *names;
} Layer;

static WlBox place_cell(const WlFrame *frame, guint row, guint column)
{
    const double x = wl_frame_place_x(frame, column - 0.5), y = wl_frame_place_y(frame, row - 0.5);
    const double width = wl_frame_place_x(frame, column + 0.5) - x;
    const double height = wl_frame_place_y(frame, row + 0.5) - y;
    const double gap = fmin(CELL_GAP * frame->em, 0.15 * fmin(width, height));
    return (WlBox){x + gap, y + gap, width - 2 * gap, height - 2 * gap};
}

/* The cells that look like `like`; false if there are none. */
static bool trace_cells(const Layer *self, const WlFrame *frame, cairo_t *cr, Cell like)
{
    for (guint i = 0; i < self->n_rows * self->n_columns; i++) {
        const Cell *cell = &self->cells[i];
        if ((cell->action == NULL) != (like.action == NULL) || cell->renews != like.renews)
            continue;
        const WlBox box = place_cell(frame, i / self->n_columns, i % self->n_columns);
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    }
    return cairo_has_current_point(cr);
}

static void draw(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas)
{
    const Layer *self = (const Layer *)layer;
    cairo_t *cr = canvas->cr;
    trace_cells(self, frame, cr, (Cell){NULL});
    wl_ink_use(WL_INK_GREY, 0.14, canvas);
    cairo_fill(cr);
    if (trace_cells(self, frame, cr, (Cell){"", .renews = true}))
        wl_pen_fill(&RENEWAL_PEN, canvas);
    if (trace_cells(self, frame, cr, (Cell){"", .renews = false}))
        wl_pen_fill(&PARTIAL_PEN, canvas);

    for (guint row = 1; row < self->n_rows; row++) {
        if (!self->rules_above[row])
            continue;
        cairo_move_to(cr, frame->plot.x, wl_frame_place_y(frame, row - 0.5));
        cairo_rel_line_to(cr, frame->plot.width, 0);
    }
    wl_ink_use(WL_INK_GREY, 1, canvas);
    cairo_set_line_width(cr, wl_ink_get_hairline(canvas->style));
    cairo_stroke(cr);
}

static char *dup_hover(const WlLayer *layer, const WlFrame *frame, double x, double y,
                       double *distance)
{
    const Layer *self = (const Layer *)layer;
    const guint column = (guint)fmin(wl_frame_read_x(frame, x) + 0.5, self->n_columns - 1);
    const guint row = (guint)fmin(wl_frame_read_y(frame, y) + 0.5, self->n_rows - 1);
    const char *action = self->cells[row * self->n_columns + column].action;
    *distance = 0;
    /* Translators: a stop's number, a component, and what is done to it. */
    return g_strdup_printf(_("Stop %u\n%s\n%s"), column + 1,
                           wl_axis_get_spec(frame->y_axis)->categories[row],
                           action ? action : _("No work"));
}

static void tabulate(const WlLayer *layer, const WlFrame *frame, WlChartTable *table)
{
    const Layer *self = (const Layer *)layer;
    table->label_title = _("Action");
    table->y_title = _("Component");
    for (guint row = 0; row < self->n_rows; row++) {
        const guint before = table->rows->len;
        for (guint column = 0; column < self->n_columns; column++) {
            const char *action = self->cells[row * self->n_columns + column].action;
            if (action)
                wl_chart_table_add(table, action, wl_chart_value_at(frame->x_axis, column),
                                   wl_chart_value_at(frame->y_axis, row));
        }
        if (table->rows->len == before)
            wl_chart_table_add(table, _("No work"), wl_chart_value_at(NULL, NAN),
                               wl_chart_value_at(frame->y_axis, row));
    }
}

static void free_layer(WlLayer *layer)
{
    Layer *self = (Layer *)layer;
    g_free(self->cells);
    g_free(self->rules_above);
    g_string_chunk_free(self->names);
    g_free(self);
}

static Layer *new_layer(const WlTripsAnswer *answer, guint first, guint count)
{
    static const WlLayerClass class = {draw, dup_hover, tabulate, free_layer,
                                       .no_grid_lines = true};
    const WlTripsProblem *problem = answer->problem;
    const guint n_breaks = answer->plan->n_breaks;
    Layer *self = g_new0(Layer, 1);
    *self = (Layer){{&class}, count, n_breaks, .names = g_string_chunk_new(256)};
    self->cells = g_new0(Cell, (gsize)count * n_breaks);
    self->rules_above = g_new0(bool, count);
    for (guint row = 0; row < count; row++) {
        const WlTripsComponent *component = &problem->components[first + row];
        self->rules_above[row] = row > 0 && problem->n_subsystems < problem->n_components &&
                                 component[-1].subsystem != component->subsystem;
        for (guint b = 0; b < n_breaks; b++) {
            const int chosen = wl_trips_plan_get(answer->plan, b, first + row);
            if (chosen == WL_TRIPS_NO_ACTION)
                continue;
            const WlTripsAction *action = &component->actions[chosen];
            self->cells[row * n_breaks + b] = (Cell){
                g_string_chunk_insert_const(self->names, action->name), action->age_factor == 0};
        }
    }
    return self;
}

WlChart *wl_trips_grid_chart_new(const WlTripsAnswer *answer, guint first, guint count)
{
    const char *components[WL_TRIPS_MAX_COMPONENTS + 1] = {NULL};
    for (guint row = 0; row < count; row++)
        components[row] = answer->problem->components[first + row].name;
    g_auto(GStrv) stops = g_new0(char *, answer->plan->n_breaks + 1);
    for (guint b = 0; b < answer->plan->n_breaks; b++)
        stops[b] = g_strdup_printf("%u", b + 1);
    g_autofree char *title = count == answer->problem->n_components
                                 ? g_strdup(_("The plan at a glance"))
                                 : g_strdup_printf(_("The plan at a glance: components %u to %u"),
                                                   first + 1, first + count);
    WlChart *chart = wl_chart_new(
        title, _("Which components are worked on in each stop. The table gives the same in words."),
        &(WlAxisSpec){_("Stop"), WL_AXIS_CATEGORIES, .categories = (const char *const *)stops},
        &(WlAxisSpec){NULL, WL_AXIS_CATEGORIES, .categories = components});
    wl_chart_set_row_height(chart, ROW_HEIGHT);
    wl_chart_add_layer(chart, &new_layer(answer, first, count)->parent);
    wl_legend_add(wl_chart_get_legend(chart), _("Made as good as new"), WL_SWATCH_AREA,
                  &RENEWAL_PEN);
    wl_legend_add(wl_chart_get_legend(chart), _("Partly restored"), WL_SWATCH_AREA, &PARTIAL_PEN);
    return chart;
}
