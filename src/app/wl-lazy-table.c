#include "app/wl-lazy-table.h"

#include "app/wl-row-list.h"
#include "app/wl-widgets.h"

/* Characters that a WL_CELL_TEXT cell shows where there is room, and where there is not. */
#define LONGEST_TEXT 24
#define SHORTEST_TEXT 6
#define LONGEST_WHOLE_NAME 18

/* GTK makes widgets for about 200 rows, however few can be seen. To keep each frame short, they are
 * made a few at a time, and only those in view are given their text. */
#define ROWS_WITH_WIDGETS 210
#define ROWS_A_STEP 15
#define LEAST_ROW_HEIGHT 20
#define SPARE_ROWS 3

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

    guint length;
    GHashTable *cells; /* GtkListItem -> Column, of the cells that are bound */
    guint first_in_view, end_of_view;
    guint filling, growing;        /* sources */
    bool wraps;                    /* rows differ in height, so all count as in view */
    GtkSingleSelection *selection; /* owned by the view; NULL unless rows can be chosen */
};

typedef struct {
    WlLazyTable *table;
    guint id;
    WlCellStyle style;
} Column;

G_DEFINE_FINAL_TYPE(WlLazyTable, wl_lazy_table, ADW_TYPE_BIN)

static guint sort_changed_signal, selection_changed_signal, row_activated_signal;

static gboolean on_query_tooltip(GtkLabel *label, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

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
    if (column->style & WL_CELL_TEXT) {
        gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
        gtk_label_set_width_chars(label, SHORTEST_TEXT);
        gtk_label_set_max_width_chars(label, LONGEST_TEXT);
        gtk_widget_set_has_tooltip(GTK_WIDGET(label), TRUE);
        g_signal_connect(label, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);
    }
    gtk_list_item_set_activatable(item, column->table->selection != NULL);
    gtk_list_item_set_child(item, GTK_WIDGET(label));
}

static void fit_name(GtkLabel *label)
{
    const bool is_long = g_utf8_strlen(gtk_label_get_text(label), -1) > LONGEST_WHOLE_NAME;

    gtk_label_set_ellipsize(label, is_long ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
    gtk_label_set_width_chars(label, is_long ? LONGEST_WHOLE_NAME : -1);
}

static void fill_cell(gpointer item, gpointer column_data, gpointer user_data)
{
    const Column *column = column_data;
    WlLazyTable *self = column->table;
    GtkLabel *label = GTK_LABEL(gtk_list_item_get_child(item));
    guint row = wl_row_list_get_position(gtk_list_item_get_item(item));
    bool in_view = self->wraps || (row >= self->first_in_view && row < self->end_of_view);
    g_autofree char *text =
        in_view && row < self->length ? self->dup_cell(self->owner, row, column->id) : NULL;

    if (g_str_equal(gtk_label_get_text(label), text ? text : ""))
        return;
    gtk_label_set_text(label, text ? text : "");
    if (column->style & WL_CELL_NAME)
        fit_name(label);
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, Column *column)
{
    g_hash_table_insert(column->table->cells, item, column);
    fill_cell(item, column, NULL);
}

static void unbind_cell(GtkListItemFactory *factory, GtkListItem *item, const Column *column)
{
    g_hash_table_remove(column->table->cells, item);
}

static GtkAdjustment *get_adjustment(WlLazyTable *self)
{
    return gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
}

/* Returns whether the rows in view have changed. */
static bool find_view(WlLazyTable *self)
{
    GtkAdjustment *adjustment = get_adjustment(self);
    guint n_rows = g_list_model_get_n_items(G_LIST_MODEL(self->rows));
    double height = MAX(LEAST_ROW_HEIGHT, gtk_adjustment_get_upper(adjustment) / MAX(n_rows, 1));
    double top = gtk_adjustment_get_value(adjustment);
    guint first = (guint)MAX(0, top / height - SPARE_ROWS);
    guint end = (guint)((top + gtk_adjustment_get_page_size(adjustment)) / height) + 1 + SPARE_ROWS;
    bool moved = first != self->first_in_view || end != self->end_of_view;

    self->first_in_view = first;
    self->end_of_view = end;
    return moved;
}

static gboolean fill_view(gpointer table)
{
    WlLazyTable *self = table;

    self->filling = 0;
    if (find_view(self))
        g_hash_table_foreach(self->cells, fill_cell, NULL);
    return G_SOURCE_REMOVE;
}

/* Before the next frame, but not now, which may be in the middle of a layout. */
static void queue_fill(WlLazyTable *self)
{
    if (!self->filling && !self->wraps && !self->clearing)
        self->filling = g_idle_add_full(G_PRIORITY_HIGH_IDLE, fill_view, self, NULL);
}

/* Returns whether more rows are to come. */
static bool add_rows(WlLazyTable *self)
{
    guint next = g_list_model_get_n_items(G_LIST_MODEL(self->rows)) + ROWS_A_STEP;

    wl_row_list_set_length(self->rows,
                           next > ROWS_WITH_WIDGETS ? self->length : MIN(next, self->length));
    return g_list_model_get_n_items(G_LIST_MODEL(self->rows)) < self->length;
}

static gboolean grow(GtkWidget *table, GdkFrameClock *clock, gpointer user_data)
{
    WlLazyTable *self = WL_LAZY_TABLE(table);

    if (add_rows(self))
        return G_SOURCE_CONTINUE;
    self->growing = 0;
    return G_SOURCE_REMOVE;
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
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), column);
    self->wraps = self->wraps || style & WL_CELL_WRAPPED;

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
    self->wraps = false;
}

void wl_lazy_table_set_length(WlLazyTable *self, guint n_rows)
{
    self->length = n_rows;
    if (add_rows(self) && !self->growing)
        self->growing = gtk_widget_add_tick_callback(GTK_WIDGET(self), grow, NULL, NULL);
    g_hash_table_foreach(self->cells, fill_cell, NULL);
    queue_fill(self);
    gtk_stack_set_visible_child_name(self->stack, n_rows > 0 ? "rows" : "empty");
}

void wl_lazy_table_scroll_to_top(WlLazyTable *self)
{
    gtk_adjustment_set_value(get_adjustment(self), 0);
}

static void on_selection_changed(WlLazyTable *self)
{
    if (!self->clearing)
        g_signal_emit(self, selection_changed_signal, 0);
}

static void on_activate(WlLazyTable *self, guint row)
{
    g_signal_emit(self, row_activated_signal, 0, row);
}

void wl_lazy_table_allow_selection(WlLazyTable *self)
{
    g_autoptr(GtkSingleSelection) selection =
        g_object_new(GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect", TRUE, "model",
                     self->rows, NULL);

    self->selection = selection;
    gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_object(selection, "notify::selected", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->view, "activate", G_CALLBACK(on_activate), self,
                            G_CONNECT_SWAPPED);
}

bool wl_lazy_table_get_selected(WlLazyTable *self, guint *row)
{
    *row = gtk_single_selection_get_selected(self->selection);
    return *row < self->length;
}

void wl_lazy_table_unselect(WlLazyTable *self)
{
    gtk_single_selection_set_selected(self->selection, GTK_INVALID_LIST_POSITION);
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
    WlLazyTable *self = WL_LAZY_TABLE(object);

    self->clearing = true;
    self->length = 0;
    g_clear_handle_id(&self->filling, g_source_remove);
    G_OBJECT_CLASS(wl_lazy_table_parent_class)->dispose(object);
}

static void wl_lazy_table_finalize(GObject *object)
{
    g_hash_table_unref(WL_LAZY_TABLE(object)->cells);
    G_OBJECT_CLASS(wl_lazy_table_parent_class)->finalize(object);
}

static void wl_lazy_table_class_init(WlLazyTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_lazy_table_dispose;
    G_OBJECT_CLASS(klass)->finalize = wl_lazy_table_finalize;
    selection_changed_signal = g_signal_new("selection-changed", WL_TYPE_LAZY_TABLE,
                                            G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    row_activated_signal = g_signal_new("row-activated", WL_TYPE_LAZY_TABLE, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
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
    self->cells = g_hash_table_new(NULL, NULL);
    self->end_of_view = ROWS_A_STEP;
    g_signal_connect_object(get_adjustment(self), "value-changed", G_CALLBACK(queue_fill), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(get_adjustment(self), "changed", G_CALLBACK(queue_fill), self,
                            G_CONNECT_SWAPPED);

    g_autoptr(GtkNoSelection) selection = gtk_no_selection_new(G_LIST_MODEL(self->rows));
    gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_object(gtk_column_view_get_sorter(self->view), "changed",
                            G_CALLBACK(on_sorter_changed), self, G_CONNECT_SWAPPED);
}
