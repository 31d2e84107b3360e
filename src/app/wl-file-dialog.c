#include "app/wl-file-dialog.h"

#include <glib/gi18n.h>

#define ASKING_KEY "wl-file-dialog"

typedef struct {
    GtkFileChooserNative *chooser;
    WlFileAnswerFunc answer;
    gpointer data;
} Asking;

static void conclude(Asking *asking, GtkWindow *parent, GFile *file)
{
    asking->answer(parent, file, asking->data);
    g_object_unref(asking->chooser);
    g_free(asking);
}

static void abandon(gpointer asking)
{
    conclude(asking, NULL, NULL);
}

static void on_response(GtkWindow *parent, int response, GtkFileChooser *chooser)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

    conclude(g_object_steal_data(G_OBJECT(parent), ASKING_KEY), parent, file);
}

/* With NULL suffixes, for every file. */
static void add_filter(GtkFileChooser *chooser, const char *name, const char *const *suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    if (!suffixes)
        gtk_file_filter_add_pattern(filter, "*");
    for (; suffixes && *suffixes; suffixes++)
        gtk_file_filter_add_suffix(filter, *suffixes);
    gtk_file_chooser_add_filter(chooser, filter);
}

void wl_file_dialog_ask(GtkWindow *parent, const WlFileQuestion *question, WlFileAnswerFunc answer,
                        gpointer data)
{
    GtkFileChooserNative *native = gtk_file_chooser_native_new(
        question->title, parent,
        question->name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
        question->accept, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    const Asking asking = {native, answer, data};

    add_filter(chooser, question->filter, question->suffixes);
    if (question->name) {
        g_autofree char *name = g_strdelimit(g_strdup(question->name), "/", '-');

        gtk_file_chooser_set_current_name(chooser, name);
    } else {
        add_filter(chooser, _("All Files"), NULL);
    }
    if (question->folder && g_file_test(question->folder, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) folder = g_file_new_for_path(question->folder);

        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    g_object_set_data_full(G_OBJECT(parent), ASKING_KEY, g_memdup2(&asking, sizeof asking),
                           abandon);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    g_signal_connect_object(native, "response", G_CALLBACK(on_response), parent, G_CONNECT_SWAPPED);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}
