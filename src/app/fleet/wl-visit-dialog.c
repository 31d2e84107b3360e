#include "app/fleet/wl-visit-dialog.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-typed-number.h"
#include "app/fleet/wl-check-row.h"
#include "app/fleet/wl-date-button.h"
#include "app/fleet/wl-visit-saving.h"
#include "base/wl-format.h"
#include "study/wl-due.h"

#include <glib/gi18n.h>

struct _WlVisitDialog {
    AdwWindow parent_instance;

    GtkLabel *problem, *hint;
    WlDateButton *date;
    GtkWidget *reading, *jobs_section;
    GtkListBox *components;

    WlResult *result;
    WlVisit visit;
    guint n_jobs; /* 0 where only a reading is asked for */
    GtkCheckButton *serviced[WL_MAX_COMPONENTS], *failed[WL_MAX_COMPONENTS];
};

G_DEFINE_FINAL_TYPE(WlVisitDialog, wl_visit_dialog, ADW_TYPE_WINDOW)

static void save(WlVisitDialog *self)
{
    wl_visit_saving_start(WL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self))), &self->visit,
                          self->result, GTK_WINDOW(self));
}

static void on_answer(WlVisitDialog *self, const char *response, GtkWindow *question)
{
    /* Saving may destroy this dialog first, and GTK would leave the question pointing at it. */
    gtk_window_set_transient_for(question, NULL);
    if (g_str_equal(response, "correct")) {
        gtk_widget_grab_focus(self->reading);
        return;
    }
    self->visit.confirmed =
        g_str_equal(response, "new-meter") ? WL_CONFIRMED_NEW_METER : WL_CONFIRMED_READING;
    save(self);
}

static void question_reading(WlVisitDialog *self, WlDoubt doubt, const char *question)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("Is This Reading Right?"), question));

    adw_message_dialog_add_response(dialog, "correct", _("_Correct It"));
    if (doubt == WL_DOUBT_BELOW_LAST)
        adw_message_dialog_add_response(dialog, "new-meter", _("It Is a _New Meter"));
    adw_message_dialog_add_response(dialog, "right", _("It Is _Right"));
    adw_message_dialog_set_default_response(dialog, "correct");
    adw_message_dialog_set_close_response(dialog, "correct");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* Fills the visit from the form. Returns what is wrong with it, or NULL. */
static const char *read_form(WlVisitDialog *self)
{
    WlVisit *visit = &self->visit;

    *visit = (WlVisit){visit->vehicle, wl_date_button_get_day(self->date), .odometer = NAN};
    for (guint i = 0; i < self->n_jobs; i++) {
        if (!gtk_check_button_get_active(self->serviced[i]))
            continue;
        visit->serviced |= wl_set_of(i);
        visit->failed |= gtk_check_button_get_active(self->failed[i]) ? wl_set_of(i) : 0;
    }
    if (gtk_widget_get_visible(self->reading) &&
        (!wl_typed_number_parse(gtk_editable_get_text(GTK_EDITABLE(self->reading)),
                                &visit->odometer) ||
         isnan(visit->odometer))) {
        gtk_widget_add_css_class(self->reading, "error");
        gtk_widget_grab_focus(self->reading);
        return _("Type the number that the meter shows.");
    }
    if (self->n_jobs > 0 && visit->serviced == 0)
        return _("Tick what was serviced.");
    /* A sample's own dates may lie ahead of the clock. */
    if (visit->date >
        MAX(wl_due_get_today(), self->result->study->lives->vehicles[visit->vehicle].reading_date))
        return _("That date is still to come. Record only what has happened.");
    return NULL;
}

static void on_record(WlVisitDialog *self)
{
    const char *problem = read_form(self);
    g_autofree char *question = NULL;

    wl_blocks_show_text(self->problem, problem);
    if (problem)
        return;

    const WlDoubt doubt = wl_visit_check_reading(&self->visit, self->result->study, &question);
    if (doubt == WL_DOUBT_NONE)
        save(self);
    else
        question_reading(self, doubt, question);
}

static void on_edited(WlVisitDialog *self)
{
    wl_blocks_show_text(self->problem, NULL);
    gtk_widget_remove_css_class(self->reading, "error");
}

static void add_job(WlVisitDialog *self, guint index)
{
    const char *name = self->result->solution->model->components[index].name;
    g_autofree char *spoken = g_strdup_printf(_("%s had failed"), name);
    GtkWidget *failed = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Had failed"), "valign",
                                     GTK_ALIGN_CENTER, NULL);

    self->failed[index] = GTK_CHECK_BUTTON(failed);
    self->serviced[index] = wl_check_row_add(self->components, name, failed);
    wl_widget_set_accessible_name(failed, spoken);
    gtk_check_button_set_active(self->serviced[index], wl_set_has(self->visit.serviced, index));
    gtk_check_button_set_active(self->failed[index], wl_set_has(self->visit.failed, index));
    g_object_bind_property(self->serviced[index], "active", failed, "visible",
                           G_BINDING_SYNC_CREATE);
}

static char *dup_hint(const WlStudy *study, const WlVehicle *vehicle)
{
    g_autofree char *reading = wl_unit_format(study->unit, vehicle->odometer);
    g_autofree char *date = wl_format_date(vehicle->reading_date);

    if (isnan(vehicle->odometer))
        return NULL;
    return vehicle->reading_date != 0
               ? g_strdup_printf(_("The last reading was %s, on %s."), reading, date)
               : g_strdup_printf(_("The last reading was %s."), reading);
}

static void ask(WlWindow *window, WlResult *result, const WlVisit *draft, guint n_jobs)
{
    const WlStudy *study = result->study;
    g_autofree char *title =
        g_strdup_printf(n_jobs > 0 ? _("Service of %s") : _("Reading of %s"),
                        wl_names_get(study->records->vehicles, draft->vehicle));
    g_autofree char *field =
        g_strdup_printf(_("Meter reading (%s)"), wl_unit_get_label(study->unit));
    g_autofree char *hint = dup_hint(study, &study->lives->vehicles[draft->vehicle]);
    WlVisitDialog *self =
        g_object_new(WL_TYPE_VISIT_DIALOG, "transient-for", window, "title", title, NULL);

    self->result = wl_result_ref(result);
    self->visit = *draft;
    self->n_jobs = n_jobs;
    wl_date_button_set_day(self->date, draft->date);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->reading), field);
    gtk_widget_set_visible(self->reading, study->unit != WL_UNIT_DAYS);
    wl_blocks_show_text(self->hint, hint);
    gtk_widget_set_visible(self->jobs_section, n_jobs > 0);
    for (guint i = 0; i < n_jobs; i++)
        add_job(self, i);
    if (study->unit != WL_UNIT_DAYS)
        gtk_widget_grab_focus(self->reading);
    gtk_window_present(GTK_WINDOW(self));
}

void wl_visit_dialog_ask_service(WlWindow *window, WlResult *result, const WlVisit *draft)
{
    ask(window, result, draft, result->solution->model->n_components);
}

void wl_visit_dialog_ask_reading(WlWindow *window, WlResult *result, const WlVisit *draft)
{
    ask(window, result, draft, 0);
}

static void wl_visit_dialog_finalize(GObject *object)
{
    g_clear_pointer(&WL_VISIT_DIALOG(object)->result, wl_result_unref);
    G_OBJECT_CLASS(wl_visit_dialog_parent_class)->finalize(object);
}

static void wl_visit_dialog_class_init(WlVisitDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_visit_dialog_finalize;
    g_type_ensure(WL_TYPE_DATE_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("fleet/wl-visit-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, hint);
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, date);
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, reading);
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, jobs_section);
    gtk_widget_class_bind_template_child(widget_class, WlVisitDialog, components);
    gtk_widget_class_bind_template_callback(widget_class, on_record);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void wl_visit_dialog_init(WlVisitDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
