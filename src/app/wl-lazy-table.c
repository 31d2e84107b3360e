#include "app/wl-lazy-table.h"

#include "app/wl-row-list.h"
#include "app/wl-widgets.h"

/* Characters that a WL_CELL_TEXT cell shows in full. */
#define LONGEST_TEXT 24

struct _WlLazyTable {
    AdwBin parent_instance;

    GtkStack *stack;
    GtkColumnView *view;
    AdwStatusPage *empty;

    WlRowList *rows; /* owned by the view */
    WlCellFunc dup_cell;
    gpointer owner;
    guint asked_column; /* whose sorter was consulted last */
    bool clearing;
};

typedef struct {
    WlLazyTable *table;
    guint id;
    WlCellStyle style;
} Column;

G_DEFINE_FINAL_TYPE(WlLazyTable, wl_lazy_table, ADW_TYPE_BIN)

static guint sort_changed_signal;

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *item, const Column *column)
{
    GtkLabel *label = GTK_LABEL(gtk_label_new(NULL));

    gtk_label_set_xalign(label, column->style & WL_CELL_NUMBER ? 1 : 0);
    gtk_widget_add_css_class(GTK_WIDGET(label), "numeric");
    if (column->style & WL_CELL_WRAPPED) {
        gtk_label_set_wrap(label, TRUE);
        gtk_label_set_wrap_mode(label, PANGO_WRAP_WORD_CHAR);
        gtk_label_set_width_chars(label, LONGEST_TEXT);
        gtk_label_set_max_width_chars(label, LONGEST_TEXT);
    } else {
        gtk_label_set_single_line_mode(label, TRUE);
    }
    gtk_list_item_set_activatable(item, FALSE);
    gtk_list_item_set_child(item, GTK_WIDGET(label));
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, const Column *column)
{
    WlLazyTable *self = column->table;
    GtkLabel *label = GTK_LABEL(gtk_list_item_get_child(item));
    guint row = wl_row_list_get_position(gtk_list_item_get_item(item));
    g_autofree char *text = self->dup_cell(self->owner, row, column->id);
    bool cut = column->style & WL_CELL_TEXT && g_utf8_strlen(text, -1) > LONGEST_TEXT;
    g_autofree char *start = cut ? g_utf8_substring(text, 0, LONGEST_TEXT - 1) : NULL;
    g_autofree char *shortened = cut ? g_strconcat(start, "…", NULL) : NULL;

    gtk_label_set_text(label, cut ? shortened : text);
    gtk_widget_set_tooltip_text(GTK_WIDGET(label), cut ? text : NULL);
}

/* GTK 4.8 does not tell which column is sorted on, so each column's sorter gives itself away. */
static int note_asked_column(gconstpointer first, gconstpointer second, gpointer user_data)
{
    const Column *column = user_data;

    column->table->asked_column = column->id;
    return -1;
}

bool wl_lazy_table_get_sort(WlLazyTable *self, guint *column, bool *descending)
{
    GtkOrdering order =
        gtk_sorter_compare(gtk_column_view_get_sorter(self->view), self, self->rows);

    *column = self->asked_column;
    *descending = order == GTK_ORDERING_LARGER;
    return order != GTK_ORDERING_EQUAL;
}

void wl_lazy_table_add_column(WlLazyTable *self, guint id, const char *title, WlCellStyle style)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    Column *column = g_new(Column, 1);

    *column = (Column){self, id, style};
    g_object_set_data_full(G_OBJECT(factory), "wl-column", column, g_free);
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), column);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), column);

    g_autoptr(GtkColumnViewColumn) shown = gtk_column_view_column_new(title, factory);
    gtk_column_view_column_set_resizable(shown, TRUE);
    gtk_column_view_column_set_expand(shown, (style & (WL_CELL_TEXT | WL_CELL_WRAPPED)) != 0);
    if (style & WL_CELL_SORTABLE) {
        g_autoptr(GtkSorter) sorter =
            GTK_SORTER(gtk_custom_sorter_new(note_asked_column, column, NULL));

        gtk_column_view_column_set_sorter(shown, sorter);
    }
    gtk_column_view_append_column(self->view, shown);
}

void wl_lazy_table_clear(WlLazyTable *self)
{
    GListModel *columns = gtk_column_view_get_columns(self->view);

    self->clearing = true;
    wl_lazy_table_set_length(self, 0);
    gtk_column_view_sort_by_column(self->view, NULL, GTK_SORT_ASCENDING);
    while (g_list_model_get_n_items(columns) > 0) {
        g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, 0);

        gtk_column_view_remove_column(self->view, column);
    }
    self->clearing = false;
}

void wl_lazy_table_set_length(WlLazyTable *self, guint n_rows)
{
    wl_row_list_reset(self->rows, n_rows);
    gtk_stack_set_visible_child_name(self->stack, n_rows > 0 ? "rows" : "empty");
}

void wl_lazy_table_set_source(WlLazyTable *self, const char *name, WlCellFunc dup_cell,
                              gpointer owner)
{
    self->dup_cell = dup_cell;
    self->owner = owner;
    wl_widget_set_accessible_name(self->view, name);
}

void wl_lazy_table_set_empty(WlLazyTable *self, const char *icon_name, const char *title)
{
    adw_status_page_set_icon_name(self->empty, icon_name);
    adw_status_page_set_title(self->empty, title);
}

static void on_sorter_changed(WlLazyTable *self)
{
    if (!self->clearing)
        g_signal_emit(self, sort_changed_signal, 0);
}

static void wl_lazy_table_dispose(GObject *object)
{
    WL_LAZY_TABLE(object)->clearing = true;
    G_OBJECT_CLASS(wl_lazy_table_parent_class)->dispose(object);
}

static void wl_lazy_table_class_init(WlLazyTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_lazy_table_dispose;
    sort_changed_signal = g_signal_new("sort-changed", WL_TYPE_LAZY_TABLE, G_SIGNAL_RUN_LAST, 0,
                                       NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-lazy-table.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlLazyTable, stack);
    gtk_widget_class_bind_template_child(widget_class, WlLazyTable, view);
    gtk_widget_class_bind_template_child(widget_class, WlLazyTable, empty);
}

static void wl_lazy_table_init(WlLazyTable *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->rows = wl_row_list_new();

    g_autoptr(GtkNoSelection) selection = gtk_no_selection_new(G_LIST_MODEL(self->rows));
    gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_object(gtk_column_view_get_sorter(self->view), "changed",
                            G_CALLBACK(on_sorter_changed), self, G_CONNECT_SWAPPED);
}
