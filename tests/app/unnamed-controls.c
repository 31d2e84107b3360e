/* A window of faults, which test-accessible-names.py must find despite the names that are lent. */
#include "app/answers/wl-chart-view.h"
#include "app/wl-accessible-names.h"

#include <adwaita.h>

int main(void)
{
    adw_init();

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *const children[] = {
        gtk_button_new_with_mnemonic("_Named"),
        gtk_button_new_from_icon_name("edit-undo-symbolic"),
        gtk_entry_new(),
        gtk_switch_new(),
        gtk_list_box_new(),
        gtk_image_new_from_icon_name("dialog-warning-symbolic"),
        g_object_new(WL_TYPE_CHART_VIEW, "height-request", 20, NULL),
    };

    wl_accessible_names_install();
    for (guint i = 0; i < G_N_ELEMENTS(children); i++)
        gtk_box_append(GTK_BOX(box), children[i]);
    gtk_window_present(g_object_new(GTK_TYPE_WINDOW, "title", "Faults", "child", box, NULL));
    while (g_list_model_get_n_items(gtk_window_get_toplevels()) > 0)
        g_main_context_iteration(NULL, TRUE);
    return 0;
}
