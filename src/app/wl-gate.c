#include "app/wl-gate.h"

#include "app/wl-busy-page.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

/* How long a page in view is only dimmed, in the hope that the work is quick. */
#define GRACE_MILLISECONDS 400

struct _WlGate {
    AdwBin parent_instance;

    GtkStack *stack;
    GtkWidget *holder;
    WlBusyPage *busy;
    AdwStatusPage *status;
    GtkLabel *message;
    GtkWidget *costs_button, *import_button, *retry_button;

    WlSession *session;
    WlPageNeeds needs;
    guint grace;
};

G_DEFINE_FINAL_TYPE(WlGate, wl_gate, ADW_TYPE_BIN)

static bool is_open(WlGate *self)
{
    return self->needs == WL_PAGE_NEEDS_NOTHING || wl_session_get_result(self->session) ||
           (self->needs == WL_PAGE_NEEDS_STUDY && wl_session_get_study(self->session));
}

static void show_child(WlGate *self, const char *name)
{
    g_clear_handle_id(&self->grace, g_source_remove);
    gtk_stack_set_visible_child_name(self->stack, name);
}

static void end_grace(gpointer user_data)
{
    WlGate *self = user_data;

    self->grace = 0;
    show_child(self, "busy");
}

static bool lacks_only_costs(const WlStudy *study)
{
    for (guint i = 0; study && i < study->n_components; i++) {
        if (study->components[i].standing == WL_STANDING_NO_COST)
            return true;
    }
    return false;
}

static void show_stopped(WlGate *self)
{
    bool cancelled = wl_session_get_state(self->session) == WL_SESSION_CANCELLED;
    const WlStudy *study = wl_session_get_study(self->session);
    bool solver_failed = study && study->model->n_components > 0;
    bool costs = !cancelled && lacks_only_costs(study);

    if (cancelled) {
        adw_status_page_set_icon_name(self->status, "process-stop-symbolic");
        adw_status_page_set_title(self->status, _("Calculation Cancelled"));
        gtk_label_set_text(self->message,
                           _("Your records and costs are kept. A longer stage or "
                             "fewer components, on the Costs page, take less time."));
    } else {
        adw_status_page_set_icon_name(self->status,
                                      costs ? "wl-costs-symbolic" : "dialog-information-symbolic");
        adw_status_page_set_title(self->status, costs ? _("Costs Are Needed") : _("No Advice Yet"));
        gtk_label_set_text(self->message, wl_session_get_message(self->session));
    }
    gtk_button_set_label(GTK_BUTTON(self->costs_button),
                         costs ? _("Enter _Costs") : _("Go to _Costs"));
    wl_widget_set_css_class(self->costs_button, "suggested-action", costs);
    wl_widget_set_css_class(self->retry_button, "suggested-action", cancelled);
    gtk_widget_set_visible(self->import_button, !cancelled && !solver_failed);
    gtk_widget_set_visible(self->retry_button, cancelled || solver_failed);
    show_child(self, "stopped");
}

static void refresh(WlGate *self)
{
    bool open = is_open(self);
    WlProgress *progress = open ? NULL : wl_session_get_progress(self->session);

    wl_busy_page_watch(self->busy, _("Working Out the Plan"), progress);
    wl_widget_set_css_class(self->holder, "stale", !open);
    gtk_widget_set_can_target(self->holder, open);

    if (open)
        show_child(self, "page");
    else if (!progress)
        show_stopped(self);
    else if (!gtk_widget_get_mapped(self->holder))
        show_child(self, "busy");
    else if (!self->grace)
        self->grace = g_timeout_add_once(GRACE_MILLISECONDS, end_grace, self);
}

static void on_cancel(WlGate *self)
{
    wl_session_cancel(self->session);
}

static void on_retry(WlGate *self)
{
    wl_session_restart(self->session);
}

GtkWidget *wl_gate_new(WlSession *session, WlPageNeeds needs, GtkWidget *page)
{
    WlGate *self = g_object_new(WL_TYPE_GATE, NULL);

    self->session = g_object_ref(session);
    self->needs = needs;
    adw_bin_set_child(ADW_BIN(self->holder), page);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}

static void wl_gate_dispose(GObject *object)
{
    WlGate *self = WL_GATE(object);

    g_clear_handle_id(&self->grace, g_source_remove);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(wl_gate_parent_class)->dispose(object);
}

static void wl_gate_class_init(WlGateClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_gate_dispose;
    g_type_ensure(WL_TYPE_BUSY_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-gate.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlGate, stack);
    gtk_widget_class_bind_template_child(widget_class, WlGate, holder);
    gtk_widget_class_bind_template_child(widget_class, WlGate, busy);
    gtk_widget_class_bind_template_child(widget_class, WlGate, status);
    gtk_widget_class_bind_template_child(widget_class, WlGate, message);
    gtk_widget_class_bind_template_child(widget_class, WlGate, costs_button);
    gtk_widget_class_bind_template_child(widget_class, WlGate, import_button);
    gtk_widget_class_bind_template_child(widget_class, WlGate, retry_button);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, on_retry);
}

static void wl_gate_init(WlGate *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
