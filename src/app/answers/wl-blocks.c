#include "app/answers/wl-blocks.h"

enum {
    SECTION_SPACING = 8,
    MOST_UNBROKEN_CHARACTERS = 30,
};

typedef struct {
    int n_columns;
    int n_text_columns;
    int n_rows;
} TableShape;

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
    GtkBox *section = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, SECTION_SPACING));
    gtk_box_append(section, wl_blocks_new_paragraph(heading, "heading"));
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
    for (guint i = 0; i < sentences->len; i++) {
        GtkWidget *row = wl_blocks_new_row(g_ptr_array_index(sentences, i), NULL, NULL);
        adw_action_row_add_prefix(ADW_ACTION_ROW(row), gtk_image_new_from_icon_name(icon_name));
        gtk_list_box_append(list, row);
    }
    gtk_box_append(wl_blocks_add_section(parent, heading, NULL), GTK_WIDGET(list));
}

static void add_cells(GtkGrid *table, const char *const *cells, const char *css_class)
{
    TableShape *shape = g_object_get_data(G_OBJECT(table), "shape");
    if (shape->n_rows > 0)
        gtk_grid_attach(table, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, shape->n_rows++,
                        shape->n_columns, 1);
    for (int column = 0; column < shape->n_columns; column++) {
        GtkWidget *cell = wl_blocks_new_paragraph(cells[column], css_class);
        gtk_widget_set_hexpand(cell, TRUE);
        gtk_label_set_wrap_mode(GTK_LABEL(cell), PANGO_WRAP_WORD);
        if (column == 0 && g_utf8_strlen(cells[column], -1) > MOST_UNBROKEN_CHARACTERS)
            gtk_label_set_wrap_mode(GTK_LABEL(cell), PANGO_WRAP_WORD_CHAR);
        if (column >= shape->n_text_columns) {
            gtk_label_set_wrap(GTK_LABEL(cell), shape->n_rows == 0);
            gtk_label_set_xalign(GTK_LABEL(cell), 1);
            gtk_label_set_justify(GTK_LABEL(cell), GTK_JUSTIFY_RIGHT);
            gtk_widget_add_css_class(cell, "numeric");
        }
        gtk_grid_attach(table, cell, column, shape->n_rows, 1, 1);
    }
    shape->n_rows++;
}

GtkGrid *wl_blocks_add_table(GtkBox *parent, const char *const *headings, guint n_text_columns)
{
    GtkWidget *table = gtk_grid_new();
    gtk_widget_add_css_class(table, "card");
    gtk_widget_add_css_class(table, "figures");
    TableShape *shape = g_new0(TableShape, 1);
    shape->n_columns = (int)g_strv_length((char **)headings);
    shape->n_text_columns = (int)n_text_columns;
    g_object_set_data_full(G_OBJECT(table), "shape", shape, g_free);
    add_cells(GTK_GRID(table), headings, "column-heading");
    gtk_box_append(parent, table);
    return GTK_GRID(table);
}

void wl_blocks_take_table_row(GtkGrid *table, char **cells, bool emphasised)
{
    const TableShape *shape = g_object_get_data(G_OBJECT(table), "shape");
    add_cells(table, (const char *const *)cells, emphasised ? "emphasised" : NULL);
    for (int column = 0; column < shape->n_columns; column++)
        g_free(cells[column]);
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
