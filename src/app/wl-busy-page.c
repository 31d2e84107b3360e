#include "app/wl-busy-page.h"

#include "app/wl-widgets.h"

#define POLL_MILLISECONDS 150

struct _WlBusyPage {
    AdwBin parent_instance;

    GtkRevealer *revealer;
    GtkSpinner *spinner;
    GtkLabel *title, *step;
    GtkProgressBar *bar;

    WlProgress *progress;
    guint timer;
};

G_DEFINE_FINAL_TYPE(WlBusyPage, wl_busy_page, ADW_TYPE_BIN)

static guint cancelled_signal;

static gboolean poll_progress(gpointer user_data)
{
    WlBusyPage *self = user_data;
    const char *step = wl_progress_get_step(self->progress);
    double fraction = wl_progress_get_fraction(self->progress);

    gtk_revealer_set_reveal_child(self->revealer, TRUE);
    gtk_label_set_text(self->step, step ? step : "");
    if (fraction > 0)
        gtk_progress_bar_set_fraction(self->bar, fraction);
    else
        gtk_progress_bar_pulse(self->bar);
    return G_SOURCE_CONTINUE;
}

void wl_busy_page_watch(WlBusyPage *self, const char *title, WlProgress *progress)
{
    g_clear_pointer(&self->progress, wl_progress_unref);
    gtk_spinner_set_spinning(self->spinner, progress != NULL);
    if (!progress) {
        g_clear_handle_id(&self->timer, g_source_remove);
        gtk_revealer_set_reveal_child(self->revealer, FALSE);
        return;
    }
    self->progress = wl_progress_ref(progress);
    gtk_label_set_text(self->title, title);
    if (!self->timer)
        self->timer = g_timeout_add(POLL_MILLISECONDS, poll_progress, self);
}

static void on_cancel(WlBusyPage *self)
{
    g_signal_emit(self, cancelled_signal, 0);
}

static void wl_busy_page_dispose(GObject *object)
{
    WlBusyPage *self = WL_BUSY_PAGE(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->progress, wl_progress_unref);
    G_OBJECT_CLASS(wl_busy_page_parent_class)->dispose(object);
}

static void wl_busy_page_class_init(WlBusyPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_busy_page_dispose;
    cancelled_signal = g_signal_new("cancelled", WL_TYPE_BUSY_PAGE, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-busy-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlBusyPage, revealer);
    gtk_widget_class_bind_template_child(widget_class, WlBusyPage, spinner);
    gtk_widget_class_bind_template_child(widget_class, WlBusyPage, title);
    gtk_widget_class_bind_template_child(widget_class, WlBusyPage, step);
    gtk_widget_class_bind_template_child(widget_class, WlBusyPage, bar);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
}

static void wl_busy_page_init(WlBusyPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
