#include "app/answers/wl-term-button.h"

#include "app/answers/wl-blocks.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

enum {
    PROP_TERMS = 1,
    TEXT_WIDTH = 340,
    MOST_HEIGHT = 300,
};

struct _WlTermButton {
    AdwBin parent_instance;
    GtkMenuButton *button;
    WlTerms terms;
};

G_DEFINE_FINAL_TYPE(WlTermButton, wl_term_button, ADW_TYPE_BIN)

/* Made when first asked for, since most are never opened. */
static void create_popover(GtkMenuButton *button, gpointer data)
{
    const WlTermButton *self = data;
    if (gtk_menu_button_get_popover(button) != NULL)
        return;
    GtkBox *list =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(list), "terms");
    g_autoptr(GString) spoken = g_string_new(NULL);
    for (guint term = 0; term < wl_terms_count(); term++) {
        if (!wl_terms_has(self->terms, term))
            continue;
        const char *title = wl_term_get_title(term), *explanation = wl_term_get_explanation(term);
        gtk_box_append(list, wl_blocks_new_paragraph(title, "heading"));
        gtk_box_append(list, wl_blocks_new_paragraph(explanation, NULL));
        g_string_append_printf(spoken, "%s\n%s\n", title, explanation);
    }
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "overlay-scrolling", FALSE, "width-request", TEXT_WIDTH, "child", list, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
    gtk_menu_button_set_popover(button, popover);
    /* Left alone, a scrolled window takes the height of its text at another width. */
    int height;
    gtk_widget_measure(GTK_WIDGET(list), GTK_ORIENTATION_VERTICAL, TEXT_WIDTH, NULL, &height, NULL,
                       NULL);
    gtk_scrolled_window_set_min_content_height(GTK_SCROLLED_WINDOW(scroller),
                                               MIN(height, MOST_HEIGHT));
    if (height <= MOST_HEIGHT)
        g_object_set(scroller, "vscrollbar-policy", GTK_POLICY_EXTERNAL, NULL);
    /* It takes the focus, so that its name is what a screen reader says. */
    wl_widget_set_accessible_name(scroller, spoken->str);
}

void wl_term_button_set_terms(WlTermButton *self, WlTerms terms)
{
    gtk_widget_set_visible(GTK_WIDGET(self), terms != 0);
    if (terms == self->terms)
        return;
    self->terms = terms;
    gtk_menu_button_set_popover(self->button, NULL);

    g_autoptr(GPtrArray) titles = g_ptr_array_new();
    for (guint term = 0; term < wl_terms_count(); term++) {
        if (wl_terms_has(terms, term))
            g_ptr_array_add(titles, (gpointer)wl_term_get_title(term));
    }
    g_ptr_array_add(titles, NULL);
    g_autofree char *list = wl_format_list((const char *const *)titles->pdata);
    /* Translators: a button's name, with one term or a list of them. */
    g_autofree char *name = g_strdup_printf(_("Explain: %s"), list);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->button), name);
    wl_widget_set_accessible_name(self->button, name);
    /* The focus goes to the toggle inside. */
    wl_widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(self->button)), name);
}

GtkWidget *wl_term_button_new_for(WlTerms terms)
{
    WlTermButton *self = g_object_new(WL_TYPE_TERM_BUTTON, NULL);
    wl_term_button_set_terms(self, terms);
    return GTK_WIDGET(self);
}

GtkWidget *wl_term_button_new(const char *ids)
{
    return wl_term_button_new_for(wl_terms_from_ids(ids));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    wl_term_button_set_terms(WL_TERM_BUTTON(object), wl_terms_from_ids(g_value_get_string(value)));
}

static void wl_term_button_class_init(WlTermButtonClass *klass)
{
    G_OBJECT_CLASS(klass)->set_property = set_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_TERMS,
        g_param_spec_string("terms", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void wl_term_button_init(WlTermButton *self)
{
    /* The theme's question icon looks like the sign for a broken character. */
    self->button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "child",
                     g_object_new(GTK_TYPE_LABEL, "label", "?", "halign", GTK_ALIGN_CENTER,
                                  "valign", GTK_ALIGN_CENTER, "hexpand", TRUE, NULL),
                     "name", "explain", NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->button), "flat");
    gtk_widget_add_css_class(GTK_WIDGET(self->button), "term");
    gtk_menu_button_set_create_popup_func(self->button, create_popover, self, NULL);
    /* The tooltip would cover the explanation. */
    g_object_bind_property(gtk_widget_get_first_child(GTK_WIDGET(self->button)), "active",
                           self->button, "has-tooltip", G_BINDING_INVERT_BOOLEAN);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->button));
    g_object_set(self, "valign", GTK_ALIGN_CENTER, "halign", GTK_ALIGN_START, "hexpand", FALSE,
                 "visible", FALSE, NULL);
}
