/* The main report's inputs, with where each came from, and its warnings. */
#include "report/wl-main-report-private.h"

#include "base/wl-format.h"
#include "report/wl-document-table.h"
#include "report/wl-prose.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

static void add_sentences(WlDocument *document, const char *heading, const GPtrArray *sentences)
{
    if (sentences->len > 0)
        wl_prose_add_subheading(document, heading);
    for (guint index = 0; index < sentences->len; index++)
        wl_prose_add_bullet(document, sentences->pdata[index]);
}

/* Takes `value`. */
static void add_figure(WlDocumentTable *table, const char *name, char *value, WlOrigin origin)
{
    wl_document_table_add_row(table, (const char *[]){name, value, wl_words_get_origin(origin)},
                              origin == WL_ORIGIN_ASSUMED);
    g_free(value);
}

static void add_fleet_figures(WlDocument *document, const WlStudy *study)
{
    const WlDocumentColumn columns[] = {
        {_("Figure"), 2}, {_("Value"), .numeric = true}, {_("Source"), 1}};
    WlDocumentTable *table = wl_document_table_new(columns, G_N_ELEMENTS(columns));
    add_figure(table, _("An hour off the road"),
               wl_format_money(study->downtime_cost_per_hour.value, study->currency),
               study->downtime_cost_per_hour.origin);
    add_figure(table, _("Bringing a vehicle into the shop"),
               wl_format_money(study->visit_cost.value, study->currency), study->visit_cost.origin);
    if (isfinite(study->yearly_use.value))
        add_figure(table, _("The fleet's use in a year"),
                   wl_unit_format_rounded(study->unit, study->yearly_use.value),
                   study->yearly_use.origin);
    wl_document_table_finish(table, document);
}

/* Takes `value`. */
static char *mark_assumed(char *value, WlOrigin origin)
{
    if (origin != WL_ORIGIN_ASSUMED)
        return value;
    g_autofree char *plain = value;
    return g_strdup_printf("%s\n(%s)", plain, wl_words_get_origin(origin));
}

static char *dup_quantity(const WlStudy *study, const WlComponentStudy *component,
                          WlQuantity quantity)
{
    const WlQuantityStudy *shown = &component->quantities[quantity];
    const double value = wl_curve_value(&shown->curve, wl_life_quantile(&component->life, 0.5));
    return mark_assumed(quantity == WL_QUANTITY_HOURS ? wl_unit_format(WL_UNIT_HOURS, value)
                                                      : wl_format_money(value, study->currency),
                        shown->origin);
}

static void add_component_figures(WlDocument *document, const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlModel *model = result->solution->model;
    const WlDocumentColumn columns[] = {
        {_("Component"), 1},
        {wl_quantity_get_label(WL_QUANTITY_CORRECTIVE_COST), .numeric = true},
        {wl_quantity_get_label(WL_QUANTITY_PREVENTIVE_COST), .numeric = true},
        {wl_quantity_get_label(WL_QUANTITY_HOURS), .numeric = true},
        {_("Breakdown cost"), .numeric = true},
        {_("Today's interval"), .numeric = true},
        {_("Mandatory limit"), .numeric = true},
    };
    WlDocumentTable *table = wl_document_table_new(columns, G_N_ELEMENTS(columns));
    bool varies = false;
    for (guint index = 0; index < model->n_components; index++) {
        const WlComponentStudy *component =
            wl_study_find_component(study, model->components[index].name);
        const WlFigure *breakdown = &component->breakdown_cost,
                       *interval = &component->current_interval;
        g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(cells, wl_text_dup_shortened(component->name, WL_REPORT_NAME_LENGTH));
        for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
            g_ptr_array_add(cells, dup_quantity(study, component, quantity));
            varies = varies || component->quantities[quantity].curve.form != WL_FORM_CONSTANT;
        }
        g_ptr_array_add(cells, mark_assumed(wl_format_money(breakdown->value, study->currency),
                                            breakdown->origin));
        g_ptr_array_add(cells, mark_assumed(interval->value > 0 ? wl_unit_format_rounded(
                                                                      study->unit, interval->value)
                                                                : g_strdup(_("on failure")),
                                            interval->origin));
        g_ptr_array_add(cells, component->max_age > 0
                                   ? wl_unit_format(study->unit, component->max_age)
                                   : g_strdup(C_("mandatory limit", "none")));
        wl_document_table_add_row(table, (const char *const *)cells->pdata, false);
    }
    wl_document_table_finish(table, document);
    if (varies)
        wl_prose_add_note(
            document,
            _("Costs and hours that change with a part's age are shown at its typical life."));
}

static void add_method(WlDocument *document, const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    wl_prose_add_subheading(document, _("How the costs were worked out"));
    wl_prose_add_bullet(document, _("Costs are long-run averages for one vehicle. Components fail "
                                    "independently, and a service makes one as good as new."));
    wl_prose_add_bullet(
        document, model->downtime == WL_DOWNTIME_SUM
                      ? _("The jobs of a visit are done one after another, so their hours add up.")
                      : _("The jobs of a visit are done side by side, so the longest sets the time "
                          "off the road."));

    g_autofree char *stage = wl_unit_format(model->unit, model->stage);
    g_autofree char *quality = wl_words_dup_quality(result);
    g_autofree char *method =
        g_strdup_printf(_("A decision is taken every %s. %s"), stage, quality);
    wl_prose_add_bullet(document, method);
    g_autofree char *recorded = wl_words_dup_recorded_cost(result->study);
    wl_prose_add_bullet(document, recorded);
}

void wl_main_report_add_assumptions(WlDocument *document, const WlResult *result)
{
    wl_prose_add_heading(document, _("Assumptions and warnings"));
    add_sentences(document, _("Assumed until you set them"), result->study->assumptions);
    add_sentences(document, _("Warnings"), result->warnings);
    wl_prose_add_subheading(document, _("The figures used"));
    add_fleet_figures(document, result->study);
    add_component_figures(document, result);
    add_method(document, result);
}
