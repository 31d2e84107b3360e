#include "app/wl-records-page.h"

#include "app/answers/wl-term-button.h"
#include "app/wl-problem-list.h"
#include "app/wl-record-columns.h"
#include "app/wl-record-dialog.h"
#include "app/wl-record-edit.h"
#include "app/wl-widgets.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "study/wl-record-query.h"

#include <glib/gi18n.h>

/* A search and a sort, with all else that takes a pass over the records. */
typedef struct {
    WlRecords *records;
    char *search;
    guint column;
    bool descending;
    GArray *order; /* of guint: the rows found */
    WlFieldSet fields;
    char *span; /* the sentence on the records' dates */
} Query;

struct _WlRecordsPage {
    AdwBin parent_instance;

    GtkLabel *headline, *detail, *place;
    GtkEditable *search;
    GtkStack *stack;
    GtkStackPage *problems_page, *imports_page;
    WlLazyTable *table;
    WlProblemList *problems;
    GtkWidget *row_buttons;
    GtkListBox *imports;

    WlSession *session;
    WlRecords *records;
    Query *shown;      /* or NULL; it may still be of the records before these */
    WlProgress *query; /* the search or sort under way */
    WlStudy *study;    /* the latest of these records, or NULL */
};

G_DEFINE_FINAL_TYPE(WlRecordsPage, wl_records_page, ADW_TYPE_BIN)

/* `format` holds one %s, for the count. */
static char *dup_counted(const char *format, guint count)
{
    g_autofree char *number = wl_format_number(count, 0);
    g_auto(GStrv) parts = g_strsplit(format, "%s", 2);

    return g_strjoinv(number, parts);
}

static char *dup_span(const WlRecords *records)
{
    guint32 first = G_MAXUINT32, last = 0;

    if (records->rows->len == 0)
        return g_strdup(_("Import a CSV file of service records."));
    for (guint i = 0; i < records->rows->len; i++) {
        guint32 date = wl_records_get(records, i)->date;

        first = date ? MIN(first, date) : first;
        last = MAX(last, date);
    }
    if (last == 0)
        return g_strdup(_("They carry no dates."));

    g_autofree char *from = wl_format_date(first);
    g_autofree char *to = wl_format_date(last);
    return g_strdup_printf(_("They run from %s to %s."), from, to);
}

static guint count_problems(WlRecordsPage *self)
{
    return self->study ? self->study->lives->problems->len : 0;
}

static void show_detail(WlRecordsPage *self)
{
    guint count = count_problems(self);
    g_autofree char *found = dup_counted(
        ngettext("%s row needs a look; see Problems.", "%s rows need a look; see Problems.", count),
        count);
    g_autofree char *detail =
        g_strjoin(" ", self->shown ? self->shown->span : "", count ? found : NULL, NULL);

    gtk_label_set_text(self->detail, detail);
}

static void clear_query(gpointer data)
{
    Query *query = data;

    wl_records_unref(query->records);
    g_free(query->search);
    g_free(query->span);
    g_clear_pointer(&query->order, g_array_unref);
}

static void release_query(gpointer query)
{
    g_rc_box_release_full(query, clear_query);
}

static bool run_query(gpointer data, WlProgress *progress, GError **error)
{
    Query *query = data;

    query->order = wl_record_query_run(query->records, query->search, query->column,
                                       query->descending, progress, error);
    if (!query->order)
        return false;
    query->fields = wl_record_cells_find_used(query->records);
    query->span = dup_span(query->records);
    return true;
}

static void finish_query(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlRecordsPage *self = owner;
    Query *query = data, *before = self->shown;

    if (progress != self->query)
        return;
    wl_lazy_table_unselect(self->table);
    if (!before || before->fields != query->fields) {
        wl_lazy_table_clear(self->table);
        wl_record_columns_add(self->table, query->fields, WL_CELL_SORTABLE);
    } else if (before->records == query->records) {
        wl_lazy_table_scroll_to_top(self->table);
    }
    self->shown = g_rc_box_acquire(query);
    wl_lazy_table_set_empty(self->table, "edit-find-symbolic",
                            *query->search ? _("No Matching Records") : _("No Records"));
    wl_lazy_table_set_length(self->table, query->order->len);
    show_detail(self);
    g_clear_pointer(&before, release_query);
}

static void start_query(WlRecordsPage *self)
{
    static const WlWorkKind querying = {run_query, finish_query, release_query, false};
    Query *query = g_rc_box_new0(Query);

    query->records = wl_records_ref(self->records);
    query->search = g_strdup(gtk_editable_get_text(self->search));
    if (!wl_lazy_table_get_sort(self->table, &query->column, &query->descending))
        query->column = WL_COLUMN_LINE;
    wl_work_abandon(&self->query);
    self->query = wl_progress_new();
    wl_work_start(&querying, self, query, self->query);
}

static void on_search(WlRecordsPage *self)
{
    gtk_stack_set_visible_child_name(self->stack, "records");
    start_query(self);
}

void wl_records_page_start_search(WlRecordsPage *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static char *dup_record_cell(gpointer owner, guint row, guint column)
{
    const Query *shown = WL_RECORDS_PAGE(owner)->shown;

    return wl_record_cells_dup_text(shown->records, g_array_index(shown->order, guint, row),
                                    column);
}

static void update_row_buttons(WlRecordsPage *self)
{
    guint row;

    gtk_widget_set_sensitive(
        self->row_buttons,
        wl_lazy_table_get_selected(self->table, &row) &&
            g_strcmp0(gtk_stack_get_visible_child_name(self->stack), "records") == 0);
}

static void on_row_activated(WlRecordsPage *self, guint row)
{
    WlWindow *window = WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));

    if (wl_record_edit_check_window(window))
        wl_record_dialog_present(window, self->shown->records,
                                 g_array_index(self->shown->order, guint, row));
}

static void activate_edit(GtkWidget *widget, const char *action, GVariant *parameter)
{
    guint row;

    if (wl_lazy_table_get_selected(WL_RECORDS_PAGE(widget)->table, &row))
        on_row_activated(WL_RECORDS_PAGE(widget), row);
}

static void activate_delete(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlRecordsPage *self = WL_RECORDS_PAGE(widget);
    WlWindow *window = WL_WINDOW(gtk_widget_get_root(widget));
    guint row;

    if (!wl_lazy_table_get_selected(self->table, &row) || !wl_record_edit_check_window(window))
        return;

    const WlRecords *records = self->shown->records;
    const WlRecord *record = wl_records_get(records, g_array_index(self->shown->order, guint, row));
    wl_lazy_table_unselect(self->table);
    wl_record_edit_apply(wl_record_edit_new(records, record, NULL), window, NULL);
}

static void show_headline(WlRecordsPage *self)
{
    guint n_rows = self->records->rows->len;
    guint n_vehicles = wl_names_get_count(self->records->vehicles);
    guint n_components = wl_names_get_count(self->records->components);
    g_autofree char *rows = dup_counted(ngettext("%s record", "%s records", n_rows), n_rows);
    g_autofree char *vehicles =
        dup_counted(ngettext("%s vehicle", "%s vehicles", n_vehicles), n_vehicles);
    g_autofree char *components =
        dup_counted(ngettext("%s component", "%s components", n_components), n_components);
    g_autofree char *text = NULL;

    if (n_rows == 0)
        text = g_strdup(_("There are no records yet."));
    else if (n_vehicles == 0)
        /* Translators: "240 records" and "3 components". */
        text = g_strdup_printf(_("You have %s of %s."), rows, components);
    else
        /* Translators: "240 records", "3 components" and "60 vehicles". */
        text = g_strdup_printf(_("You have %s of %s on %s."), rows, components, vehicles);
    gtk_label_set_text(self->headline, text);
}

static void show_problems(WlRecordsPage *self)
{
    guint count = count_problems(self);
    g_autofree char *title = dup_counted(count ? _("Problems (%s)") : _("Problems"), count);

    show_detail(self);
    gtk_stack_page_set_title(self->problems_page, title);
    wl_problem_list_set_study(self->problems, self->study, self->records,
                              wl_session_get_imports(self->session));
}

static GtkWidget *new_import_row(const WlProjectImport *import)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(import->time);
    GDate day = {0};

    if (time)
        g_date_set_time_t(&day, (time_t)import->time);

    g_autofree char *when = wl_format_date(g_date_valid(&day) ? g_date_get_julian(&day) : 0);
    g_autofree char *added =
        dup_counted(ngettext("%s record added", "%s records added", import->added), import->added);
    g_autofree char *known =
        dup_counted(ngettext("%s was already here", "%s were already here", import->duplicates),
                    import->duplicates);
    g_autofree char *subtitle =
        g_strjoin(" · ", when, added, import->duplicates ? known : NULL, NULL);
    g_autofree char *name = g_strdup_printf(_("Undo the import of %s"), import->file_name);
    AdwActionRow *row = wl_plain_row_new(import->file_name, subtitle);
    GtkWidget *undo = gtk_button_new_with_label(_("Undo…"));

    gtk_widget_set_name(undo, "undo-import");
    gtk_widget_set_valign(undo, GTK_ALIGN_CENTER);
    wl_widget_set_accessible_name(undo, name);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(undo), "u", import->id);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(undo), "win.undo-import");
    adw_action_row_add_suffix(row, undo);
    return GTK_WIDGET(row);
}

static void show_imports(WlRecordsPage *self)
{
    GArray *imports = wl_session_get_imports(self->session);
    const char *path = wl_session_get_path(self->session);
    g_autofree char *shown = path ? g_filename_display_name(path) : NULL;
    g_autofree char *place =
        path ? g_strdup_printf(_("This project is saved as you work, in %s"), shown)
             : g_strdup(
                   _("This sample is not saved. Importing a file starts a project of your own."));
    g_autofree char *title =
        dup_counted(imports->len ? _("Imports (%s)") : _("Imports"), imports->len);
    GtkListBoxRow *row;

    while ((row = gtk_list_box_get_row_at_index(self->imports, 0)))
        gtk_list_box_remove(self->imports, GTK_WIDGET(row));
    for (guint i = 0; i < imports->len; i++)
        gtk_list_box_prepend(self->imports,
                             new_import_row(&g_array_index(imports, WlProjectImport, i)));
    gtk_widget_set_visible(GTK_WIDGET(self->imports), imports->len > 0);
    gtk_stack_page_set_title(self->imports_page, title);
    gtk_label_set_text(self->place, place);
}

static void take_records(WlRecordsPage *self, WlRecords *records)
{
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->records, wl_records_unref);
    self->records = wl_records_ref(records);
    show_headline(self);
    show_problems(self);
    show_imports(self);
    start_query(self);
}

static void refresh(WlRecordsPage *self)
{
    WlStudy *study = wl_session_get_study(self->session);

    if (wl_session_get_records(self->session) != self->records)
        take_records(self, wl_session_get_records(self->session));
    if (study && study != self->study) {
        g_clear_pointer(&self->study, wl_study_unref);
        self->study = wl_study_ref(study);
        show_problems(self);
    }
}

GtkWidget *wl_records_page_new(WlSession *session)
{
    WlRecordsPage *self = g_object_new(WL_TYPE_RECORDS_PAGE, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}

static void wl_records_page_dispose(GObject *object)
{
    WlRecordsPage *self = WL_RECORDS_PAGE(object);

    if (self->session)
        g_signal_handlers_disconnect_by_data(self->stack, self);
    G_OBJECT_CLASS(wl_records_page_parent_class)->dispose(object);
    wl_work_abandon(&self->query);
    g_clear_object(&self->session);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->shown, release_query);
    g_clear_pointer(&self->study, wl_study_unref);
}

static void wl_records_page_class_init(WlRecordsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_records_page_dispose;
    g_type_ensure(WL_TYPE_LAZY_TABLE);
    g_type_ensure(WL_TYPE_PROBLEM_LIST);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-records-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, headline);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, detail);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, place);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, search);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, stack);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, problems_page);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, imports_page);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, table);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, problems);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, imports);
    gtk_widget_class_bind_template_child(widget_class, WlRecordsPage, row_buttons);
    gtk_widget_class_bind_template_callback(widget_class, on_search);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_install_action(widget_class, "records.edit", NULL, activate_edit);
    gtk_widget_class_install_action(widget_class, "records.delete", NULL, activate_delete);
    gtk_widget_class_bind_template_callback(widget_class, start_query);
}

static void wl_records_page_init(WlRecordsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_lazy_table_set_source(self->table, _("Records"), dup_record_cell, self);
    wl_lazy_table_allow_selection(self->table);
    g_signal_connect_object(self->table, "selection-changed", G_CALLBACK(update_row_buttons), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->stack, "notify::visible-child", G_CALLBACK(update_row_buttons),
                            self, G_CONNECT_SWAPPED);
}
