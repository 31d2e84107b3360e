#include "app/wl-rough-bar.h"

#include "app/wl-widgets.h"

#include <glib/gi18n.h>

#define POLL_MILLISECONDS 150

struct _WlRoughBar {
    GtkBox parent_instance;

    GtkLabel *text;
    GtkProgressBar *bar;
    GtkButton *button;

    WlSession *session;
    guint timer;
};

G_DEFINE_FINAL_TYPE(WlRoughBar, wl_rough_bar, GTK_TYPE_BOX)

static gboolean poll_progress(gpointer user_data)
{
    WlRoughBar *self = user_data;
    const WlProgress *progress = wl_session_get_progress(self->session);
    const double fraction = wl_progress_get_fraction(progress);

    gtk_widget_set_tooltip_text(GTK_WIDGET(self->bar), wl_progress_get_step(progress));
    if (fraction > 0)
        gtk_progress_bar_set_fraction(self->bar, fraction);
    else
        gtk_progress_bar_pulse(self->bar);
    return G_SOURCE_CONTINUE;
}

static void refresh(WlRoughBar *self)
{
    const WlResult *result = wl_session_get_result(self->session);
    const bool rough = result && result->solution->coarse;
    const bool refining = rough && wl_session_get_progress(self->session);

    gtk_widget_set_visible(GTK_WIDGET(self), rough);
    gtk_widget_set_visible(GTK_WIDGET(self->bar), refining);
    gtk_progress_bar_set_fraction(self->bar, 0);
    gtk_label_set_text(self->text, refining ? _("The advice may change while it is refined.")
                                            : _("Refine it before you act on it or print it."));
    gtk_button_set_label(self->button, refining ? _("Cancel") : _("Refine"));
    g_clear_handle_id(&self->timer, g_source_remove);
    if (refining)
        self->timer = g_timeout_add(POLL_MILLISECONDS, poll_progress, self);
}

static void on_clicked(WlRoughBar *self)
{
    if (wl_session_get_state(self->session) == WL_SESSION_WORKING)
        wl_session_cancel(self->session);
    else
        wl_session_refine(self->session);
}

GtkWidget *wl_rough_bar_new(WlSession *session)
{
    WlRoughBar *self = g_object_new(WL_TYPE_ROUGH_BAR, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}

static void wl_rough_bar_dispose(GObject *object)
{
    WlRoughBar *self = WL_ROUGH_BAR(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(wl_rough_bar_parent_class)->dispose(object);
}

static void wl_rough_bar_class_init(WlRoughBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_rough_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-rough-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlRoughBar, text);
    gtk_widget_class_bind_template_child(widget_class, WlRoughBar, bar);
    gtk_widget_class_bind_template_child(widget_class, WlRoughBar, button);
    gtk_widget_class_bind_template_callback(widget_class, on_clicked);
}

static void wl_rough_bar_init(WlRoughBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
