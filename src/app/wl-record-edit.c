#include "app/wl-record-edit.h"

#include "app/wl-widgets.h"

#include <glib/gi18n.h>

#define EDIT_KEY "wl-record-edit"

typedef struct {
    WlRecordEdit *edit;
    bool undoes;
    GWeakRef dialog;
} Attempt;

static void add_row(WlRecords *rows, const WlRecords *records, WlRecord row)
{
    row.vehicle = wl_names_add(rows->vehicles, wl_names_get(records->vehicles, row.vehicle));
    row.group = wl_names_add(rows->groups, wl_names_get(records->groups, row.group));
    row.component =
        wl_names_add(rows->components, wl_names_get(records->components, row.component));
    wl_records_add(rows, &row);
}

WlRecordEdit *wl_record_edit_new(const WlRecords *records, const WlRecord *before,
                                 const WlRecord *after)
{
    WlRecordEdit *self = g_new0(WlRecordEdit, 1);

    self->rows = wl_records_new(records->unit);
    self->deletes = after == NULL;
    add_row(self->rows, records, *before);
    if (after)
        add_row(self->rows, records, *after);
    return self;
}

void wl_record_edit_free(WlRecordEdit *self)
{
    if (self)
        wl_records_unref(self->rows);
    g_free(self);
}

bool wl_record_edit_check_window(WlWindow *window)
{
    if (wl_session_get_path(wl_window_get_session(window)))
        return true;

    AdwToast *toast =
        wl_window_show_toast(window, _("Save the sample as a project to change its records"));
    adw_toast_set_button_label(toast, _("_Save…"));
    adw_toast_set_action_name(toast, "win.save-as");
    return false;
}

static void free_attempt(gpointer data)
{
    Attempt *attempt = data;

    wl_record_edit_free(attempt->edit);
    g_weak_ref_clear(&attempt->dialog);
    g_free(attempt);
}

static bool write_edit(WlProject *project, gpointer data, GError **error)
{
    const Attempt *attempt = data;
    const WlRecords *rows = attempt->edit->rows;
    guint32 id = wl_records_get(rows, 0)->id;

    if (!attempt->edit->deletes)
        return wl_project_update_record(project, rows, wl_records_get(rows, attempt->undoes),
                                        wl_records_get(rows, !attempt->undoes), error);
    return attempt->undoes ? wl_project_restore_record(project, id, error)
                           : wl_project_delete_record(project, id, error);
}

static void start_attempt(WlRecordEdit *edit, bool undoes, WlWindow *window, GtkWindow *dialog);

static void on_undo(GObject *toast, WlWindow *window)
{
    WlRecordEdit *edit = g_object_steal_data(toast, EDIT_KEY);

    if (edit)
        start_attempt(edit, true, window, NULL);
}

static void finish_attempt(gpointer window, gpointer data, const GError *error)
{
    Attempt *attempt = data;
    g_autoptr(GtkWindow) dialog = g_weak_ref_get(&attempt->dialog);

    if (error) {
        if (dialog)
            gtk_widget_set_sensitive(GTK_WIDGET(dialog), TRUE);
        wl_show_error(dialog ? dialog : window, _("The Record Was Not Changed"), error->message);
        return;
    }
    if (dialog)
        gtk_window_destroy(dialog);
    if (attempt->undoes) {
        wl_window_show_toast(window, _("The record is as it was"));
        return;
    }

    AdwToast *toast = wl_window_show_lasting_toast(
        window, attempt->edit->deletes ? _("Record deleted") : _("Record changed"));
    adw_toast_set_button_label(toast, _("_Undo"));
    g_object_set_data_full(G_OBJECT(toast), EDIT_KEY, g_steal_pointer(&attempt->edit),
                           (GDestroyNotify)wl_record_edit_free);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(on_undo), window, 0);
}

static void start_attempt(WlRecordEdit *edit, bool undoes, WlWindow *window, GtkWindow *dialog)
{
    static const WlChangeKind editing = {write_edit, finish_attempt, free_attempt};
    Attempt *attempt = g_new0(Attempt, 1);

    attempt->edit = edit;
    attempt->undoes = undoes;
    g_weak_ref_init(&attempt->dialog, dialog);
    if (dialog)
        gtk_widget_set_sensitive(GTK_WIDGET(dialog), FALSE);
    wl_session_change(wl_window_get_session(window), &editing, window, attempt);
}

void wl_record_edit_apply(WlRecordEdit *self, WlWindow *window, GtkWindow *dialog)
{
    start_attempt(self, false, window, dialog);
}
