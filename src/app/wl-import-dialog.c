#include "app/wl-import-dialog.h"

#include "app/wl-import-form.h"
#include "app/wl-import-template.h"
#include "app/wl-keyboard.h"
#include "app/wl-record-columns.h"
#include "app/wl-widgets.h"
#include "app/wl-work.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

#define LONGEST_WHOLE_CELL 20

#define MOST_PREVIEW_ROWS 100
#define MOST_PREVIEW_COLUMNS 60

enum {
    NOTE_LINE,
    NOTE_OUTCOME,
    NOTE_REASON,
};

struct _WlImportDialog {
    AdwWindow parent_instance;

    AdwWindowTitle *heading;
    GtkWidget *accept;
    GtkSpinner *spinner;
    GtkLabel *headline, *detail;
    WlImportForm *form;
    GtkStack *stack;
    GtkStackPage *notes_page;
    WlLazyTable *preview, *original, *notes;

    char *path;
    WlRecall *recall; /* its import and options follow the form */
    WlProgress *reading;
};

G_DEFINE_FINAL_TYPE(WlImportDialog, wl_import_dialog, ADW_TYPE_WINDOW)

static guint accepted_signal;

static guint count_records(const WlImport *import)
{
    return import->records ? import->records->rows->len : 0;
}

bool wl_import_dialog_is_needed(const WlRecall *recall)
{
    const WlImport *import = recall->import;

    return recall->recalled || import->unit_assumed || import->rejected->len > 0 ||
           import->warnings->len > 0 || !wl_import_check(import, NULL);
}

static char *dup_preview_cell(gpointer owner, guint row, guint column)
{
    return wl_record_cells_dup_text(WL_IMPORT_DIALOG(owner)->recall->import->records, row, column);
}

static char *dup_original_cell(gpointer owner, guint row, guint column)
{
    GStrv cells = WL_IMPORT_DIALOG(owner)->recall->import->first_rows->pdata[row];

    return g_strdup(column < g_strv_length(cells) ? cells[column] : "");
}

static char *dup_note_cell(gpointer owner, guint row, guint column)
{
    const WlImport *import = WL_IMPORT_DIALOG(owner)->recall->import;
    bool rejected = row < import->rejected->len;
    const WlImportNote *note =
        rejected ? &g_array_index(import->rejected, WlImportNote, row)
                 : &g_array_index(import->warnings, WlImportNote, row - import->rejected->len);

    if (column == NOTE_LINE)
        return note->line ? wl_format_number(note->line, 0) : g_strdup("");
    if (column == NOTE_OUTCOME)
        return g_strdup(rejected ? _("Set aside") : _("Warning"));
    if (*note->column)
        return g_strdup_printf(_("Column “%s”: %s"), note->column, note->reason);
    return g_strdup(note->reason);
}

/* Dates and numbers are shown whole, since the user must judge how they are written. */
static WlCellStyle choose_style(const WlImport *import, guint column)
{
    for (guint row = 0; row < import->first_rows->len; row++) {
        GStrv cells = g_ptr_array_index(import->first_rows, row);

        if (column < g_strv_length(cells) && g_utf8_strlen(cells[column], -1) > LONGEST_WHOLE_CELL)
            return WL_CELL_TEXT;
    }
    return WL_CELL_SHORT;
}

static void show_tables(WlImportDialog *self)
{
    const WlImport *import = self->recall->import;
    guint n_notes = import->rejected->len + import->warnings->len;
    g_autofree char *count = wl_format_number(n_notes, 0);
    g_autofree char *title = g_strdup_printf(_("Problems (%s)"), count);

    if (import->records)
        wl_record_columns_add(self->preview, wl_record_cells_find_used(import->records),
                              WL_CELL_SHORT);
    wl_lazy_table_set_length(self->preview, MIN(count_records(import), MOST_PREVIEW_ROWS));
    for (guint i = 0; import->headers[i] && i < MOST_PREVIEW_COLUMNS; i++)
        wl_lazy_table_add_column(self->original, i, import->headers[i], choose_style(import, i));
    wl_lazy_table_set_length(self->original, import->first_rows->len);
    wl_lazy_table_set_length(self->notes, n_notes);
    gtk_stack_page_set_title(self->notes_page, n_notes ? title : _("Problems"));
}

static char *dup_ready_detail(const WlImport *import)
{
    guint rejected = import->rejected->len;
    g_autofree char *count = wl_format_number(rejected, 0);

    if (rejected > 0)
        return g_strdup_printf(
            ngettext("%s row cannot be read, and will be left out. See Problems.",
                     "%s rows cannot be read, and will be left out. See Problems.", rejected),
            count);
    if (import->unit_assumed)
        return g_strdup(_("The file does not say what its readings are in. Check the unit."));
    if (import->warnings->len == 1)
        return g_strdup(g_array_index(import->warnings, WlImportNote, 0).reason);
    return g_strdup(import->warnings->len > 0 ? _("Look at the warnings under Problems first.")
                                              : _("Check that the rows read as you expect."));
}

static void show_status(WlImportDialog *self, const char *headline, const char *detail, bool ready)
{
    gtk_label_set_text(self->headline, headline);
    gtk_label_set_text(self->detail, detail);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->detail), detail);
    gtk_widget_set_sensitive(self->accept, ready);
}

static void show_readiness(WlImportDialog *self)
{
    const WlImport *import = self->recall->import;
    guint n_questions = import->questions->len;
    g_autofree char *count = wl_format_number(n_questions ? n_questions : count_records(import), 0);
    g_autofree char *headline = NULL;
    g_autofree char *detail = NULL;
    g_autoptr(GError) error = NULL;

    if (n_questions > 0) {
        headline = g_strdup_printf(ngettext("%s question to answer before importing",
                                            "%s questions to answer before importing", n_questions),
                                   count);
        show_status(self, headline, g_array_index(import->questions, WlQuestion, 0).text, false);
    } else if (!wl_import_check(import, &error)) {
        show_status(self, _("No row can be imported"), error->message, false);
    } else {
        headline =
            g_strdup_printf(ngettext("%s record is ready to import",
                                     "%s records are ready to import", count_records(import)),
                            count);
        detail = dup_ready_detail(import);
        if (self->recall->recalled) {
            g_autofree char *rest = g_steal_pointer(&detail);

            detail = g_strdup_printf(_("%s Read as %s was: %s."), rest,
                                     self->recall->earlier->file_name, self->recall->recalled);
        }
        show_status(self, headline, detail, true);
    }
}

/* The view that helps most with what is left to do. */
static const char *choose_view(const WlImport *import)
{
    if (import->questions->len > 0)
        return "file";
    return import->rejected->len > 0 || import->warnings->len > 1 ? "notes" : "read";
}

static void show_import(WlImportDialog *self)
{
    wl_import_form_show(self->form, self->recall->import);
    show_tables(self);
    show_readiness(self);
}

/* Takes both. */
static void take_import(WlImportDialog *self, WlImport *import, WlImportOptions *options)
{
    if (!g_str_equal(choose_view(self->recall->import), choose_view(import)))
        gtk_stack_set_visible_child_name(self->stack, choose_view(import));
    wl_lazy_table_clear(self->preview);
    wl_lazy_table_clear(self->original);
    wl_lazy_table_set_length(self->notes, 0);
    wl_import_free(self->recall->import);
    wl_import_options_free(self->recall->options);
    g_clear_pointer(&self->recall->recalled, g_free);
    self->recall->import = import;
    self->recall->options = options;
    show_import(self);
}

typedef struct {
    char *path;
    WlImportOptions *options;
    WlImport *import;
} Reading;

static void free_reading(gpointer data)
{
    Reading *reading = data;

    g_free(reading->path);
    g_clear_pointer(&reading->options, wl_import_options_free);
    g_clear_pointer(&reading->import, wl_import_free);
    g_free(reading);
}

static bool read_file(gpointer data, WlProgress *progress, GError **error)
{
    Reading *reading = data;

    reading->import = wl_import_read(reading->path, reading->options, progress, error);
    return reading->import != NULL;
}

static void finish_reading(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlImportDialog *self = owner;
    Reading *reading = data;

    if (progress != self->reading)
        return;
    gtk_spinner_stop(self->spinner);
    if (error)
        show_status(self, _("The file cannot be read this way"), error->message, false);
    else
        take_import(self, g_steal_pointer(&reading->import), g_steal_pointer(&reading->options));
}

static void on_form_changed(WlImportDialog *self)
{
    static const WlWorkKind rereading = {read_file, finish_reading, free_reading, false};
    Reading *reading = g_new0(Reading, 1);

    reading->path = g_strdup(self->path);
    reading->options = wl_import_options_new();
    reading->options->default_unit = self->recall->options->default_unit;
    wl_import_form_fill_options(self->form, reading->options);

    gtk_widget_set_sensitive(self->accept, FALSE);
    gtk_spinner_start(self->spinner);
    wl_work_abandon(&self->reading);
    self->reading = wl_progress_new();
    wl_work_start(&rereading, self, reading, self->reading);
}

static void on_accept(WlImportDialog *self)
{
    g_signal_emit(self, accepted_signal, 0);
    gtk_window_close(GTK_WINDOW(self));
}

WlImportDialog *wl_import_dialog_new(GtkWindow *parent, const char *path, WlRecall *recall,
                                     bool from_new)
{
    WlImportDialog *self = g_object_new(WL_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
    g_autofree char *name = g_filename_display_basename(path);

    self->path = g_strdup(path);
    self->recall = recall;
    adw_window_title_set_subtitle(self->heading, name);
    wl_import_form_set_from_new(self->form, from_new);
    gtk_stack_set_visible_child_name(self->stack, choose_view(recall->import));
    show_import(self);
    wl_import_form_recall(self->form, recall->options);
    if (gtk_widget_get_sensitive(self->accept))
        gtk_window_set_focus(GTK_WINDOW(self), self->accept);
    return self;
}

WlRemembered *wl_import_dialog_learn(WlImportDialog *self)
{
    WlRemembered *learnt = wl_recall_learn(self->recall, self->path);

    /* The user has seen the assumed unit, and let it stand. */
    if (self->recall->import->unit_assumed) {
        learnt->options->has_unit = true;
        learnt->options->unit = self->recall->import->records->unit;
    }
    return learnt;
}

const char *wl_import_dialog_get_path(WlImportDialog *self)
{
    return self->path;
}

WlRecords *wl_import_dialog_get_records(WlImportDialog *self)
{
    return self->recall->import->records;
}

bool wl_import_dialog_get_from_new(WlImportDialog *self)
{
    return wl_import_form_get_from_new(self->form);
}

static void wl_import_dialog_dispose(GObject *object)
{
    WlImportDialog *self = WL_IMPORT_DIALOG(object);

    G_OBJECT_CLASS(wl_import_dialog_parent_class)->dispose(object);
    wl_work_abandon(&self->reading);
    g_clear_pointer(&self->recall, wl_recall_free);
    g_clear_pointer(&self->path, g_free);
}

static void wl_import_dialog_class_init(WlImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_import_dialog_dispose;
    accepted_signal = g_signal_new("accepted", WL_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
    g_type_ensure(WL_TYPE_IMPORT_FORM);
    g_type_ensure(WL_TYPE_LAZY_TABLE);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-import-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, headline);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, detail);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, stack);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, notes_page);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, original);
    gtk_widget_class_bind_template_child(widget_class, WlImportDialog, notes);
    gtk_widget_class_bind_template_callback(widget_class, on_form_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_bind_template_callback(widget_class, wl_import_template_offer);
}

static void wl_import_dialog_init(WlImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_keyboard_let_tab_leave_lists(GTK_WINDOW(self));
    wl_lazy_table_set_source(self->preview, _("The first rows as read"), dup_preview_cell, self);
    wl_lazy_table_set_empty(self->preview, "dialog-question-symbolic", _("No Row Can Be Read Yet"));
    wl_lazy_table_set_source(self->original, _("The file’s first rows"), dup_original_cell, self);
    wl_lazy_table_set_empty(self->original, "wl-records-symbolic", _("No Rows"));
    wl_lazy_table_set_source(self->notes, _("Problems"), dup_note_cell, self);
    wl_lazy_table_set_empty(self->notes, "emblem-ok-symbolic", _("No Problems Found"));
    wl_lazy_table_add_column(self->notes, NOTE_LINE, _("Line"), WL_CELL_NUMBER);
    wl_lazy_table_add_column(self->notes, NOTE_OUTCOME, _("Outcome"), WL_CELL_SHORT);
    wl_lazy_table_add_column(self->notes, NOTE_REASON, _("Problem"), WL_CELL_WRAPPED);
}
