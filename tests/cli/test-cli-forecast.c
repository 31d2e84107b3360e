#include "cli/wl-cli-run.h"

#define FORECAST "forecast @../../data/samples/simulated-buses.csv --only Brakes --on 2026-12-21 "

static void test_outputs_agree(void)
{
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, FORECAST "--months 2 --json --csv months.csv --output forecast.pdf");
    wl_cli_assert_json(run, "vehicles", "60");
    wl_cli_assert_json(run, "optimal.total.to", "'2027-02-20'");
    const double jobs = wl_cli_get_number(run, "optimal.months.0.jobs.mean");
    wl_assert_close(jobs + wl_cli_get_number(run, "optimal.months.1.jobs_by_component.Brakes.mean"),
                    wl_cli_get_number(run, "optimal.total.jobs.mean"), 1e-9);

    g_autoptr(GBytes) csv = wl_cli_read_file("months.csv");
    g_autofree char *text = g_strndup(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv));
    const char *start = "optimal,2026-12-21,2027-01-20,", *row = strstr(text, start);
    g_assert_nonnull(row);
    wl_assert_close(g_ascii_strtod(row + strlen(start), NULL), jobs, 1e-6);

    g_autoptr(GBytes) pdf = wl_cli_read_file("forecast.pdf");
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 5, "%PDF-", 5);
}

static void test_one_group_for_a_month(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, FORECAST "--months 1 --group Articulated");
    wl_cli_assert_holds(run->out, "Over 1 month, the recommended plan*Totals for 20 vehicles");
    wl_cli_assert_holds(run->err, "Only the vehicles of group");
}

static void test_refusals(void)
{
    wl_cli_expect(2, FORECAST "--months 0", "from 1 to 120");
    wl_cli_expect(2, FORECAST "--months 121", "from 1 to 120");
    wl_cli_expect(1, "forecast @published/bus-components.csv", "vehicle");
    wl_cli_write_file("mine.csv", "vehicle,odometer\n");
    wl_cli_expect(1, "forecast mine.csv --csv mine.csv", "overwrite");
    wl_cli_expect(1, "forecast mine.csv --output mine.csv", "overwrite");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/forecast/outputs-agree", test_outputs_agree);
    g_test_add_func("/cli/forecast/one-group", test_one_group_for_a_month);
    g_test_add_func("/cli/forecast/refusals", test_refusals);
    return g_test_run();
}
