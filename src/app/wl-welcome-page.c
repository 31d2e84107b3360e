#include "app/wl-welcome-page.h"

#include "app/wl-contents.h"
#include "app/wl-history.h"
#include "app/wl-import-template.h"
#include "app/wl-samples.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

struct _WlWelcomePage {
    AdwBin parent_instance;

    GtkWidget *import_button;
    AdwPreferencesGroup *recent, *samples;
    GSList *recent_rows;
};

G_DEFINE_FINAL_TYPE(WlWelcomePage, wl_welcome_page, ADW_TYPE_BIN)

static GtkWidget *add_link(AdwPreferencesGroup *group, const char *title, const char *subtitle,
                           const char *action, GVariant *target)
{
    AdwActionRow *row = wl_plain_row_new(title, subtitle);

    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(row), target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(row), action);
    adw_action_row_set_subtitle_lines(row, 1);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    adw_preferences_group_add(group, GTK_WIDGET(row));
    return GTK_WIDGET(row);
}

static void wl_welcome_page_map(GtkWidget *widget)
{
    WlWelcomePage *self = WL_WELCOME_PAGE(widget);
    g_auto(GStrv) paths = wl_history_dup_projects();

    for (GSList *link = self->recent_rows; link; link = link->next)
        adw_preferences_group_remove(self->recent, link->data);
    g_clear_slist(&self->recent_rows, NULL);
    for (char **path = paths; *path; path++) {
        g_autofree char *title = wl_contents_dup_title(*path);
        g_autofree char *place = wl_contents_dup_place(*path);
        GtkWidget *row =
            add_link(self->recent, title, place, "win.open-path", g_variant_new_bytestring(*path));

        gtk_widget_set_name(row, "recent-project");
        self->recent_rows = g_slist_prepend(self->recent_rows, row);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->recent), paths[0] != NULL);
    GTK_WIDGET_CLASS(wl_welcome_page_parent_class)->map(widget);
}

static gboolean wl_welcome_page_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(WL_WELCOME_PAGE(widget)->import_button);
}

static void wl_welcome_page_finalize(GObject *object)
{
    g_slist_free(WL_WELCOME_PAGE(object)->recent_rows);
    G_OBJECT_CLASS(wl_welcome_page_parent_class)->finalize(object);
}

static void wl_welcome_page_class_init(WlWelcomePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_welcome_page_finalize;
    widget_class->map = wl_welcome_page_map;
    widget_class->grab_focus = wl_welcome_page_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-welcome-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlWelcomePage, import_button);
    gtk_widget_class_bind_template_child(widget_class, WlWelcomePage, recent);
    gtk_widget_class_bind_template_child(widget_class, WlWelcomePage, samples);
}

static void wl_welcome_page_init(WlWelcomePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; wl_samples[i].file_name; i++) {
        GtkWidget *row =
            add_link(self->samples, _(wl_samples[i].invitation), _(wl_samples[i].description),
                     "win.open-sample", g_variant_new_uint32(i));

        gtk_widget_set_name(row, wl_samples[i].file_name);
    }

    GtkWidget *planners =
        add_link(self->samples, _("Use a planner"),
                 _("Plan stops, service weeks, an interval or a budget from your own figures"),
                 "win.new-plans", NULL);
    gtk_widget_set_name(planners, "use-planner");

    GtkWidget *template =
        add_link(self->samples, _("Save a template to fill in"),
                 _("A CSV file for your spreadsheet, with example rows"), NULL, NULL);
    gtk_widget_set_name(template, "save-template");
    g_signal_connect(template, "activated", G_CALLBACK(wl_import_template_offer), NULL);
}
