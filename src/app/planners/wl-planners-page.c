#include "app/planners/wl-planners-page.h"

#include "app/planners/wl-planner-list.h"
#include "app/wl-widgets.h"
#include "app/wl-window-actions.h"

#include <glib/gi18n.h>

#define ICON_PIXELS 32

struct _WlPlannersPage {
    AdwBin parent_instance;

    GtkStack *stack;
    GtkListBox *questions;

    WlSession *session;
    GtkWidget *started[WL_N_PLANNERS]; /* each row's mark */
};

G_DEFINE_FINAL_TYPE(WlPlannersPage, wl_planners_page, ADW_TYPE_BIN)

static void show_child(WlPlannersPage *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->stack, name);
    wl_window_actions_update(WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
}

WlPlannerView *wl_planners_page_show(WlPlannersPage *self, guint planner)
{
    const char *key = wl_planner_keys[planner];

    if (!gtk_stack_get_child_by_name(self->stack, key))
        gtk_stack_add_named(self->stack, wl_planner_view_new(self->session, planner), key);
    show_child(self, key);
    return wl_planners_page_get_view(self);
}

WlPlannerView *wl_planners_page_get_view(WlPlannersPage *self)
{
    GtkWidget *child = gtk_stack_get_visible_child(self->stack);

    return WL_IS_PLANNER_VIEW(child) ? WL_PLANNER_VIEW(child) : NULL;
}

static void on_question_activated(WlPlannersPage *self, GtkListBoxRow *row)
{
    wl_planners_page_show(self, (guint)gtk_list_box_row_get_index(row));
}

static void mark_started(WlPlannersPage *self)
{
    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        gtk_widget_set_visible(self->started[i],
                               wl_session_get_settings(self->session)->planner_inputs[i] != NULL);
    }
}

static void activate_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlPlannersPage *self = WL_PLANNERS_PAGE(widget);
    WlPlannerView *view = wl_planners_page_get_view(self);

    if (!view)
        return;
    show_child(self, "questions");
    mark_started(self);
    gtk_widget_grab_focus(GTK_WIDGET(
        gtk_list_box_get_row_at_index(self->questions, (int)wl_planner_view_get_planner(view))));
}

static void add_question(WlPlannersPage *self, guint planner)
{
    const WlPlannerEntry *entry = &wl_planner_list[planner];
    AdwActionRow *row = wl_plain_row_new(_(entry->planner->question), _(entry->planner->summary));
    g_autofree char *name = g_strconcat("planner-", entry->planner->key, NULL);

    gtk_widget_set_name(GTK_WIDGET(row), name);
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    adw_action_row_add_prefix(row, g_object_new(GTK_TYPE_IMAGE, "icon-name", entry->icon_name,
                                                "pixel-size", ICON_PIXELS, "accessible-role",
                                                GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
    self->started[planner] =
        g_object_new(GTK_TYPE_LABEL, "label", _("Started"), "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(self->started[planner], "origin-badge");
    adw_action_row_add_suffix(row, self->started[planner]);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_append(self->questions, GTK_WIDGET(row));
}

GtkWidget *wl_planners_page_new(WlSession *session)
{
    WlPlannersPage *self = g_object_new(WL_TYPE_PLANNERS_PAGE, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(mark_started), self, G_CONNECT_SWAPPED);
    mark_started(self);
    return GTK_WIDGET(self);
}

static void wl_planners_page_dispose(GObject *object)
{
    g_clear_object(&WL_PLANNERS_PAGE(object)->session);
    G_OBJECT_CLASS(wl_planners_page_parent_class)->dispose(object);
}

static void wl_planners_page_class_init(WlPlannersPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_planners_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planners-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannersPage, stack);
    gtk_widget_class_bind_template_child(widget_class, WlPlannersPage, questions);
    gtk_widget_class_bind_template_callback(widget_class, on_question_activated);
    gtk_widget_class_install_action(widget_class, "planners.back", NULL, activate_back);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "planners.back", NULL);
}

static void wl_planners_page_init(WlPlannersPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < WL_N_PLANNERS; i++)
        add_question(self, i);
}
