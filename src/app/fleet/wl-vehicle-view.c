#include "app/fleet/wl-vehicle-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-brief-view.h"
#include "app/fleet/wl-age-row.h"
#include "base/wl-format.h"
#include "report/wl-due-listing.h"
#include "report/wl-vehicle-history.h"

#include <glib/gi18n.h>

struct _WlVehicleView {
    AdwBin parent_instance;

    GtkLabel *title, *subtitle, *when, *jobs, *caveat;
    GtkScrolledWindow *scroller;
    GtkWidget *breakdown;
    GtkListBox *ages;
    GtkBox *history;
};

G_DEFINE_FINAL_TYPE(WlVehicleView, wl_vehicle_view, ADW_TYPE_BIN)

static char *dup_subtitle(const WlDueList *list, const WlDueVehicle *vehicle)
{
    const WlStudy *study = vehicle->result->study;
    const WlVehicle *recorded = &study->lives->vehicles[vehicle->vehicle];
    g_autofree char *day = wl_format_date(list->day);
    g_autofree char *read_on = wl_format_date(recorded->reading_date);
    g_autofree char *reading = wl_unit_format(study->unit, recorded->odometer);
    g_autofree char *use = wl_unit_format_rounded(study->unit, vehicle->daily_use);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(4, g_free, TRUE);

    if (recorded->group != WL_NO_NAME)
        g_ptr_array_add(parts, g_strdup(wl_names_get(study->records->groups, recorded->group)));
    if (!isnan(recorded->odometer) && recorded->reading_date != 0)
        g_ptr_array_add(parts, g_strdup_printf(_("Read %s on %s"), reading, read_on));
    if (!isnan(vehicle->daily_use) && study->unit != WL_UNIT_DAYS)
        g_ptr_array_add(parts, g_strdup_printf(_("About %s a day"), use));
    g_ptr_array_add(parts, g_strdup_printf(_("Shown as of %s"), day));
    return g_strjoinv(" · ", (GStrv)parts->pdata);
}

static char *dup_jobs(const WlDueVehicle *vehicle)
{
    g_autofree char *names = wl_due_vehicle_dup_jobs(vehicle);
    g_autofree char *chance = wl_due_listing_dup_chance(vehicle->failure_chance);
    g_autoptr(GString) text = g_string_new(NULL);

    if (*names != '\0')
        g_string_append_printf(text, _("Jobs: %s."), names);
    if (!isnan(vehicle->failure_chance)) {
        g_string_append(text, text->len > 0 ? " " : "");
        g_string_append_printf(text, _("Left as it is, its chance of a failure in 30 days is %s."),
                               chance);
    }
    return g_strdup(text->str);
}

void wl_vehicle_view_show(WlVehicleView *self, const WlDueList *list, const WlDueVehicle *vehicle)
{
    const WlStudy *study = vehicle->result->study;
    g_autofree char *title = g_strdup_printf(_("Vehicle %s"), wl_due_vehicle_get_name(vehicle));
    g_autofree char *subtitle = dup_subtitle(list, vehicle);
    g_autofree char *when = wl_due_vehicle_dup_when(vehicle);
    g_autofree char *jobs = dup_jobs(vehicle);
    g_autofree char *caveat = wl_due_vehicle_dup_caveat(vehicle);
    g_autoptr(WlBrief) history = wl_vehicle_history_new_brief(study, vehicle->vehicle);

    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->subtitle, subtitle);
    gtk_label_set_text(self->when, when);
    wl_blocks_show_text(self->jobs, jobs);
    wl_blocks_show_text(self->caveat, caveat);
    wl_blocks_clear(GTK_WIDGET(self->ages));
    for (guint i = 0; i < vehicle->result->solution->model->n_components; i++)
        gtk_list_box_append(self->ages, wl_age_row_new(vehicle, i));
    wl_blocks_clear(GTK_WIDGET(self->history));
    wl_brief_view_fill(self->history, history);
}

void wl_vehicle_view_enter(WlVehicleView *self)
{
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    gtk_widget_grab_focus(self->breakdown);
}

static void wl_vehicle_view_class_init(WlVehicleViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("fleet/wl-vehicle-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, title);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, subtitle);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, when);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, jobs);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, caveat);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, scroller);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, breakdown);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, ages);
    gtk_widget_class_bind_template_child(widget_class, WlVehicleView, history);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "fleet.back", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Left, GDK_ALT_MASK, "fleet.back",
                                        NULL);
}

static void wl_vehicle_view_init(WlVehicleView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
