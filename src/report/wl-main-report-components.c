/* The main report's evidence: each component's life and costs. */
#include "report/wl-main-report-private.h"

#include "base/wl-format.h"
#include "chart/wl-component-charts.h"
#include "chart/wl-result-charts.h"
#include "report/wl-chart-row.h"
#include "report/wl-document-table.h"
#include "report/wl-prose.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* Free text imported as components can give thousands with no fit. */
#define MOST_OMITTED_LISTED 30
/* So that a whole vehicle's report stays short enough to be read. */
#define MOST_CHARTED_IN_FULL 6
#define MOST_CHARTED 12

static bool is_advised(const WlResult *result, const WlComponentStudy *component)
{
    return wl_model_find(result->solution->model, component->name) >= 0;
}

static void add_overview(WlDocument *document, const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlDocumentColumn columns[] = {
        {_("Component"), 1}, {_("Typical life"), .numeric = true}, {_("Wear")}, {_("Records")},
        {_("Evidence")},
    };
    WlDocumentTable *table = wl_document_table_new(columns, G_N_ELEMENTS(columns));
    for (guint index = 0; index < study->n_components; index++) {
        const WlComponentStudy *component = &study->components[index];
        if (!is_advised(result, component))
            continue;
        g_autofree char *name = wl_text_dup_shortened(component->name, WL_REPORT_NAME_LENGTH);
        g_autofree char *life = wl_words_dup_typical_life(study, component);
        g_autofree char *records = wl_words_dup_records_used(component);
        const char *cells[] = {name, life, wl_words_get_wear(component), records,
                               wl_words_get_trust(wl_words_judge_trust(component))};
        wl_document_table_add_row(table, cells, false);
    }
    wl_document_table_finish(table, document);
}

static void add_omitted(WlDocument *document, const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlDocumentColumn columns[] = {{_("Component")}, {_("Records")}, {_("Why"), 1}};
    WlDocumentTable *table = wl_document_table_new(columns, G_N_ELEMENTS(columns));
    guint omitted = 0;
    for (guint index = 0; index < study->n_components; index++) {
        const WlComponentStudy *component = &study->components[index];
        if (is_advised(result, component) || ++omitted > MOST_OMITTED_LISTED)
            continue;
        g_autofree char *name = wl_text_dup_shortened(component->name, WL_REPORT_NAME_LENGTH);
        g_autofree char *records = wl_words_dup_records_used(component);
        g_autofree char *standing = wl_words_dup_standing(component);
        wl_document_table_add_row(table, (const char *[]){name, records, standing}, false);
    }
    if (omitted > 0)
        wl_prose_add_subheading(document, _("Not covered by this advice"));
    wl_document_table_finish(table, document);
    if (omitted > MOST_OMITTED_LISTED) {
        const guint more = omitted - MOST_OMITTED_LISTED;
        g_autofree char *note =
            g_strdup_printf(ngettext("%u more component is not in the advice.",
                                     "%u more components are not in the advice.", more),
                            more);
        wl_prose_add_note(document, note);
    }
}

/* For the engineer who wants to check. */
static char *dup_workings(const WlResult *result, const WlComponentStudy *component)
{
    const WlUnit unit = result->study->unit;
    g_autofree char *life = wl_words_dup_life(&component->life, unit);
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("%s (%s)."), life, wl_words_get_origin(component->life_origin));

    if (component->life_origin == WL_ORIGIN_RECORDS) {
        const WlEstimate typical = wl_life_fit_quantile(component->fits->chosen, 0.5);
        g_autofree char *lower = wl_unit_format_rounded(unit, MAX(typical.lower, 0));
        g_autofree char *upper = wl_unit_format_rounded(unit, typical.upper);
        if (isfinite(typical.lower) && isfinite(typical.upper)) {
            g_string_append_c(text, ' ');
            g_string_append_printf(text, _("The typical life has 95%% bounds of %s to %s."), lower,
                                   upper);
        }
    }
    return g_string_free(text, FALSE);
}

static char *dup_curve_note(const WlQuantityStudy *quantity)
{
    if (quantity->origin == WL_ORIGIN_MISSING)
        return NULL;
    g_autofree char *formula = wl_curve_dup_formula(&quantity->curve);
    if (quantity->origin == WL_ORIGIN_RECORDS && quantity->curve.form != WL_FORM_CONSTANT)
        return g_strdup_printf(_("%s, at age x"), formula);
    return g_strdup_printf(_("%s (%s)"), formula, wl_words_get_origin(quantity->origin));
}

static void add_component(WlDocument *document, const WlResult *result,
                          const WlComponentStudy *component)
{
    const WlStudy *study = result->study;
    g_autofree char *name = wl_text_dup_shortened(component->name, WL_REPORT_NAME_LENGTH);
    g_autofree char *summary = wl_words_dup_component_summary(study, component);
    g_autofree char *workings = dup_workings(result, component);
    wl_prose_add_subheading(document, name);
    wl_prose_add_paragraph(document, summary);
    wl_document_keep_with_next(document);
    wl_prose_add_note(document, workings);
}

static void add_life_charts(WlDocument *document, const WlStudy *study,
                            const WlComponentStudy *component)
{
    const WlChartEntry lives[] = {{wl_survival_chart_new(study, component)},
                                  {wl_hazard_chart_new(study, component)},
                                  {wl_probability_chart_new(study, component)}};
    wl_document_keep_with_next(document);
    wl_chart_row_add(document, lives, G_N_ELEMENTS(lives), lives[2].chart ? 3 : 2);
}

static void add_cost_charts(WlDocument *document, const WlStudy *study,
                            const WlComponentStudy *component)
{
    /* With no jobs to hold against it, a curve is only an input, and the last section has those. */
    WlChartEntry costs[WL_N_QUANTITIES] = {0};
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    bool any = false;
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        const WlQuantityStudy *shown = &component->quantities[quantity];
        g_ptr_array_add(notes, dup_curve_note(shown));
        if (shown->points && shown->points->len > 0)
            costs[quantity] = (WlChartEntry){wl_quantity_chart_new(study, component, quantity),
                                             .note = notes->pdata[quantity]};
        any = any || costs[quantity].chart;
    }
    if (any)
        wl_document_keep_with_next(document);
    wl_chart_row_add(document, costs, WL_N_QUANTITIES, WL_N_QUANTITIES);
}

void wl_main_report_add_components(WlDocument *document, const WlResult *result)
{
    const WlStudy *study = result->study;
    wl_prose_add_heading(document, _("The components"));
    wl_prose_add_paragraph(document, _("The typical life is the age that half of the parts reach. "
                                       "Early service can pay only for a part that wears out."));
    wl_document_keep_with_next(document);
    add_overview(document, result);
    add_omitted(document, result);

    const WlModel *model = result->solution->model;
    guint order[WL_MAX_COMPONENTS] = {0};
    wl_decision_map_rank_components(result->solution, order);
    WlSet charted = 0;
    for (guint place = 0; place < MIN(model->n_components, MOST_CHARTED); place++)
        charted |= wl_set_of(order[place]);
    if (model->n_components > MOST_CHARTED_IN_FULL)
        wl_prose_add_note(
            document,
            _("Only the main charts are printed. The Components page of Wearline has them all."));
    for (guint index = 0; index < model->n_components; index++) {
        const WlComponentStudy *component =
            wl_study_find_component(study, model->components[index].name);
        add_component(document, result, component);
        if (wl_set_has(charted, index))
            add_life_charts(document, study, component);
        if (model->n_components <= MOST_CHARTED_IN_FULL)
            add_cost_charts(document, study, component);
    }
}
