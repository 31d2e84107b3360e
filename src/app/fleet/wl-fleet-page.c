#include "app/fleet/wl-fleet-page.h"

#include "app/answers/wl-forecast-view.h"
#include "app/fleet/wl-breakdown-dialog.h"
#include "app/fleet/wl-date-button.h"
#include "app/fleet/wl-due-source.h"
#include "app/fleet/wl-due-view.h"
#include "app/fleet/wl-fleet-output.h"
#include "app/fleet/wl-vehicle-view.h"
#include "app/fleet/wl-visit-dialog.h"
#include "app/wl-busy-page.h"
#include "app/wl-widgets.h"
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-due-selection.h"

#include <glib/gi18n.h>

struct _WlFleetPage {
    AdwBin parent_instance;

    GtkStack *screens, *views;
    GtkWidget *updating, *old_bar, *import_button, *retry_button, *tools, *output;
    GtkLabel *old_text, *message;
    GtkButton *old_button;
    WlDateButton *date;
    WlDueView *due;
    WlForecastView *forecast;
    WlVehicleView *vehicle_view;
    WlBusyPage *busy;
    AdwStatusPage *status;

    WlDueSource *source;
    char *vehicle; /* the one that is open, by name, which outlasts a change of records; or NULL */
};

G_DEFINE_FINAL_TYPE(WlFleetPage, wl_fleet_page, ADW_TYPE_BIN)

static const WlDueVehicle *get_vehicle(WlFleetPage *self)
{
    const WlDueList *list = wl_due_source_get_list(self->source);

    if (!list || !self->vehicle)
        return NULL;

    const WlRecords *records = wl_fleet_policies_get(list->policies, WL_NO_NAME)->study->records;
    return wl_due_list_find(list, wl_names_find(records->vehicles, self->vehicle));
}

static WlWindow *get_window(WlFleetPage *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

/* A visit to the open vehicle. On old records it starts from their last day, where it shows. */
static WlVisit draft_visit(WlFleetPage *self)
{
    return (WlVisit){.vehicle = get_vehicle(self)->vehicle,
                     .date = wl_due_source_get_day(self->source) == 0
                                 ? wl_due_source_get_list(self->source)->day
                                 : wl_due_get_today()};
}

static void activate_breakdown(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);

    wl_breakdown_dialog_present(get_window(self), wl_due_source_get_list(self->source),
                                get_vehicle(self), draft_visit(self).date);
}

static void activate_service(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);
    const WlDueVehicle *vehicle = get_vehicle(self);
    WlVisit draft = draft_visit(self);

    if (wl_due_list_is_due_within(wl_due_source_get_list(self->source), vehicle, WL_DUE_SOON_DAYS))
        draft.serviced = vehicle->service;
    wl_visit_dialog_ask_service(get_window(self), vehicle->result, &draft);
}

static void activate_reading(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);
    const WlVisit draft = draft_visit(self);

    wl_visit_dialog_ask_reading(get_window(self), get_vehicle(self)->result, &draft);
}

static void activate_sheets(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);

    wl_fleet_output_sheets(get_window(self),
                           g_str_has_prefix(action, "fleet.print") ? WL_OUTPUT_PRINTER
                                                                   : WL_OUTPUT_PDF,
                           wl_due_source_get_list(self->source), get_vehicle(self), 0);
}

static void activate_csv(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);

    wl_fleet_output_csv(get_window(self), wl_due_source_get_list(self->source));
}

static void activate_calendar(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);

    wl_fleet_output_calendar(get_window(self), wl_due_source_get_list(self->source));
}

static const struct {
    const char *name;
    GtkWidgetActionActivateFunc activate;
    bool needs_vehicle, needs_final_list;
} actions[] = {
    {"fleet.breakdown", activate_breakdown, true, false},
    {"fleet.record-service", activate_service, true, false},
    {"fleet.record-reading", activate_reading, true, false},
    {"fleet.print-sheets", activate_sheets, false, true},
    {"fleet.export-sheets", activate_sheets, false, true},
    {"fleet.export-csv", activate_csv, false, true},
    {"fleet.export-calendar", activate_calendar, false, true},
};

static void show_error(WlFleetPage *self, const GError *error)
{
    const bool cancelled = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    const bool lacks_records = g_error_matches(error, WL_ERROR, WL_ERROR_NO_ANSWER);

    adw_status_page_set_title(self->status,
                              cancelled ? _("Calculation Cancelled") : _("No Vehicles to List"));
    gtk_label_set_text(self->message,
                       cancelled ? _("The due list was not worked out.") : error->message);
    gtk_widget_set_visible(self->import_button, lacks_records);
    gtk_widget_set_visible(self->retry_button, !lacks_records);
    gtk_stack_set_visible_child_name(self->views, "due");
}

/* Shows the list, the open vehicle, or why there is neither. */
static void show_screen(WlFleetPage *self)
{
    WlDueList *list = wl_due_source_get_list(self->source);
    WlProgress *progress = wl_due_source_get_progress(self->source);
    const GError *error = wl_due_source_get_error(self->source);
    const WlDueVehicle *vehicle = get_vehicle(self);
    const bool is_final =
        list && !wl_fleet_policies_get(list->policies, WL_NO_NAME)->solution->coarse;

    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i].name,
                                      (vehicle || !actions[i].needs_vehicle) &&
                                          (is_final || !actions[i].needs_final_list));
    gtk_widget_set_visible(self->updating, list && progress);
    wl_busy_page_watch(self->busy, _("Finding Which Vehicles Are Due"), list ? NULL : progress);
    if (error)
        show_error(self, error);
    if (vehicle)
        wl_vehicle_view_show(self->vehicle_view, list, vehicle);
    else if (list)
        g_clear_pointer(&self->vehicle, g_free);

    /* The date stays in reach while it may be what needs changing. */
    gtk_widget_set_visible(self->tools,
                           !self->vehicle && (list || wl_due_source_get_day(self->source) != 0));
    gtk_stack_set_visible_child_name(self->screens, error     ? "stopped"
                                                    : !list   ? "busy"
                                                    : vehicle ? "vehicle"
                                                              : "fleet");
}

/* Old records can be seen as of their end or as of today; each way offers the other. */
static void show_old_bar(WlFleetPage *self, const WlDueList *list)
{
    const guint32 today = wl_due_get_today();
    const bool moved = list && wl_due_source_get_day(self->source) == 0 && list->day < today;
    g_autofree char *date = wl_format_date(list ? list->latest_date : 0);
    g_autofree char *text = g_strdup_printf(
        moved ? _("Most readings are old, so this is the fleet as of its last record, on %s.")
              : _("The records end on %s, so today’s ages are only guesses."),
        date);

    gtk_label_set_text(self->old_text, text);
    gtk_button_set_label(self->old_button, moved ? _("Show T_oday") : _("Sh_ow That Day"));
    gtk_widget_set_visible(
        self->old_bar, moved || (list && list->day == today && wl_due_selection_is_outdated(list)));
}

static void on_list_changed(WlFleetPage *self)
{
    WlDueList *list = wl_due_source_get_list(self->source);

    show_old_bar(self, list);
    wl_forecast_view_set_due_list(self->forecast, list);
    if (list) {
        wl_date_button_set_day(self->date, list->day);
        wl_due_view_show(self->due, list);
    }
    show_screen(self);
}

static void on_vehicle_chosen(WlFleetPage *self, const char *name)
{
    g_free(self->vehicle);
    self->vehicle = g_strdup(name);
    show_screen(self);
    wl_vehicle_view_enter(self->vehicle_view);
}

static void activate_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFleetPage *self = WL_FLEET_PAGE(widget);

    g_clear_pointer(&self->vehicle, g_free);
    show_screen(self);
    wl_due_view_focus_rows(self->due);
}

bool wl_fleet_page_start_search(WlFleetPage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || !wl_due_source_get_list(self->source))
        return false;
    g_clear_pointer(&self->vehicle, g_free);
    show_screen(self);
    gtk_stack_set_visible_child_name(self->views, "due");
    wl_due_view_start_search(self->due);
    return true;
}

/* The menu acts on the due list; the forecast has buttons of its own. */
static void on_view_changed(WlFleetPage *self)
{
    if (self->source)
        gtk_widget_set_visible(self->output,
                               gtk_stack_get_visible_child(self->views) == GTK_WIDGET(self->due));
}

static void on_date_changed(WlFleetPage *self)
{
    wl_due_source_set_day(self->source, wl_date_button_get_day(self->date));
}

static void on_switch_day(WlFleetPage *self)
{
    wl_due_source_set_day(self->source,
                          wl_due_source_get_day(self->source) == 0 ? wl_due_get_today() : 0);
}

static void on_cancel(WlFleetPage *self)
{
    if (wl_due_source_get_progress(self->source))
        wl_progress_cancel(wl_due_source_get_progress(self->source));
}

static void on_retry(WlFleetPage *self)
{
    wl_due_source_restart(self->source);
}

static void on_shown_or_hidden(WlFleetPage *self)
{
    if (self->source)
        wl_due_source_set_wanted(self->source, gtk_widget_get_mapped(GTK_WIDGET(self)));
}

GtkWidget *wl_fleet_page_new(WlSession *session)
{
    WlFleetPage *self = g_object_new(WL_TYPE_FLEET_PAGE, NULL);

    self->source = wl_due_source_new(session);
    g_signal_connect_object(self->source, "changed", G_CALLBACK(on_list_changed), self,
                            G_CONNECT_SWAPPED);
    on_list_changed(self);
    return GTK_WIDGET(self);
}

static void wl_fleet_page_dispose(GObject *object)
{
    WlFleetPage *self = WL_FLEET_PAGE(object);

    g_clear_object(&self->source);
    g_clear_pointer(&self->vehicle, g_free);
    G_OBJECT_CLASS(wl_fleet_page_parent_class)->dispose(object);
}

static void wl_fleet_page_class_init(WlFleetPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_fleet_page_dispose;
    g_type_ensure(WL_TYPE_BUSY_PAGE);
    g_type_ensure(WL_TYPE_DATE_BUTTON);
    g_type_ensure(WL_TYPE_DUE_VIEW);
    g_type_ensure(WL_TYPE_FORECAST_VIEW);
    g_type_ensure(WL_TYPE_VEHICLE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("fleet/wl-fleet-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, screens);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, views);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, tools);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, output);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, updating);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, old_bar);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, old_button);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, import_button);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, retry_button);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, old_text);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, message);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, date);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, due);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, forecast);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, vehicle_view);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, busy);
    gtk_widget_class_bind_template_child(widget_class, WlFleetPage, status);
    gtk_widget_class_bind_template_callback(widget_class, on_vehicle_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_view_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_date_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_switch_day);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, on_retry);
    gtk_widget_class_install_action(widget_class, "fleet.back", NULL, activate_back);
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, actions[i].activate);
}

static void wl_fleet_page_init(WlFleetPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_after(self, "map", G_CALLBACK(on_shown_or_hidden), NULL);
    g_signal_connect_after(self, "unmap", G_CALLBACK(on_shown_or_hidden), NULL);
}
