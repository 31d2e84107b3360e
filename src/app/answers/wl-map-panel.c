#include "app/answers/wl-map-panel.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-table-button.h"
#include "app/answers/wl-term-button.h"
#include "chart/wl-result-charts.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

enum {
    MOST_TAKEN_IN_ORDER = 4,
};

struct _WlMapPanel {
    GtkBox parent_instance;
    GtkBox *header;
    GtkWidget *axes;
    GtkDropDown *across;
    GtkDropDown *up;
    GtkStack *stack;
    WlChartView *view;
    WlSituation *situation;
    guint across_index;
    guint up_index;
    bool updating;
};

G_DEFINE_FINAL_TYPE(WlMapPanel, wl_map_panel, GTK_TYPE_BOX)

static WlSet get_axes(WlMapPanel *self)
{
    return wl_set_of(self->across_index) | wl_set_of(self->up_index);
}

/* Says what the arrow keys do, and where they have led. */
static void describe_map(WlMapPanel *self, const WlResult *result, const WlState *state,
                         bool marked)
{
    const WlSolution *solution = result->solution;
    g_autofree char *verdict =
        marked ? wl_words_dup_verdict(solution->model, wl_policy_decide(solution->policy, state))
               : NULL;
    g_autofree char *description =
        g_strjoin(" ", wl_chart_get_description(wl_chart_view_get_chart(self->view)),
                  _("The arrow keys change the ages."), verdict, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

static void draw_map(WlMapPanel *self)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    if (result == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self))) {
        wl_chart_view_take_chart(self->view, NULL);
        return;
    }
    WlState state;
    const WlSet unknown = wl_situation_get_state(self->situation, &state);
    const bool drawable = (unknown & ~get_axes(self)) == 0;
    gtk_stack_set_visible_child_name(self->stack, drawable ? "map" : "unknown");
    wl_chart_view_take_chart(self->view,
                             drawable ? wl_decision_map_new(result, &state, self->across_index,
                                                            self->up_index, unknown == 0)
                                      : NULL);
    if (drawable)
        describe_map(self, result, &state, unknown == 0);
}

static void show_axes(WlMapPanel *self)
{
    self->updating = true;
    gtk_drop_down_set_selected(self->across, self->across_index);
    gtk_drop_down_set_selected(self->up, self->up_index);
    self->updating = false;
    wl_situation_set_axes(self->situation, get_axes(self));
}

static guint find_axis(const WlModel *model, GtkDropDown *axis, guint otherwise)
{
    GtkStringObject *chosen = gtk_drop_down_get_selected_item(axis);
    const int index =
        chosen != NULL ? wl_model_find(model, gtk_string_object_get_string(chosen)) : -1;
    return index >= 0 ? (guint)index : otherwise;
}

/* A few components are taken in their own order; of many, the costliest. One that is only ever left
 * to fail makes a blank map, so it comes last. */
static guint choose_opening_axis(const WlSolution *solution, guint taken)
{
    const guint n_components = solution->model->n_components;
    for (guint i = 0; n_components <= MOST_TAKEN_IN_ORDER && i < n_components; i++)
        if (i != taken &&
            (solution->plans[i].due_age > 0 || solution->plans[i].opportunity_age > 0))
            return i;
    guint order[WL_MAX_COMPONENTS] = {0};
    wl_decision_map_rank_components(solution, order);
    g_assert(order[0] < n_components);
    return order[0] == taken && n_components > 1 ? order[1] : order[0];
}

static void on_reset(WlMapPanel *self)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    if (result == NULL)
        return;
    const WlModel *model = result->solution->model;
    const guint opening = choose_opening_axis(result->solution, WL_MAX_COMPONENTS);
    self->across_index = find_axis(model, self->across, opening);
    self->up_index = find_axis(model, self->up, self->across_index);
    if (self->up_index == self->across_index)
        self->up_index = choose_opening_axis(result->solution, self->across_index);

    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < model->n_components; i++)
        gtk_string_list_append(names, model->components[i].name);
    self->updating = true;
    gtk_drop_down_set_model(self->across, G_LIST_MODEL(names));
    gtk_drop_down_set_model(self->up, G_LIST_MODEL(names));
    show_axes(self);
    gtk_widget_set_visible(self->axes, model->n_components > 1);
}

static void on_axis_chosen(WlMapPanel *self)
{
    if (self->updating)
        return;
    const guint across = gtk_drop_down_get_selected(self->across);
    const guint up = gtk_drop_down_get_selected(self->up);
    const guint old_across = self->across_index;
    /* Choosing the other axis's component swaps the two. */
    self->across_index = across != up ? across : self->up_index;
    self->up_index = across != up ? up : old_across;
    show_axes(self);
    g_signal_emit_by_name(self->situation, "changed");
}

static void on_picked(WlMapPanel *self, double across_age, double up_age)
{
    const WlPolicy *policy = wl_situation_get_result(self->situation)->solution->policy;
    WlState state;
    wl_situation_get_state(self->situation, &state);
    /* Across comes last, since a strip has only that axis. */
    state.ages[self->up_index] = wl_policy_round_age(policy, MAX(up_age, 0));
    state.ages[self->across_index] = wl_policy_round_age(policy, MAX(across_age, 0));
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    wl_situation_set_state(self->situation, &state, get_axes(self));
}

static gboolean on_key_pressed(WlMapPanel *self, guint key)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    const bool sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
    if (result == NULL || !(sideways || key == GDK_KEY_Up || key == GDK_KEY_Down))
        return GDK_EVENT_PROPAGATE;
    const guint component = sideways ? self->across_index : self->up_index;
    const int step = key == GDK_KEY_Right || key == GDK_KEY_Up ? 1 : -1;
    WlState state;
    wl_situation_get_state(self->situation, &state);
    state.ages[component] = (guint)CLAMP((gint64)state.ages[component] + step, 0, G_MAXINT);
    wl_situation_set_state(self->situation, &state, wl_set_of(component));
    return GDK_EVENT_STOP;
}

GtkWidget *wl_map_panel_new(WlSituation *situation, GtkWidget *extra)
{
    WlMapPanel *self = g_object_new(WL_TYPE_MAP_PANEL, NULL);
    self->situation = g_object_ref(situation);
    gtk_box_append(self->header, extra);
    g_signal_connect_object(situation, "reset", G_CALLBACK(on_reset), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(situation, "changed", G_CALLBACK(draw_map), self, G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(draw_map), NULL);
    return GTK_WIDGET(self);
}

static void wl_map_panel_dispose(GObject *object)
{
    WlMapPanel *self = WL_MAP_PANEL(object);
    self->updating = true;
    g_clear_object(&self->situation);
    G_OBJECT_CLASS(wl_map_panel_parent_class)->dispose(object);
}

static void wl_map_panel_class_init(WlMapPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_map_panel_dispose;
    g_type_ensure(WL_TYPE_CHART_VIEW);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-map-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, header);
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, axes);
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, across);
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, up);
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, WlMapPanel, view);
    gtk_widget_class_bind_template_callback(widget_class, on_axis_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
}

static void wl_map_panel_init(WlMapPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_blocks_shorten_drop_down(self->across);
    wl_blocks_shorten_drop_down(self->up);
    gtk_box_append(self->header, wl_chart_table_button_new(self->view));
    gtk_box_append(self->header, wl_chart_view_new_save_button(self->view));
}
