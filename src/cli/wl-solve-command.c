#include "base/wl-format.h"
#include "chart/wl-result-charts.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-text-table.h"
#include "report/wl-result-json.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

enum {
    RATE_DIGITS = 4,
    BOUND_DIGITS = 7,
};

static char *format_cost(const WlStrategy *strategy, const char *currency)
{
    g_autofree char *cost =
        wl_format_money_significant(strategy->cost_per_unit, currency, RATE_DIGITS);
    if (!strategy->simulated)
        return g_steal_pointer(&cost);
    g_autofree char *margin = wl_format_significant(strategy->margin, 1);
    return g_strdup_printf(_("%s ± %s (simulated)"), cost, margin);
}

static void print_strategies(const WlSolution *solution)
{
    g_autofree char *heading =
        g_strdup_printf(_("Cost per %s"), wl_unit_get_singular(solution->model->unit));
    g_autoptr(WlTextTable) table = wl_text_table_new("lrl", _("Strategy"), heading, _("Rule"));
    WlStrategyKind order[WL_N_STRATEGIES];
    const guint count = wl_strategy_chart_get_order(solution, order);
    for (guint row = 0; row < count; row++) {
        const WlStrategyKind kind = order[row];
        const WlStrategy *strategy = &solution->strategies[kind];
        wl_text_table_add(table, wl_words_get_strategy_name(kind));
        wl_text_table_take(table, format_cost(strategy, solution->model->currency));
        wl_text_table_take(table, wl_words_dup_strategy_rule(solution, kind));
    }
    wl_text_table_print(table);
}

static void print_rules(const WlSolution *solution)
{
    g_autoptr(WlTextTable) table = wl_text_table_new("ll", _("Component"), _("Workshop rule"));
    for (guint i = 0; i < solution->model->n_components; i++) {
        wl_text_table_add(table, solution->model->components[i].name);
        wl_text_table_take(table, wl_words_dup_component_rule(solution, i));
    }
    wl_text_table_print(table);
}

static void print_result(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    wl_console_print_taken(wl_words_dup_saving(result));
    wl_console_print_taken(wl_words_dup_saving_detail(result));
    print_rules(solution);
    g_autofree char *rule_cost = wl_words_dup_rule_cost(result);
    if (rule_cost != NULL) {
        wl_console_print_gap();
        wl_console_print("%s", rule_cost);
    }
    print_strategies(solution);

    g_autofree char *stage = wl_unit_format(model->unit, model->stage);
    const int digits = solution->method == WL_METHOD_BOUNDED ? RATE_DIGITS : BOUND_DIGITS;
    g_autofree char *lower = wl_format_significant(solution->lower_bound, digits);
    g_autofree char *upper = wl_format_significant(solution->upper_bound, digits);
    wl_console_print_gap();
    wl_console_print(_("Deciding every %s, the least possible cost per %s lies between %s and %s."),
                     stage, wl_unit_get_singular(model->unit), lower, upper);
    wl_console_print_taken(wl_words_dup_recorded_cost(result->study));
}

static bool run(const WlArguments *arguments, GError **error)
{
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve(input, error))
        return false;
    wl_input_keep_result(input);
    if (wl_arguments_has(arguments, WL_OPTION_JSON))
        wl_console_print_json(wl_result_json_write(input->result));
    else
        print_result(input->result);
    return true;
}

const WlCommand wl_solve_command = {
    .name = "solve",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE,
    .summary = N_("Work out a policy, and what it saves"),
    .run = run,
};
