#include "cli/wl-cli-run.h"

/* With the exponential's mean, old fails with chance 3/4 or 1/2; so does new, at a tenth the cost.
 */
static const char PROBLEM[] =
    "{'horizon': 0.6931471805599453, 'currency': 'EUR',"
    " 'classes': [{'name': 'van', 'life': {'family': 'exponential', 'mean': 1}}],"
    " 'plans': [{'name': 'light', 'ageing_factor': 2, 'cost': 0.1},"
    "           {'name': 'full', 'ageing_factor': 1, 'cost': 20.2}],"
    " 'vehicles': [{'name': 'new', 'age': 0, 'class': 'van', 'failure_cost': 40},"
    "              {'name': 'old', 'age': 9, 'class': 'van', 'failure_cost': 400}]}";

static void write_problem(const char *find, const char *replacement)
{
    g_autoptr(GString) text = g_string_new(PROBLEM);
    if (find != NULL)
        g_assert_cmpuint(g_string_replace(text, find, replacement, 0), >, 0);
    wl_cli_write_file("problem.json", g_strdelimit(text->str, "'", '"'));
}

static void test_reference(void)
{
    g_autofree char *path = wl_test_dup_extra_path("planners/budget.json");
    if (path == NULL)
        return;
    const double expected[] = {1745.4898, 1469.1383, 1262.5352, 1120.7513, 1048.1788};
    g_autofree char *quoted = g_shell_quote(path);
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        g_autofree char *line = g_strdup_printf("budget %s --json --budget %u", quoted, 250 * i);
        g_autoptr(WlCliRun) run = wl_cli_run(0, line);
        g_autofree char *point = g_strdup_printf("front.%u.failure_cost", 250 * i);
        g_assert_cmpuint(wl_cli_get_length(run, "front"), ==, 1001);
        g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, point), expected[i], 5e-5);
        g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, "failure_cost"), expected[i], 5e-5);
        g_assert_cmpfloat(wl_cli_get_number(run, "maintenance_cost"), ==, 250 * i);
        wl_cli_assert_json(run, "proven_optimal", "true");
    }
}

static void test_json(void)
{
    write_problem(NULL, NULL);
    g_autoptr(WlCliRun) run = wl_cli_run(0, "budget problem.json --json --budget 20.3");
    wl_cli_assert_json(run, "assignment", "{'new':'light','old':'full'}");
    g_assert_cmpfloat(wl_cli_get_number(run, "maintenance_cost"), ==, 20.3);
    wl_assert_close(wl_cli_get_number(run, "failure_cost"), 230, 1e-12);
    wl_assert_close(wl_cli_get_number(run, "lower_bound"), 230, 1e-12);
    g_assert_cmpfloat(wl_cli_get_number(run, "knee.maintenance_cost"), ==, 20.3);
    g_assert_cmpuint(wl_cli_get_length(run, "front"), ==, 3);
    wl_cli_assert_json(run, "front_exact", "true");

    g_autoptr(WlCliRun) cent_short = wl_cli_run(0, "budget problem.json --json --budget 20.29");
    wl_cli_assert_json(cent_short, "assignment", "{'new':'light','old':'light'}");
}

static void expect_words(const char *line, const char *pattern)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, line);
    wl_cli_assert_holds(run->out, pattern);
}

static void test_words(void)
{
    write_problem(NULL, NULL);
    expect_words("budget problem.json", "Spending €20.30 * from €330.00 to €230.00.*at the knee");
    wl_cli_expect(0, "budget problem.json --budget 50", "a further €20.10 to save €10.00");
    expect_words("budget problem.json --budget 1", "cheapest care*up to a spend of €20.30");
    write_problem("'failure_cost': 400", "'failure_cost': 40");
    expect_words("budget problem.json", "has no knee");
    write_problem("'ageing_factor': 1", "'ageing_factor': 3");
    expect_words("budget problem.json --output plan.pdf", "No dearer level");
    g_autoptr(GBytes) pdf = wl_cli_read_file("plan.pdf");
    g_assert_nonnull(pdf);
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 4, "%PDF", 4);
}

static void test_refusals(void)
{
    const char *const cases[][3] = {
        {"'horizon'", "'budget': 0.19, 'horizon'", "€0.19 cannot be met*already costs €0.20"},
        {"'horizon'", "'budget': 0.199, 'horizon'", "€0.19 cannot be met*already costs €0.20"},
        {"'horizon'", "'budget': -1, 'horizon'", "budget*zero or more"},
        {"'horizon'", "'horizont'", "horizont*unknown"},
        {"'old'", "'new'", "vehicles[1].name*“new”"},
        {"'full'", "'light'", "plans[1].name*“light”"},
        {"'age': 9, 'class': 'van'", "'age': 9, 'class': 'bus'", "vehicles[1].class*“bus”"},
        {"'age': 9", "'age': null", "vehicles[1].age"},
        {"20.2", "1e300", "plans[1].cost*too large"},
        {"[{'name': 'van', 'life': {'family': 'exponential', 'mean': 1}}]", "[]",
         "classes*at least 1"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_problem(cases[i][0], cases[i][1]);
        wl_cli_expect(1, "budget problem.json", cases[i][2]);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli-budget/reference", test_reference);
    g_test_add_func("/cli-budget/json", test_json);
    g_test_add_func("/cli-budget/words", test_words);
    g_test_add_func("/cli-budget/refusals", test_refusals);
    return g_test_run();
}
