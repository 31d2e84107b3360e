#include "config.h"

#include "app/wl-window-size.h"

/* A program that is run from the build folder has its schema there. */
static GSettingsSchema *find_built_schema(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_canonicalize_filename("../../../data", program) : NULL;
    g_autoptr(GSettingsSchemaSource) source =
        folder ? g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL) : NULL;

    return source ? g_settings_schema_source_lookup(source, WL_APP_ID, FALSE) : NULL;
}

static GSettings *new_settings(void)
{
    GSettingsSchemaSource *installed = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        installed ? g_settings_schema_source_lookup(installed, WL_APP_ID, TRUE) : NULL;

    if (!schema)
        schema = find_built_schema();
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static gboolean note_size(GtkWindow *window, GSettings *settings)
{
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "window-maximised", gtk_window_is_maximized(window));
    return GDK_EVENT_PROPAGATE;
}

static void fit_to_screen(GtkWindow *window)
{
    GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(window)));
    int width, height, widest = 0, tallest = 0;

    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
        GdkRectangle area;

        gdk_monitor_get_geometry(monitor, &area);
        widest = MAX(widest, area.width);
        tallest = MAX(tallest, area.height);
    }
    gtk_window_get_default_size(window, &width, &height);
    if (widest > 0)
        gtk_window_set_default_size(window, MIN(width, widest), MIN(height, tallest));
}

void wl_window_size_keep(GtkWindow *window)
{
    GSettings *settings = new_settings();
    int width, height;

    if (settings) {
        g_object_set_data_full(G_OBJECT(window), "wl-size-settings", settings, g_object_unref);
        g_signal_connect(window, "close-request", G_CALLBACK(note_size), settings);
        g_settings_get(settings, "window-size", "(ii)", &width, &height);
        if (width > 0 && height > 0)
            gtk_window_set_default_size(window, width, height);
        if (g_settings_get_boolean(settings, "window-maximised"))
            gtk_window_maximize(window);
    }
    fit_to_screen(window);
}
