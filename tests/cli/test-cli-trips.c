#include "cli/wl-cli-run.h"

#define PUBLISHED " --evaluate @planners/trips-published-plan.json"

/* H(x) = (x / 10)^2, so the pump fails 1, 3, 5 and 7 times on four trips if left alone, and once
 * on a trip after it is replaced. */
static const char *const SMALL =
    "{'objective': 'cost', 'failure_penalty': 0, 'currency': '$', 'unit': 'km', 'subsystems': ["
    " {'name': 'Cooling', 'components': ["
    "  {'name': 'Pump', 'life': {'family': 'weibull', 'shape': 2, 'scale': 10}, 'repair_cost': 10,"
    "   'actions': [{'name': 'Replace', 'age_factor': 0, 'cost': 30, 'duration': 2}]}]}],"
    " 'trips': [{'length': 10, 'break_after': 4}, {'length': 10, 'break_after': 3},"
    "           {'length': 10, 'break_after': 1}, {'length': 10}]}";

static void write_json(const char *name, const char *text)
{
    g_autofree char *json = g_strdelimit(g_strdup(text), "'", '"');
    wl_cli_write_file(name, json);
}

/* Writes small.json, with one piece of it changed. */
static void write_small(const char *piece, const char *replacement)
{
    g_autoptr(GString) text = g_string_new(SMALL);
    if (piece != NULL)
        g_assert_cmpuint(g_string_replace(text, piece, replacement, 1), ==, 1);
    write_json("small.json", text->str);
}

static void test_published_plan(void)
{
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "trips @planners/trips-cost.json --json --output plan.pdf" PUBLISHED);
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, "cost"), 537.054, 0.0005);
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, "do_nothing.cost"), 844.042, 0.0005);
    wl_cli_assert_json(run, "feasible", "true");
    wl_cli_assert_json(run, "do_nothing.feasible", "false");
    wl_cli_assert_json(run, "proven_optimal", "false");
    wl_cli_assert_json(run, "bound", "null");
    wl_cli_assert_json(run, "plan.4", "[{'component':'C33','action':'22'}]");
    g_assert_cmpuint(wl_cli_get_length(run, "trips"), ==, 20);
    g_autoptr(GBytes) pdf = wl_cli_read_file("plan.pdf");
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 5, "%PDF-", 5);
}

static void test_search_and_score_again(void)
{
    write_small(NULL, NULL);
    g_autoptr(WlCliRun) run = wl_cli_run(0, "trips small.json --json");
    wl_cli_assert_json(run, "plan", "[[],[{'component':'Pump','action':'Replace'}],[]]");
    wl_assert_close(wl_cli_get_number(run, "cost"), 100, 1e-12);
    wl_assert_close(wl_cli_get_number(run, "do_nothing.cost"), 150, 1e-12);
    wl_cli_assert_json(run, "proven_optimal", "true");
    wl_cli_assert_json(run, "gap", "0");

    wl_cli_write_file("found.json", run->out);
    g_autoptr(WlCliRun) again = wl_cli_run(0, "trips small.json --evaluate found.json");
    wl_cli_assert_holds(again->out, "costs $100.00, which saves $50.00 (33%)*keeps to all");
    wl_cli_assert_holds(again->out, "2\u00a0h*3\u00a0h*$30.00  Replace: Pump");
}

static void test_broken_limits_are_named(void)
{
    write_small("'failure_penalty': 0", "'failure_penalty': 0, 'budget': 110");
    write_json("late.json", "[[], [], [{'component': 'Pump', 'action': 'Replace'}]]");
    g_autoptr(WlCliRun) run = wl_cli_run(0, "trips small.json --evaluate late.json --json");
    wl_cli_assert_json(run, "feasible", "false");
    wl_cli_assert_json(run, "violations.0",
                       "{'constraint':'break_after','trip':3,'value':2,'limit':1}");
    wl_cli_assert_json(run, "violations.1.constraint", "'budget'");
    g_autoptr(WlCliRun) words = wl_cli_run(0, "trips small.json --evaluate late.json");
    g_autofree char *all = g_strconcat(words->out, words->err, NULL);
    wl_cli_assert_holds(all,
                        "breaks 2 of*stop 3 takes 2\u00a0h*only 1\u00a0h*$120.00, over*$110.00");
}

static void test_wrong_problems(void)
{
    static const char *const cases[][3] = {
        {"'cost', 'f", "'speed', 'f", "objective"},
        {"'km'", "'furlongs'", "unit"},
        {"'age_factor': 0", "'age_factor': 1.5", "components[0].actions[0].age_factor"},
        {"'break_after': 3", "'brake_after': 3", "trips[1]*brake_after"},
        {"{'length': 10}", "{'length': 0}", "trips[3].length"},
        {"{'length': 10}", "{'length': 10, 'min_reliability': 90}", "trips[3].min_reliability"},
        {"'repair_cost': 10", "'repair_cost': 1e300", "repair_cost*15 digits"},
        {"'repair_cost': 10", "'repair_cost': 10, 'age': 1e14", "components[0]*same unit"},
        {"'shape': 2", "'shape': 900", "components[0].life*same unit"},
        {"'name': 'Pump'", "'name': ' '", "components[0].name*blank"},
        {"'actions': [",
         "'actions': [{'name': 'replace', 'age_factor': 1, 'cost': 0, 'duration': 0},",
         "actions[1].name*taken"},
        {"'subsystems': [", "'subsystems': [{'name': 'Bare', 'components': []},",
         "subsystems[0].components"},
        {"{'length': 10}", "{'length': 10, 'min_reliability': 0.3}", "Trip 4*minimum reliability"},
        {"'failure_penalty': 0", "'failure_penalty': 0, 'budget': 99", "budget of $99.00*$100.00"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_small(cases[i][0], cases[i][1]);
        wl_cli_expect(1, "trips small.json", cases[i][2]);
    }
}

static void test_wrong_plans(void)
{
    static const char *const cases[][2] = {
        {"{'plan': [[], []]}", "makes 3, but has 2"},
        {"{'schedule': []}", "plan"},
        {"null", "plan"},
        {"[[], [{'component': 'Fan', 'action': 'Replace'}], []]", "[1][0].component*“Fan”"},
        {"[[], [{'component': 'Pump', 'action': 'Wash'}], []]", "[1][0].action*“Wash”"},
        {"[[{'component': 'Pump', 'action': 'Replace'},"
         "  {'component': 'Pump', 'action': 'Replace'}], [], []]",
         "[0][1].component*already"},
    };
    write_small(NULL, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_json("plan.json", cases[i][0]);
        wl_cli_expect(1, "trips small.json --evaluate plan.json", cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/trips/published-plan", test_published_plan);
    g_test_add_func("/cli/trips/search-and-score-again", test_search_and_score_again);
    g_test_add_func("/cli/trips/broken-limits", test_broken_limits_are_named);
    g_test_add_func("/cli/trips/wrong-problems", test_wrong_problems);
    g_test_add_func("/cli/trips/wrong-plans", test_wrong_plans);
    return g_test_run();
}
