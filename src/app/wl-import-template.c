#include "app/wl-import-template.h"

#include "app/wl-widgets.h"
#include "app/wl-window.h"
#include "import/wl-template.h"

#include <glib/gi18n.h>
#include <string.h>

static void write_template(GtkWindow *window, GFile *file, gpointer unused)
{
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
    const WlFileQuestion question = {_("Save a Template"), .name = _("service-records.csv"),
                                     .filter = _("CSV Files"),
                                     .suffixes = (const char *[]){"csv", NULL}};

    wl_file_dialog_ask(GTK_WINDOW(gtk_widget_get_root(widget)), &question, write_template, NULL);
}
