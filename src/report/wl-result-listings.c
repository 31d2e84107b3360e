#include "report/wl-result-listings.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "chart/wl-result-charts.h"
#include "report/wl-result-json.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    STATES_AT_A_TIME = 4096
};

double wl_result_listings_get_yardstick(WlUnit unit)
{
    /* About a vehicle's year or two, so that counts come out as small whole numbers. */
    return unit == WL_UNIT_DAYS ? 1000 : unit == WL_UNIT_HOURS ? 10000 : 100000;
}

/* Takes the title. */
static WlListing *new_strategy_listing(char *title)
{
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, "strategy", _("Strategy"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "over", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "unit", NULL, WL_LISTING_WORDS);
    g_free(title);
    return listing;
}

static void start_strategy_row(WlListing *listing, WlStrategyKind kind, WlUnit unit)
{
    wl_listing_take_words(listing, g_strdup(wl_words_get_strategy_name(kind)),
                          wl_strategy_get_key(kind));
    wl_listing_take_number(listing, NULL, wl_result_listings_get_yardstick(unit));
    wl_listing_add_name(listing, wl_unit_get_key(unit));
    if (kind == WL_STRATEGY_OPTIMAL)
        wl_listing_emphasise_row(listing);
}

WlListing *wl_result_listings_new_costs(const WlSolution *solution)
{
    const WlModel *model = solution->model;
    const double yardstick = wl_result_listings_get_yardstick(model->unit);
    g_autofree char *use = wl_unit_format(model->unit, yardstick);
    WlListing *listing =
        new_strategy_listing(g_strdup_printf(_("Cost by kind, for one vehicle over %s"), use));
    for (WlCostPart part = 0; part < WL_N_COST_PARTS; part++)
        wl_listing_add_column(listing, wl_result_json_get_part_key(part),
                              wl_words_get_cost_part_name(part), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "total", _("Total"), WL_LISTING_FIGURES);

    WlStrategyKind order[WL_N_STRATEGIES];
    const guint count = wl_strategy_chart_get_order(solution, order);
    for (guint row = 0; row < count; row++) {
        const WlStrategy *strategy = &solution->strategies[order[row]];
        start_strategy_row(listing, order[row], model->unit);
        for (WlCostPart part = 0; part <= WL_N_COST_PARTS; part++) {
            const double cost = yardstick * (part < WL_N_COST_PARTS ? strategy->parts[part]
                                                                    : strategy->cost_per_unit);
            wl_listing_take_number(listing, wl_format_money_significant(cost, model->currency, 3),
                                   cost);
        }
    }
    return listing;
}

WlListing *wl_result_listings_new_workload(const WlSolution *solution)
{
    const WlUnit unit = solution->model->unit;
    const double yardstick = wl_result_listings_get_yardstick(unit);
    g_autofree char *use = wl_unit_format(unit, yardstick);
    WlListing *listing = new_strategy_listing(
        g_strdup_printf(_("Failures and shop visits, for one vehicle over %s"), use));
    wl_listing_add_column(listing, "failures", _("Failures"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "visits", _("Shop visits"), WL_LISTING_FIGURES);

    WlStrategyKind order[WL_N_STRATEGIES];
    const guint count = wl_strategy_chart_get_order(solution, order);
    for (guint row = 0; row < count; row++) {
        const double failures = yardstick * solution->strategies[order[row]].failures_per_unit;
        const double visits = yardstick * solution->strategies[order[row]].visits_per_unit;
        start_strategy_row(listing, order[row], unit);
        wl_listing_take_number(listing, wl_format_number(failures, 2), failures);
        wl_listing_take_number(listing, wl_format_number(visits, 2), visits);
    }
    return listing;
}

WlListing *wl_result_listings_new_rule(const WlSolution *solution)
{
    const WlModel *model = solution->model;
    const char *headings[WL_N_RULE_COLUMNS + 1];
    wl_words_get_rule_headings(model, headings);
    WlListing *listing = wl_listing_new(_("Workshop Rule"));
    for (guint column = 0; headings[column] != NULL; column++)
        wl_listing_add_column(listing, column == 0 ? "component" : NULL, headings[column],
                              column == 0 ? WL_LISTING_WORDS : WL_LISTING_FIGURES);
    static const char *const keys[] = {"due_age", "opportunity_age", "current_interval", "unit"};
    for (guint column = 0; column < G_N_ELEMENTS(keys); column++)
        wl_listing_add_column(listing, keys[column], NULL, WL_LISTING_FIGURES);

    for (guint i = 0; i < model->n_components; i++) {
        g_auto(GStrv) cells = wl_words_dup_rule_cells(solution, i);
        for (guint column = 0; cells[column] != NULL; column++)
            wl_listing_add_name(listing, cells[column]);
        const double ages[] = {solution->plans[i].due_age, solution->plans[i].opportunity_age,
                               model->components[i].current_interval};
        for (guint column = 0; column < G_N_ELEMENTS(ages); column++)
            wl_listing_take_number(listing, NULL, ages[column] > 0 ? ages[column] : NAN);
        wl_listing_add_name(listing, wl_unit_get_key(model->unit));
    }
    return listing;
}

static void add_policy_row(WlListing *listing, const WlSolution *solution, const WlState *state)
{
    const WlSet service = wl_policy_decide(solution->policy, state);
    for (guint i = 0; i < solution->model->n_components; i++) {
        wl_listing_take_number(listing, NULL, state->ages[i] * solution->model->stage);
        wl_listing_take_number(listing, NULL, wl_set_has(state->failed, i));
        wl_listing_take_number(listing, NULL, wl_set_has(service, i));
    }
}

WlListing *wl_result_listings_new_policy(const WlSolution *solution, const WlPolicyFilter *filter,
                                         const WlState *anchor, guint most_rows, GError **error)
{
    g_autoptr(WlPolicyTable) table =
        wl_policy_table_new(solution, filter, anchor, WL_POLICY_TABLE_MOST_ROWS);
    while (!wl_policy_table_is_complete(table) && wl_policy_table_get_n_rows(table) <= most_rows)
        wl_policy_table_search(table, STATES_AT_A_TIME);
    if (wl_policy_table_get_n_rows(table) > most_rows) {
        g_autofree char *most = wl_format_number(most_rows, 0);
        g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    _("The table has more than %s rows, which is too many for a spreadsheet. "
                      "Narrow it with its filter first."),
                    most);
        return NULL;
    }

    WlListing *listing = wl_listing_new(_("Policy Table"));
    const WlModel *model = solution->model;
    for (guint i = 0; i < model->n_components; i++) {
        const char *const suffixes[] = {wl_unit_get_key(model->unit), "failed", "service"};
        for (guint column = 0; column < G_N_ELEMENTS(suffixes); column++) {
            g_autofree char *key =
                g_strdup_printf("%s (%s)", model->components[i].name, suffixes[column]);
            wl_listing_add_column(listing, key, NULL, WL_LISTING_FIGURES);
        }
    }
    for (guint row = 0; row < wl_policy_table_get_n_rows(table); row++) {
        const WlState state = wl_policy_table_get_state(table, row);
        add_policy_row(listing, solution, &state);
    }
    return listing;
}
