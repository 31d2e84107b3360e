/* How a widget of the form is found: by the path that it stands for. A widget's name would do, but
 * GTK keeps every name for ever, and paging through a fleet makes thousands. */
#pragma once

#include <gtk/gtk.h>

static inline void wl_form_set_address(gpointer widget, const char *address)
{
    g_object_set_data_full(widget, "address", g_strdup(address), g_free);
}

/* The widget's name, where it has no address. */
static inline const char *wl_form_get_address(gpointer widget)
{
    return g_object_get_data(widget, "address") ?: gtk_widget_get_name(widget);
}
