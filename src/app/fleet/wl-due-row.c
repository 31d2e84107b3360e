#include "app/fleet/wl-due-row.h"

#include "app/answers/wl-blocks.h"
#include "base/wl-format.h"
#include "report/wl-due-listing.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

struct _WlDueRow {
    GtkBox parent_instance;

    GtkLabel *vehicle, *group, *when, *date, *jobs, *flag, *chance;
    GtkWidget *flag_box;
};

G_DEFINE_FINAL_TYPE(WlDueRow, wl_due_row, GTK_TYPE_BOX)

static char *dup_distance(const WlDueVehicle *vehicle)
{
    g_autofree char *distance = wl_unit_format(vehicle->result->study->unit, vehicle->due_by);

    if (vehicle->dormant)
        return g_strdup(_("Out of use?"));
    if (isinf(vehicle->due_in))
        return g_strdup(_("On failure"));
    if (!isfinite(vehicle->due_by))
        return g_strdup(_("Not known"));
    if (vehicle->due_by == 0)
        return g_strdup(_("Due now"));
    return g_strdup_printf(isnan(vehicle->due_in) ? _("Within %s") : _("In %s"), distance);
}

static char *dup_date(const WlDueVehicle *vehicle)
{
    g_autofree char *date = wl_format_date(vehicle->due_by_date);

    if (vehicle->dormant || vehicle->due_by_date == 0 || vehicle->due_by == 0)
        return NULL;
    return g_strdup_printf(isnan(vehicle->due_in) ? _("By about %s") : _("About %s"), date);
}

static char *dup_flag(const WlDueVehicle *vehicle)
{
    g_autofree char *date = wl_format_date(vehicle->reading_date);
    g_autofree char *names = wl_words_dup_set(vehicle->result->solution->model, vehicle->unknown);

    if (vehicle->stale && vehicle->unknown != 0)
        return g_strdup_printf(_("Old reading; age not known: %s"), names);
    if (vehicle->unknown != 0)
        return g_strdup_printf(_("Age not known: %s"), names);
    if (vehicle->reading_date == 0)
        return g_strdup(_("No dated reading"));
    return vehicle->stale ? g_strdup_printf(_("Not read since %s"), date) : NULL;
}

void wl_due_row_show(WlDueRow *self, const WlDueList *list, const WlDueVehicle *vehicle)
{
    const WlStudy *study = vehicle->result->study;
    const char *name = wl_due_vehicle_get_name(vehicle);
    const WlName group = wl_due_vehicle_get_group(vehicle);
    g_autofree char *distance = dup_distance(vehicle);
    g_autofree char *date = dup_date(vehicle);
    g_autofree char *jobs = wl_due_vehicle_dup_jobs(vehicle);
    g_autofree char *flag = dup_flag(vehicle);
    g_autofree char *caveat = wl_due_vehicle_dup_caveat(vehicle);
    g_autofree char *chance = wl_due_listing_dup_chance(vehicle->failure_chance);
    g_autofree char *when = wl_due_vehicle_dup_when(vehicle);
    g_autofree char *risk = g_strdup_printf(_("Chance of a failure in 30 days: %s"), chance);
    g_autofree char *spoken = g_strjoin(". ", name, when, jobs, risk, flag, NULL);

    gtk_label_set_text(self->vehicle, name);
    wl_blocks_show_text(self->group, wl_names_get(study->records->groups, group));
    gtk_label_set_text(self->when, distance);
    wl_widget_set_css_class(self->when, "now", vehicle->due_by == 0 && !vehicle->dormant);
    wl_widget_set_css_class(self->when, "emphasised",
                            wl_due_list_is_due_within(list, vehicle, WL_DUE_SOON_DAYS));
    wl_blocks_show_text(self->date, date);
    wl_blocks_show_text(self->jobs, jobs);
    wl_blocks_show_text(self->flag, flag);
    gtk_widget_set_visible(self->flag_box, flag != NULL);
    gtk_widget_set_tooltip_text(self->flag_box, caveat);
    gtk_label_set_text(self->chance, chance);
    /* The list's own row takes the focus, so it is what a screen reader names. */
    GtkWidget *row = gtk_widget_get_parent(GTK_WIDGET(self));
    wl_widget_set_accessible_name(row ? row : GTK_WIDGET(self), spoken);
}

static void wl_due_row_class_init(WlDueRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("fleet/wl-due-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, vehicle);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, group);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, when);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, date);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, jobs);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, flag);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, flag_box);
    gtk_widget_class_bind_template_child(widget_class, WlDueRow, chance);
}

static void wl_due_row_init(WlDueRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
