#include "app/wl-problem-list.h"

#include "app/wl-problem-row.h"
#include "app/wl-widgets.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "store/wl-project.h"

#include <glib/gi18n.h>

#define PAGE_LENGTH 10

struct _WlProblemList {
    AdwBin parent_instance;

    GtkStack *stack;
    AdwStatusPage *empty;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    GtkWidget *pager, *previous, *next;
    GtkLabel *range;

    WlStudy *study;
    WlRecords *records;
    GArray *imports;
    guint first;   /* the first problem on show */
    bool outdated; /* the rows are made only once they can be seen */
    WlProgress *work;
};

G_DEFINE_FINAL_TYPE(WlProblemList, wl_problem_list, ADW_TYPE_BIN)

typedef struct {
    WlRecords *records;
    guint length;
    WlProblem problems[PAGE_LENGTH];
    WlNeighbours neighbours[PAGE_LENGTH];
} Page;

static void free_page(gpointer data)
{
    Page *page = data;

    wl_records_unref(page->records);
    g_free(page);
}

static bool find_neighbours(gpointer data, WlProgress *progress, GError **error)
{
    Page *page = data;

    for (guint i = 0; i < page->length; i++)
        page->neighbours[i] = wl_problem_row_find_neighbours(page->records, page->problems[i].row);
    return true;
}

static const char *get_file_name(WlProblemList *self, guint row)
{
    for (guint i = 0; i < self->imports->len; i++) {
        const WlProjectImport *import = &g_array_index(self->imports, WlProjectImport, i);

        if (import->id == wl_records_get(self->records, row)->import_id)
            return import->file_name;
    }
    return NULL;
}

static void show_pager(WlProblemList *self, guint length)
{
    guint count = self->study->lives->problems->len;
    g_autofree char *from = wl_format_number(self->first + 1, 0);
    g_autofree char *to = wl_format_number(self->first + length, 0);
    g_autofree char *all = wl_format_number(count, 0);
    /* Translators: which problems are on show, as in "11–20 of 345". */
    g_autofree char *text = g_strdup_printf(_("%s–%s of %s"), from, to, all);

    gtk_label_set_text(self->range, text);
    gtk_widget_set_visible(self->pager, count > PAGE_LENGTH);
    gtk_widget_set_sensitive(self->previous, self->first > 0);
    gtk_widget_set_sensitive(self->next, self->first + length < count);
}

static void show_page(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlProblemList *self = owner;
    Page *page = data;
    GtkListBoxRow *row;

    if (progress != self->work)
        return;
    while ((row = gtk_list_box_get_row_at_index(self->list, 0)))
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (guint i = 0; i < page->length; i++)
        gtk_list_box_append(
            self->list, wl_problem_row_new(page->records, &page->problems[i], &page->neighbours[i],
                                           get_file_name(self, page->problems[i].row)));
    show_pager(self, page->length);
    gtk_widget_set_sensitive(GTK_WIDGET(self->list), TRUE);
    gtk_stack_set_visible_child_name(self->stack, "rows");
}

static void refresh(WlProblemList *self)
{
    static const WlWorkKind finding = {find_neighbours, show_page, free_page, false};
    guint count = self->study ? self->study->lives->problems->len : 0;

    wl_work_abandon(&self->work);
    /* Until then the old rows keep their place, but their remedies may no longer fit. */
    gtk_widget_set_sensitive(GTK_WIDGET(self->list), FALSE);
    self->outdated = !gtk_widget_get_mapped(GTK_WIDGET(self));
    adw_status_page_set_icon_name(
        self->empty, self->study && count == 0 ? "emblem-ok-symbolic" : "content-loading-symbolic");
    adw_status_page_set_title(self->empty, self->study && count == 0 ? _("No Problems Found")
                                                                     : _("Not Checked Yet"));
    if (self->study && count == 0)
        gtk_stack_set_visible_child_name(self->stack, "empty");
    if (!self->study || count == 0 || self->outdated)
        return;

    Page *page = g_new0(Page, 1);
    self->first = MIN(self->first, (count - 1) / PAGE_LENGTH * PAGE_LENGTH);
    page->records = wl_records_ref(self->records);
    page->length = MIN(PAGE_LENGTH, count - self->first);
    for (guint i = 0; i < page->length; i++)
        page->problems[i] = g_array_index(self->study->lives->problems, WlProblem, self->first + i);
    self->work = wl_progress_new();
    wl_work_start(&finding, self, page, self->work);
}

static void on_turn(WlProblemList *self, GtkWidget *button)
{
    self->first = button == self->next ? self->first + PAGE_LENGTH
                                       : self->first - MIN(self->first, PAGE_LENGTH);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    refresh(self);
}

static void release_study(WlProblemList *self)
{
    wl_work_abandon(&self->work);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->imports, g_array_unref);
}

void wl_problem_list_set_study(WlProblemList *self, WlStudy *study, WlRecords *records,
                               GArray *imports)
{
    release_study(self);
    self->study = study ? wl_study_ref(study) : NULL;
    self->records = wl_records_ref(records);
    self->imports = g_array_ref(imports);
    refresh(self);
}

static void wl_problem_list_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(wl_problem_list_parent_class)->map(widget);
    if (WL_PROBLEM_LIST(widget)->outdated)
        refresh(WL_PROBLEM_LIST(widget));
}

static void wl_problem_list_dispose(GObject *object)
{
    release_study(WL_PROBLEM_LIST(object));
    G_OBJECT_CLASS(wl_problem_list_parent_class)->dispose(object);
}

static void wl_problem_list_class_init(WlProblemListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_problem_list_dispose;
    widget_class->map = wl_problem_list_map;
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-problem-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, stack);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, empty);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, scroller);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, list);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, pager);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, previous);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, next);
    gtk_widget_class_bind_template_child(widget_class, WlProblemList, range);
    gtk_widget_class_bind_template_callback(widget_class, on_turn);
}

static void wl_problem_list_init(WlProblemList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
