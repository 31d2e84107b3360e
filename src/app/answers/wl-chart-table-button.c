#include "app/answers/wl-chart-table-button.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-listing-view.h"
#include "report/wl-chart-listing.h"

#include <glib/gi18n.h>

enum {
    LEAST_HEIGHT = 240,
};

static void update(GtkToggleButton *button, WlChartView *view)
{
    GtkWidget *drawing = GTK_WIDGET(view), *holder = gtk_widget_get_next_sibling(drawing);
    const bool wanted = gtk_toggle_button_get_active(button);
    const WlChart *chart = wl_chart_view_get_chart(view);
    g_autoptr(WlListing) listing = wanted && chart != NULL ? wl_chart_listing_new(chart) : NULL;
    adw_bin_set_child(ADW_BIN(holder),
                      listing != NULL ? wl_listing_view_new_rows(listing, true) : NULL);
    /* As tall as the chart was, so that the page holds still. */
    if (gtk_widget_get_visible(drawing) && !gtk_widget_get_vexpand(drawing))
        gtk_widget_set_size_request(holder, -1, MAX(gtk_widget_get_height(drawing), LEAST_HEIGHT));
    gtk_widget_set_visible(holder, wanted);
    gtk_widget_set_visible(drawing, !wanted);
}

GtkWidget *wl_chart_table_button_new(WlChartView *view)
{
    GtkWidget *drawing = GTK_WIDGET(view);
    GtkWidget *holder = g_object_new(ADW_TYPE_BIN, "name", "chart-table", "visible", FALSE,
                                     "vexpand", gtk_widget_get_vexpand(drawing), NULL);
    gtk_widget_add_css_class(holder, "chart-table");
    gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(drawing)), holder, drawing);

    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name", "view-list-symbolic",
                                     "name", "show-as-table", "tooltip-text", _("Show as Table"),
                                     "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "flat");
    wl_widget_set_accessible_name(button, _("Show as Table"));
    g_signal_connect_object(button, "toggled", G_CALLBACK(update), view, G_CONNECT_DEFAULT);
    g_signal_connect_object(view, "changed", G_CALLBACK(update), button, G_CONNECT_SWAPPED);
    return button;
}
