/* The main report's rules and decision maps. */
#include "report/wl-main-report-private.h"

#include "chart/wl-result-charts.h"
#include "report/wl-chart-row.h"
#include "report/wl-document-table.h"
#include "report/wl-prose.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

#define MOST_MAPPED 3
/* Past this many components, the rule has a page to itself, to be pinned up. */
#define MOST_ON_SHARED_PAGE 4
#define MOST_IN_LARGE_TYPE 20
#define NOTE_NAME_LENGTH 24

static bool has_own_page(const WlModel *model)
{
    return model->n_components > MOST_ON_SHARED_PAGE;
}

static void add_rules(WlDocument *document, const WlSolution *solution)
{
    const char *headings[WL_N_RULE_COLUMNS + 1];
    wl_words_get_rule_headings(solution->model, headings);
    WlDocumentColumn columns[WL_N_RULE_COLUMNS];
    guint n_columns = 0;
    for (; headings[n_columns] != NULL; n_columns++)
        columns[n_columns] = (WlDocumentColumn){
            headings[n_columns],
            n_columns == WL_RULE_COLUMN_DUE || n_columns == WL_RULE_COLUMN_TODAY ? 1 : 1.4,
            n_columns > 0};
    WlDocumentTable *table = wl_document_table_new(columns, n_columns);
    if (has_own_page(solution->model) && solution->model->n_components <= MOST_IN_LARGE_TYPE)
        wl_document_table_enlarge(table);
    for (guint index = 0; index < solution->model->n_components; index++) {
        g_auto(GStrv) cells = wl_words_dup_rule_cells(solution, index);
        g_autofree char *name = cells[0];
        cells[0] = wl_text_dup_shortened(name, WL_REPORT_NAME_LENGTH);
        wl_document_table_add_row(table, (const char *const *)cells, false);
    }
    wl_document_table_finish(table, document);
}

/* The other components are one stage old, the youngest that a decision ever finds them. */
static WlState make_young_state(const WlModel *model)
{
    WlState state = {0};
    for (guint index = 0; index < model->n_components; index++)
        state.ages[index] = 1;
    return state;
}

/* The map on the road, beside the map in the shop for the failure of `failed`, if not negative. */
static void add_map_pair(WlDocument *document, const WlResult *result, guint across, guint up,
                         int failed)
{
    const WlModel *model = result->solution->model;
    WlState state = make_young_state(model);
    WlChartEntry entries[2] = {{wl_decision_map_new(result, &state, across, up, false),
                                .note = _("When nothing has failed")}};
    if (failed < 0) {
        wl_chart_row_add(document, entries, 1, 1);
        return;
    }

    const WlModelComponent *component = &model->components[failed];
    double age = wl_life_quantile(&component->life, 0.5);
    const double due_age = result->solution->plans[failed].due_age;
    if (due_age > 0)
        age = MIN(age, due_age);
    state.failed = wl_set_of(failed);
    state.ages[failed] = MAX(wl_policy_round_age(result->solution->policy, age), 1);
    g_autofree char *name = wl_text_dup_shortened(component->name, NOTE_NAME_LENGTH);
    g_autofree char *distance = wl_unit_format(model->unit, state.ages[failed] * model->stage);
    g_autofree char *note =
        g_strdup_printf(_("In the shop, when %s has failed at %s"), name, distance);
    entries[1] =
        (WlChartEntry){wl_decision_map_new(result, &state, across, up, false), .note = note};
    wl_chart_row_add(document, entries, 2, 2);
}

static void add_maps(WlDocument *document, const WlResult *result)
{
    const guint n_components = result->solution->model->n_components;
    guint order[WL_MAX_COMPONENTS] = {0};
    const guint early = wl_decision_map_rank_components(result->solution, order);
    if (early == 0)
        return;

    wl_prose_add_heading(document, early == 1 ? _("The decision by age")
                                              : _("The recommended plan, as maps"));
    if (early == 1) {
        add_map_pair(document, result, order[0], order[0], n_components > 1 ? (int)order[1] : -1);
        return;
    }
    wl_prose_add_paragraph(document,
                           _("Find one component's age along the bottom and the other's up "
                             "the side. The area where they meet says what to service."));
    wl_document_keep_with_next(document);
    if (n_components > 2) {
        wl_prose_add_note(
            document,
            early > MOST_MAPPED
                ? _("The maps are for the costliest components, and take the others to be "
                    "freshly serviced. Wearline gives the decision for any other ages.")
                : _("Each map takes the components that it does not name to be freshly "
                    "serviced. Wearline gives the decision for any other ages."));
        wl_document_keep_with_next(document);
    }

    const guint mapped = MIN(early, MOST_MAPPED);
    /* Before a page break, no more than fit under the end of the strategies. */
    const guint n_across = has_own_page(result->solution->model) ? 1 : mapped;
    for (guint first = 0; first < n_across; first++) {
        for (guint second = first + 1; second < mapped; second++) {
            guint third = 0;
            while (third == first || third == second)
                third++;
            add_map_pair(document, result, order[first], order[second],
                         third < n_components ? (int)order[third] : -1);
        }
    }
}

static void add_workshop_rule(WlDocument *document, const WlResult *result)
{
    wl_prose_add_heading(document, _("The workshop rule"));
    wl_prose_add_paragraph(document, wl_words_get_rule_guide(result->solution));
    wl_document_keep_with_next(document);
    add_rules(document, result->solution);
    g_autofree char *cost = wl_words_dup_rule_cost(result);
    wl_prose_add_paragraph(document, cost);
}

void wl_main_report_add_policy(WlDocument *document, const WlResult *result)
{
    if (!has_own_page(result->solution->model)) {
        add_workshop_rule(document, result);
        add_maps(document, result);
        return;
    }
    add_maps(document, result);
    wl_document_end_page(document);
    add_workshop_rule(document, result);
    wl_document_end_page(document);
}
