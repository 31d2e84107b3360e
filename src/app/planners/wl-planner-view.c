#include "app/planners/wl-planner-view.h"

#include "app/answers/wl-blocks.h"
#include "app/planners/wl-planner-form.h"
#include "app/planners/wl-planner-job.h"
#include "app/planners/wl-planner-list.h"
#include "app/planners/wl-planner-origin.h"
#include "app/planners/wl-planner-sources.h"
#include "app/planners/wl-planner-start.h"
#include "base/wl-error.h"

#include <glib/gi18n.h>

#define PAUSE_MILLISECONDS 500
#define UNDO_SECONDS 15
#define EARLIER_KEY "wl-earlier-inputs"

struct _WlPlannerView {
    AdwBin parent_instance;

    GtkLabel *question, *fault_text, *outcome;
    GtkWidget *switcher, *menu, *outcome_icon, *outcome_button;
    GtkSpinner *spinner;
    GtkStack *screens, *sides, *answers;
    AdwStatusPage *fault;
    AdwBin *form_holder;
    WlPlannerStart *start;
    WlPlannerOrigin *origin;
    WlPlannerForm *form;
    WlBriefPanel *panel;

    WlSession *session;
    guint planner;
    WlPlannerInputs *inputs; /* NULL until there are some */
    char *saved;             /* the session's text, as last read or written */
    bool form_is_ahead;      /* of `inputs` */
    guint pause;
    char *refusal; /* the planner's own message, which names a field by its path */
};

G_DEFINE_FINAL_TYPE(WlPlannerView, wl_planner_view, ADW_TYPE_BIN)

static WlWindow *get_window(WlPlannerView *self)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

/* The line under the form. A NULL text stands for work in hand. */
static void show_outcome(WlPlannerView *self, const char *text, bool failed)
{
    gtk_label_set_text(self->outcome, text ? text : _("Working out the answer…"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->outcome), text);
    gtk_spinner_set_spinning(self->spinner, !text);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), !text);
    gtk_widget_set_visible(self->outcome_icon, failed);
    gtk_button_set_label(GTK_BUTTON(self->outcome_button),
                         self->refusal ? _("Show the Field") : _("Show the Answer"));
    gtk_stack_set_visible_child_name(self->answers, failed ? "fault" : "panel");
}

static void show_working(WlPlannerView *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_pointer(&self->refusal, g_free);
    show_outcome(self, NULL, false);
}

static void on_answered(WlPlannerView *self, const char *headline)
{
    show_outcome(self, headline, false);
}

static void on_stopped(WlPlannerView *self, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        show_outcome(self, _("The calculation was cancelled."), false);
        return;
    }

    const bool impossible = g_error_matches(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_autofree char *words = wl_planner_form_describe(self->form, error->message);

    self->refusal = g_str_equal(words, error->message) ? NULL : g_strdup(error->message);
    adw_status_page_set_title(self->fault, impossible ? _("No Plan Meets These Inputs")
                                                      : _("An Input Needs Attention"));
    gtk_label_set_text(self->fault_text, words);
    show_outcome(self, words, true);
}

static void on_mend(WlPlannerView *self)
{
    gtk_stack_set_visible_child_name(self->sides, "inputs");
    if (self->refusal)
        g_free(wl_planner_form_point_out(self->form, self->refusal));
}

static void on_outcome_clicked(WlPlannerView *self)
{
    if (self->refusal)
        on_mend(self);
    else
        gtk_stack_set_visible_child_name(self->sides, "answer");
}

static void solve(WlPlannerView *self)
{
    show_working(self);
    wl_brief_panel_revise(
        self->panel, &wl_planner_job,
        wl_planner_job_new_input(wl_planner_list[self->planner].planner, self->inputs));
}

static void save(WlPlannerView *self)
{
    g_free(self->saved);
    self->saved = wl_planner_inputs_dup_text(self->inputs);
    wl_session_set_planner_inputs(self->session, self->planner, self->saved);
    wl_planner_origin_show(self->origin, self->inputs);
}

static void save_edits(WlPlannerView *self)
{
    if (!self->form_is_ahead)
        return;
    self->form_is_ahead = false;
    json_node_unref(self->inputs->problem);
    self->inputs->problem = wl_planner_form_dup_problem(self->form);
    self->inputs->edited = true;
    save(self);
}

static void end_pause(gpointer view)
{
    WlPlannerView *self = view;

    self->pause = 0;
    save_edits(self);
    solve(self);
}

static void on_edited(WlPlannerView *self)
{
    wl_brief_panel_set_job(self->panel, NULL, NULL);
    show_working(self);
    self->form_is_ahead = true;
    self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, end_pause, self);
}

static void on_picked(WlPlannerView *self, double x, double y)
{
    wl_planner_job_pick(wl_brief_panel_get_answer(self->panel), x, y, self->inputs->problem);
    wl_planner_form_set_problem(self->form, self->inputs->problem);
    self->inputs->edited = true;
    save(self);
    solve(self);
}

/* Takes the inputs, which may be NULL. */
static void show_inputs(WlPlannerView *self, WlPlannerInputs *inputs)
{
    wl_brief_panel_set_job(self->panel, NULL, NULL);
    show_working(self);
    wl_planner_inputs_free(self->inputs);
    self->inputs = inputs;
    self->form_is_ahead = false;
    gtk_widget_set_visible(self->switcher, inputs != NULL);
    gtk_widget_set_visible(self->menu, inputs != NULL);
    gtk_stack_set_visible_child_name(self->screens, inputs ? "work" : "start");
    if (!inputs)
        return;
    wl_planner_origin_show(self->origin, inputs);
    wl_planner_form_set_problem(self->form, inputs->problem);
    solve(self);
}

/* Also takes up what another program has saved. */
static void follow_session(WlPlannerView *self)
{
    const char *text = wl_session_get_settings(self->session)->planner_inputs[self->planner];

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "planner.fill",
                                  wl_session_get_study(self->session) != NULL);
    wl_planner_start_follow(self->start, self->session);
    if (self->form_is_ahead || g_strcmp0(text, self->saved) == 0)
        return;

    g_autoptr(GError) error = NULL;
    g_free(self->saved);
    self->saved = g_strdup(text);
    show_inputs(self, text ? wl_planner_inputs_parse(text, &error) : NULL);
    wl_planner_start_show_damage(self->start, error);
}

static void on_undo(GObject *toast, WlPlannerView *self)
{
    self->form_is_ahead = false;
    wl_session_set_planner_inputs(self->session, self->planner,
                                  g_object_get_data(toast, EARLIER_KEY));
    follow_session(self);
}

static void offer_undo(WlPlannerView *self)
{
    AdwToast *toast = wl_window_show_toast(get_window(self), _("Inputs replaced"));

    adw_toast_set_button_label(toast, _("_Undo"));
    adw_toast_set_timeout(toast, UNDO_SECONDS);
    g_object_set_data_full(G_OBJECT(toast), EARLIER_KEY, g_strdup(self->saved), g_free);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(on_undo), self, 0);
}

void wl_planner_view_take_inputs(WlPlannerView *self, WlPlannerInputs *inputs)
{
    save_edits(self);
    if (self->inputs)
        offer_undo(self);
    gtk_stack_set_visible_child_name(self->sides,
                                     inputs->origin == WL_INPUTS_TYPED ? "inputs" : "answer");
    show_inputs(self, inputs);
    save(self);
    gtk_widget_grab_focus(self->menu);
}

static void activate_blank(WlPlannerView *self)
{
    /* The form that is on show may hold edits which Undo must bring back. */
    save_edits(self);
    wl_planner_form_set_problem(self->form, NULL);
    wl_planner_view_take_inputs(
        self, wl_planner_inputs_new(wl_planner_form_dup_problem(self->form), WL_INPUTS_TYPED));
}

static void activate_save(WlPlannerView *self)
{
    save_edits(self);
    wl_planner_sources_save_file(self, self->inputs->problem);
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
    if (wl_brief_panel_get_answer(self->panel))
        return true;
    wl_window_show_toast(get_window(self), _("This planner has no answer to print yet"));
    return false;
}

void wl_planner_view_print(WlPlannerView *self)
{
    if (check_answer(self))
        wl_brief_panel_print(self->panel);
}

void wl_planner_view_export(WlPlannerView *self)
{
    if (check_answer(self))
        wl_brief_panel_export(self->panel);
}

guint wl_planner_view_get_planner(WlPlannerView *self)
{
    return self->planner;
}

GtkWidget *wl_planner_view_new(WlSession *session, guint planner)
{
    WlPlannerView *self = g_object_new(WL_TYPE_PLANNER_VIEW, NULL);
    const WlPlanner *kind = wl_planner_list[planner].planner;

    self->session = g_object_ref(session);
    self->planner = planner;
    gtk_label_set_text(self->question, _(kind->question));
    wl_planner_start_set_planner(self->start, &wl_planner_list[planner]);

    self->form = WL_PLANNER_FORM(wl_planner_form_new(kind->key));
    adw_bin_set_child(self->form_holder, GTK_WIDGET(self->form));
    g_signal_connect_swapped(self->form, "changed", G_CALLBACK(on_edited), self);

    self->panel = WL_BRIEF_PANEL(wl_brief_panel_new(_(kind->question), _("Working Out the Plan")));
    gtk_stack_add_named(self->answers, GTK_WIDGET(self->panel), "panel");
    g_signal_connect_swapped(self->panel, "answered", G_CALLBACK(on_answered), self);
    g_signal_connect_swapped(self->panel, "stopped", G_CALLBACK(on_stopped), self);
    if (kind->pick)
        wl_brief_panel_invite_picks(self->panel, _(wl_planner_list[planner].pick_hint));
    g_signal_connect_swapped(self->panel, "picked", G_CALLBACK(on_picked), self);

    g_signal_connect_object(session, "changed", G_CALLBACK(follow_session), self,
                            G_CONNECT_SWAPPED);
    show_inputs(self, NULL);
    follow_session(self);
    return GTK_WIDGET(self);
}

static void wl_planner_view_dispose(GObject *object)
{
    WlPlannerView *self = WL_PLANNER_VIEW(object);

    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_object(&self->session);
    g_clear_pointer(&self->inputs, wl_planner_inputs_free);
    g_clear_pointer(&self->saved, g_free);
    g_clear_pointer(&self->refusal, g_free);
    G_OBJECT_CLASS(wl_planner_view_parent_class)->dispose(object);
}

static void wl_planner_view_class_init(WlPlannerViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_planner_view_dispose;
    g_type_ensure(WL_TYPE_PLANNER_START);
    g_type_ensure(WL_TYPE_PLANNER_ORIGIN);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planner-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, question);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, fault_text);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, outcome);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, switcher);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, menu);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, outcome_icon);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, outcome_button);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, spinner);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, screens);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, sides);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, answers);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, fault);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, form_holder);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, start);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerView, origin);
    gtk_widget_class_bind_template_callback(widget_class, on_mend);
    gtk_widget_class_bind_template_callback(widget_class, on_outcome_clicked);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, activate);
}

static void wl_planner_view_init(WlPlannerView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* The project or the window may be closing, in the pause after an edit. */
    g_signal_connect(self, "unmap", G_CALLBACK(save_edits), NULL);
}
