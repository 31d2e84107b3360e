/* A chart on screen. Follows the desktop's style and font, and shows values under the pointer.
 *
 * Emits "picked" (double x, double y), in the axes' values, for a click inside the plot, and
 * "changed" when it takes a chart. */
#pragma once

#include "chart/wl-chart.h"

#include <gtk/gtk.h>

#define WL_TYPE_CHART_VIEW (wl_chart_view_get_type())
G_DECLARE_FINAL_TYPE(WlChartView, wl_chart_view, WL, CHART_VIEW, GtkDrawingArea)

/* `chart` may be NULL. A view that expands vertically takes the height that it is given; any
 * other asks for the height that suits its chart. */
void wl_chart_view_take_chart(WlChartView *self, WlChart *chart);
const WlChart *wl_chart_view_get_chart(WlChartView *self);

/* A button that saves the chart as PNG, SVG or CSV. */
GtkWidget *wl_chart_view_new_save_button(WlChartView *self);

/* Takes the chart, and appends it on a card with its title, its terms, that button and one for its
 * table; nothing for NULL. Returns the view, or NULL. */
GtkWidget *wl_chart_view_add_card(GtkBox *parent, WlChart *chart);
