#include "app/planners/wl-planner-desk.h"

#include "app/planners/wl-planner-form.h"
#include "app/planners/wl-planner-job.h"
#include "app/wl-widgets.h"
#include "base/wl-error.h"

#include <glib/gi18n.h>

#define PAUSE_MILLISECONDS 500

struct _WlPlannerDesk {
    AdwBin parent_instance;

    GtkStack *sides, *answers;
    AdwStatusPage *fault;
    GtkLabel *fault_text, *outcome;
    GtkWidget *outcome_icon, *outcome_button;
    GtkSpinner *spinner;
    AdwBin *form_holder;
    WlPlannerForm *form;
    WlBriefPanel *panel;

    const WlPlanner *planner;
    WlPlannerInputs *inputs;
    bool editing;
    guint pause;
    char *refusal; /* the planner's own message, where it names a field by its path */
};

G_DEFINE_FINAL_TYPE(WlPlannerDesk, wl_planner_desk, ADW_TYPE_BIN)

static guint edited_signal;

/* The line under the form. A NULL text stands for work in hand. */
static void show_outcome(WlPlannerDesk *self, const char *text, bool failed)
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

static void show_working(WlPlannerDesk *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_pointer(&self->refusal, g_free);
    show_outcome(self, NULL, false);
}

static void on_answered(WlPlannerDesk *self, const char *headline)
{
    show_outcome(self, headline, false);
}

static void on_stopped(WlPlannerDesk *self, const GError *error)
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

static void on_mend(WlPlannerDesk *self)
{
    gtk_stack_set_visible_child_name(self->sides, "inputs");
    if (self->refusal)
        g_free(wl_planner_form_point_out(self->form, self->refusal));
}

static void on_outcome_clicked(WlPlannerDesk *self)
{
    if (self->refusal)
        on_mend(self);
    else
        gtk_stack_set_visible_child_name(self->sides, "answer");
}

static void solve(WlPlannerDesk *self)
{
    show_working(self);
    wl_brief_panel_revise(self->panel, &wl_planner_job,
                          wl_planner_job_new_input(self->planner, self->inputs));
}

static void announce_edit(WlPlannerDesk *self)
{
    self->inputs->edited = true;
    g_signal_emit(self, edited_signal, 0);
}

void wl_planner_desk_commit(WlPlannerDesk *self)
{
    if (!self->editing)
        return;
    self->editing = false;
    json_node_unref(self->inputs->problem);
    self->inputs->problem = wl_planner_form_dup_problem(self->form);
    announce_edit(self);
}

static void end_pause(gpointer desk)
{
    WlPlannerDesk *self = desk;

    self->pause = 0;
    wl_planner_desk_commit(self);
    solve(self);
}

static void drop_answer(WlPlannerDesk *self)
{
    wl_brief_panel_set_job(self->panel, NULL, NULL);
    show_working(self);
}

static void on_form_changed(WlPlannerDesk *self)
{
    drop_answer(self);
    self->editing = true;
    self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, end_pause, self);
}

static void on_picked(WlPlannerDesk *self, double x, double y)
{
    wl_planner_job_pick(wl_brief_panel_get_answer(self->panel), x, y, self->inputs->problem);
    wl_planner_form_set_problem(self->form, self->inputs->problem);
    announce_edit(self);
    solve(self);
}

void wl_planner_desk_take_inputs(WlPlannerDesk *self, WlPlannerInputs *inputs)
{
    drop_answer(self);
    wl_planner_inputs_free(self->inputs);
    self->inputs = inputs;
    self->editing = false;
    if (!inputs)
        return;
    wl_planner_form_set_problem(self->form, inputs->problem);
    if (!inputs->problem)
        inputs->problem = wl_planner_form_dup_problem(self->form);
    solve(self);
}

const WlPlannerInputs *wl_planner_desk_get_inputs(WlPlannerDesk *self)
{
    return self->inputs;
}

bool wl_planner_desk_is_editing(WlPlannerDesk *self)
{
    return self->editing;
}

GtkStack *wl_planner_desk_get_sides(WlPlannerDesk *self)
{
    return self->sides;
}

WlBriefPanel *wl_planner_desk_get_panel(WlPlannerDesk *self)
{
    return self->panel;
}

GtkWidget *wl_planner_desk_new(const WlPlannerEntry *entry)
{
    WlPlannerDesk *self = g_object_new(WL_TYPE_PLANNER_DESK, NULL);

    self->planner = entry->planner;
    self->form = WL_PLANNER_FORM(wl_planner_form_new(self->planner->key));
    adw_bin_set_child(self->form_holder, GTK_WIDGET(self->form));
    g_signal_connect_object(self->form, "changed", G_CALLBACK(on_form_changed), self,
                            G_CONNECT_SWAPPED);

    self->panel =
        WL_BRIEF_PANEL(wl_brief_panel_new(_(self->planner->question), _("Working Out the Plan")));
    gtk_stack_add_named(self->answers, GTK_WIDGET(self->panel), "panel");
    if (self->planner->pick)
        wl_brief_panel_invite_picks(self->panel, _(entry->pick_hint));
    g_signal_connect_swapped(self->panel, "answered", G_CALLBACK(on_answered), self);
    g_signal_connect_swapped(self->panel, "stopped", G_CALLBACK(on_stopped), self);
    g_signal_connect_swapped(self->panel, "picked", G_CALLBACK(on_picked), self);
    return GTK_WIDGET(self);
}

static void wl_planner_desk_dispose(GObject *object)
{
    WlPlannerDesk *self = WL_PLANNER_DESK(object);

    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_pointer(&self->inputs, wl_planner_inputs_free);
    g_clear_pointer(&self->refusal, g_free);
    G_OBJECT_CLASS(wl_planner_desk_parent_class)->dispose(object);
}

static void wl_planner_desk_class_init(WlPlannerDeskClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_planner_desk_dispose;
    edited_signal = g_signal_new("edited", WL_TYPE_PLANNER_DESK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planner-desk.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, sides);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, answers);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, fault);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, fault_text);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, outcome);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, outcome_icon);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, outcome_button);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, spinner);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerDesk, form_holder);
    gtk_widget_class_bind_template_callback(widget_class, on_mend);
    gtk_widget_class_bind_template_callback(widget_class, on_outcome_clicked);
}

static void wl_planner_desk_init(WlPlannerDesk *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* The project or the window may be closing, in the pause after an edit. */
    g_signal_connect(self, "unmap", G_CALLBACK(wl_planner_desk_commit), NULL);
}
