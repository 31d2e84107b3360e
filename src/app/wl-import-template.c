#include "app/wl-import-template.h"

#include "app/wl-widgets.h"
#include "app/wl-window.h"
#include "import/wl-template.h"

#include <glib/gi18n.h>
#include <string.h>

#define CHOOSER_KEY "template-chooser"

static void on_response(GtkNativeDialog *chooser, int response, GtkWindow *window)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;

    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    g_autofree char *text = wl_template_dup_text();
    g_autoptr(GError) error = NULL;

    if (file && !g_file_replace_contents(file, text, strlen(text), NULL, FALSE, G_FILE_CREATE_NONE,
                                         NULL, NULL, &error))
        wl_show_error(window, _("The Template Cannot Be Saved"), error->message);
    else if (file && WL_IS_WINDOW(window))
        wl_window_show_toast(WL_WINDOW(window),
                             _("Template saved; fill it in with a spreadsheet, then import it"));
}

void wl_import_template_offer(GtkWidget *widget)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Save a Template"), window, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), _("service-records.csv"));
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), window, 0);
    g_object_set_data_full(G_OBJECT(widget), CHOOSER_KEY, chooser, g_object_unref);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
