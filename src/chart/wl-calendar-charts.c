#include "chart/wl-calendar-charts.h"

#include "base/wl-format.h"
#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define WEEKS_PER_QUARTER 13
#define WEEKS_PER_YEAR 52
#define MOST_ROWS 12
#define NAME_LENGTH 32
/* Doing nothing is drawn up to this many times the plan's greatest age, lest it flatten the plan.
 */
#define HEADROOM 2.5

typedef struct {
    WlLayer layer;
    guint n_periods, n_columns;
    int *actions;
    GStrv names; /* of each period's action */
} Boxes;

static WlPen get_pen(int action)
{
    static const WlInk inks[] = {WL_INK_BLUE, WL_INK_ORANGE, WL_INK_GREEN, WL_INK_PINK, WL_INK_RED};
    static const WlHatch hatches[] = {WL_HATCH_NONE, WL_HATCH_RISING, WL_HATCH_DOTS,
                                      WL_HATCH_FALLING};
    if (action == WL_CALENDAR_NO_ACTION)
        return (WlPen){WL_INK_GREY, .fade = 0.88};
    return (WlPen){inks[(guint)action % G_N_ELEMENTS(inks)],
                   .hatch = hatches[(guint)action % G_N_ELEMENTS(hatches)], .fade = 0.5};
}

static void draw_number(const WlCanvas *canvas, guint number, double x, double y)
{
    g_autofree char *text = g_strdup_printf("%u", number);
    const WlTextFormat font = wl_ink_get_font(canvas->style);
    wl_ink_use(WL_INK_TEXT, 1, canvas);
    wl_text_draw(canvas->cr, text, &font, x, y, 0.5, 0.5);
}

static void draw_boxes(const WlLayer *layer, const WlFrame *frame, const WlCanvas *canvas)
{
    const Boxes *self = (const Boxes *)layer;
    const double width = wl_frame_place_x(frame, 2) - wl_frame_place_x(frame, 1);
    const double height = wl_frame_place_y(frame, 1) - wl_frame_place_y(frame, 0);
    const double gap = fmin(0.2 * frame->em, 0.15 * width);
    for (guint period = 0; period < self->n_periods; period++) {
        const guint row = period / self->n_columns;
        const double x = wl_frame_place_x(frame, period % self->n_columns + 1);
        const double y = wl_frame_place_y(frame, row);
        const WlPen pen = get_pen(self->actions[period]);
        cairo_rectangle(canvas->cr, x - (width - gap) / 2, y - 0.44 * height, width - gap,
                        0.88 * height);
        wl_pen_fill(&pen, canvas);
        if (width > 2.2 * frame->em)
            draw_number(canvas, period + 1, x, y);
    }
}

static char *dup_box_hover(const WlLayer *layer, const WlFrame *frame, double x, double y,
                           double *distance)
{
    const Boxes *self = (const Boxes *)layer;
    const double column = round(wl_frame_read_x(frame, x)) - 1;
    const double period = round(wl_frame_read_y(frame, y)) * self->n_columns + column;
    *distance = 0;
    if (column < 0 || column >= self->n_columns || period < 0 || period >= self->n_periods)
        return NULL;
    return g_strdup_printf(_("End of period %u: %s"), (guint)period + 1,
                           self->names[(guint)period]);
}

static void tabulate_boxes(const WlLayer *layer, const WlFrame *frame, WlChartTable *table)
{
    const Boxes *self = (const Boxes *)layer;
    table->label_title = _("Action");
    table->x_title = _("At the end of period");
    for (guint period = 1; period <= self->n_periods; period++)
        wl_chart_table_add(table, self->names[period - 1],
                           (WlChartValue){g_strdup_printf("%u", period), period, NAN},
                           wl_chart_value_at(NULL, NAN));
}

static void free_boxes(WlLayer *layer)
{
    Boxes *self = (Boxes *)layer;
    g_free(self->actions);
    g_strfreev(self->names);
    g_free(self);
}

static const WlLayerClass boxes_class = {draw_boxes, dup_box_hover, tabulate_boxes, free_boxes,
                                         .no_grid_lines = true};

/* Where periods are weeks, a row is a quarter, half a year or whole years. */
static guint choose_columns(guint n_periods)
{
    if (n_periods <= 8 * WEEKS_PER_QUARTER)
        return MIN(n_periods, WEEKS_PER_QUARTER);
    if (n_periods <= 5 * WEEKS_PER_YEAR)
        return 2 * WEEKS_PER_QUARTER;
    return WEEKS_PER_YEAR * ((n_periods - 1) / (MOST_ROWS * WEEKS_PER_YEAR) + 1);
}

static const char *get_action_name(const WlCalendarInput *input, int action)
{
    return action == WL_CALENDAR_NO_ACTION ? _("No action") : input->action_names[action];
}

static void add_legend(WlChart *chart, const WlCalendarInput *input, const Boxes *boxes)
{
    for (int action = WL_CALENDAR_NO_ACTION; action < (int)input->problem.n_actions; action++) {
        bool used = false;
        for (guint period = 0; period < boxes->n_periods; period++)
            used = used || boxes->actions[period] == action;
        g_autofree char *name = wl_text_dup_shortened(get_action_name(input, action), NAME_LENGTH);
        const WlPen pen = get_pen(action);
        wl_legend_add(wl_chart_get_legend(chart), used ? name : NULL, WL_SWATCH_AREA, &pen);
    }
}

WlChart *wl_calendar_chart_new(const WlCalendarInput *input, const WlCalendar *calendar)
{
    const guint count = input->problem.n_periods, columns = choose_columns(count);
    Boxes *boxes = g_new(Boxes, 1);
    *boxes = (Boxes){{&boxes_class}, count, columns, g_new(int, count), g_new0(char *, count + 1)};
    for (guint period = 0; period < count; period++) {
        boxes->actions[period] = calendar->periods[period].action;
        boxes->names[period] = g_strdup(get_action_name(input, boxes->actions[period]));
    }

    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    for (guint first = 1; first <= count; first += columns)
        g_ptr_array_add(rows, first == count ? g_strdup_printf("%u", first)
                                             : g_strdup_printf("%u–%u", first,
                                                               MIN(first + columns - 1, count)));
    g_ptr_array_add(rows, NULL);
    const bool numbered = columns <= WEEKS_PER_QUARTER;
    const WlAxisSpec across = {numbered ? NULL : _("Period within the row"),
                               numbered ? WL_AXIS_HIDDEN : WL_AXIS_LINEAR, WL_AXIS_COUNT,
                               .from = 0.5, .to = columns + 0.5};
    const WlAxisSpec down = {.scale = WL_AXIS_CATEGORIES,
                             .categories = (const char *const *)rows->pdata};
    WlChart *chart = wl_chart_new(
        _("What to do at the end of each period"),
        _("A box for each period, coloured by its action. The table of work lists the same."),
        &across, &down);
    add_legend(chart, input, boxes);
    wl_chart_add_layer(chart, &boxes->layer);
    return chart;
}

static void add_idle_line(WlChart *chart, const WlCalendarInput *input, double top)
{
    const WlCalendarProblem *problem = &input->problem;
    const double last = fmin(problem->n_periods, (top - problem->age) / problem->period);
    g_autofree WlDatum *data = g_new0(WlDatum, problem->n_periods + 1);
    guint count = 0;
    for (; count <= last; count++)
        data[count] = (WlDatum){count, problem->age + count * problem->period};
    g_autofree char *final =
        wl_unit_format_rounded(input->unit, problem->age + problem->n_periods * problem->period);
    g_autofree char *name = last < problem->n_periods
                                ? g_strdup_printf(_("Doing nothing, which rises on to %s"), final)
                                : g_strdup(_("Doing nothing"));
    const WlSeries series = {WL_SERIES_LINE, name, {WL_INK_GREY, WL_DASH_DASHED}};
    wl_chart_add_series(chart, &series, data, count);
}

WlChart *wl_calendar_age_chart_new(const WlCalendarInput *input, const WlCalendar *calendar)
{
    const WlCalendarProblem *problem = &input->problem;
    g_autofree WlDatum *data = g_new0(WlDatum, 2 * (gsize)problem->n_periods);
    gsize count = 0;
    double oldest = 0;
    for (guint period = 0; period < problem->n_periods; period++) {
        const double age = calendar->periods[period].age;
        if (count == 0 || age != data[count - 1].y)
            data[count++] = (WlDatum){period, age};
        data[count++] = (WlDatum){period + 1, age + problem->period};
        oldest = fmax(oldest, age + problem->period);
    }

    const char *unit = input->unit == WL_N_UNITS ? NULL : wl_unit_get_label(input->unit);
    g_autofree char *title =
        unit ? g_strdup_printf(_("Effective age (%s)"), unit) : g_strdup(_("Effective age"));
    const WlAxisSpec across = {_("Period"), .format = WL_AXIS_COUNT, .to = problem->n_periods};
    const WlAxisSpec up = {title, .unit = unit};
    WlChart *chart = wl_chart_new(_("Effective age over time"),
                                  _("The age climbs with use and drops at each action. Doing "
                                    "nothing, it only climbs."),
                                  &across, &up);
    wl_chart_set_aspect(chart, 0.36);
    add_idle_line(chart, input, HEADROOM * oldest);
    const WlSeries series = {WL_SERIES_LINE,
                             _("This calendar"),
                             {WL_INK_BLUE, .thin = problem->n_periods > 2 * WEEKS_PER_YEAR}};
    wl_chart_add_series(chart, &series, data, count);
    return chart;
}
