#include "chart/wl-chart-table.h"

#include <glib/gi18n.h>
#include <math.h>

static void clear_row(gpointer data)
{
    WlChartRow *row = data;
    g_free(row->label);
    g_free(row->x.text);
    g_free(row->y.text);
}

WlChartTable *wl_chart_table_new(const char *x_title, const char *y_title)
{
    WlChartTable *self = g_new(WlChartTable, 1);
    /* Translators: heads the column that says which line or bar of a chart a row comes from. */
    *self =
        (WlChartTable){_("Shown"), x_title, y_title, g_array_new(FALSE, FALSE, sizeof(WlChartRow))};
    g_array_set_clear_func(self->rows, clear_row);
    return self;
}

void wl_chart_table_free(WlChartTable *self)
{
    if (!self)
        return;
    g_array_unref(self->rows);
    g_free(self);
}

void wl_chart_table_add(WlChartTable *self, const char *label, WlChartValue x, WlChartValue y)
{
    const WlChartRow row = {g_strdup(label), x, y};
    g_array_append_val(self->rows, row);
}

WlChartValue wl_chart_value_at(const WlAxis *axis, double value)
{
    const WlAxisScale scale = axis ? wl_axis_get_spec(axis)->scale : WL_AXIS_HIDDEN;
    if (scale == WL_AXIS_HIDDEN)
        return (WlChartValue){NULL, NAN, NAN};
    char *text = wl_axis_dup_value(axis, value);
    if (*text == '\0')
        g_clear_pointer(&text, g_free);
    return (WlChartValue){text, scale == WL_AXIS_CATEGORIES ? NAN : value, NAN};
}

WlChartValue wl_chart_value_between(const WlAxis *axis, double from, double to)
{
    if (wl_axis_get_spec(axis)->scale == WL_AXIS_HIDDEN)
        return wl_chart_value_at(NULL, NAN);
    return (WlChartValue){wl_axis_dup_range(axis, from, to), from, to};
}
