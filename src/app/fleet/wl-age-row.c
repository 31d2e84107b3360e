#include "app/fleet/wl-age-row.h"

#include "app/wl-widgets.h"

#include <glib/gi18n.h>

struct _WlAgeRow {
    GtkListBoxRow parent_instance;

    GtkLabel *component, *age, *due;
    GtkLevelBar *bar;
};

G_DEFINE_FINAL_TYPE(WlAgeRow, wl_age_row, GTK_TYPE_LIST_BOX_ROW)

static char *dup_due(const WlSolution *solution, guint component, double age)
{
    const WlComponentPlan *plan = &solution->plans[component];
    g_autofree char *distance = wl_unit_format_rounded(
        solution->model->unit, plan->due_age > 0 ? plan->due_age : plan->opportunity_age);

    if (plan->due_age > 0)
        return g_strdup_printf(age > plan->due_age ? _("past its %s") : _("of about %s"), distance);
    return plan->opportunity_age > 0 ? g_strdup_printf(_("if in, from %s"), distance)
                                     : g_strdup(_("left until it fails"));
}

GtkWidget *wl_age_row_new(const WlDueVehicle *vehicle, guint component)
{
    WlAgeRow *self = g_object_new(WL_TYPE_AGE_ROW, NULL);
    const WlSolution *solution = vehicle->result->solution;
    const char *name = solution->model->components[component].name;
    const bool known = !wl_set_has(vehicle->unknown, component);
    const double age = vehicle->ages[component], due_age = solution->plans[component].due_age;
    g_autofree char *age_text =
        known ? wl_unit_format_rounded(solution->model->unit, age) : g_strdup(_("Not known"));
    g_autofree char *due_text = dup_due(solution, component, age);
    g_autofree char *spoken = g_strjoin(", ", name, age_text, due_text, NULL);

    gtk_label_set_text(self->component, name);
    gtk_label_set_text(self->age, age_text);
    gtk_label_set_text(self->due, due_text);
    wl_widget_set_css_class(self->age, "warning", !known);
    wl_widget_set_css_class(self, "reached", known && due_age > 0 && age >= due_age);
    /* An empty bar would read as a new part. */
    if (known && due_age > 0)
        gtk_level_bar_set_value(self->bar, CLAMP(age / due_age, 0, 1));
    else
        gtk_widget_set_child_visible(GTK_WIDGET(self->bar), FALSE);
    wl_widget_set_accessible_name(self->bar, name);
    wl_widget_set_accessible_name(self, spoken);
    return GTK_WIDGET(self);
}

static void wl_age_row_class_init(WlAgeRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("fleet/wl-age-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlAgeRow, component);
    gtk_widget_class_bind_template_child(widget_class, WlAgeRow, bar);
    gtk_widget_class_bind_template_child(widget_class, WlAgeRow, age);
    gtk_widget_class_bind_template_child(widget_class, WlAgeRow, due);
}

static void wl_age_row_init(WlAgeRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
