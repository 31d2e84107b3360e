#include "app/wl-sorting-dialog.h"

#include "app/wl-keyboard.h"
#include "app/wl-sorting-names.h"
#include "app/wl-sorting-rules.h"
#include "app/wl-widgets.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "study/wl-sorting-store.h"

#include <glib/gi18n.h>

struct _WlSortingDialog {
    AdwWindow parent_instance;

    GtkWidget *apply, *panes;
    GtkSpinner *spinner;
    GtkLabel *headline, *detail;
    WlSortingRules *rules;
    WlSortingNames *names;

    WlSession *session; /* NULL once closed */
    WlRecords *records; /* with their imported texts */
    WlSorting *sorting;
    bool counting;
    bool outdated; /* the count in hand, by an edit since it began */
    bool counts_shown;
};

G_DEFINE_FINAL_TYPE(WlSortingDialog, wl_sorting_dialog, ADW_TYPE_WINDOW)

typedef struct {
    char *path; /* the project to load first, or NULL */
    WlRecords *records;
    WlSorting *sorting;
    WlSorting *trial; /* with the rule being typed, or NULL */
    guint trial_rule, trial_jobs;
    bool wants_counts;
    WlSortingCounts *counts;
} Count;

static void free_count(gpointer data)
{
    Count *count = data;

    g_free(count->path);
    g_clear_pointer(&count->records, wl_records_unref);
    g_clear_pointer(&count->sorting, wl_sorting_free);
    g_clear_pointer(&count->trial, wl_sorting_free);
    g_clear_pointer(&count->counts, wl_sorting_counts_free);
    g_free(count);
}

static bool run_count(gpointer data, WlProgress *progress, GError **error)
{
    Count *count = data;

    if (count->path) {
        g_autoptr(WlProject) project = wl_project_open(count->path, error);

        count->sorting = project ? wl_sorting_load(project, error) : NULL;
        count->records = count->sorting ? wl_project_load_records(project, error) : NULL;
        if (!count->records)
            return false;
    }
    if (count->wants_counts)
        count->counts = wl_sorter_count(count->sorting, count->records);
    if (count->trial) {
        g_autoptr(WlSortingCounts) tried = wl_sorter_count(count->trial, count->records);

        count->trial_jobs = tried->rule_jobs[count->trial_rule];
    }
    return true;
}

static void show_counts(WlSortingDialog *self, WlSortingCounts *counts)
{
    guint n_components = counts->components->len;
    g_autofree char *number = wl_format_number(n_components, 0);
    g_autofree char *headline =
        g_strdup_printf(ngettext("%s component", "%s components", n_components), number);
    g_autofree char *jobs = wl_format_number(counts->jobs, 0);
    g_autofree char *left = wl_format_number(counts->left_jobs, 0);
    g_autofree char *dropped = wl_format_number(counts->dropped_jobs, 0);
    g_autofree char *detail = g_strdup_printf(
        _("Jobs in all: %s. Left unsorted: %s. Dropped: %s. Every record keeps its imported text, "
          "so you can change this later."),
        jobs, left, dropped);

    gtk_label_set_text(self->headline, headline);
    gtk_label_set_text(self->detail, detail);
    wl_sorting_rules_show(self->rules, self->sorting, counts);
    wl_sorting_names_take(self->names, self->sorting, counts);
    self->counts_shown = true;
}

static void recount(WlSortingDialog *self);

static void finish_count(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlSortingDialog *self = owner;
    Count *count = data;

    self->counting = false;
    if (!self->session)
        return;
    gtk_spinner_stop(self->spinner);
    if (error) {
        gtk_label_set_text(self->headline, _("The project cannot be read"));
        gtk_label_set_text(self->detail, error->message);
        return;
    }
    if (count->path) {
        self->records = g_steal_pointer(&count->records);
        self->sorting = g_steal_pointer(&count->sorting);
        gtk_widget_set_sensitive(self->panes, TRUE);
    }
    if (self->outdated) {
        recount(self);
        return;
    }
    if (count->counts)
        show_counts(self, g_steal_pointer(&count->counts));
    wl_sorting_rules_show_trial(self->rules, count->trial ? &count->trial_jobs : NULL);
}

static void start_count(WlSortingDialog *self, Count *count)
{
    static const WlWorkKind counting = {run_count, finish_count, free_count, false};
    g_autoptr(WlProgress) progress = wl_progress_new();

    self->counting = true;
    self->outdated = false;
    count->wants_counts = !self->counts_shown;
    gtk_spinner_start(self->spinner);
    wl_work_start(&counting, self, count, progress);
}

/* One count runs at a time, however fast the user types. */
static void recount(WlSortingDialog *self)
{
    self->outdated = true;
    if (self->counting || !self->records)
        return;

    Count *count = g_new0(Count, 1);
    count->records = wl_records_ref(self->records);
    count->sorting = wl_sorting_copy(self->sorting);
    count->trial = wl_sorting_rules_new_trial(self->rules, &count->trial_rule);
    start_count(self, count);
}

static void on_changed(WlSortingDialog *self)
{
    self->counts_shown = false;
    gtk_widget_set_sensitive(self->apply, TRUE);
    recount(self);
}

static bool save(WlProject *project, gpointer sorting, GError **error)
{
    return wl_sorting_save(sorting, project, error);
}

static void finish_saving(gpointer owner, gpointer data, const GError *error)
{
    WlSortingDialog *self = owner;

    if (!self->session)
        return;
    if (!error) {
        gtk_window_close(GTK_WINDOW(self));
        return;
    }
    gtk_spinner_stop(self->spinner);
    gtk_widget_set_sensitive(self->panes, TRUE);
    gtk_widget_set_sensitive(self->apply, TRUE);
    wl_show_error(self, _("The Sorting Cannot Be Saved"), error->message);
}

static void free_sorting(gpointer sorting)
{
    wl_sorting_free(sorting);
}

static void on_apply(WlSortingDialog *self)
{
    static const WlChangeKind saving = {save, finish_saving, free_sorting};

    gtk_widget_set_sensitive(self->panes, FALSE);
    gtk_widget_set_sensitive(self->apply, FALSE);
    gtk_spinner_start(self->spinner);
    wl_session_change(self->session, &saving, self, wl_sorting_copy(self->sorting));
}

void wl_sorting_dialog_present(GtkWidget *parent, WlSession *session)
{
    WlSortingDialog *self =
        g_object_new(WL_TYPE_SORTING_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);
    Count *count = g_new0(Count, 1);

    self->session = g_object_ref(session);
    count->path = g_strdup(wl_session_get_path(session));
    start_count(self, count);
    gtk_window_present(GTK_WINDOW(self));
}

static void wl_sorting_dialog_dispose(GObject *object)
{
    WlSortingDialog *self = WL_SORTING_DIALOG(object);

    g_clear_object(&self->session);
    g_clear_pointer(&self->records, wl_records_unref);
    G_OBJECT_CLASS(wl_sorting_dialog_parent_class)->dispose(object);
    g_clear_pointer(&self->sorting, wl_sorting_free);
}

static void wl_sorting_dialog_class_init(WlSortingDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_sorting_dialog_dispose;
    g_type_ensure(WL_TYPE_SORTING_NAMES);
    g_type_ensure(WL_TYPE_SORTING_RULES);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-sorting-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, apply);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, panes);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, headline);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, detail);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, rules);
    gtk_widget_class_bind_template_child(widget_class, WlSortingDialog, names);
    gtk_widget_class_bind_template_callback(widget_class, recount);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_apply);
}

static void wl_sorting_dialog_init(WlSortingDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_keyboard_let_tab_leave_lists(GTK_WINDOW(self));
}
