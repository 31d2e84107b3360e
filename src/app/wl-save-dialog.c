#include "app/wl-save-dialog.h"

#include "app/wl-widgets.h"
#include "app/wl-work.h"

#include <glib/gi18n.h>

#define CHOOSER_KEY "wl-save-chooser"
#define SAVING_KEY "wl-saving"

typedef struct {
    WlSaveKind kind;
    gpointer data;
    char *path;
} Saving;

static void free_saving(gpointer data)
{
    Saving *saving = data;

    saving->kind.free_data(saving->data);
    g_free(saving->path);
    g_free(saving);
}

void wl_save_dialog_announce(WlWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported %s"), name);
    AdwToast *toast = wl_window_show_toast(window, text);

    adw_toast_set_action_target(toast, "s", uri);
    adw_toast_set_action_name(toast, "win.show-uri");
    adw_toast_set_button_label(toast, _("_Open"));
}

static bool write_file(gpointer data, WlProgress *progress, GError **error)
{
    const Saving *saving = data;

    return saving->kind.write(saving->data, saving->path, error);
}

static void finish(gpointer parent, gpointer data, WlProgress *progress, const GError *error)
{
    const Saving *saving = data;
    GtkWindow *window = parent;

    while (window && !WL_IS_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    if (error)
        wl_show_error(parent, _("The File Was Not Saved"), error->message);
    else if (window)
        wl_save_dialog_announce(WL_WINDOW(window), saving->path);
}

static void on_response(GObject *parent, int response)
{
    static const WlWorkKind writing = {write_file, finish, free_saving, false};
    g_autoptr(GObject) chooser = g_object_steal_data(parent, CHOOSER_KEY);

    if (response != GTK_RESPONSE_ACCEPT)
        return;

    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    Saving *saving = g_object_get_data(chooser, SAVING_KEY);

    saving->path = file ? g_file_get_path(file) : NULL;
    if (!saving->path) {
        wl_show_error(parent, _("The File Was Not Saved"), _("Choose a folder on this computer."));
    } else if (saving->kind.on_main_thread) {
        g_autoptr(GError) error = NULL;

        write_file(saving, NULL, &error);
        finish(parent, saving, NULL, error);
    } else {
        g_autoptr(WlProgress) progress = wl_progress_new();

        wl_work_start(&writing, parent, g_object_steal_data(chooser, SAVING_KEY), progress);
    }
}

void wl_save_dialog_run(gpointer widget, const WlSaveKind *kind, const char *name, gpointer data)
{
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(widget));
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(kind->title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autofree char *whole = g_strconcat(name, ".", kind->suffix, NULL);
    Saving *saving = g_new(Saving, 1);

    *saving = (Saving){*kind, data, NULL};
    g_object_set_data_full(G_OBJECT(chooser), SAVING_KEY, saving, free_saving);
    g_object_set_data_full(G_OBJECT(parent), CHOOSER_KEY, chooser, g_object_unref);

    gtk_file_filter_set_name(filter, kind->filter);
    gtk_file_filter_add_suffix(filter, kind->suffix);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(chooser), filter);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), g_strdelimit(whole, "/", '-'));
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), parent,
                            G_CONNECT_SWAPPED);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
