#include "cli/wl-cli-run.h"
#include "support/wl-simulated-fleet.h"

#define SOURCE "fleet.csv --only Brakes,Clutch --stage 5000 --on 2026-12-28"
#define ODD_NAME "Ônibus; “é”, çãããããããããããããããããããããããããããããããããããããããããããããã"

static void write_fleet(void)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.groups = (WlSimulatedGroup[]){{"Standard", 12, 101, 200}, {"Long", 12, 201, 170}};
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autofree char *csv = wl_simulated_fleet_dup_csv(fleet);
    g_autofree char *more = g_strconcat(csv,
                                        "\"" ODD_NAME "\",Long,2025-12-01,0,,new,,,\n\"" ODD_NAME
                                        "\",Long,2026-12-01,70000,,reading,,,\n",
                                        NULL);
    wl_cli_write_file("fleet.csv", more);
}

static char *read_text(const char *name)
{
    g_autoptr(GBytes) bytes = wl_cli_read_file(name);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void test_agrees_with_advise(void)
{
    write_fleet();
    g_autoptr(WlCliRun) due = wl_cli_run(0, "due " SOURCE " --json");
    g_assert_cmpuint(wl_cli_get_length(due, "vehicles"), ==, 25);
    g_assert_cmpuint(wl_cli_get_length(due, "policies"), ==, 2);
    wl_cli_assert_json(due, "vehicles.0.due_on", "'2026-12-28'");
    g_autofree char *line =
        g_strdup_printf("advise " SOURCE " --json --vehicle '%s'",
                        json_node_get_string(wl_cli_get(due, "vehicles.0.vehicle")));
    g_autoptr(WlCliRun) advice = wl_cli_run(0, line);
    g_assert_true(
        json_node_equal(wl_cli_get(advice, "service"), wl_cli_get(due, "vehicles.0.service")));
    g_assert_true(json_node_equal(wl_cli_get(advice, "ages"), wl_cli_get(due, "vehicles.0.ages")));
}

static void test_before_any_job(void)
{
    wl_cli_write_file("young.csv", "vehicle,date,km,component,kind,cost\n"
                                   "a,2020-01-01,0,,new,\na,2020-03-01,6000,,reading,\n"
                                   "a,2021-01-01,40000,clutch,failure,90\n"
                                   "a,2022-01-01,90000,clutch,failure,90\n");
    g_autoptr(WlCliRun) due = wl_cli_run(0, "due young.csv --on 2020-03-01 --json");
    wl_cli_assert_json(due, "vehicles.0.ages.clutch", "6000");
    wl_cli_expect(0, "due young.csv --stage 100000", "“clutch” lasts less than one stage");
    wl_cli_expect(2, "due young.csv --csv both --ical ./both", "--csv and --ical name the same");
    wl_cli_expect(2, "forecast young.csv --csv both --output both", "--csv and --output name");
}

static void test_files(void)
{
    write_fleet();
    g_autoptr(WlCliRun) due = wl_cli_run(0, "due " SOURCE " --csv due.csv --ical due.ics");
    wl_cli_assert_holds(due->out, "due now*Vehicle*Jobs");
    g_autofree char *csv = read_text("due.csv");
    wl_cli_assert_holds(csv, "vehicle,group,status,odometer*,now,*,2026-12-28,");

    g_autofree char *calendar = read_text("due.ics");
    g_auto(GStrv) lines = g_strsplit(calendar, "\r\n", -1);
    g_autoptr(GHashTable) uids = g_hash_table_new(g_str_hash, g_str_equal);
    for (char **line = lines; *line != NULL; line++) {
        g_assert_cmpuint(strlen(*line), <=, 75);
        g_assert_true(g_utf8_validate(*line, -1, NULL) && strpbrk(*line, "\r\n") == NULL);
        if (g_str_has_prefix(*line, "UID:"))
            g_hash_table_add(uids, *line);
    }
    g_assert_cmpuint(g_hash_table_size(uids), ==, 25);
    g_autoptr(GString) unfolded = g_string_new(calendar);
    g_string_replace(unfolded, "\r\n ", "", 0);
    g_assert_nonnull(strstr(unfolded->str, "SUMMARY:Service Ônibus\\; “é”\\, çããã"));
    wl_cli_assert_holds(unfolded->str, "DTSTART;VALUE=DATE:20261228\r\nDTEND;VALUE=DATE:20261229");

    wl_cli_expect(0, "due " SOURCE " --on 2027-06-01 --ical later.ics", "The records end on");
    g_autofree char *later = read_text("later.ics");
    g_autofree char **keys = (char **)g_hash_table_get_keys_as_array(uids, NULL);
    for (char **key = keys; *key != NULL; key++)
        g_assert_nonnull(strstr(later, *key));
}

static void check_pdf(const char *options, const char *pattern)
{
    g_autofree char *line = g_strconcat("report " SOURCE " --output out.pdf ", options, NULL);
    wl_cli_run_free(wl_cli_run(0, line));
    g_autofree char *path = wl_test_dup_scratch_path("out.pdf");
    g_autofree char *text = NULL;
    const char *command[] = {"pdftotext", "-raw", path, "-", NULL};
    g_assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
    wl_cli_assert_holds(text, pattern);
}

static void test_paper(void)
{
    write_fleet();
    check_pdf("--vehicle 101 --failed clutch", "Vehicle 101*Clutch*Repair (failed)*Page 1 of 1\n");
    check_pdf("--due-within 3650", "Due now*Page 25 of 25");
    check_pdf("", "Vehicles due*due now*Failure");
}

static void test_refusals(void)
{
    write_fleet();
    wl_cli_expect(2, "due fleet.csv --on 2026-02-30", "--on cannot be");
    wl_cli_expect(2, "due fleet.csv --on 3/4/2026", "--on cannot be");
    wl_cli_expect(1, "due fleet.csv --csv fleet.csv", "overwrite your data");
    wl_cli_expect(1, "due " SOURCE " --on 1999-01-01", "no vehicle in service on");
    wl_cli_expect(2, "report fleet.csv --output a.pdf --failed Clutch", "--vehicle");
    wl_cli_expect(2, "advise fleet.csv --on today", "--vehicle");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli-due/agrees-with-advise", test_agrees_with_advise);
    g_test_add_func("/cli-due/files", test_files);
    g_test_add_func("/cli-due/before-any-job", test_before_any_job);
    g_test_add_func("/cli-due/paper", test_paper);
    g_test_add_func("/cli-due/refusals", test_refusals);
    return g_test_run();
}
