#include "wl-cli-run.h"

#define QUICK " --resamples 40 --threads 1 --stage 2000 --life weibull2"

/* Lives of 10,000 to 19,000 km, each row standing for `count`. */
static void write_lives(guint rows, guint count)
{
    g_autoptr(GString) csv = g_string_new("component,kind,age (km),count,cost\n");
    for (guint i = 0; i < rows; i++)
        g_string_append_printf(csv, "belt,corrective,%u,%u,%u\n", 10000 + 1000 * i, count,
                               900 + 100 * (i % 2));
    wl_cli_write_file("lives.csv", csv->str);
}

static double measure_width(guint count)
{
    write_lives(10, count);
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "confidence lives.csv --json --preventive-cost belt=200" QUICK);
    wl_cli_assert_json(run, "verdict", "'saves'");
    wl_cli_assert_json(run, "against", "'run_to_failure'");
    wl_cli_assert_json(run, "includes_zero", "false");
    wl_cli_assert_json(run, "per_year.low", "null");
    g_assert_cmpfloat(wl_cli_get_number(run, "lives"), ==, 10 * count);
    g_assert_cmpuint(wl_cli_get_length(run, "savings"), ==, 40);
    return wl_cli_get_number(run, "per_unit.high") - wl_cli_get_number(run, "per_unit.low");
}

/* Twenty-five times the lives should leave about a fifth of the width. */
static void test_life_table(void)
{
    const double ratio = measure_width(2) / measure_width(50);
    g_assert_cmpfloat(ratio, >, 2.5);
    g_assert_cmpfloat(ratio, <, 10);

    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "confidence lives.csv --preventive-cost belt=200" QUICK);
    wl_cli_assert_holds(run->out, "very likely saves between*repairing on failure*Per km");
}

static void test_model(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "confidence @models/bus-3.json --stage 4000 --json");
    wl_cli_assert_json(run, "verdict", "'typed'");
    wl_cli_assert_json(run, "includes_zero", "null");
    wl_cli_assert_json(run, "per_unit.low", "null");
    g_assert_cmpfloat(wl_cli_get_number(run, "per_unit.as_fitted"), >, 0);
}

static void test_refusals(void)
{
    write_lives(4, 1);
    wl_cli_expect(1, "confidence lives.csv" QUICK, "only 4 failures*10 or more");
    wl_cli_expect(1, "confidence lives.csv --optimal-only" QUICK, "no saving to test");
    wl_cli_expect(2, "confidence lives.csv --resamples 0", "from 40 to 10000");
    wl_cli_expect(2, "confidence lives.csv --resamples 4294967396", "from 40 to 10000");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/confidence/life-table", test_life_table);
    g_test_add_func("/cli/confidence/model", test_model);
    g_test_add_func("/cli/confidence/refusals", test_refusals);
    return g_test_run();
}
