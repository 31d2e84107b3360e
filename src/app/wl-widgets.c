#include "app/wl-widgets.h"

#include "study/wl-words.h"

#include <glib/gi18n.h>

void wl_widget_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void wl_widget_set_css_class(gpointer widget, const char *css_class, bool present)
{
    if (present)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

AdwActionRow *wl_plain_row_new(const char *title, const char *subtitle)
{
    AdwActionRow *row = ADW_ACTION_ROW(adw_action_row_new());

    adw_preferences_row_set_use_markup(ADW_PREFERENCES_ROW(row), FALSE);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    adw_action_row_set_subtitle(row, subtitle);
    return row;
}

void wl_combo_row_set_choices(AdwComboRow *row, const char *const *choices)
{
    g_autoptr(GtkStringList) list = gtk_string_list_new(choices);

    adw_combo_row_set_model(row, G_LIST_MODEL(list));
}

void wl_badge_set_origin(GtkLabel *badge, WlOrigin origin)
{
    gtk_label_set_text(badge,
                       origin == WL_ORIGIN_MISSING ? _("needed") : wl_words_get_origin(origin));
    gtk_widget_set_visible(GTK_WIDGET(badge), origin != WL_ORIGIN_TYPED);
    wl_widget_set_css_class(badge, "warning", origin == WL_ORIGIN_ASSUMED);
    wl_widget_set_css_class(badge, "error", origin == WL_ORIGIN_MISSING);
}

void wl_show_error(gpointer parent, const char *heading, const char *body)
{
    g_autofree char *valid = g_utf8_make_valid(body, -1);
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(parent), heading, valid);

    gtk_widget_set_name(dialog, "error-dialog");
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
