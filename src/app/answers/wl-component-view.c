#include "app/answers/wl-component-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-view.h"
#include "app/answers/wl-fit-sections.h"
#include "app/answers/wl-fit-test-view.h"
#include "base/wl-format.h"
#include "chart/wl-component-charts.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

struct _WlComponentView {
    GtkBox parent_instance;
    GtkStack *tabs;
    GtkBox *life;
    GtkBox *costs;
    GtkBox *statistics;
};

G_DEFINE_FINAL_TYPE(WlComponentView, wl_component_view, GTK_TYPE_BOX)

static const WlLifeFit *get_fit_in_use(const WlComponentStudy *component)
{
    return component->life_origin == WL_ORIGIN_RECORDS ? component->fits->chosen : NULL;
}

static void add_age_row(GtkListBox *list, const char *title, const char *subtitle, WlUnit unit,
                        double age)
{
    g_autofree char *value = wl_unit_format_rounded(unit, age);
    gtk_list_box_append(list, wl_blocks_new_row(title, subtitle, value));
}

static void add_quantile_row(GtkListBox *list, const char *title, WlUnit unit,
                             const WlComponentStudy *component, double fraction)
{
    const WlLifeFit *fit = get_fit_in_use(component);
    g_autofree char *range = NULL;
    if (fit != NULL) {
        const WlEstimate estimate = wl_life_fit_quantile(fit, fraction);
        g_autofree char *lower = wl_unit_format_rounded(unit, estimate.lower);
        g_autofree char *upper = wl_unit_format_rounded(unit, estimate.upper);
        if (isfinite(estimate.lower) && isfinite(estimate.upper))
            range = g_strdup_printf(_("Between %s and %s, with 95%% confidence"), lower, upper);
    }
    add_age_row(list, title, range, unit, wl_life_quantile(&component->life, fraction));
}

static void add_life_figures(GtkBox *parent, WlUnit unit, const WlComponentStudy *component)
{
    GtkListBox *list = wl_blocks_new_list(_("How Long It Lasts"));
    add_quantile_row(list, _("One in ten has failed by (B10)"), unit, component, 0.1);
    add_quantile_row(list, _("Half have failed by (typical life)"), unit, component, 0.5);
    add_age_row(list, _("Average life"), NULL, unit, wl_life_mean(&component->life));
    add_age_row(list, _("Spread of lives (standard deviation)"), NULL, unit,
                wl_life_sd(&component->life));
    gtk_box_append(wl_blocks_add_explained_section(
                       parent, _("How Long It Lasts"), NULL,
                       wl_terms_from_ids("typical-life b10 bounds standard-deviation")),
                   GTK_WIDGET(list));
}

static void add_plan(GtkBox *parent, const WlSolution *solution, guint index)
{
    const WlComponentPlan *plan = &solution->plans[index];
    const WlModel *model = solution->model;
    GtkListBox *list = wl_blocks_new_list(_("When to Service It"));
    g_autofree char *rule = wl_words_dup_component_rule(solution, index);
    gtk_list_box_append(list, wl_blocks_new_row(_("In the workshop rule"), rule, NULL));

    g_autofree char *rate =
        wl_unit_format_rate(model->unit, plan->own_cost_per_unit, model->currency);
    g_autofree char *alone = g_strdup_printf(_("Paying for its own visits, it costs %s"), rate);
    g_autofree char *best = plan->own_best_age > 0 ? wl_unit_format(model->unit, plan->own_best_age)
                                                   : g_strdup(_("On failure"));
    gtk_list_box_append(list, wl_blocks_new_row(_("Best age if serviced alone"), alone, best));
    if (plan->barlow_hunter > 0)
        add_age_row(list, _("Barlow-Hunter interval"), _("A textbook estimate, for comparison"),
                    model->unit, plan->barlow_hunter);
    gtk_box_append(wl_blocks_add_explained_section(
                       parent, _("When to Service It"), NULL,
                       wl_terms_from_ids(plan->barlow_hunter > 0 ? "workshop-rule age barlow-hunter"
                                                                 : "workshop-rule age")),
                   GTK_WIDGET(list));
}

static void show_life(GtkBox *parent, const WlStudy *study, const WlComponentStudy *component,
                      const WlResult *result)
{
    const int index = result != NULL ? wl_model_find(result->solution->model, component->name) : -1;
    g_autofree char *summary = wl_words_dup_component_summary(study, component);
    g_autofree char *standing = wl_words_dup_standing(component);
    GtkBox *lead = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    gtk_box_append(lead, wl_blocks_new_explained(wl_blocks_new_paragraph(summary, "lead"),
                                                 wl_terms_find(summary) | wl_terms_find(standing)));
    if (standing != NULL)
        gtk_box_append(lead, wl_blocks_new_paragraph(standing, "warning"));
    gtk_box_append(parent, GTK_WIDGET(lead));

    wl_chart_view_add_card(parent, wl_survival_chart_new(study, component));
    wl_blocks_add_notes(parent, _("Warnings"), component->warnings, "dialog-warning-symbolic");
    if (index >= 0)
        add_plan(parent, result->solution, (guint)index);
    if (component->life_origin != WL_ORIGIN_MISSING)
        add_life_figures(parent, study->unit, component);
    wl_chart_view_add_card(parent, wl_hazard_chart_new(study, component));
    wl_chart_view_add_card(parent, wl_histogram_chart_new(study, component));
}

static void show_statistics(GtkBox *parent, WlStudy *study, const WlComponentStudy *component)
{
    wl_fit_sections_add_lives(parent, study, component);
    wl_chart_view_add_card(parent, wl_probability_chart_new(study, component));
    if (get_fit_in_use(component) != NULL)
        gtk_box_append(wl_blocks_add_section(parent, _("Fit Tests"), NULL),
                       wl_fit_test_view_new(study, component));
}

void wl_component_view_show(WlComponentView *self, WlStudy *study,
                            const WlComponentStudy *component, const WlResult *result)
{
    wl_blocks_clear(GTK_WIDGET(self->life));
    wl_blocks_clear(GTK_WIDGET(self->costs));
    wl_blocks_clear(GTK_WIDGET(self->statistics));
    show_life(self->life, study, component, result);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        wl_fit_sections_add_quantity(self->costs, study, component, quantity);
    show_statistics(self->statistics, study, component);
}

GtkStack *wl_component_view_get_tabs(WlComponentView *self)
{
    return self->tabs;
}

void wl_component_view_rewind(WlComponentView *self)
{
    for (GtkWidget *tab = gtk_widget_get_first_child(GTK_WIDGET(self->tabs)); tab != NULL;
         tab = gtk_widget_get_next_sibling(tab))
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(tab)), 0);
}

static void wl_component_view_class_init(WlComponentViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-component-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlComponentView, tabs);
    gtk_widget_class_bind_template_child(widget_class, WlComponentView, life);
    gtk_widget_class_bind_template_child(widget_class, WlComponentView, costs);
    gtk_widget_class_bind_template_child(widget_class, WlComponentView, statistics);
}

static void wl_component_view_init(WlComponentView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
