#include "app/fleet/wl-visit-saving.h"

#include "app/wl-widgets.h"
#include "base/wl-error.h"

#include <glib/gi18n.h>

#define UNDO_KEY "wl-visit-undo"

typedef struct {
    WlRecords *rows;
    char *title, *news;
    guint32 import_id;
    GWeakRef dialog;
} Saving;

/* For a sample, the records before and after; for a project, the import. */
typedef struct {
    WlRecords *before, *after;
    guint32 import_id;
} Undo;

static void free_saving(gpointer data)
{
    Saving *saving = data;

    wl_records_unref(saving->rows);
    g_free(saving->title);
    g_free(saving->news);
    g_weak_ref_clear(&saving->dialog);
    g_free(saving);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Saving, free_saving)

static void free_undo(gpointer data)
{
    Undo *undo = data;

    g_clear_pointer(&undo->before, wl_records_unref);
    g_clear_pointer(&undo->after, wl_records_unref);
    g_free(undo);
}

static void set_sample_records(WlSession *session, WlRecords *records)
{
    wl_session_set_records(
        session, &(WlContents){.records = records, .imports = wl_session_get_imports(session)});
}

static bool remove_import(WlProject *project, gpointer import_id, GError **error)
{
    return wl_project_undo_import(project, GPOINTER_TO_UINT(import_id), error);
}

static void finish_undoing(gpointer window, gpointer data, const GError *error)
{
    if (error)
        wl_show_error(window, _("It Could Not Be Undone"), error->message);
    else
        wl_window_show_toast(window, _("The records are as they were"));
}

static void on_undo(GObject *toast, WlWindow *window)
{
    static const WlChangeKind undoing = {remove_import, finish_undoing, NULL};
    WlSession *session = wl_window_get_session(window);
    Undo *undo = g_object_steal_data(toast, UNDO_KEY);

    if (!undo)
        return;
    if (!undo->before) {
        wl_session_change(session, &undoing, window, GUINT_TO_POINTER(undo->import_id));
    } else if (wl_session_get_records(session) == undo->after) {
        set_sample_records(session, undo->before);
        finish_undoing(window, NULL, NULL);
    }
    free_undo(undo);
}

static void offer_undo(WlWindow *window, const char *news, const Undo *undo)
{
    AdwToast *toast = wl_window_show_lasting_toast(window, news);

    adw_toast_set_button_label(toast, _("_Undo"));
    g_object_set_data_full(G_OBJECT(toast), UNDO_KEY, g_memdup2(undo, sizeof *undo), free_undo);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(on_undo), window, 0);
}

static bool add_rows(WlProject *project, gpointer data, GError **error)
{
    Saving *saving = data;
    WlProjectImport outcome = {0};

    if (!wl_project_add_records(project, saving->rows, saving->title, &outcome, NULL, error))
        return false;
    saving->import_id = outcome.id;
    if (outcome.added == 0)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_INPUT,
                            _("The project already holds this record, or held it until it was "
                              "changed or deleted on the Records page."));
    return outcome.added > 0;
}

static void finish_saving(gpointer window, gpointer data, const GError *error)
{
    Saving *saving = data;
    g_autoptr(GtkWindow) dialog = g_weak_ref_get(&saving->dialog);

    if (dialog)
        gtk_widget_set_sensitive(GTK_WIDGET(dialog), TRUE);
    if (error) {
        wl_show_error(dialog ? dialog : window, _("Nothing Was Recorded"), error->message);
        return;
    }
    if (dialog)
        gtk_window_destroy(dialog);
    offer_undo(window, saving->news, &(Undo){.import_id = saving->import_id});
}

void wl_visit_saving_start(WlWindow *window, const WlVisit *visit, const WlResult *result,
                           GtkWindow *dialog)
{
    static const WlChangeKind adding = {add_rows, finish_saving, free_saving};
    WlSession *session = wl_window_get_session(window);
    g_autoptr(Saving) saving = g_new0(Saving, 1);

    saving->rows = wl_visit_new_records(visit, result);
    saving->title = wl_visit_dup_title(visit, result->study);
    saving->news = g_strdup_printf(visit->serviced != 0 ? _("Service recorded for %s")
                                                        : _("Reading recorded for %s"),
                                   wl_names_get(result->study->records->vehicles, visit->vehicle));
    g_weak_ref_init(&saving->dialog, dialog);
    if (wl_session_get_link(session)) {
        gtk_widget_set_sensitive(GTK_WIDGET(dialog), FALSE);
        wl_session_change(session, &adding, window, g_steal_pointer(&saving));
        return;
    }

    WlRecords *held = wl_session_get_records(session);
    const Undo undo = {wl_records_ref(held), wl_visit_join_records(held, saving->rows), 0};
    set_sample_records(session, undo.after);
    gtk_window_destroy(dialog);
    offer_undo(window, saving->news, &undo);
}
