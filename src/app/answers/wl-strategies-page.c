#include "app/answers/wl-strategies-page.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-view.h"
#include "app/answers/wl-listing-view.h"
#include "app/answers/wl-notices.h"
#include "base/wl-format.h"
#include "chart/wl-result-charts.h"
#include "report/wl-result-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

struct _WlStrategiesPage {
    AdwBin parent_instance;
    GtkLabel *saving;
    GtkLabel *detail;
    GtkBox *notices;
    GtkBox *sections;
    WlResult *shown;
};

G_DEFINE_FINAL_TYPE(WlStrategiesPage, wl_strategies_page, ADW_TYPE_BIN)

/* Those shown, cheapest first. */
typedef struct {
    WlStrategyKind kinds[WL_N_STRATEGIES];
    guint count;
} Ranking;

static char *dup_cost(const WlModel *model, const WlStrategy *strategy)
{
    g_autofree char *rate =
        wl_unit_format_rate(model->unit, strategy->cost_per_unit, model->currency);
    if (!strategy->simulated)
        return g_steal_pointer(&rate);
    g_autofree char *margin = wl_format_money_significant(strategy->margin, model->currency, 1);
    return g_strdup_printf(_("%s\n± %s, simulated"), rate, margin);
}

static void add_rules(GtkBox *parent, const WlSolution *solution, const Ranking *ranking)
{
    GtkListBox *list = wl_blocks_new_list(_("What Each Strategy Means"));
    for (guint i = 0; i < ranking->count; i++) {
        const WlStrategyKind kind = ranking->kinds[i];
        g_autofree char *rule = wl_words_dup_strategy_rule(solution, kind);
        g_autofree char *cost = dup_cost(solution->model, &solution->strategies[kind]);
        gtk_list_box_append(list, wl_blocks_new_row(wl_words_get_strategy_name(kind), rule, cost));
    }
    gtk_box_append(
        wl_blocks_add_explained_section(
            parent, _("What Each Strategy Means"), NULL,
            wl_terms_from_ids("policy workshop-rule strategy preventive mandatory-limit")),
        GTK_WIDGET(list));
}

static void show_result(WlStrategiesPage *self, const WlResult *result)
{
    g_autofree char *saving = wl_words_dup_saving(result);
    g_autofree char *detail = wl_words_dup_saving_detail(result);
    gtk_label_set_text(self->saving, saving);
    wl_blocks_show_text(self->detail, detail);
    wl_notices_show(self->notices, result);

    Ranking ranking;
    ranking.count = wl_strategy_chart_get_order(result->solution, ranking.kinds);
    wl_blocks_clear(GTK_WIDGET(self->sections));
    wl_chart_view_add_card(self->sections, wl_strategy_chart_new(result, false));
    add_rules(self->sections, result->solution, &ranking);
    wl_chart_view_add_card(self->sections, wl_strategy_chart_new(result, true));
    wl_listing_view_add(self->sections, wl_result_listings_new_costs(result->solution));
    wl_listing_view_add(self->sections, wl_result_listings_new_workload(result->solution));

    g_autofree char *recorded = wl_words_dup_recorded_cost(result->study);
    if (recorded != NULL)
        gtk_box_append(wl_blocks_add_explained_section(self->sections, _("What the Records Cost"),
                                                       NULL, wl_terms_find(recorded)),
                       wl_blocks_new_paragraph(recorded, NULL));
    wl_blocks_add_notes(self->sections, _("Assumptions"), result->study->assumptions,
                        "dialog-information-symbolic");
    wl_blocks_add_notes(self->sections, _("Warnings"), result->warnings, "dialog-warning-symbolic");
}

static void on_session_changed(WlStrategiesPage *self, WlSession *session)
{
    WlResult *result = wl_session_get_result(session);
    if (result == self->shown)
        return;
    g_clear_pointer(&self->shown, wl_result_unref);
    if (result == NULL) {
        /* The sections stay while the window dims them, and so does the scroll position. */
        gtk_label_set_text(self->saving, "");
        return;
    }
    self->shown = wl_result_ref(result);
    show_result(self, result);
}

GtkWidget *wl_strategies_page_new(WlSession *session)
{
    WlStrategiesPage *self = g_object_new(WL_TYPE_STRATEGIES_PAGE, NULL);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self, session);
    return GTK_WIDGET(self);
}

static void wl_strategies_page_dispose(GObject *object)
{
    g_clear_pointer(&WL_STRATEGIES_PAGE(object)->shown, wl_result_unref);
    G_OBJECT_CLASS(wl_strategies_page_parent_class)->dispose(object);
}

static void wl_strategies_page_class_init(WlStrategiesPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_strategies_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-strategies-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlStrategiesPage, saving);
    gtk_widget_class_bind_template_child(widget_class, WlStrategiesPage, detail);
    gtk_widget_class_bind_template_child(widget_class, WlStrategiesPage, notices);
    gtk_widget_class_bind_template_child(widget_class, WlStrategiesPage, sections);
}

static void wl_strategies_page_init(WlStrategiesPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
