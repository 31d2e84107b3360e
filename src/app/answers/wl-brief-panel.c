#include "app/answers/wl-brief-panel.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-brief-view.h"
#include "app/wl-busy-page.h"
#include "app/wl-printing.h"
#include "app/wl-work.h"
#include "report/wl-brief-document.h"

#include <glib/gi18n.h>

#define GRACE_MILLISECONDS 800

/* Shared with the workers, of which abandoned ones may still be running. */
typedef struct {
    const WlBriefJob *job;
    gpointer input;
} Question;

typedef struct {
    Question *question;
    gpointer answer;
} Attempt;

struct _WlBriefPanel {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkBox *column;
    WlBusyPage *busy;
    AdwStatusPage *status;
    GtkLabel *message;
    GtkWidget *retry_button, *resume_button, *sheet;

    char *title, *busy_title;
    const char *pick_hint; /* or NULL */
    Question *question;
    gpointer answer;
    bool started;
    WlProgress *progress;
    Attempt *outdated; /* whose brief is still in the column; or NULL */
    guint grace;
};

G_DEFINE_FINAL_TYPE(WlBriefPanel, wl_brief_panel, ADW_TYPE_BIN)

static guint answered_signal, stopped_signal, picked_signal;

static void clear_question(gpointer data)
{
    Question *question = data;
    question->job->free_input(question->input);
}

static void free_attempt(gpointer data)
{
    Attempt *attempt = data;
    if (attempt->answer != NULL)
        attempt->question->job->free_answer(attempt->answer);
    g_atomic_rc_box_release_full(attempt->question, clear_question);
    g_free(attempt);
}

static bool run_attempt(gpointer data, WlProgress *progress, GError **error)
{
    Attempt *attempt = data;
    attempt->answer = attempt->question->job->run(attempt->question->input, progress, error);
    return attempt->answer != NULL;
}

static void stop_watching(WlBriefPanel *self)
{
    wl_work_abandon(&self->progress);
    wl_busy_page_watch(self->busy, NULL, NULL);
    g_clear_handle_id(&self->grace, g_source_remove);
}

static void clear_column(WlBriefPanel *self)
{
    wl_blocks_clear(GTK_WIDGET(self->column));
    g_clear_pointer(&self->outdated, free_attempt);
    gtk_widget_remove_css_class(self->sheet, "outdated");
}

static void show_stopped(WlBriefPanel *self, const GError *error)
{
    const char *message =
        g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ? NULL : error->message;
    adw_status_page_set_icon_name(self->status, message != NULL ? "dialog-information-symbolic"
                                                                : "process-stop-symbolic");
    adw_status_page_set_title(self->status, message != NULL ? _("This Cannot Be Told Yet")
                                                            : _("Calculation Cancelled"));
    wl_blocks_show_text(self->message, message);
    gtk_widget_set_visible(self->retry_button, message == NULL);
    gtk_stack_set_visible_child_name(self->stack, "stopped");
    g_signal_emit(self, stopped_signal, 0, error);
}

static void on_picked(WlBriefPanel *self, double x, double y)
{
    if (self->answer != NULL)
        g_signal_emit(self, picked_signal, 0, x, y);
}

static const char *get_headline(const WlBrief *brief)
{
    for (guint i = 0; i < brief->items->len; i++)
        if (g_array_index(brief->items, WlBriefItem, i).kind == WL_BRIEF_LEAD)
            return g_array_index(brief->items, WlBriefItem, i).text;
    return "";
}

static void show_answer(WlBriefPanel *self)
{
    g_autoptr(WlBrief) brief = self->question->job->new_brief(self->answer);
    GtkWidget *chart = wl_brief_view_fill(self->column, brief);
    if (chart != NULL && self->pick_hint != NULL) {
        gtk_box_append(GTK_BOX(gtk_widget_get_parent(chart)),
                       wl_blocks_new_paragraph(self->pick_hint, "chart-hint"));
        gtk_widget_set_cursor_from_name(chart, "crosshair");
        g_signal_connect_swapped(chart, "picked", G_CALLBACK(on_picked), self);
    }
    gtk_stack_set_visible_child_name(self->stack, "answer");
    g_signal_emit(self, answered_signal, 0, get_headline(brief));
}

static void finish_attempt(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlBriefPanel *self = owner;
    Attempt *attempt = data;
    if (progress != self->progress)
        return;
    gtk_widget_set_visible(self->resume_button, wl_progress_is_cancelled(progress));
    stop_watching(self);
    clear_column(self);
    self->answer = g_steal_pointer(&attempt->answer);
    if (error != NULL)
        show_stopped(self, error);
    else
        show_answer(self);
}

static void end_grace(gpointer panel)
{
    WlBriefPanel *self = panel;
    self->grace = 0;
    gtk_stack_set_visible_child_name(self->stack, "busy");
}

/* The brief on show may borrow from its answer, so that is kept with it. */
static void outdate(WlBriefPanel *self)
{
    if (self->answer == NULL)
        return;
    self->outdated = g_new(Attempt, 1);
    *self->outdated =
        (Attempt){g_atomic_rc_box_acquire(self->question), g_steal_pointer(&self->answer)};
    gtk_widget_add_css_class(self->sheet, "outdated");
}

static void start(WlBriefPanel *self)
{
    static const WlWorkKind working = {run_attempt, finish_attempt, free_attempt, false};
    Attempt *attempt = g_new0(Attempt, 1);
    attempt->question = g_atomic_rc_box_acquire(self->question);
    outdate(self);
    stop_watching(self);
    self->started = true;
    self->progress = wl_progress_new();
    wl_busy_page_watch(self->busy, self->busy_title, self->progress);
    if (self->outdated != NULL)
        self->grace = g_timeout_add_once(GRACE_MILLISECONDS, end_grace, self);
    else
        end_grace(self);
    wl_work_start(&working, self, attempt, self->progress);
}

static void start_if_shown(WlBriefPanel *self)
{
    if (self->question != NULL && !self->started && gtk_widget_get_mapped(GTK_WIDGET(self)))
        start(self);
}

static void on_cancel(WlBriefPanel *self)
{
    if (self->progress == NULL)
        return;
    wl_progress_cancel(self->progress);
    if (self->question->job->answers_when_cancelled)
        return;
    g_autoptr(GError) error = NULL;
    wl_progress_check(self->progress, &error);
    stop_watching(self);
    show_stopped(self, error);
}

static void drop_question(WlBriefPanel *self)
{
    wl_work_abandon(&self->progress);
    if (self->answer != NULL)
        self->question->job->free_answer(g_steal_pointer(&self->answer));
    if (self->question != NULL)
        g_atomic_rc_box_release_full(g_steal_pointer(&self->question), clear_question);
    self->started = false;
}

static void set_question(WlBriefPanel *self, const WlBriefJob *job, gpointer input)
{
    self->question = g_atomic_rc_box_new(Question);
    *self->question = (Question){job, input};
}

void wl_brief_panel_set_job(WlBriefPanel *self, const WlBriefJob *job, gpointer input)
{
    stop_watching(self);
    clear_column(self);
    drop_question(self);
    gtk_stack_set_visible_child_name(self->stack, "busy");
    if (input == NULL)
        return;
    set_question(self, job, input);
    start_if_shown(self);
}

void wl_brief_panel_revise(WlBriefPanel *self, const WlBriefJob *job, gpointer input)
{
    outdate(self);
    drop_question(self);
    set_question(self, job, input);
    start(self);
}

void wl_brief_panel_invite_picks(WlBriefPanel *self, const char *hint)
{
    self->pick_hint = hint;
}

gconstpointer wl_brief_panel_get_answer(WlBriefPanel *self)
{
    return self->answer;
}

static WlWindow *get_window(WlBriefPanel *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static WlDocument *new_document(WlBriefPanel *self)
{
    const WlBriefJob *job = self->question->job;
    WlBrief *brief = job->new_brief(self->answer);
    if (job->complete_for_paper != NULL)
        job->complete_for_paper(self->answer, brief);
    return wl_brief_document_new(
        self->title, wl_session_get_title(wl_window_get_session(get_window(self))), brief);
}

void wl_brief_panel_print(WlBriefPanel *self)
{
    if (self->answer != NULL)
        wl_printing_print_document(get_window(self), new_document(self));
}

void wl_brief_panel_export(WlBriefPanel *self)
{
    /* Some file systems refuse a question mark. */
    g_autofree char *name = g_strstrip(g_strdelimit(g_strdup(self->title), "?", ' '));
    if (self->answer != NULL)
        wl_printing_export_document(get_window(self), new_document(self), name);
}

GtkWidget *wl_brief_panel_new(const char *title, const char *busy_title)
{
    WlBriefPanel *self = g_object_new(WL_TYPE_BRIEF_PANEL, NULL);
    self->title = g_strdup(title);
    self->busy_title = g_strdup(busy_title);
    return GTK_WIDGET(self);
}

static void wl_brief_panel_dispose(GObject *object)
{
    WlBriefPanel *self = WL_BRIEF_PANEL(object);
    drop_question(self);
    g_clear_pointer(&self->outdated, free_attempt);
    g_clear_handle_id(&self->grace, g_source_remove);
    g_clear_pointer(&self->title, g_free);
    g_clear_pointer(&self->busy_title, g_free);
    G_OBJECT_CLASS(wl_brief_panel_parent_class)->dispose(object);
}

static void wl_brief_panel_class_init(WlBriefPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_brief_panel_dispose;
    answered_signal = g_signal_new("answered", WL_TYPE_BRIEF_PANEL, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    stopped_signal = g_signal_new("stopped", WL_TYPE_BRIEF_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_ERROR);
    picked_signal = g_signal_new("picked", WL_TYPE_BRIEF_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
    g_type_ensure(WL_TYPE_BUSY_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-brief-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, column);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, busy);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, status);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, message);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, retry_button);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, resume_button);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, sheet);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, start);
    gtk_widget_class_bind_template_callback(widget_class, wl_brief_panel_print);
    gtk_widget_class_bind_template_callback(widget_class, wl_brief_panel_export);
}

static void wl_brief_panel_init(WlBriefPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_after(self, "map", G_CALLBACK(start_if_shown), NULL);
}
