#include "cli/wl-cli-run.h"

#define EXAMPLE "interval @../../data/samples/planners/interval.json "

static JsonNode *parse(const char *text)
{
    g_autofree char *json = g_strdelimit(g_strdup_printf("{%s}", text), "'", '"');
    JsonNode *node = json_from_string(json, NULL);
    g_assert_nonnull(node);
    return node;
}

static void set_field(JsonObject *changes, const char *name, JsonNode *value, gpointer problem)
{
    JsonObject *criteria = json_object_get_object_member(problem, "criteria");
    json_object_set_member(json_object_has_member(criteria, name) ? criteria : problem, name,
                           json_node_copy(value));
}

/* Runs the example with these fields, its own or its criteria's, changed. ' stands for ". */
static WlCliRun *run_changed(int status, const char *fields, const char *options)
{
    g_autofree char *path = wl_test_dup_sample_path("planners/interval.json");
    g_autoptr(JsonParser) parser = json_parser_new();
    g_assert_true(json_parser_load_from_file(parser, path, NULL));
    JsonNode *problem = json_parser_get_root(parser);
    g_autoptr(JsonNode) changes = parse(fields);
    json_object_foreach_member(json_node_get_object(changes), set_field,
                               json_node_get_object(problem));
    g_autofree char *text = json_to_string(problem, FALSE);
    wl_cli_write_file("changed.json", text);
    g_autofree char *line = g_strconcat("interval changed.json ", options, NULL);
    return wl_cli_run(status, line);
}

static void assert_best(WlCliRun *run, double interval, const char *choices)
{
    g_assert_cmpfloat(wl_cli_get_number(run, "best.interval"), ==, interval);
    wl_cli_assert_json(run, "best.choices", choices);
}

static void assert_near(WlCliRun *run, const char *path, double expected, double tolerance)
{
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, path), expected, tolerance);
}

static void test_reference_values(void)
{
    g_autoptr(WlCliRun) range = wl_cli_run(0, EXAMPLE "--json");
    assert_near(range, "weights.cost", 0.58763, 5e-6);
    assert_near(range, "weights.availability", 0.32339, 5e-6);
    assert_near(range, "weights.reliability", 0.08898, 5e-6);
    assert_near(range, "consistency_ratio", 0.00885, 5e-6);
    assert_near(range, "cheapest.interval", 904.35, 5e-3);
    assert_near(range, "cheapest.cost", 121952.3, 5e-2);
    assert_best(range, 840, "{'mechanics':'5','specialist':'no'}");
    g_assert_cmpuint(wl_cli_get_length(range, "ranking"), ==, 48);
    wl_cli_assert_json(range, "warnings", "[]");

    g_autoptr(WlCliRun) share = wl_cli_run(0, EXAMPLE "--json --scaling share");
    assert_best(share, 840, "{'mechanics':'2','specialist':'no'}");
    assert_near(share, "best.availability", 0.972222, 5e-7);

    g_autoptr(WlCliRun) anp = wl_cli_run(0, EXAMPLE "--json --weights anp");
    assert_near(anp, "weights.cost", 0.17680, 5e-6);
    assert_near(anp, "weights.availability", 0.35359, 5e-6);
    assert_near(anp, "weights.reliability", 0.46961, 5e-6);
    assert_best(anp, 504, "{'mechanics':'5','specialist':'yes'}");

    /* The paper's ANP choice, 672 h, does not follow from its own scaling either. */
    g_autoptr(WlCliRun) both = wl_cli_run(0, EXAMPLE "--json --weights anp --scaling share");
    assert_best(both, 840, "{'mechanics':'2','specialist':'no'}");
}

static void test_life_is_the_published_fit(void)
{
    g_autoptr(WlCliRun) fit =
        wl_cli_run(0, "fit @published/unit-failures.csv --life weibull2 --json");
    assert_near(fit, "components.0.life.shape", 4.916848, 5e-7);
    assert_near(fit, "components.0.life.scale", 1951.584, 5e-4);
}

static void test_any_order(void)
{
    g_autoptr(WlCliRun) usual = wl_cli_run(0, EXAMPLE "--json --weights anp");
    g_autoptr(WlCliRun) turned =
        run_changed(0,
                    "'order': ['reliability', 'cost', 'availability'],"
                    "'pairwise': [[1, 0.17, 0.25], [6, 1, 2], [4, 0.5, 1]],"
                    "'influence': [[0, 0, 1], [1, 0, 0], [2, 0, 0]]",
                    "--json --weights anp");
    g_assert_cmpstr(turned->out, ==, usual->out);
}

static void test_units(void)
{
    const struct {
        const char *fields;
        double stop;
    } cases[] = {
        {"'unit': null", 24},
        {"'unit': 'd'", 1},
        {"'unit': 'h', 'use_per_day': 10", 10},
        {"'unit': 'km', 'use_per_day': 300", 300},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *fields =
            g_strconcat("'intervals': [600], 'options': [], ", cases[i].fields, NULL);
        g_autoptr(WlCliRun) run = run_changed(0, fields, "--json");
        assert_near(run, "best.availability", 600 / (600 + cases[i].stop), 1e-12);
    }
}

static void test_words(void)
{
    const char *const cases[][2] = {
        {"", "Service every 840*(mechanics: 5; specialist: no)*30,794 more*904.3*"
             "(AHP)*58.8%*Yes*(ANP)*17.7%*No*ANP weights would*504*best 10 of 48"},
        {"'pairwise': [[1, 5, 2], [0.2, 1, 3], [0.5, 0.333, 1]]", "Your answers conflict"},
        {"'min_reliability': 0.99", "still falling at 765.7*2 intervals are left out"},
        {"'life': {'family': 'exponential', 'mean': 9000}, 'min_reliability': null",
         "does not wear out*No interval makes this part fail less often*There is no cheapest "
         "interval"},
        {"'preventive_cost': 0", "a service costs nothing"},
        {"'preventive_cost': 0, 'corrective_cost': 0, 'incident_cost': 0, 'repair_hours': 0,"
         "'unit': null, 'currency': null",
         "Service every 168 (mechanics: 2; specialist: no)"},
        {"'intervals': [1e300], 'min_reliability': 0, 'scaling': 'share'",
         "100% of parts fail before their service"},
        {"'influence': [[0, 1, 0], [0, 0, 1], [0, 0, 0]]", "There are no ANP weights"},
        {"'influence': [[0, 0, 0], [1, 0, 1], [0, 1, 0]], 'weights': 'anp'",
         "leave cost with no weight"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WlCliRun) run = run_changed(0, cases[i][0], "");
        g_autofree char *all = g_strconcat(run->err, run->out, NULL);
        wl_cli_assert_holds(all, cases[i][1]);
    }
}

static void test_pdf(void)
{
    g_autoptr(WlCliRun) run = run_changed(0, "'unit': null", "--output interval.pdf");
    g_autoptr(GBytes) pdf = wl_cli_read_file("interval.pdf");
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 5, "%PDF-", 5);
}

#define CHOICE(name) "{'name': '" name "', 'cost_factor': 1, 'time_factor': 1}"

static void test_refusals(void)
{
    const char *const cases[][2] = {
        {"'min_reliability': 0.999, 'intervals': [840, 504]",
         "min_reliability: *the shortest, 504*99.87%*interval of 478"},
        {"'min_reliability': 1", "min_reliability: *No interval is short enough"},
        {"'pairwise': [[1, 2, 6], [2, 1, 4], [0.167, 0.25, 1]]", "criteria.pairwise[1][0]: "},
        {"'pairwise': [[1, 2, 10], [0.5, 1, 4], [0.1, 0.25, 1]]", "pairwise[0][2]: *off the scale"},
        {"'pairwise': [[1, 1, 1], [1, 2, 1], [1, 1, 1]]", "criteria.pairwise[1][1]: "},
        {"'pairwise': [[1, 1, 1], [1, 1], [1, 1, 1]]", "criteria.pairwise[1]: "},
        {"'order': ['cost', 'cost', 'reliability']", "criteria.order[1]: "},
        {"'influence': [[0, -1, 0], [0, 0, 1], [0, 1, 0]]", "criteria.influence[0][1]: "},
        {"'influence': null, 'weights': 'anp'", "criteria.influence: "},
        {"'influence': [[0, 0, 0], [0, 0, 0], [0, 0, 0]], 'weights': 'anp'", "no weight is left"},
        {"'unit': 'km'", "use_per_day: "},
        {"'intervals': []", "intervals: "},
        {"'intervals': [5, 5]", "intervals[1]: "},
        {"'options': [{'name': 'a', 'choices': []}]", "options[0].choices: "},
        {"'options': [{'name': 'a', 'choices': [" CHOICE("x") ", " CHOICE("X") "]}]",
         "options[0].choices[1].name: "},
        {"'horizon': null", "horizon: "},
        {"'horizen': 1", "horizen"},
        {"'horizon': 1e300, 'preventive_cost': 1e300", "too large"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WlCliRun) run = run_changed(1, cases[i][0], "");
        wl_cli_assert_holds(run->err, cases[i][1]);
    }
}

static void test_too_many(void)
{
    g_autoptr(GString) fields = g_string_new("'options': [");
    for (guint i = 0; i < 24; i++)
        g_string_append_printf(fields,
                               "{'name': '%u', 'choices': [" CHOICE("a") "," CHOICE("b") "]}%s", i,
                               i < 23 ? "," : "]");
    g_autoptr(WlCliRun) run = run_changed(1, fields->str, "");
    wl_cli_assert_holds(run->err, "options: *100,663,296*50,000,000");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli-interval/reference-values", test_reference_values);
    g_test_add_func("/cli-interval/life-is-the-published-fit", test_life_is_the_published_fit);
    g_test_add_func("/cli-interval/any-order", test_any_order);
    g_test_add_func("/cli-interval/units", test_units);
    g_test_add_func("/cli-interval/words", test_words);
    g_test_add_func("/cli-interval/pdf", test_pdf);
    g_test_add_func("/cli-interval/refusals", test_refusals);
    g_test_add_func("/cli-interval/too-many", test_too_many);
    return g_test_run();
}
