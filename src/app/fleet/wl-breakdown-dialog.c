#include "app/fleet/wl-breakdown-dialog.h"

#include "app/answers/wl-blocks.h"
#include "app/fleet/wl-check-row.h"
#include "app/fleet/wl-fleet-output.h"
#include "app/fleet/wl-visit-dialog.h"
#include "study/wl-breakdown.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

struct _WlBreakdownDialog {
    AdwWindow parent_instance;

    GtkWidget *accept, *choices_section, *extra_caption;
    GtkListBox *components, *choices;
    GtkStack *stack;
    GtkLabel *verdict, *detail, *caveat;

    WlDueList *list;
    const WlDueVehicle *vehicle;
    guint32 date;
    WlBreakdown advice;
    GtkCheckButton *failed[WL_MAX_COMPONENTS], *chosen[WL_BREAKDOWN_MOST_CHOICES];
};

G_DEFINE_FINAL_TYPE(WlBreakdownDialog, wl_breakdown_dialog, ADW_TYPE_WINDOW)

static WlWindow *get_window(WlBreakdownDialog *self)
{
    return WL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
}

static guint get_choice(WlBreakdownDialog *self)
{
    for (guint i = 1; i < self->advice.n_choices; i++) {
        if (gtk_check_button_get_active(self->chosen[i]))
            return i;
    }
    return 0;
}

/* A sheet lists the recommended jobs, and a rough answer is never printed. */
static void update_actions(WlBreakdownDialog *self)
{
    const bool printable = get_choice(self) == 0 && !self->vehicle->result->solution->coarse;

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "breakdown.print", printable);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "breakdown.export", printable);
}

static void add_choice(WlBreakdownDialog *self, guint index)
{
    const WlModel *model = self->vehicle->result->solution->model;
    const WlChoice *choices = self->advice.choices;
    g_autofree char *title =
        index == 0 ? g_strdup(_("As recommended"))
                   : wl_words_dup_difference(model, choices[0].service, choices[index].service);
    g_autofree char *extra =
        wl_words_dup_extra_cost(self->vehicle->result->solution, &choices[index]);

    self->chosen[index] =
        wl_check_row_add(self->choices, title, index > 0 ? gtk_label_new(extra) : NULL);
    if (index > 0)
        gtk_check_button_set_group(self->chosen[index], self->chosen[0]);
    else
        gtk_check_button_set_active(self->chosen[0], TRUE);
    g_signal_connect_object(self->chosen[index], "toggled", G_CALLBACK(update_actions), self,
                            G_CONNECT_SWAPPED);
}

static void show_advice(WlBreakdownDialog *self)
{
    WlSet failed = 0;

    for (guint i = 0; i < self->vehicle->result->solution->model->n_components; i++)
        failed |= gtk_check_button_get_active(self->failed[i]) ? wl_set_of(i) : 0;
    self->advice = (WlBreakdown){0};
    wl_blocks_clear(GTK_WIDGET(self->choices));
    gtk_widget_set_sensitive(self->accept, failed != 0);
    gtk_stack_set_visible_child_name(self->stack, failed != 0 ? "advice" : "ask");
    if (failed == 0)
        return;

    self->advice = wl_breakdown_advise(self->vehicle, failed);
    g_autofree char *verdict = wl_breakdown_dup_verdict(&self->advice, self->vehicle);
    g_autofree char *detail = wl_breakdown_dup_detail(&self->advice, self->vehicle);
    g_autofree char *caveat =
        wl_breakdown_dup_caveat(self->list, self->vehicle, wl_due_get_today());
    gtk_label_set_text(self->verdict, verdict);
    wl_blocks_show_text(self->detail, detail);
    wl_blocks_show_text(self->caveat, caveat);
    for (guint i = 0; i < self->advice.n_choices; i++)
        add_choice(self, i);
    gtk_widget_set_visible(self->choices_section, self->advice.n_choices > 1);
    gtk_widget_set_visible(self->extra_caption, !self->vehicle->result->solution->coarse);
    update_actions(self);
}

static void on_record(WlBreakdownDialog *self)
{
    WlWindow *window = get_window(self);
    g_autoptr(WlResult) result = wl_result_ref(self->vehicle->result);
    const WlVisit draft = {.vehicle = self->vehicle->vehicle,
                           .date = self->date,
                           .serviced = self->advice.choices[get_choice(self)].service,
                           .failed = self->advice.failed};

    gtk_window_destroy(GTK_WINDOW(self));
    wl_visit_dialog_ask_service(window, result, &draft);
}

static void activate_output(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlBreakdownDialog *self = WL_BREAKDOWN_DIALOG(widget);

    wl_fleet_output_sheets(get_window(self),
                           g_str_equal(action, "breakdown.print") ? WL_OUTPUT_PRINTER
                                                                  : WL_OUTPUT_PDF,
                           self->list, self->vehicle, self->advice.failed);
}

static void on_session_changed(WlBreakdownDialog *self, WlSession *session)
{
    if (!wl_session_get_result(session))
        gtk_window_close(GTK_WINDOW(self));
}

void wl_breakdown_dialog_present(WlWindow *window, WlDueList *list, const WlDueVehicle *vehicle,
                                 guint32 date)
{
    const WlModel *model = vehicle->result->solution->model;
    g_autofree char *title =
        g_strdup_printf(_("Breakdown of %s"), wl_due_vehicle_get_name(vehicle));
    WlBreakdownDialog *self =
        g_object_new(WL_TYPE_BREAKDOWN_DIALOG, "transient-for", window, "title", title, NULL);

    self->list = wl_due_list_ref(list);
    self->vehicle = vehicle;
    self->date = date;
    for (guint i = 0; i < model->n_components; i++) {
        self->failed[i] = wl_check_row_add(self->components, model->components[i].name, NULL);
        g_signal_connect_object(self->failed[i], "toggled", G_CALLBACK(show_advice), self,
                                G_CONNECT_SWAPPED);
    }
    g_signal_connect_object(wl_window_get_session(window), "changed",
                            G_CALLBACK(on_session_changed), self, G_CONNECT_SWAPPED);
    show_advice(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->failed[0]));
    gtk_window_present(GTK_WINDOW(self));
}

static void wl_breakdown_dialog_finalize(GObject *object)
{
    g_clear_pointer(&WL_BREAKDOWN_DIALOG(object)->list, wl_due_list_unref);
    G_OBJECT_CLASS(wl_breakdown_dialog_parent_class)->finalize(object);
}

static void wl_breakdown_dialog_class_init(WlBreakdownDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_breakdown_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("fleet/wl-breakdown-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, choices_section);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, extra_caption);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, components);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, choices);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, stack);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, detail);
    gtk_widget_class_bind_template_child(widget_class, WlBreakdownDialog, caveat);
    gtk_widget_class_bind_template_callback(widget_class, on_record);
    gtk_widget_class_install_action(widget_class, "breakdown.print", NULL, activate_output);
    gtk_widget_class_install_action(widget_class, "breakdown.export", NULL, activate_output);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void wl_breakdown_dialog_init(WlBreakdownDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
