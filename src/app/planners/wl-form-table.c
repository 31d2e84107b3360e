#include "app/planners/wl-form-table.h"

#include "app/planners/wl-form-address.h"
#include "app/planners/wl-form-row.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

enum {
    PAGE_ROWS = 10,
};

struct _WlFormTable {
    GtkBox parent_instance;

    GtkGrid *grid;
    GtkWidget *add, *undo, *search, *pager, *previous, *next, *empty;
    GtkLabel *position;

    WlDraft *draft;
    const WlFormField *table;
    char *owner, *list;

    guint first;   /* the row on the top line */
    guint n_lines; /* that have been made */
    guint found;   /* the row that the search stands at; G_MAXUINT for none */
    JsonNode *removed;
    guint removed_from;
};

G_DEFINE_FINAL_TYPE(WlFormTable, wl_form_table, GTK_TYPE_BOX)

static guint count_rows(WlFormTable *self)
{
    return wl_json_path_get_length(wl_draft_get_root(self->draft), self->list);
}

static JsonNode *get_row(WlFormTable *self, guint index)
{
    return wl_json_path_get_item(wl_draft_get_root(self->draft), self->list, index);
}

static void show_position(WlFormTable *self, guint n_rows)
{
    g_autofree char *from = wl_format_number(self->first + 1, 0);
    g_autofree char *to = wl_format_number(MIN(self->first + PAGE_ROWS, n_rows), 0);
    g_autofree char *all = wl_format_number(n_rows, 0);
    /* Translators: the rows on show, as in "11–20 of 500". */
    g_autofree char *text = g_strdup_printf(_("%s–%s of %s"), from, to, all);

    gtk_label_set_text(self->position, text);
    gtk_widget_set_visible(self->pager, n_rows > PAGE_ROWS);
    gtk_widget_set_visible(self->search,
                           n_rows > PAGE_ROWS && self->table->fields[0].kind == WL_EDIT_NAME);
    gtk_widget_set_sensitive(self->previous, self->first > 0);
    gtk_widget_set_sensitive(self->next, self->first + PAGE_ROWS < n_rows);
}

static void show_page(WlFormTable *self)
{
    const guint n_rows = count_rows(self);

    self->first = MIN(self->first, MAX(n_rows, 1) - 1) / PAGE_ROWS * PAGE_ROWS;
    for (; self->n_lines < MIN(PAGE_ROWS, n_rows - self->first); self->n_lines++)
        wl_form_row_add(self->grid, self->n_lines + 1, self->draft, self->table, self->list,
                        self->first + self->n_lines);
    for (guint i = 0; i < self->n_lines; i++) {
        wl_form_row_show(self->grid, i + 1, self->draft, self->table, self->list, self->first + i);
        wl_widget_set_css_class(wl_form_row_get_cell(self->grid, i + 1), "found",
                                self->first + i == self->found);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->grid), n_rows > 0);
    gtk_widget_set_visible(self->empty, n_rows == 0);
    gtk_widget_set_visible(self->undo, self->removed != NULL);
    show_position(self, n_rows);
}

static void refresh(WlFormTable *self)
{
    g_clear_pointer(&self->removed, json_node_unref);
    self->found = G_MAXUINT;
    show_page(self);
}

GtkWidget *wl_form_table_show_row(WlFormTable *self, guint index)
{
    self->first = index;
    show_page(self);
    return index < count_rows(self) ? wl_form_row_get_cell(self->grid, index - self->first + 1)
                                    : NULL;
}

static void insert(WlFormTable *self, guint index, JsonNode *row)
{
    wl_draft_insert_row(self->draft, self->table, self->owner, index, row);
    gtk_widget_grab_focus(wl_form_table_show_row(self, index));
}

static void on_add(WlFormTable *self)
{
    insert(self, count_rows(self), wl_draft_new_row(self->draft, self->table, self->owner, NULL));
}

static void on_undo(WlFormTable *self)
{
    if (self->removed)
        insert(self, self->removed_from, g_steal_pointer(&self->removed));
}

static void duplicate_row(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFormTable *self = WL_FORM_TABLE(widget);
    const guint index = g_variant_get_uint32(parameter);

    if (index < count_rows(self))
        insert(self, index + 1,
               wl_draft_new_row(self->draft, self->table, self->owner, get_row(self, index)));
}

static void remove_row(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlFormTable *self = WL_FORM_TABLE(widget);
    const guint index = g_variant_get_uint32(parameter);

    if (index >= count_rows(self))
        return;
    /* The button that has the focus goes with the last row. */
    if (index + 1 == count_rows(self))
        gtk_widget_grab_focus(self->add);
    self->removed = wl_draft_remove_row(self->draft, self->table, self->owner, index);
    self->removed_from = index;
    show_page(self);
}

static void on_turn(WlFormTable *self, GtkWidget *button)
{
    wl_form_table_show_row(self, button == self->next ? self->first + PAGE_ROWS
                                                      : self->first - PAGE_ROWS);
    if (!gtk_widget_get_sensitive(button))
        gtk_widget_grab_focus(button == self->next ? self->previous : self->next);
}

/* The first row from `start` on, going round, whose name is the text, or just holds it. */
static guint find_row(WlFormTable *self, const char *text, guint start, bool whole)
{
    g_autofree char *wanted = g_utf8_casefold(text, -1);
    const guint n_rows = *text != '\0' ? count_rows(self) : 0;

    for (guint step = 0; step < n_rows; step++) {
        const guint index = (start + step) % n_rows;
        g_autofree char *valid =
            g_utf8_make_valid(wl_json_path_get_text(get_row(self, index), "name") ?: "", -1);
        g_autofree char *name = g_utf8_casefold(valid, -1);

        if (whole ? g_str_equal(name, wanted) : strstr(name, wanted) != NULL)
            return index;
    }
    return G_MAXUINT;
}

static void search(WlFormTable *self, bool onwards)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->search));
    const guint exact = onwards ? G_MAXUINT : find_row(self, text, 0, true);

    self->found =
        exact != G_MAXUINT ? exact : find_row(self, text, onwards ? self->found + 1 : 0, false);
    wl_widget_set_css_class(self->search, "error", *text != '\0' && self->found == G_MAXUINT);
    wl_form_table_show_row(self, self->found != G_MAXUINT ? self->found : self->first);
}

static void on_search(WlFormTable *self)
{
    search(self, false);
}

static void on_search_onwards(WlFormTable *self)
{
    search(self, true);
}

GtkWidget *wl_form_table_new(WlDraft *draft, const WlFormField *table, const char *owner)
{
    WlFormTable *self = g_object_new(WL_TYPE_FORM_TABLE, NULL);

    self->draft = g_object_ref(draft);
    self->table = table;
    self->owner = g_strdup(owner);
    self->list = wl_json_path_join(owner, table->key);
    wl_form_set_address(self, self->list);
    gtk_button_set_label(GTK_BUTTON(self->add), _(table->add));
    wl_form_row_add_headings(self->grid, draft, table);
    wl_draft_watch(draft, G_CALLBACK(refresh), self);
    return GTK_WIDGET(self);
}

static gboolean wl_form_table_grab_focus(GtkWidget *widget)
{
    WlFormTable *self = WL_FORM_TABLE(widget);

    return gtk_widget_grab_focus(count_rows(self) > 0 ? wl_form_row_get_cell(self->grid, 1)
                                                      : self->add);
}

static void wl_form_table_finalize(GObject *object)
{
    WlFormTable *self = WL_FORM_TABLE(object);

    g_object_unref(self->draft);
    g_free(self->owner);
    g_free(self->list);
    g_clear_pointer(&self->removed, json_node_unref);
    G_OBJECT_CLASS(wl_form_table_parent_class)->finalize(object);
}

static void wl_form_table_class_init(WlFormTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_form_table_finalize;
    widget_class->grab_focus = wl_form_table_grab_focus;
    gtk_widget_class_install_action(widget_class, "table.duplicate", "u", duplicate_row);
    gtk_widget_class_install_action(widget_class, "table.remove", "u", remove_row);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("planners/wl-form-table.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, grid);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, empty);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, add);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, undo);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, search);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, pager);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, previous);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, next);
    gtk_widget_class_bind_template_child(widget_class, WlFormTable, position);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_undo);
    gtk_widget_class_bind_template_callback(widget_class, on_turn);
    gtk_widget_class_bind_template_callback(widget_class, on_search);
    gtk_widget_class_bind_template_callback(widget_class, on_search_onwards);
}

static void wl_form_table_init(WlFormTable *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
