#include "app/wl-keyboard.h"

/* The list whose row has the focus, if Tab should leave it; else NULL. */
static GtkWidget *get_list_to_leave(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);

    if (!focus || gtk_widget_get_native(focus) != GTK_NATIVE(window))
        return NULL;

    GtkWidget *list = gtk_widget_get_ancestor(focus, GTK_TYPE_COLUMN_VIEW)
                          ?: gtk_widget_get_ancestor(focus, GTK_TYPE_LIST_VIEW);
    if (list)
        return list;
    list = gtk_widget_get_parent(focus);
    return list && gtk_widget_has_css_class(list, "navigation-sidebar") ? list : NULL;
}

static void on_move_focus(GtkWindow *window, GtkDirectionType direction)
{
    GtkWidget *list = get_list_to_leave(window);

    if (!list || (direction != GTK_DIR_TAB_FORWARD && direction != GTK_DIR_TAB_BACKWARD))
        return;
    g_signal_stop_emission_by_name(window, "move-focus");
    gtk_widget_set_can_focus(list, FALSE);
    const bool moved = gtk_widget_child_focus(GTK_WIDGET(window), direction);
    gtk_widget_set_can_focus(list, TRUE);
    if (!moved)
        gtk_widget_child_focus(GTK_WIDGET(window), direction);
}

void wl_keyboard_let_tab_leave_lists(GtkWindow *window)
{
    g_signal_connect(window, "move-focus", G_CALLBACK(on_move_focus), NULL);
}

bool wl_keyboard_focus_search(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return false;
    if (GTK_IS_SEARCH_ENTRY(widget))
        return gtk_widget_grab_focus(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (wl_keyboard_focus_search(child))
            return true;
    }
    return false;
}
