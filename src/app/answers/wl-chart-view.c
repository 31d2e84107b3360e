#include "app/answers/wl-chart-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-table-button.h"
#include "app/answers/wl-listing-view.h"
#include "app/wl-save-dialog.h"
#include "base/wl-error.h"
#include "report/wl-chart-listing.h"

#include <glib/gi18n.h>
#include <math.h>

#define FONT_SCALE 0.85

enum {
    LEAST_WIDTH = 280,
    LEAST_HEIGHT = 170,
};

struct _WlChartView {
    GtkDrawingArea parent_instance;
    WlChart *chart;
};

G_DEFINE_FINAL_TYPE(WlChartView, wl_chart_view, GTK_TYPE_DRAWING_AREA)

static guint picked_signal, changed_signal;

static WlChartStyle get_style(WlChartView *self)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(GTK_WIDGET(self)));
    double pixels = (double)pango_font_description_get_size(font) / PANGO_SCALE;
    if (!pango_font_description_get_size_is_absolute(font))
        pixels *= 96.0 / 72.0;
    return (WlChartStyle){
        .dark = adw_style_manager_get_dark(manager),
        .high_contrast = adw_style_manager_get_high_contrast(manager),
        .font_family = pango_font_description_get_family(font),
        .font_size = FONT_SCALE * pixels,
    };
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    WlChartView *self = WL_CHART_VIEW(area);
    if (self->chart == NULL)
        return;
    const WlChartStyle style = get_style(self);
    wl_chart_draw(self->chart, cr, &style, width, height);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    WlChartView *self = WL_CHART_VIEW(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = *natural = LEAST_WIDTH;
        return;
    }
    *minimum = *natural = LEAST_HEIGHT;
    if (self->chart == NULL || for_size < 0 || gtk_widget_get_vexpand(widget))
        return;
    const WlChartStyle style = get_style(self);
    const int suggested = (int)ceil(wl_chart_suggest_height(self->chart, &style, for_size));
    *minimum = *natural = MAX(LEAST_HEIGHT, suggested);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                              GtkTooltip *tooltip)
{
    WlChartView *self = WL_CHART_VIEW(widget);
    if (self->chart == NULL || by_keyboard)
        return FALSE;
    g_autofree char *values = wl_chart_dup_hover(self->chart, x, y);
    gtk_tooltip_set_text(tooltip, values);
    return values != NULL;
}

static void on_pressed(WlChartView *self, int n_presses, double x, double y)
{
    double x_value;
    double y_value;
    if (self->chart != NULL && wl_chart_locate(self->chart, x, y, &x_value, &y_value))
        g_signal_emit(self, picked_signal, 0, x_value, y_value);
}

void wl_chart_view_take_chart(WlChartView *self, WlChart *chart)
{
    g_clear_pointer(&self->chart, wl_chart_free);
    self->chart = chart;
    if (chart != NULL)
        gtk_accessible_update_property(
            GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, wl_chart_get_title(chart),
            GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, wl_chart_get_description(chart), -1);
    gtk_widget_queue_resize(GTK_WIDGET(self));
    g_signal_emit(self, changed_signal, 0);
}

const WlChart *wl_chart_view_get_chart(WlChartView *self)
{
    return self->chart;
}

static bool write_chart(gpointer view, const char *path, GError **error)
{
    WlChartView *self = view;
    /* Exporting lays the chart out afresh, and clicks must follow what is on screen. */
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (self->chart != NULL)
        return wl_chart_export(self->chart, path, error);
    g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                        _("The chart is being worked out again; try once it is ready."));
    return false;
}

static void on_save(GSimpleAction *action, GVariant *suffix, gpointer view)
{
    WlChartView *self = view;
    const WlSaveKind kind = {
        _("Save Chart"), _("Images"),    g_intern_string(g_variant_get_string(suffix, NULL)),
        write_chart,     g_object_unref, .on_main_thread = true};
    if (self->chart == NULL)
        return;
    if (g_str_equal(g_variant_get_string(suffix, NULL), "csv")) {
        g_autoptr(WlListing) listing = wl_chart_listing_new(self->chart);
        wl_listing_view_export(self, listing);
    } else {
        wl_save_dialog_run(self, &kind, wl_chart_get_title(self->chart), g_object_ref(self));
    }
}

GtkWidget *wl_chart_view_new_save_button(WlChartView *self)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append(menu, _("Save as _PNG…"), "chart.save::png");
    g_menu_append(menu, _("Save as _SVG…"), "chart.save::svg");
    g_menu_append(menu, _("Save as _CSV…"), "chart.save::csv");
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "document-save-symbolic", "menu-model",
                     menu, "tooltip-text", _("Save Chart"), "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "flat");
    wl_widget_set_accessible_name(button, _("Save Chart"));
    wl_widget_set_accessible_name(gtk_widget_get_first_child(button), _("Save Chart"));

    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_autoptr(GSimpleAction) save = g_simple_action_new("save", G_VARIANT_TYPE_STRING);
    g_signal_connect_object(save, "activate", G_CALLBACK(on_save), self, G_CONNECT_DEFAULT);
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(save));
    gtk_widget_insert_action_group(button, "chart", G_ACTION_GROUP(actions));
    return button;
}

GtkWidget *wl_chart_view_add_card(GtkBox *parent, WlChart *chart)
{
    if (chart == NULL)
        return NULL;
    WlChartView *self = g_object_new(WL_TYPE_CHART_VIEW, NULL);
    wl_chart_view_take_chart(self, chart);

    GtkWidget *title = wl_blocks_new_paragraph(wl_chart_get_title(chart), "heading");
    gtk_widget_set_hexpand(title, TRUE);
    GtkWidget *header = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    g_autofree char *words = wl_chart_dup_words(chart);
    gtk_box_append(GTK_BOX(header), wl_blocks_new_explained(title, wl_terms_find(words)));

    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(card, "card");
    gtk_widget_add_css_class(card, "chart-card");
    gtk_box_append(GTK_BOX(card), header);
    gtk_box_append(GTK_BOX(card), GTK_WIDGET(self));
    gtk_box_append(GTK_BOX(header), wl_chart_table_button_new(self));
    gtk_box_append(GTK_BOX(header), wl_chart_view_new_save_button(self));
    gtk_box_append(parent, card);
    return GTK_WIDGET(self);
}

static void wl_chart_view_dispose(GObject *object)
{
    WlChartView *self = WL_CHART_VIEW(object);
    g_clear_pointer(&self->chart, wl_chart_free);
    G_OBJECT_CLASS(wl_chart_view_parent_class)->dispose(object);
}

static void wl_chart_view_class_init(WlChartViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_chart_view_dispose;
    widget_class->get_request_mode = get_request_mode;
    widget_class->measure = measure;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    picked_signal = g_signal_new("picked", WL_TYPE_CHART_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
    changed_signal = g_signal_new("changed", WL_TYPE_CHART_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void wl_chart_view_init(WlChartView *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
