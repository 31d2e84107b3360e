#include "app/answers/wl-brief-panel.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-brief-view.h"
#include "app/wl-busy-page.h"
#include "app/wl-printing.h"
#include "app/wl-work.h"
#include "report/wl-brief-document.h"

#include <glib/gi18n.h>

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
    GtkWidget *retry_button;

    char *title, *busy_title;
    Question *question;
    gpointer answer;
    bool started;
    WlProgress *progress;
};

G_DEFINE_FINAL_TYPE(WlBriefPanel, wl_brief_panel, ADW_TYPE_BIN)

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
}

/* A NULL message stands for a cancellation. */
static void show_stopped(WlBriefPanel *self, const char *message)
{
    adw_status_page_set_icon_name(self->status, message != NULL ? "dialog-information-symbolic"
                                                                : "process-stop-symbolic");
    adw_status_page_set_title(self->status, message != NULL ? _("This Cannot Be Told Yet")
                                                            : _("Calculation Cancelled"));
    wl_blocks_show_text(self->message, message);
    gtk_widget_set_visible(self->retry_button, message == NULL);
    gtk_stack_set_visible_child_name(self->stack, "stopped");
}

static void finish_attempt(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlBriefPanel *self = owner;
    Attempt *attempt = data;
    if (progress != self->progress)
        return;
    stop_watching(self);
    if (error != NULL) {
        show_stopped(self, error->message);
        return;
    }
    self->answer = g_steal_pointer(&attempt->answer);
    g_autoptr(WlBrief) brief = self->question->job->new_brief(self->answer);
    wl_brief_view_fill(self->column, brief);
    gtk_stack_set_visible_child_name(self->stack, "answer");
}

static void start(WlBriefPanel *self)
{
    static const WlWorkKind working = {run_attempt, finish_attempt, free_attempt, false};
    Attempt *attempt = g_new0(Attempt, 1);
    attempt->question = g_atomic_rc_box_acquire(self->question);
    self->started = true;
    self->progress = wl_progress_new();
    wl_busy_page_watch(self->busy, self->busy_title, self->progress);
    gtk_stack_set_visible_child_name(self->stack, "busy");
    wl_work_start(&working, self, attempt, self->progress);
}

static void start_if_shown(WlBriefPanel *self)
{
    if (self->question != NULL && !self->started && gtk_widget_get_mapped(GTK_WIDGET(self)))
        start(self);
}

static void on_cancel(WlBriefPanel *self)
{
    stop_watching(self);
    show_stopped(self, NULL);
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

void wl_brief_panel_set_job(WlBriefPanel *self, const WlBriefJob *job, gpointer input)
{
    stop_watching(self);
    wl_blocks_clear(GTK_WIDGET(self->column));
    drop_question(self);
    gtk_stack_set_visible_child_name(self->stack, "busy");
    if (input == NULL)
        return;
    self->question = g_atomic_rc_box_new(Question);
    *self->question = (Question){job, input};
    start_if_shown(self);
}

static WlWindow *get_window(WlBriefPanel *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static WlDocument *new_document(WlBriefPanel *self)
{
    return wl_brief_document_new(self->title,
                                 wl_session_get_title(wl_window_get_session(get_window(self))),
                                 self->question->job->new_brief(self->answer));
}

static void on_print(WlBriefPanel *self)
{
    wl_printing_print_document(get_window(self), new_document(self));
}

static void on_export(WlBriefPanel *self)
{
    wl_printing_export_document(get_window(self), new_document(self), self->title);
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
    g_clear_pointer(&self->title, g_free);
    g_clear_pointer(&self->busy_title, g_free);
    G_OBJECT_CLASS(wl_brief_panel_parent_class)->dispose(object);
}

static void wl_brief_panel_class_init(WlBriefPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_brief_panel_dispose;
    g_type_ensure(WL_TYPE_BUSY_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-brief-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, column);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, busy);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, status);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, message);
    gtk_widget_class_bind_template_child(widget_class, WlBriefPanel, retry_button);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, start);
    gtk_widget_class_bind_template_callback(widget_class, on_print);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
}

static void wl_brief_panel_init(WlBriefPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_after(self, "map", G_CALLBACK(start_if_shown), NULL);
}
