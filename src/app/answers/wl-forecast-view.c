#include "app/answers/wl-forecast-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-brief-view.h"
#include "app/wl-busy-page.h"
#include "app/wl-printing.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "report/wl-forecast-brief.h"

#include <glib/gi18n.h>

struct _WlForecastView {
    AdwBin parent_instance;

    GtkStack *stack;
    AdwStatusPage *status;
    GtkLabel *message, *subject;
    GtkWidget *retry_button, *answer;
    WlBusyPage *busy;
    GtkBox *content;

    WlDueList *due;
    bool started; /* for this list */
    WlProgress *progress;
    WlForecast *forecast;
};

G_DEFINE_FINAL_TYPE(WlForecastView, wl_forecast_view, ADW_TYPE_BIN)

typedef struct {
    WlDueList *due;
    WlForecast *forecast;
} Job;

static void free_job(gpointer data)
{
    Job *job = data;
    wl_due_list_unref(job->due);
    g_clear_pointer(&job->forecast, wl_forecast_free);
    g_free(job);
}

static bool run_job(gpointer data, WlProgress *progress, GError **error)
{
    Job *job = data;
    job->forecast = wl_forecast_new(job->due, &(WlForecastOptions){0}, progress, error);
    return job->forecast != NULL;
}

static void stop_work(WlForecastView *self)
{
    wl_work_abandon(&self->progress);
    wl_busy_page_watch(self->busy, NULL, NULL);
}

static void show_status(WlForecastView *self, const char *title, const char *message,
                        bool can_retry)
{
    adw_status_page_set_title(self->status, title);
    gtk_label_set_text(self->message, message);
    gtk_widget_set_visible(self->retry_button, can_retry);
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->status));
}

static void show_forecast(WlForecastView *self)
{
    const guint count = self->forecast->n_vehicles;
    g_autofree char *day = wl_format_date(self->forecast->day);
    g_autofree char *subject =
        g_strdup_printf(ngettext("%u vehicle, from %s", "%u vehicles, from %s", count), count, day);
    gtk_label_set_text(self->subject, subject);
    g_autoptr(WlBrief) brief = wl_forecast_brief_new(self->forecast);
    wl_brief_view_fill(self->content, brief);
    gtk_stack_set_visible_child(self->stack, self->answer);
}

static void finish_job(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlForecastView *self = owner;
    Job *job = data;
    if (progress != self->progress)
        return;
    stop_work(self);
    self->forecast = g_steal_pointer(&job->forecast);
    if (error == NULL)
        show_forecast(self);
    else
        show_status(self, _("No Forecast Can Be Given"), error->message, false);
}

static void start(WlForecastView *self)
{
    static const WlWorkKind forecasting = {run_job, finish_job, free_job, false};
    if (self->due == NULL || self->progress != NULL)
        return;
    Job *job = g_new0(Job, 1);
    job->due = wl_due_list_ref(self->due);
    self->started = true;
    self->progress = wl_progress_new();
    wl_busy_page_watch(self->busy, _("Working Out the Coming Months"), self->progress);
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->busy));
    wl_work_start(&forecasting, self, job, self->progress);
}

static void on_cancel(WlForecastView *self)
{
    if (self->progress == NULL)
        return;
    stop_work(self);
    show_status(self, _("Forecast Cancelled"), _("It was stopped before it was ready."), true);
}

static WlWindow *get_window(WlForecastView *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static WlDocument *new_document(WlForecastView *self)
{
    const char *title = wl_session_get_title(wl_window_get_session(get_window(self)));
    return wl_forecast_document_new(self->forecast, title);
}

static void on_print(WlForecastView *self)
{
    if (self->forecast != NULL)
        wl_printing_print_document(get_window(self), new_document(self));
}

static void on_export(WlForecastView *self)
{
    if (self->forecast != NULL)
        wl_printing_export_document(get_window(self), new_document(self), _("Forecast"));
}

static void reset(WlForecastView *self)
{
    stop_work(self);
    self->started = false;
    g_clear_pointer(&self->forecast, wl_forecast_free);
    wl_blocks_clear(GTK_WIDGET(self->content));
    show_status(self, _("No Forecast Yet"),
                _("The forecast starts from the list of vehicles due, and appears once that is "
                  "ready."),
                false);
}

void wl_forecast_view_set_due_list(WlForecastView *self, WlDueList *due)
{
    if (due == self->due)
        return;
    g_clear_pointer(&self->due, wl_due_list_unref);
    self->due = due != NULL ? wl_due_list_ref(due) : NULL;
    reset(self);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        start(self);
}

GtkWidget *wl_forecast_view_new(void)
{
    return g_object_new(WL_TYPE_FORECAST_VIEW, NULL);
}

static void wl_forecast_view_map(GtkWidget *widget)
{
    WlForecastView *self = WL_FORECAST_VIEW(widget);
    if (!self->started)
        start(self);
    GTK_WIDGET_CLASS(wl_forecast_view_parent_class)->map(widget);
}

static void wl_forecast_view_dispose(GObject *object)
{
    WlForecastView *self = WL_FORECAST_VIEW(object);
    wl_work_abandon(&self->progress);
    g_clear_pointer(&self->due, wl_due_list_unref);
    g_clear_pointer(&self->forecast, wl_forecast_free);
    G_OBJECT_CLASS(wl_forecast_view_parent_class)->dispose(object);
}

static void wl_forecast_view_class_init(WlForecastViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_forecast_view_dispose;
    widget_class->map = wl_forecast_view_map;

    g_type_ensure(WL_TYPE_BUSY_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-forecast-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, stack);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, status);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, message);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, subject);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, retry_button);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, answer);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, busy);
    gtk_widget_class_bind_template_child(widget_class, WlForecastView, content);
    gtk_widget_class_bind_template_callback(widget_class, start);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, on_print);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
}

static void wl_forecast_view_init(WlForecastView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    reset(self);
}
