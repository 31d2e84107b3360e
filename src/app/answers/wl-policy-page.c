#include "app/answers/wl-policy-page.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-map-panel.h"
#include "app/answers/wl-notices.h"
#include "app/answers/wl-situation-editor.h"
#include "app/answers/wl-table-panel.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_CHOICES = 4,
    /* Longer verdicts are set smaller, to leave room for the rest. */
    MOST_LARGE_CHARACTERS = 64,
};

struct _WlPolicyPage {
    GtkBox parent_instance;
    GtkImage *icon;
    GtkLabel *subject;
    GtkLabel *verdict;
    GtkLabel *detail;
    GtkBox *notices;
    AdwBin *editor;
    GtkWidget *choices_section;
    GtkListBox *choices;
    GtkLabel *extra_caption;
    GtkBox *panels;
    WlSituation *situation;
};

G_DEFINE_FINAL_TYPE(WlPolicyPage, wl_policy_page, GTK_TYPE_BOX)

static char *dup_subject(WlPolicyPage *self, const WlStudy *study)
{
    const char *name = wl_situation_get_vehicle(self->situation);
    const bool typed = wl_situation_has_typed_ages(self->situation);
    if (name == NULL)
        return g_strdup(typed ? _("For a vehicle as set out below")
                              : _("An example: type a vehicle’s own figures below"));
    if (typed)
        return g_strdup_printf(_("Vehicle %s, with the figures that you typed"), name);

    const WlVehicle *vehicle =
        &study->lives->vehicles[wl_names_find(study->records->vehicles, name)];
    g_autofree char *reading = wl_unit_format(study->unit, vehicle->odometer);
    g_autofree char *date = wl_format_date(vehicle->reading_date);
    const bool has_reading = isfinite(vehicle->odometer) && study->unit != WL_UNIT_DAYS;
    if (has_reading && *date != '\0')
        return g_strdup_printf(_("Vehicle %s, as last read: %s on %s"), name, reading, date);
    if (has_reading || *date != '\0')
        return g_strdup_printf(_("Vehicle %s, as last read: %s"), name,
                               has_reading ? reading : date);
    return g_strdup_printf(_("Vehicle %s"), name);
}

static void show_verdict(WlPolicyPage *self, const char *icon, const char *tone,
                         const char *verdict, const char *detail)
{
    gtk_image_set_from_icon_name(self->icon, icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->icon), (const char *[]){"badge", tone, NULL});
    const bool large = g_utf8_strlen(verdict, -1) <= MOST_LARGE_CHARACTERS;
    wl_widget_set_css_class(GTK_WIDGET(self->verdict), "title-2", large);
    wl_widget_set_css_class(GTK_WIDGET(self->verdict), "heading", !large);
    gtk_label_set_text(self->verdict, verdict);
    gtk_label_set_text(self->detail, detail);
}

/* The text wraps sooner than it widens the column, which would move the map. */
static GtkWidget *new_choice_row(const char *jobs, const char *extra)
{
    GtkWidget *label = wl_blocks_new_paragraph(jobs, NULL);
    g_object_set(label, "hexpand", TRUE, "max-width-chars", 20, "lines", 4, "ellipsize",
                 PANGO_ELLIPSIZE_END, "tooltip-text", jobs, NULL);
    GtkWidget *cost = gtk_label_new(extra);
    gtk_widget_add_css_class(cost, "numeric");
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12));
    gtk_box_append(box, label);
    gtk_box_append(box, cost);
    return g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", FALSE, NULL);
}

static void show_choices(WlPolicyPage *self, const WlSolution *solution, const WlState *state)
{
    WlChoice choices[MOST_CHOICES];
    const guint n_choices = wl_policy_rank(solution->policy, state, choices, MOST_CHOICES);
    for (guint i = 1; i < n_choices; i++) {
        g_autofree char *jobs =
            wl_words_dup_difference(solution->model, choices[0].service, choices[i].service);
        g_autofree char *extra = wl_words_dup_extra_cost(solution, &choices[i]);
        gtk_list_box_append(self->choices, new_choice_row(jobs, extra));
    }
    gtk_widget_set_visible(self->choices_section, n_choices > 1);
}

static void on_situation_changed(WlPolicyPage *self)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    wl_blocks_clear(GTK_WIDGET(self->choices));
    if (result == NULL) {
        show_verdict(self, NULL, NULL, "", "");
        return;
    }
    const WlModel *model = result->solution->model;
    g_autofree char *subject = dup_subject(self, result->study);
    gtk_label_set_text(self->subject, subject);

    WlState state;
    const WlSet unknown = wl_situation_get_state(self->situation, &state);
    if (unknown != 0) {
        g_autofree char *names = wl_words_dup_set(model, unknown);
        g_autofree char *question =
            g_strdup_printf(_("How long since the last service of %s?"), names);
        show_verdict(
            self, "dialog-question-symbolic", "warning", question,
            _("The advice depends on it. Type a number below; your best estimate will do."));
        gtk_widget_hide(self->choices_section);
        return;
    }
    const WlSet service = wl_policy_decide(result->solution->policy, &state);
    g_autofree char *verdict = wl_words_dup_verdict(model, service);
    g_autofree char *detail = wl_words_dup_verdict_detail(result, &state);
    show_verdict(self, service != 0 ? "emblem-system-symbolic" : "object-select-symbolic",
                 service != 0 ? "accent" : "success", verdict, detail);
    show_choices(self, result->solution, &state);
}

static void on_situation_reset(WlPolicyPage *self)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    if (result == NULL)
        return;
    wl_notices_show(self->notices, result);
    const bool estimated = result->solution->method == WL_METHOD_BOUNDED;
    gtk_widget_set_visible(GTK_WIDGET(self->extra_caption), !result->solution->coarse);
    gtk_label_set_text(self->extra_caption,
                       estimated ? _("Estimated extra cost") : _("Extra cost"));
}

static void on_session_changed(WlPolicyPage *self, WlSession *session)
{
    wl_situation_set_result(self->situation, wl_session_get_result(session));
}

static void on_enlarge_toggled(GtkToggleButton *button, GtkWidget *other_panel)
{
    const bool enlarged = gtk_toggle_button_get_active(button);
    gtk_widget_set_visible(other_panel, !enlarged);
    gtk_button_set_icon_name(GTK_BUTTON(button),
                             enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
}

static GtkWidget *new_enlarge_button(const char *name)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name", "view-fullscreen-symbolic",
                     "tooltip-text", name, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "flat");
    wl_widget_set_accessible_name(button, name);
    return button;
}

GtkWidget *wl_policy_page_new(WlSession *session)
{
    WlPolicyPage *self = g_object_new(WL_TYPE_POLICY_PAGE, NULL);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self, session);
    return GTK_WIDGET(self);
}

static void wl_policy_page_dispose(GObject *object)
{
    g_clear_object(&WL_POLICY_PAGE(object)->situation);
    G_OBJECT_CLASS(wl_policy_page_parent_class)->dispose(object);
}

static void wl_policy_page_class_init(WlPolicyPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_policy_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-policy-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, icon);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, subject);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, verdict);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, detail);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, notices);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, editor);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, choices_section);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, choices);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, extra_caption);
    gtk_widget_class_bind_template_child(widget_class, WlPolicyPage, panels);
}

static void wl_policy_page_init(WlPolicyPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->situation = wl_situation_new();
    adw_bin_set_child(self->editor, wl_situation_editor_new(self->situation));

    GtkWidget *enlarge_map = new_enlarge_button(_("Enlarge the Map"));
    GtkWidget *enlarge_table = new_enlarge_button(_("Enlarge the Table"));
    GtkWidget *map = wl_map_panel_new(self->situation, enlarge_map);
    GtkWidget *table = wl_table_panel_new(self->situation, enlarge_table);
    gtk_box_append(self->panels, map);
    gtk_box_append(self->panels, table);
    g_signal_connect(enlarge_map, "toggled", G_CALLBACK(on_enlarge_toggled), table);
    g_signal_connect(enlarge_table, "toggled", G_CALLBACK(on_enlarge_toggled), map);

    g_signal_connect_object(self->situation, "reset", G_CALLBACK(on_situation_reset), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->situation, "changed", G_CALLBACK(on_situation_changed), self,
                            G_CONNECT_SWAPPED);
}
