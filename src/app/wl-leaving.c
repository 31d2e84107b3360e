#include "app/wl-leaving.h"

#include "app/wl-work.h"

#include <glib/gi18n.h>

#define LEAVING_KEY "wl-leaving"

typedef struct {
    WlFileChosenFunc leave;
    char *path;
} Leaving;

static Leaving *new_leaving(WlFileChosenFunc leave, const char *path)
{
    Leaving *leaving = g_new(Leaving, 1);

    *leaving = (Leaving){leave, g_strdup(path)};
    return leaving;
}

static void free_leaving(gpointer data)
{
    Leaving *leaving = data;

    g_free(leaving->path);
    g_free(leaving);
}

static void on_answered(GObject *dialog, const char *response, WlWindow *window)
{
    const Leaving *leaving = g_object_get_data(dialog, LEAVING_KEY);

    /* The dialog may outlive the window, and GTK would then follow its pointer to it. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    if (g_str_equal(response, "discard"))
        leaving->leave(window, leaving->path);
    else if (g_str_equal(response, "copy"))
        gtk_widget_activate_action(GTK_WIDGET(window), "win.save-copy", NULL);
}

static void present_question(WlWindow *window, const char *trouble, Leaving *leaving)
{
    g_autofree char *body = g_strdup_printf(_("Your latest changes are not saved. %s"), trouble);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(window), _("Discard Unsaved Changes?"), body));

    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "copy", _("_Save a Copy…"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "copy", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "copy");
    g_object_set_data_full(G_OBJECT(dialog), LEAVING_KEY, leaving, free_leaving);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answered), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static bool take_turn(gpointer data, WlProgress *progress, GError **error)
{
    return true;
}

static void ask_again(gpointer window, gpointer data, WlProgress *progress, const GError *error)
{
    const Leaving *leaving = data;

    wl_leaving_ask(window, leaving->leave, leaving->path);
}

void wl_leaving_ask(WlWindow *window, WlFileChosenFunc leave, const char *path)
{
    static const WlWorkKind awaiting_saves = {take_turn, ask_again, free_leaving, true};
    WlSession *session = wl_window_get_session(window);
    WlProjectLink *link = session ? wl_session_get_link(session) : NULL;

    /* Dropping the focus commits a figure that is still being typed. */
    if (link)
        gtk_window_set_focus(GTK_WINDOW(window), NULL);
    if (link && wl_project_link_is_saving(link))
        wl_work_start(&awaiting_saves, window, new_leaving(leave, path), NULL);
    else if (link && wl_project_link_has_unsaved(link))
        present_question(window, wl_project_link_get_trouble(link), new_leaving(leave, path));
    else
        leave(window, path);
}

static void destroy_window(WlWindow *window, const char *unused)
{
    gtk_window_destroy(GTK_WINDOW(window));
}

static gboolean on_close_request(WlWindow *window)
{
    wl_leaving_ask(window, destroy_window, NULL);
    return GDK_EVENT_STOP;
}

void wl_leaving_guard(WlWindow *window)
{
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
}
