#include "cli/wl-cli-run.h"

static void test_predict(void)
{
    g_autofree char *path = wl_test_dup_sample_path("simulated-buses.csv");
    g_autofree char *line = g_strdup_printf("predict '%s' --split 2025-01-01 --json", path);
    g_autoptr(WlCliRun) run = wl_cli_run(0, line);
    wl_cli_assert_json(run, "verdict", "'holds'");
    wl_cli_assert_json(run, "split_date", "'2025-01-01'");
    g_assert_cmpuint(wl_cli_get_length(run, "components"), ==, 4);

    wl_cli_expect(1, "predict @published/bus-components.csv", "*Import a history*");
    wl_cli_expect(1, "predict @imports/used-vehicle.csv", "*the check needs 5*");
    wl_cli_expect(2, "predict @imports/used-vehicle.csv --split 2025-01-01 --split-reading 9",
                  "*not both*");
}

/* Every failure that `fit` counts falls on one side of the split. */
static void check_public(const char *file, const char *options, double failures,
                         const char *verdict, guint n_warnings)
{
    g_autofree char *path = wl_test_dup_extra_path(file);
    if (path == NULL)
        return;
    g_autofree char *line =
        g_strdup_printf("predict '%s' --set component=engine --json %s", path, options);
    g_autoptr(WlCliRun) run = wl_cli_run(0, line);
    g_assert_cmpfloat(wl_cli_get_number(run, "total.earlier_failures") +
                          wl_cli_get_number(run, "total.observed"),
                      ==, failures);
    wl_cli_assert_json(run, "total.verdict", verdict);
    g_assert_cmpuint(wl_cli_get_length(run, "warnings"), ==, n_warnings);
}

static void test_public_fleets(void)
{
    check_public("public/madison-buses.csv",
                 "--column vehicle=bus_id --column date=month --column odometer=odometer_miles "
                 "--column kind=event --kind 'engine replaced=corrective' --kind purchased=new "
                 "--kind 'last reading=reading'",
                 124, "'within'", 0);
    check_public("public/mining-truck-engines.csv",
                 "--column vehicle=System --column odometer=Time --column kind=Type "
                 "--kind -1=corrective --kind 1=preventive --unit h --from-new",
                 208, "'more'", 1);
}

static void test_sensitivity(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "sensitivity @published/bus-components.csv --only "
                                            "mechanical --downtime-cost 20 --visit-cost 0 --json");
    wl_cli_assert_json(run, "figures.0.figure", "'breakdown_cost'");
    wl_cli_assert_json(run, "figures.0.assumed", "true");
    g_assert_cmpfloat(wl_cli_get_number(run, "figures.0.double.moves.0.due_age.to"), <,
                      wl_cli_get_number(run, "figures.0.double.moves.0.due_age.from"));
    wl_cli_assert_json(run, "figures.2.effect", "'untested'");
    wl_cli_assert_json(run, "figures.2.half", "null");
    wl_cli_expect(0, "sensitivity @published/bus-components.csv --only mechanical --visit-cost 0",
                  "*Visit cost: It is 0*");
    wl_cli_expect(1, "sensitivity @models/bus-3.json --optimal-only", "*full solution*");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/predict", test_predict);
    g_test_add_func("/cli/predict-public-fleets", test_public_fleets);
    g_test_add_func("/cli/sensitivity", test_sensitivity);
    return g_test_run();
}
