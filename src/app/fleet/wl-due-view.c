#include "app/fleet/wl-due-view.h"

#include "app/answers/wl-notices.h"
#include "app/answers/wl-term-button.h"
#include "app/fleet/wl-due-row.h"
#include "app/wl-row-list.h"
#include "app/wl-widgets.h"
#include "study/wl-due-selection.h"

#include <glib/gi18n.h>

struct _WlDueView {
    AdwBin parent_instance;

    GtkLabel *headline, *cautions_text;
    GtkMenuButton *cautions;
    GtkBox *notices;
    GtkEditable *search;
    GtkStack *stack;
    GtkListView *rows;

    WlRowList *model;
    WlDueList *list;
    GArray *found; /* of guint: each row's place in the list */
};

G_DEFINE_FINAL_TYPE(WlDueView, wl_due_view, ADW_TYPE_BIN)

static guint chosen_signal;

static const WlDueVehicle *get_vehicle(WlDueView *self, guint row)
{
    return &self->list->vehicles[g_array_index(self->found, guint, row)];
}

static void show_rows(WlDueView *self)
{
    if (!self->list)
        return;
    wl_row_list_set_length(self->model, 0);
    g_clear_pointer(&self->found, g_array_unref);
    self->found = wl_due_selection_search(self->list, gtk_editable_get_text(self->search));
    wl_row_list_set_length(self->model, self->found->len);
    gtk_stack_set_visible_child_name(self->stack, self->found->len > 0 ? "rows" : "none");
}

static void show_cautions(WlDueView *self)
{
    g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(self->list);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *label =
        g_strdup_printf(ngettext("%u caution", "%u cautions", cautions->len), cautions->len);

    for (guint i = 0; i < cautions->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", (const char *)cautions->pdata[i]);
    gtk_label_set_text(self->cautions_text, text->str);
    gtk_menu_button_set_label(self->cautions, label);
    gtk_widget_set_visible(GTK_WIDGET(self->cautions), cautions->len > 0);
}

void wl_due_view_show(WlDueView *self, WlDueList *list)
{
    G_GNUC_UNUSED g_autoptr(WlDueList) old_list = self->list;
    g_autofree char *headline = wl_due_list_dup_headline(list);

    self->list = wl_due_list_ref(list);
    gtk_label_set_text(self->headline, headline);
    wl_notices_show(self->notices, wl_fleet_policies_get(list->policies, WL_NO_NAME));
    show_cautions(self);
    show_rows(self);
}

void wl_due_view_start_search(WlDueView *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

void wl_due_view_focus_rows(WlDueView *self)
{
    gtk_widget_child_focus(GTK_WIDGET(self->stack), GTK_DIR_TAB_FORWARD);
}

static void on_row_activated(WlDueView *self, guint row)
{
    if (self->found && row < self->found->len)
        g_signal_emit(self, chosen_signal, 0, wl_due_vehicle_get_name(get_vehicle(self, row)));
}

/* Opens the vehicle of exactly that name, else the first found. */
static void on_search_activated(WlDueView *self)
{
    guint chosen = 0;

    /* The entry reports its text only after a pause. */
    show_rows(self);
    for (guint row = 0; self->found && row < self->found->len; row++) {
        if (wl_name_equal(wl_due_vehicle_get_name(get_vehicle(self, row)),
                          gtk_editable_get_text(self->search)))
            chosen = row;
    }
    on_row_activated(self, chosen);
}

static void on_search_stopped(WlDueView *self)
{
    gtk_editable_set_text(self->search, "");
}

static void set_up_row(WlDueView *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(WL_TYPE_DUE_ROW, NULL));
}

static void bind_row(WlDueView *self, GtkListItem *item)
{
    const guint row = wl_row_list_get_position(gtk_list_item_get_item(item));

    wl_due_row_show(WL_DUE_ROW(gtk_list_item_get_child(item)), self->list, get_vehicle(self, row));
}

static void wl_due_view_finalize(GObject *object)
{
    WlDueView *self = WL_DUE_VIEW(object);

    g_clear_object(&self->model);
    g_clear_pointer(&self->list, wl_due_list_unref);
    g_clear_pointer(&self->found, g_array_unref);
    G_OBJECT_CLASS(wl_due_view_parent_class)->finalize(object);
}

static void wl_due_view_class_init(WlDueViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_due_view_finalize;
    chosen_signal = g_signal_new("vehicle-chosen", WL_TYPE_DUE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("fleet/wl-due-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlDueView, headline);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, notices);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, cautions);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, cautions_text);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, search);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, stack);
    gtk_widget_class_bind_template_child(widget_class, WlDueView, rows);
    gtk_widget_class_bind_template_callback(widget_class, show_rows);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_search_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_search_stopped);
}

static void wl_due_view_init(WlDueView *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    self->model = wl_row_list_new();
    g_autoptr(GtkNoSelection) selection =
        gtk_no_selection_new(G_LIST_MODEL(g_object_ref(self->model)));
    g_signal_connect_object(factory, "setup", G_CALLBACK(set_up_row), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "bind", G_CALLBACK(bind_row), self, G_CONNECT_SWAPPED);
    gtk_list_view_set_factory(self->rows, factory);
    gtk_list_view_set_model(self->rows, GTK_SELECTION_MODEL(selection));
}
