#include "app/planners/wl-planner-view.h"

#include "app/answers/wl-term-button.h"
#include "app/planners/wl-planner-desk.h"
#include "app/planners/wl-planner-origin.h"
#include "app/planners/wl-planner-sources.h"
#include "app/planners/wl-planner-start.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

#define UNDO_SECONDS 15
#define EARLIER_KEY "wl-earlier-inputs"

struct _WlPlannerView {
    AdwBin parent_instance;

    GtkLabel *question;
    WlTermButton *terms;
    GtkWidget *switcher, *menu;
    GtkStack *screens;
    GtkBox *work;
    WlPlannerStart *start;
    WlPlannerOrigin *origin;
    WlPlannerDesk *desk;

    WlSession *session;
    guint planner;
    char *saved; /* the session's text, as last read or written */
};

G_DEFINE_FINAL_TYPE(WlPlannerView, wl_planner_view, ADW_TYPE_BIN)

static WlWindow *get_window(WlPlannerView *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void save(WlPlannerView *self)
{
    const WlPlannerInputs *inputs = wl_planner_desk_get_inputs(self->desk);

    g_free(self->saved);
    self->saved = wl_planner_inputs_dup_text(inputs);
    wl_session_set_planner_inputs(self->session, self->planner, self->saved);
    wl_planner_origin_show(self->origin, inputs);
}

/* Takes the inputs, which may be NULL. */
static void show_inputs(WlPlannerView *self, WlPlannerInputs *inputs)
{
    wl_planner_desk_take_inputs(self->desk, inputs);
    gtk_widget_set_visible(self->switcher, inputs != NULL);
    gtk_widget_set_visible(self->menu, inputs != NULL);
    gtk_stack_set_visible_child_name(self->screens, inputs ? "work" : "start");
    if (inputs)
        wl_planner_origin_show(self->origin, inputs);
}

/* Also takes up what another program has saved. */
static void follow_session(WlPlannerView *self)
{
    const char *text = wl_session_get_settings(self->session)->planner_inputs[self->planner];

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "planner.fill",
                                  wl_session_get_study(self->session) != NULL);
    wl_planner_start_follow(self->start, self->session);
    if (wl_planner_desk_is_editing(self->desk) || g_strcmp0(text, self->saved) == 0)
        return;

    g_autoptr(GError) error = NULL;
    g_free(self->saved);
    self->saved = g_strdup(text);
    show_inputs(self, text ? wl_planner_inputs_parse(text, &error) : NULL);
    wl_planner_start_show_damage(self->start, error);
}

static void on_undo(GObject *toast, WlPlannerView *self)
{
    wl_planner_desk_commit(self->desk);
    wl_session_set_planner_inputs(self->session, self->planner,
                                  g_object_get_data(toast, EARLIER_KEY));
    follow_session(self);
}

static void offer_undo(WlPlannerView *self)
{
    AdwToast *toast =
        wl_window_show_timed_toast(get_window(self), _("Inputs replaced"), UNDO_SECONDS);

    adw_toast_set_button_label(toast, _("_Undo"));
    g_object_set_data_full(G_OBJECT(toast), EARLIER_KEY, g_strdup(self->saved), g_free);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(on_undo), self, 0);
}

void wl_planner_view_take_inputs(WlPlannerView *self, WlPlannerInputs *inputs)
{
    wl_planner_desk_commit(self->desk);
    if (wl_planner_desk_get_inputs(self->desk))
        offer_undo(self);
    gtk_stack_set_visible_child_name(wl_planner_desk_get_sides(self->desk),
                                     inputs->origin == WL_INPUTS_TYPED ? "inputs" : "answer");
    show_inputs(self, inputs);
    save(self);
    gtk_widget_grab_focus(self->menu);
}

static void activate_blank(WlPlannerView *self)
{
    wl_planner_view_take_inputs(self, wl_planner_inputs_new(NULL, WL_INPUTS_TYPED));
}

static void activate_save(WlPlannerView *self)
{
    wl_planner_desk_commit(self->desk);
    wl_planner_sources_save_file(self, wl_planner_desk_get_inputs(self->desk)->problem);
}

static const struct {
    const char *name;
    void (*activate)(WlPlannerView *self);
} actions[] = {
    {"planner.fill", wl_planner_sources_use_project},
    {"planner.example", wl_planner_sources_use_example},
    {"planner.open", wl_planner_sources_use_file},
    {"planner.blank", activate_blank},
    {"planner.save", activate_save},
};

static void activate(GtkWidget *widget, const char *name, GVariant *parameter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_str_equal(actions[i].name, name))
            actions[i].activate(WL_PLANNER_VIEW(widget));
    }
}

static bool check_answer(WlPlannerView *self)
{
    if (wl_brief_panel_get_answer(wl_planner_desk_get_panel(self->desk)))
        return true;
    wl_window_show_toast(get_window(self), _("This planner has no answer to print yet"));
    return false;
}

void wl_planner_view_print(WlPlannerView *self)
{
    if (check_answer(self))
        wl_brief_panel_print(wl_planner_desk_get_panel(self->desk));
}

void wl_planner_view_export(WlPlannerView *self)
{
    if (check_answer(self))
        wl_brief_panel_export(wl_planner_desk_get_panel(self->desk));
}

guint wl_planner_view_get_planner(WlPlannerView *self)
{
    return self->planner;
}

GtkWidget *wl_planner_view_new(WlSession *session, guint planner)
{
    WlPlannerView *self = g_object_new(WL_TYPE_PLANNER_VIEW, NULL);

    self->session = g_object_ref(session);
    self->planner = planner;
    gtk_label_set_text(self->question, _(wl_planner_list[planner].planner->question));
    wl_term_button_set_terms(self->terms, wl_terms_from_ids(wl_planner_list[planner].terms));
    wl_planner_start_set_planner(self->start, &wl_planner_list[planner]);

    self->desk = WL_PLANNER_DESK(wl_planner_desk_new(&wl_planner_list[planner]));
    gtk_box_append(self->work, GTK_WIDGET(self->desk));
    gtk_stack_switcher_set_stack(GTK_STACK_SWITCHER(self->switcher),
                                 wl_planner_desk_get_sides(self->desk));
    g_signal_connect_object(self->desk, "edited", G_CALLBACK(save), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "changed", G_CALLBACK(follow_session), self,
                            G_CONNECT_SWAPPED);
    show_inputs(self, NULL);
    follow_session(self);
    return GTK_WIDGET(self);
}

static void wl_planner_view_dispose(GObject *object)
{
    WlPlannerView *self = WL_PLANNER_VIEW(object);

    g_clear_object(&self->session);
    g_clear_pointer(&self->saved, g_free);
    G_OBJECT_CLASS(wl_planner_view_parent_class)->dispose(object);
}

static void wl_planner_view_class_init(WlPlannerViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_planner_view_dispose;
    g_type_ensure(WL_TYPE_PLANNER_START);
    g_type_ensure(WL_TYPE_PLANNER_ORIGIN);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planner-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, question);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, terms);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, switcher);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, menu);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, screens);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, work);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, start);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, origin);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, activate);
}

static void wl_planner_view_init(WlPlannerView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
