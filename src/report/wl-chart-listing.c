#include "report/wl-chart-listing.h"

#include "chart/wl-chart-table.h"

#include <glib/gi18n.h>
#include <math.h>

/* What the rows hold for one axis. */
typedef struct {
    bool is_y, used, figures, stretches;
} Side;

static const WlChartValue *get_value(const WlChartTable *table, guint index, bool is_y)
{
    const WlChartRow *row = &g_array_index(table->rows, WlChartRow, index);
    return is_y ? &row->y : &row->x;
}

static Side survey(const WlChartTable *table, bool is_y)
{
    Side side = {is_y};
    for (guint index = 0; index < table->rows->len; index++) {
        const WlChartValue *value = get_value(table, index, is_y);
        side.used = side.used || value->text != NULL;
        side.figures = side.figures || !isnan(value->value);
        side.stretches = side.stretches || !isnan(value->to);
    }
    return side;
}

static void add_columns(WlListing *listing, const WlChartTable *table, Side side)
{
    const char *title = side.is_y ? table->y_title : table->x_title;
    if (title == NULL)
        title = side.figures ? _("Value") : _("Name");
    if (side.used)
        wl_listing_add_column(listing, side.is_y ? "y" : "x", title,
                              side.figures ? WL_LISTING_FIGURES : WL_LISTING_WORDS);
    if (side.stretches)
        wl_listing_add_column(listing, side.is_y ? "y_to" : "x_to", NULL, WL_LISTING_FIGURES);
}

static void add_cells(WlListing *listing, const WlChartValue *value, Side side)
{
    if (side.figures)
        wl_listing_take_number(listing, g_strdup(value->text), value->value);
    else if (side.used)
        wl_listing_add_name(listing, value->text != NULL ? value->text : "");
    if (side.stretches)
        wl_listing_take_number(listing, NULL, value->to);
}

WlListing *wl_chart_listing_new(const WlChart *chart)
{
    g_autoptr(WlChartTable) table = wl_chart_dup_table(chart);
    bool labelled = false;
    for (guint index = 0; index < table->rows->len; index++)
        labelled = labelled || g_array_index(table->rows, WlChartRow, index).label != NULL;
    /* A category comes before its figure. */
    const Side x = survey(table, false), y = survey(table, true);
    const Side sides[] = {y.figures ? x : y, y.figures ? y : x};

    WlListing *listing = wl_listing_new(wl_chart_get_title(chart));
    g_autofree char *label_title =
        table->thinned
            ? g_strdup_printf(_("%s (overlapping points are left out)"), table->label_title)
            : g_strdup(table->label_title);
    if (labelled)
        wl_listing_add_column(listing, "label", label_title, WL_LISTING_WORDS);
    for (gsize i = 0; i < G_N_ELEMENTS(sides); i++)
        add_columns(listing, table, sides[i]);
    for (guint index = 0; index < table->rows->len; index++) {
        const char *label = g_array_index(table->rows, WlChartRow, index).label;
        if (labelled)
            wl_listing_add_name(listing, label != NULL ? label : "");
        for (gsize i = 0; i < G_N_ELEMENTS(sides); i++)
            add_cells(listing, get_value(table, index, sides[i].is_y), sides[i]);
    }
    return listing;
}
