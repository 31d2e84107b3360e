/* The command line itself: help, exit status, and the plain C locale. */
#include "cli/wl-cli-run.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define BUS "@models/bus-3.json"
#define ANNEX "@published/bus-components.csv"

static void test_help(void)
{
    g_autoptr(WlCliRun) general = wl_cli_run(0, "--help");
    wl_cli_assert_holds(general->out, "import*export*fit*model*solve*advise*report");
    g_autoptr(WlCliRun) version = wl_cli_run(0, "--version");
    wl_cli_assert_holds(version->out, "wearline-cli ?.?.?\n");
    g_autoptr(WlCliRun) advise = wl_cli_run(0, "advise --help");
    wl_cli_assert_holds(advise->out, "--age*--threads*--stage*--life*--column*--seed*--json");
    g_autoptr(WlCliRun) import = wl_cli_run(0, "import --help");
    wl_cli_assert_holds(import->out, "--from-new");
    g_assert_null(strstr(import->out, "--stage"));
}

static void test_wrong_usage(void)
{
    static const char *const cases[][2] = {
        {"", "Begin with a command"},
        {"resolve " BUS, "“resolve”*solve"},
        {"solve", "SOURCE"},
        {"solve " BUS " extra", "“extra”"},
        {"solve " BUS " --stag 5", "--stag"},
        {"solve " BUS " --stage", "--stage"},
        {"solve " BUS " --stage 0", "above zero"},
        {"solve " BUS " --stage 1,000", "plain number"},
        {"solve " BUS " --visit-cost nan", "plain number"},
        {"solve " BUS " --visit-cost 1e999", "plain number"},
        {"solve " BUS " --visit-cost -1", "zero or more"},
        {"solve " BUS " --seed -1", "whole number"},
        {"solve " BUS " --method fast", "exact, bounded"},
        {"solve " BUS " --hours mechanical", "NAME=VALUE"},
        {"solve " BUS " --window 1 --optimal-only", "--window"},
        {"solve " BUS " --life normal", "--life needs service records"},
        {"solve " BUS " --unit mi", "--unit needs service records"},
        {"advise " BUS " --vehicle 7", "--vehicle needs service records"},
        {"report " BUS, "--output"},
        {"fit " ANNEX " --stage 5", "--stage"},
        {"fit " ANNEX " --column mileage=age", "“mileage”*odometer"},
        {"fit " ANNEX " --kind x=broken", "“broken”*corrective"},
        {"fit " ANNEX " --life normal --location mechanical=5", "--location"},
        {"import new.csv " ANNEX, "fleet.wearline"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        wl_cli_expect(2, cases[i][0], cases[i][1]);
}

static void test_unknown_names(void)
{
    wl_cli_expect(1, "solve " BUS " --only mechanical,hull", "“hull”*mechanical, electrical");
    wl_cli_expect(1, "solve " BUS " --max-age hull=5", "--max-age*“hull”*pneumatic");
    wl_cli_expect(1, "fit " ANNEX " --group vans", "“vans”");
    wl_cli_expect(1, "fit " ANNEX " --column age=Years", "Years*component");
    wl_cli_expect(1, "fit " BUS, "is a model");
    wl_cli_expect(1, "fit absent.csv", "absent.csv");
    wl_cli_expect(1, "solve absent.json", "absent.json");
    wl_cli_expect(1, "solve absent.wearline", "absent.wearline");
}

static void test_full_disk(void)
{
    wl_cli_expect(1, "model " BUS " >/dev/full", "could not be written");
    wl_cli_expect(1, "export " ANNEX " >/dev/full", "No space left");
}

static void test_plain_c_locale(void)
{
    wl_cli_write_file("peças.csv", "component,kind,age\nválvula,avaria à noite,5\n");
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "LC_ALL=C fit peças.csv --kind 'avaria à noite=corrective'");
    wl_cli_assert_holds(run->out, "válvula");
    wl_cli_expect(1, "LC_ALL=C solve " BUS " --only ônibus", "“ônibus”");
    wl_cli_expect(2, "LC_ALL=C solve " BUS " --ônibus", "--ônibus");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/help", test_help);
    g_test_add_func("/cli/wrong-usage", test_wrong_usage);
    g_test_add_func("/cli/unknown-names", test_unknown_names);
    g_test_add_func("/cli/full-disk", test_full_disk);
    g_test_add_func("/cli/plain-c-locale", test_plain_c_locale);
    return g_test_run();
}
