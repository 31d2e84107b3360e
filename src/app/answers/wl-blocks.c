#include "app/answers/wl-blocks.h"

#include "app/answers/wl-term-button.h"

enum {
    SECTION_SPACING = 8,
};

void wl_blocks_show_text(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL && *text != '\0');
}

void wl_blocks_clear(GtkWidget *container)
{
    GtkWidget *child;
    while ((child = gtk_widget_get_first_child(container)) != NULL) {
        if (GTK_IS_LIST_BOX(container))
            gtk_list_box_remove(GTK_LIST_BOX(container), child);
        else
            gtk_box_remove(GTK_BOX(container), child);
    }
}

GtkWidget *wl_blocks_new_paragraph(const char *text, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    if (css_class != NULL)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

GtkWidget *wl_blocks_new_explained(GtkWidget *text, WlTerms terms)
{
    /* These are in nearly every title, and the Policy and Strategies pages explain them. */
    if ((terms & ~wl_terms_from_ids("age strategy preventive")) == 0)
        return text;
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *button = wl_term_button_new_for(terms);
    gtk_widget_set_hexpand(line, gtk_widget_get_hexpand(text));
    gtk_widget_set_hexpand(text, FALSE);
    gtk_label_set_natural_wrap_mode(GTK_LABEL(text), GTK_NATURAL_WRAP_NONE);
    gtk_box_append(GTK_BOX(line), text);
    gtk_box_append(GTK_BOX(line), button);
    return line;
}

GtkWidget *wl_blocks_new_row(const char *title, const char *subtitle, const char *value)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    if (subtitle != NULL)
        adw_action_row_set_subtitle(row, subtitle);
    if (value != NULL) {
        GtkWidget *label = gtk_label_new(value);
        gtk_widget_add_css_class(label, "numeric");
        adw_action_row_add_suffix(row, label);
    }
    return GTK_WIDGET(row);
}

GtkListBox *wl_blocks_new_list(const char *accessible_name)
{
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    gtk_widget_add_css_class(list, "boxed-list");
    wl_widget_set_accessible_name(list, accessible_name);
    return GTK_LIST_BOX(list);
}

GtkBox *wl_blocks_add_section(GtkBox *parent, const char *heading, const char *explanation)
{
    return wl_blocks_add_explained_section(parent, heading, explanation,
                                           wl_terms_find(explanation));
}

GtkBox *wl_blocks_add_explained_section(GtkBox *parent, const char *heading,
                                        const char *explanation, WlTerms terms)
{
    GtkBox *section = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, SECTION_SPACING));
    gtk_box_append(section,
                   wl_blocks_new_explained(wl_blocks_new_paragraph(heading, "heading"), terms));
    if (explanation != NULL)
        gtk_box_append(section, wl_blocks_new_paragraph(explanation, "dim-label"));
    gtk_box_append(parent, GTK_WIDGET(section));
    return section;
}

void wl_blocks_add_notes(GtkBox *parent, const char *heading, const GPtrArray *sentences,
                         const char *icon_name)
{
    if (sentences == NULL || sentences->len == 0)
        return;
    GtkListBox *list = wl_blocks_new_list(heading);
    WlTerms terms = 0;
    for (guint i = 0; i < sentences->len; i++) {
        terms |= wl_terms_find(g_ptr_array_index(sentences, i));
        GtkWidget *row = wl_blocks_new_row(g_ptr_array_index(sentences, i), NULL, NULL);
        adw_action_row_add_prefix(ADW_ACTION_ROW(row), gtk_image_new_from_icon_name(icon_name));
        gtk_list_box_append(list, row);
    }
    gtk_box_append(wl_blocks_add_explained_section(parent, heading, NULL, terms), GTK_WIDGET(list));
}

static void set_up_short_item(GtkListItemFactory *factory, GtkListItem *item,
                              gpointer most_characters)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", GPOINTER_TO_INT(most_characters), NULL);
    gtk_list_item_set_child(item, label);
}

static void bind_short_item(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkListItemFactory *new_short_factory(int most_characters)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_short_item),
                     GINT_TO_POINTER(most_characters));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_short_item), NULL);
    return factory;
}

void wl_blocks_shorten_drop_down(GtkDropDown *drop_down)
{
    g_autoptr(GtkListItemFactory) on_button = new_short_factory(20);
    g_autoptr(GtkListItemFactory) in_list = new_short_factory(60);
    gtk_drop_down_set_factory(drop_down, on_button);
    gtk_drop_down_set_list_factory(drop_down, in_list);
}
