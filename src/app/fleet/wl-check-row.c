#include "app/fleet/wl-check-row.h"

#include "app/wl-widgets.h"

GtkCheckButton *wl_check_row_add(GtkListBox *list, const char *title, GtkWidget *suffix)
{
    AdwActionRow *row = wl_plain_row_new(title, NULL);
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);

    wl_widget_set_accessible_name(check, title);
    adw_action_row_add_prefix(row, check);
    adw_action_row_set_activatable_widget(row, check);
    if (suffix)
        adw_action_row_add_suffix(row, suffix);
    gtk_list_box_append(list, GTK_WIDGET(row));
    return GTK_CHECK_BUTTON(check);
}
