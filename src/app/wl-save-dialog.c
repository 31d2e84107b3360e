#include "app/wl-save-dialog.h"

#include "app/wl-widgets.h"
#include "app/wl-work.h"

#include <glib/gi18n.h>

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

static void save(GtkWindow *parent, GFile *file, gpointer data)
{
    static const WlWorkKind writing = {write_file, finish, free_saving, false};
    Saving *saving = data;
    g_autoptr(GError) error = NULL;

    saving->path = file ? g_file_get_path(file) : NULL;
    if (saving->path && !saving->kind.on_main_thread) {
        wl_work_start(&writing, parent, saving, NULL);
        return;
    }
    if (saving->path) {
        write_file(saving, NULL, &error);
        finish(parent, saving, NULL, error);
    } else if (file) {
        wl_show_error(parent, _("The File Was Not Saved"), _("Choose a folder on this computer."));
    }
    free_saving(saving);
}

void wl_save_dialog_run(gpointer widget, const WlSaveKind *kind, const char *name, gpointer data)
{
    g_autofree char *whole = g_strconcat(name, ".", kind->suffix, NULL);
    const WlFileQuestion question = {kind->title, .name = whole, .filter = kind->filter,
                                     .suffixes = (const char *[]){kind->suffix, NULL}};
    const Saving saving = {*kind, data, NULL};

    wl_file_dialog_ask(GTK_WINDOW(gtk_widget_get_root(widget)), &question, save,
                       g_memdup2(&saving, sizeof saving));
}
