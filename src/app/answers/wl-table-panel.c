#include "app/answers/wl-table-panel.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-listing-view.h"
#include "app/answers/wl-policy-export.h"
#include "app/answers/wl-policy-rows.h"
#include "app/answers/wl-table-filter.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    /* Past this, the decision comes first, or it would be scrolled out of sight. */
    MOST_COLUMNS_BEFORE_DECISION = 3,
};

struct _WlTablePanel {
    GtkBox parent_instance;
    GtkBox *header;
    GtkLabel *count;
    GtkWidget *filter_button;
    WlTableFilter *filter;
    GtkColumnView *view;
    GtkLabel *empty;
    GtkWidget *part_bar;
    GtkWidget *previous;
    GtkWidget *next;
    WlSituation *situation;
    WlPolicyRows *rows;            /* NULL with no result */
    GtkSingleSelection *selection; /* the view's */
    WlSet unshown;                 /* pinned, and given no column */
    guint reveal_tick;
    bool updating;
};

G_DEFINE_FINAL_TYPE(WlTablePanel, wl_table_panel, GTK_TYPE_BOX)

static void set_up_age(GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(label, "numeric");
    gtk_list_item_set_child(item, label);
}

static void bind_age(GtkListItemFactory *factory, GtkListItem *item, gpointer index)
{
    WlPolicyRow *row = gtk_list_item_get_item(item);
    const guint component = GPOINTER_TO_UINT(index);
    const bool failed = wl_set_has(wl_policy_row_get_state(row)->failed, component);
    g_autofree char *age = wl_policy_row_dup_age(row, component);
    /* Translators: a cell of the policy table, as in "12,000 failed". */
    g_autofree char *text = failed ? g_strdup_printf(_("%s failed"), age) : g_strdup(age);
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)), text);
    wl_widget_set_css_class(gtk_list_item_get_child(item), "error", failed);
}

static void set_up_decision(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "width-chars", 14,
                                               "max-width-chars", 14, NULL));
}

static void bind_decision(GtkListItemFactory *factory, GtkListItem *item)
{
    WlPolicyRow *row = gtk_list_item_get_item(item);
    GtkWidget *label = gtk_list_item_get_child(item);
    g_autofree char *text = wl_policy_row_dup_decision(row, true);
    g_autofree char *whole = wl_policy_row_dup_decision(row, false);
    gtk_label_set_text(GTK_LABEL(label), text);
    gtk_widget_set_tooltip_text(label, whole);
    wl_widget_set_css_class(label, "dim-label", wl_policy_row_get_decision(row) == 0);
}

static GtkColumnViewColumn *new_column(const char *title, GCallback set_up, GCallback bind,
                                       guint component)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", set_up, NULL);
    g_signal_connect(factory, "bind", bind, GUINT_TO_POINTER(component));
    GtkColumnViewColumn *column = gtk_column_view_column_new(title, factory);
    gtk_column_view_column_set_resizable(column, TRUE);
    return column;
}

static void make_columns(WlTablePanel *self, const WlModel *model)
{
    GListModel *columns = gtk_column_view_get_columns(self->view);
    while (g_list_model_get_n_items(columns) > 0) {
        g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, 0);
        gtk_column_view_remove_column(self->view, column);
    }
    for (guint i = 0; i < model->n_components; i++) {
        if (wl_set_has(self->unshown, i))
            continue;
        g_autoptr(GtkColumnViewColumn) column =
            new_column(model->components[i].name, G_CALLBACK(set_up_age), G_CALLBACK(bind_age), i);
        gtk_column_view_append_column(self->view, column);
    }
    g_autoptr(GtkColumnViewColumn) decision =
        new_column(_("Service"), G_CALLBACK(set_up_decision), G_CALLBACK(bind_decision), 0);
    gtk_column_view_column_set_expand(decision, TRUE);
    const guint n_ages = g_list_model_get_n_items(columns);
    gtk_column_view_insert_column(self->view, n_ages > MOST_COLUMNS_BEFORE_DECISION ? 0 : n_ages,
                                  decision);
}

static char *dup_state_count(double count)
{
    if (count < 1e15)
        return wl_format_number(count, 0);
    /* Translators: a huge number, as in "more than 10^24". */
    return g_strdup_printf(_("more than 10^%d"), (int)floor(log10(count)));
}

static void show_count(WlTablePanel *self)
{
    const WlPolicyTable *table = wl_policy_rows_get_table(self->rows);
    const guint n_rows = wl_policy_table_get_n_rows(table);
    const bool complete = wl_policy_table_is_complete(table);
    g_autofree char *shown = wl_format_number(n_rows, 0);
    g_autofree char *all = dup_state_count(wl_policy_table_count_states(table));
    g_autofree char *text = NULL;
    if (!complete)
        text = g_strdup_printf(_("%s found so far…"), shown);
    else if (n_rows < wl_policy_table_count_states(table))
        text = g_strdup_printf(_("%s of %s cases"), shown, all);
    else if (self->unshown != 0)
        text = g_strdup_printf(
            ngettext("%s case, other ages as set", "%s cases, other ages as set", n_rows), shown);
    else
        text = g_strdup_printf(ngettext("%s case", "%s cases", n_rows), shown);
    gtk_label_set_text(self->count, text);
    wl_blocks_show_text(self->empty,
                        complete && n_rows == 0 ? _("No case here matches the filter.") : NULL);
}

static void show_part(WlTablePanel *self)
{
    const WlPolicyTable *table = wl_policy_rows_get_table(self->rows);
    const WlSet held = wl_policy_table_get_held(table);
    gtk_widget_set_visible(self->part_bar, held != 0);
    g_autofree char *names =
        wl_words_dup_set(wl_situation_get_result(self->situation)->solution->model, held);
    g_autofree char *text = g_strdup_printf(_("Shown in parts, each for one age of %s"), names);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->count), held != 0 ? text : NULL);
    WlState moved = {0};
    gtk_widget_set_sensitive(self->previous, wl_policy_table_step_part(table, false, &moved));
    gtk_widget_set_sensitive(self->next, wl_policy_table_step_part(table, true, &moved));
}

/* A list that has no size yet cannot scroll, so this waits for one. */
static gboolean reveal_selection(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    WlTablePanel *self = WL_TABLE_PANEL(widget);
    if (gtk_widget_get_mapped(widget) && gtk_widget_get_height(GTK_WIDGET(self->view)) == 0)
        return G_SOURCE_CONTINUE;
    self->reveal_tick = 0;
    const guint row = self->selection != NULL ? gtk_single_selection_get_selected(self->selection)
                                              : GTK_INVALID_LIST_POSITION;
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_LIST_VIEW(child) && row != GTK_INVALID_LIST_POSITION)
            gtk_widget_activate_action(child, "list.scroll-to-item", "u", row);
    return G_SOURCE_REMOVE;
}

static void select_situation(WlTablePanel *self)
{
    WlState state;
    guint row;
    if (wl_situation_get_state(self->situation, &state) != 0 ||
        !wl_policy_table_find(wl_policy_rows_get_table(self->rows), &state, &row))
        row = GTK_INVALID_LIST_POSITION;
    self->updating = true;
    gtk_single_selection_set_selected(self->selection, row);
    self->updating = false;
    if (self->reveal_tick == 0)
        self->reveal_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_selection, NULL, NULL);
}

static void on_row_selected(WlTablePanel *self)
{
    WlPolicyRow *row = gtk_single_selection_get_selected_item(self->selection);
    if (self->updating || row == NULL)
        return;
    const WlSolution *solution = wl_situation_get_result(self->situation)->solution;
    WlState chosen = *wl_policy_row_get_state(row);
    WlState present;
    wl_situation_get_state(self->situation, &present);
    /* The last age stands for any older one, so an older one that is already set can stay. */
    for (guint i = 0; i < solution->model->n_components; i++)
        if (chosen.ages[i] == wl_policy_get_last_age(solution->policy, i))
            chosen.ages[i] = MAX(chosen.ages[i], present.ages[i]);
    self->updating = true;
    wl_situation_set_state(self->situation, &chosen, ~self->unshown);
    self->updating = false;
}

static void on_searched(WlTablePanel *self)
{
    show_count(self);
    if (gtk_single_selection_get_selected_item(self->selection) == NULL)
        select_situation(self);
}

static void drop_rows(WlTablePanel *self)
{
    if (self->rows == NULL)
        return;
    g_signal_handlers_disconnect_by_data(self->rows, self);
    g_signal_handlers_disconnect_by_data(self->selection, self);
    gtk_column_view_set_model(self->view, NULL);
    g_clear_object(&self->selection);
    g_clear_object(&self->rows);
}

static WlSet get_unshown(WlTablePanel *self)
{
    return wl_table_filter_has_many(self->filter) ? wl_table_filter_get(self->filter).pinned : 0;
}

/* Always a new model: told that its items were replaced, GTK would visit every one. */
static void make_rows(WlTablePanel *self)
{
    drop_rows(self);
    WlResult *result = wl_situation_get_result(self->situation);
    if (result == NULL)
        return;
    WlState state;
    const WlSet unknown = wl_situation_get_state(self->situation, &state);
    const WlPolicyFilter filter = wl_table_filter_get(self->filter);
    const WlSet unshown = get_unshown(self);
    if (unshown != self->unshown) {
        self->unshown = unshown;
        make_columns(self, result->solution->model);
    }
    if ((unknown & unshown) != 0) {
        gtk_label_set_text(self->count, "");
        gtk_widget_hide(self->part_bar);
        wl_blocks_show_text(self->empty, _("The table needs the missing ages."));
        return;
    }
    self->rows = wl_policy_rows_new(result, &filter, &state);
    self->selection = g_object_new(GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect",
                                   TRUE, "model", self->rows, NULL);
    gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(self->selection));
    g_signal_connect_swapped(self->selection, "notify::selected", G_CALLBACK(on_row_selected),
                             self);
    g_signal_connect_swapped(self->rows, "items-changed", G_CALLBACK(show_count), self);
    g_signal_connect_swapped(self->rows, "searched", G_CALLBACK(on_searched), self);
    wl_widget_set_css_class(self->filter_button, "accent", wl_table_filter_is_active(self->filter));
    show_count(self);
    show_part(self);
    select_situation(self);
}

static void on_reset(WlTablePanel *self)
{
    drop_rows(self);
    const WlResult *result = wl_situation_get_result(self->situation);
    gtk_widget_set_sensitive(GTK_WIDGET(self), result != NULL);
    if (result == NULL)
        return;
    wl_table_filter_set_model(self->filter, result->solution->model);
    wl_table_filter_follow_axes(self->filter, wl_situation_get_axes(self->situation));
    self->unshown = get_unshown(self);
    make_columns(self, result->solution->model);
}

static void follow_situation(WlTablePanel *self)
{
    if (self->updating || wl_situation_get_result(self->situation) == NULL)
        return;
    WlState state;
    const WlSet unknown = wl_situation_get_state(self->situation, &state);
    const bool repinned =
        wl_table_filter_follow_axes(self->filter, wl_situation_get_axes(self->situation));
    if (self->rows != NULL && !repinned && (unknown & self->unshown) == 0 &&
        wl_policy_table_shares_part(wl_policy_rows_get_table(self->rows), &state))
        select_situation(self);
    else
        make_rows(self);
}

static void on_step_part(WlTablePanel *self, GtkWidget *button)
{
    const WlPolicyTable *table = wl_policy_rows_get_table(self->rows);
    WlState state;
    wl_situation_get_state(self->situation, &state);
    if (wl_policy_table_step_part(table, button == self->next, &state))
        wl_situation_set_state(self->situation, &state, wl_policy_table_get_held(table));
}

static void on_export(WlTablePanel *self)
{
    if (self->rows == NULL)
        return;
    WlState state;
    wl_situation_get_state(self->situation, &state);
    const WlPolicyFilter filter = wl_table_filter_get(self->filter);
    wl_policy_export_run(self, wl_situation_get_result(self->situation), &filter, &state);
}

GtkWidget *wl_table_panel_new(WlSituation *situation, GtkWidget *extra)
{
    WlTablePanel *self = g_object_new(WL_TYPE_TABLE_PANEL, NULL);
    self->situation = g_object_ref(situation);
    gtk_box_append(self->header, wl_listing_view_new_export_button(G_CALLBACK(on_export), self));
    gtk_box_append(self->header, extra);
    g_signal_connect_object(situation, "reset", G_CALLBACK(on_reset), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(situation, "changed", G_CALLBACK(follow_situation), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(follow_situation), NULL);
    return GTK_WIDGET(self);
}

static void wl_table_panel_dispose(GObject *object)
{
    WlTablePanel *self = WL_TABLE_PANEL(object);
    drop_rows(self);
    g_clear_object(&self->situation);
    G_OBJECT_CLASS(wl_table_panel_parent_class)->dispose(object);
}

static void wl_table_panel_class_init(WlTablePanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_table_panel_dispose;
    g_type_ensure(WL_TYPE_TABLE_FILTER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-table-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, header);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, count);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, filter_button);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, filter);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, view);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, empty);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, part_bar);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, previous);
    gtk_widget_class_bind_template_child(widget_class, WlTablePanel, next);
    gtk_widget_class_bind_template_callback(widget_class, make_rows);
    gtk_widget_class_bind_template_callback(widget_class, on_step_part);
}

static void wl_table_panel_init(WlTablePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
