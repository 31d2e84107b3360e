#include "report/wl-main-report-private.h"

#include "base/wl-format.h"
#include "chart/wl-result-charts.h"
#include "report/wl-brief-document.h"
#include "report/wl-chart-row.h"
#include "report/wl-document-table.h"
#include "report/wl-due-listing.h"
#include "report/wl-glossary.h"
#include "report/wl-prose.h"
#include "report/wl-result-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

static char *dup_cost(const WlModel *model, double cost_per_unit)
{
    return wl_format_money_significant(cost_per_unit, model->currency, 3);
}

static void add_key_figures(WlDocument *document, const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    const WlSaving *saving = &result->saving;
    if (!saving->known || saving->negligible)
        return;

    const char *unit = wl_unit_get_singular(model->unit);
    g_autofree char *before = dup_cost(model, solution->strategies[saving->baseline].cost_per_unit);
    g_autofree char *before_caption =
        g_strdup_printf(saving->baseline == WL_STRATEGY_CURRENT ? _("per %s today")
                                                                : _("per %s, repairing on failure"),
                        unit);
    g_autofree char *after = dup_cost(model, solution->cost_per_unit);
    g_autofree char *after_caption = g_strdup_printf(_("per %s with the plan"), unit);
    g_autofree char *percent = wl_format_percent(saving->fraction);
    g_autofree char *yearly = wl_format_money_significant(saving->per_year, model->currency, 2);
    const WlKeyFigure figures[] = {
        {before, before_caption},
        {after, after_caption},
        {percent, _("lower cost")},
        {yearly, _("saved a year, for the fleet")},
    };
    wl_prose_add_key_figures(document, figures, isfinite(saving->per_year) ? 4 : 3);
}

/* Whoever reads only the first page must still learn that the answer has conditions. */
static void add_cautions(WlDocument *document, const WlResult *result)
{
    const WlStudy *study = result->study;
    const guint covered = result->solution->model->n_components;
    const guint warnings = result->warnings->len;
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    if (study->group != WL_NO_NAME)
        g_ptr_array_add(sentences,
                        g_strdup_printf(_("This advice is for the vehicles of the group “%s”."),
                                        wl_names_get(study->records->groups, study->group)));
    if (covered < study->n_components)
        g_ptr_array_add(
            sentences,
            g_strdup_printf(ngettext("These figures cover %u component out of %u.",
                                     "These figures cover %u components out of %u.", covered),
                            covered, study->n_components));
    if (study->alike_names != NULL)
        g_ptr_array_add(sentences, g_strdup(study->alike_names));
    if (study->assumptions->len > 0)
        g_ptr_array_add(sentences,
                        g_strdup(_("Some of the costs behind this advice are assumed, not "
                                   "known: check them in the last section before acting on it.")));
    if (warnings > 0)
        g_ptr_array_add(
            sentences,
            g_strdup_printf(ngettext("There is %u warning at the end of this report.",
                                     "There are %u warnings at the end of this report.", warnings),
                            warnings));
    g_autofree char *text = sentences->len > 0 ? g_strjoinv(" ", (GStrv)sentences->pdata) : NULL;
    wl_prose_add_caution(document, text);
}

static char *dup_excess(const WlSolution *solution, WlStrategyKind kind)
{
    if (kind == WL_STRATEGY_OPTIMAL)
        return NULL;
    /* Against its own cost, as the headline is, so that the two agree. */
    const double cost = solution->strategies[kind].cost_per_unit;
    const double noise =
        hypot(solution->strategies[kind].margin, solution->strategies[WL_STRATEGY_OPTIMAL].margin);
    if (noise > 0 && cost - solution->cost_per_unit <= noise)
        return g_strdup(C_("saving", "unclear"));
    return wl_format_percent(cost > 0 ? fmax(1 - solution->cost_per_unit / cost, 0) : 0);
}

static void add_strategy_table(WlDocument *document, const WlSolution *solution)
{
    const WlModel *model = solution->model;
    const double yardstick = wl_result_listings_get_yardstick(model->unit);
    g_autofree char *cost_title =
        g_strdup_printf(_("Cost per %s"), wl_unit_get_singular(model->unit));
    const WlDocumentColumn columns[] = {
        {_("Strategy"), 1},
        {_("Rule"), 2.7},
        {cost_title, .numeric = true},
        {_("Plan saves"), .numeric = true},
        {_("Failures"), .numeric = true},
        {_("Visits"), .numeric = true},
    };
    WlDocumentTable *table = wl_document_table_new(columns, G_N_ELEMENTS(columns));

    WlStrategyKind order[WL_N_STRATEGIES];
    const guint count = wl_strategy_chart_get_order(solution, order);
    bool simulated = false;
    for (guint row = 0; row < count; row++) {
        const WlStrategy *strategy = &solution->strategies[order[row]];
        g_autofree char *rule = wl_words_dup_strategy_rule(solution, order[row]);
        g_autofree char *cost = dup_cost(model, strategy->cost_per_unit);
        g_autofree char *margin = wl_words_dup_margin(strategy);
        g_autofree char *range = g_strjoin("\n", cost, margin, NULL);
        g_autofree char *excess = dup_excess(solution, order[row]);
        g_autofree char *failures = wl_format_number(strategy->failures_per_unit * yardstick, 1);
        g_autofree char *visits = wl_format_number(strategy->visits_per_unit * yardstick, 1);
        const char *cells[] = {
            wl_words_get_strategy_name(order[row]), rule, range, excess, failures, visits};
        wl_document_table_add_row(table, cells, order[row] == WL_STRATEGY_OPTIMAL);
        simulated = simulated || strategy->simulated;
    }
    wl_document_table_finish(table, document);

    g_autofree char *use = wl_unit_format(model->unit, yardstick);
    g_autofree char *counts =
        g_strdup_printf(_("Failures and shop visits are for one vehicle over %s."), use);
    g_autofree char *note = g_strjoin(
        " ", counts,
        /* xgettext:no-c-format */
        simulated ? _("A cost with ± was found by simulation, and is shown with its 95% margin.")
                  : NULL,
        NULL);
    wl_document_keep_with_next(document);
    wl_prose_add_note(document, note);
}

static void add_due_vehicles(WlDocument *document, const WlDueList *due)
{
    wl_prose_add_heading(document, _("Vehicles due"));
    g_autoptr(WlBrief) brief = wl_due_brief_new(due, true);
    wl_brief_document_add(document, brief);
    g_autoptr(GPtrArray) results = wl_due_list_dup_results(due);
    if (results->pdata[0] != wl_fleet_policies_get(due->policies, WL_NO_NAME))
        wl_prose_add_note(document,
                          _("Groups with enough records follow policies of their own here, "
                            "so their jobs can differ from the whole fleet's rules above."));
}

WlDocument *wl_main_report_new(const WlResult *result, const WlDueList *due, const char *subject,
                               guint32 day)
{
    WlDocument *document = wl_document_new(_("Recommended maintenance"), subject, day);
    g_autofree char *saving = wl_words_dup_saving(result);
    g_autofree char *detail = wl_words_dup_saving_detail(result);
    wl_prose_add_lead(document, saving, detail);
    add_key_figures(document, result);
    add_cautions(document, result);

    wl_prose_add_heading(document, result->saving.known ? _("How the strategies compare")
                                                        : _("What the plan costs"));
    wl_chart_row_add(document, &(WlChartEntry){wl_strategy_chart_new(result, true)}, 1, 1);
    add_strategy_table(document, result->solution);

    wl_main_report_add_policy(document, result);
    if (due != NULL)
        add_due_vehicles(document, due);
    wl_main_report_add_components(document, result);
    wl_main_report_add_assumptions(document, result);
    wl_glossary_add(document);
    return document;
}
