#include "app/planners/wl-planner-start.h"

#include "app/answers/wl-blocks.h"

#include <glib/gi18n.h>

struct _WlPlannerStart {
    AdwBin parent_instance;

    GtkImage *icon;
    GtkLabel *summary, *damage;
    AdwActionRow *fill_row;
};

G_DEFINE_FINAL_TYPE(WlPlannerStart, wl_planner_start, ADW_TYPE_BIN)

void wl_planner_start_set_planner(WlPlannerStart *self, const WlPlannerEntry *entry)
{
    gtk_image_set_from_icon_name(self->icon, entry->icon_name);
    gtk_label_set_text(self->summary, _(entry->planner->summary));
}

static const char *describe_offer(WlSession *session)
{
    const WlStudy *study = wl_session_get_study(session);

    if (!study && wl_session_get_state(session) == WL_SESSION_WORKING)
        return _("Ready in a moment, once the records have been studied");
    if (!study || study->model->n_components == 0)
        return _("Needs a component with a life and costs, which the project lacks so far");
    return _("Uses your components’ lives and costs, and says what it had to assume");
}

void wl_planner_start_follow(WlPlannerStart *self, WlSession *session)
{
    g_autofree char *markup = g_markup_escape_text(describe_offer(session), -1);

    adw_action_row_set_subtitle(self->fill_row, markup);
}

void wl_planner_start_show_damage(WlPlannerStart *self, const GError *error)
{
    g_autofree char *text =
        error ? g_strdup_printf(_("The inputs that were saved in the project cannot be read, and "
                                  "new ones will replace them. %s"),
                                error->message)
              : NULL;

    wl_blocks_show_text(self->damage, text);
}

static void wl_planner_start_class_init(WlPlannerStartClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planner-start.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerStart, icon);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerStart, summary);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerStart, damage);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerStart, fill_row);
}

static void wl_planner_start_init(WlPlannerStart *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
