/* import, export and fit, and what becomes of the project. */
#include "cli/wl-cli-run.h"

#include <glib/gstdio.h>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <unistd.h>

#define ANNEX "@published/bus-components.csv"

static void test_import(void)
{
    g_autoptr(WlCliRun) first = wl_cli_run(0, "import p.wearline " ANNEX " --json");
    wl_cli_assert_json(first, "added", "240");
    wl_cli_assert_json(first, "duplicates", "0");
    wl_cli_assert_json(first, "rejected", "[]");
    g_autoptr(WlCliRun) second =
        wl_cli_run(0, "import p.wearline " ANNEX " @imports/used-vehicle.csv --json");
    wl_cli_assert_json(second, "added", "4");
    wl_cli_assert_json(second, "duplicates", "240");
    g_autoptr(WlCliRun) third = wl_cli_run(0, "import p.wearline " ANNEX);
    g_assert_true(g_str_has_prefix(third->out, "Added 0 records to p.wearline.\n"));
}

static void test_bad_rows(void)
{
    wl_cli_write_file("a.csv", "component,kind,age\nbelt,-1,500\nbelt,-1,soon\nbelt,1,700\n");
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "import p.wearline a.csv --kind -1=corrective --kind=1=preventive --json");
    wl_cli_assert_json(run, "added", "2");
    wl_cli_assert_json(run, "rejected.0.line", "3");
    wl_cli_assert_json(run, "rejected.0.column", "'age'");
    wl_cli_assert_holds(json_node_get_string(wl_cli_get(run, "rejected.0.reason")), "soon");
    wl_cli_assert_holds(run->err, "a.csv, line 3*soon");

    g_autoptr(WlCliRun) typo = wl_cli_run(0, "import p.wearline @imports/reading-typo.csv --json");
    g_assert_cmpuint(wl_cli_get_length(typo, "warnings"), ==, 1);
    wl_cli_assert_json(typo, "warnings.0.line", "4");
    wl_cli_expect(0, "fit p.wearline", "reading-typo.csv, line 4");
}

static void test_failure_changes_nothing(void)
{
    static const struct {
        int status;
        const char *line, *message;
    } cases[] = {
        {1, "import p.wearline @imports/used-vehicle.csv no-column.csv", "no-column.csv*--column"},
        {1, "import p.wearline @imports/used-vehicle.csv hours.csv --from-new", "hour"},
        {1, "import p.wearline @imports/ambiguous-dates.csv", "--date-order"},
        {1, "import p.wearline words.csv", "soon"},
        {1, "advise p.wearline --age mechanical=5", "electrical and pneumatic"},
        {1, "report p.wearline --output ./p.wearline", "overwrite"},
        {2, "fit p.wearline --unit mi", "--unit"},
        {0, "solve p.wearline --only mechanical --visit-cost 5 --life normal", ""},
    };
    wl_cli_write_file("no-column.csv", "component,kind\nbelt,failure\n");
    wl_cli_write_file("hours.csv", "component,kind,age (h)\nbelt,failure,5\n");
    wl_cli_write_file("words.csv", "component,kind,age\nbelt,failure,soon\n");
    for (size_t i = 0; i < 4; i++) {
        wl_cli_expect(1, cases[i].line, cases[i].message);
        g_assert_null(wl_cli_read_file("p.wearline"));
    }
    wl_cli_expect(0, "import p.wearline " ANNEX, "");
    g_autoptr(GBytes) before = wl_cli_read_file("p.wearline");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        wl_cli_expect(cases[i].status, cases[i].line, cases[i].message);
        g_autoptr(GBytes) after = wl_cli_read_file("p.wearline");
        g_assert_true(g_bytes_equal(before, after));
    }
}

static void test_not_a_project(void)
{
    wl_cli_write_file("notes.wearline", "notes");
    wl_cli_expect(1, "import notes.wearline " ANNEX, "notes.wearline*not a*project");
    wl_cli_expect(1, "solve notes.wearline", "notes.wearline*not a*project");
    g_autoptr(GBytes) after = wl_cli_read_file("notes.wearline");
    g_assert_cmpmem(g_bytes_get_data(after, NULL), g_bytes_get_size(after), "notes", 5);
}

static void test_project_remembers(void)
{
    wl_cli_write_file("a.csv", "vehicle,odometer,component,kind\n1,500,belt,failure\n");
    wl_cli_write_file("b.csv", "vehicle,odometer,component,kind\n2,700,belt,failure\n");
    wl_cli_expect(0, "import p.wearline a.csv --unit mi --from-new", "");
    wl_cli_expect(0, "import p.wearline b.csv", "read in mi");
    wl_cli_expect(0, "export p.wearline", "--from-new");
    g_autoptr(WlCliRun) run = wl_cli_run(0, "fit p.wearline --life exponential --json");
    wl_cli_assert_json(run, "unit", "'mi'");
    wl_cli_assert_json(run, "components.0.failures", "2");
    wl_assert_close(wl_cli_get_number(run, "components.0.life.mean"), 600, 1e-9);
}

static void test_last_result(void)
{
    wl_cli_expect(0, "import p.wearline " ANNEX, "");
    g_autoptr(WlCliRun) first = wl_cli_run(0, "solve p.wearline --json");
    wl_cli_assert_json(first, "restored", "false");
    g_autoptr(WlCliRun) other = wl_cli_run(0, "solve p.wearline --json --only mechanical");
    wl_cli_assert_json(other, "restored", "false");
    g_autoptr(WlCliRun) again = wl_cli_run(0, "solve p.wearline --json --threads 1");
    wl_cli_assert_json(again, "restored", "true");
    g_assert_true(
        json_node_equal(wl_cli_get(first, "strategies"), wl_cli_get(again, "strategies")));
}

static void test_read_only(void)
{
    wl_cli_expect(0, "import p.wearline " ANNEX, "");
    g_autofree char *path = wl_test_dup_scratch_path("p.wearline");
    g_assert_cmpint(g_chmod(path, 0444), ==, 0);
    /* Root obeys a file's mode in the programs that it starts without this power. */
    if (g_access(path, W_OK) == 0 && prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE) != 0) {
        g_test_skip("This user can write to any file");
        return;
    }
    wl_cli_expect(0, "solve p.wearline", "");
    g_autoptr(WlCliRun) again = wl_cli_run(0, "solve p.wearline --json");
    wl_cli_assert_json(again, "restored", "false");
    wl_cli_expect(1, "import p.wearline @imports/used-vehicle.csv", "p.wearline");
}

static void test_export(void)
{
    wl_cli_expect(0, "import p.wearline @imports/workshop-br.csv", "");
    g_autoptr(WlCliRun) run = wl_cli_run(0, "export p.wearline");
    wl_cli_assert_holds(run->out, "vehicle,*odometer*\n*2011-09-09,9135,*39.25*1234.5");
    wl_cli_write_file("out.csv", run->out);
    g_autoptr(WlCliRun) again = wl_cli_run(0, "import p.wearline out.csv --json");
    wl_cli_assert_json(again, "duplicates", "4");
}

static void test_fit(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "fit " ANNEX " --json");
    wl_cli_assert_json(run, "unit", "'km'");
    wl_cli_assert_json(run, "components.0.name", "'mechanical'");
    wl_cli_assert_json(run, "components.0.life.family", "'weibull'");
    wl_cli_assert_json(run, "components.1.corrective_cost.form", "'power'");
    static const struct {
        const char *path;
        double value;
    } figures[] = {
        {"components.0.failures", 40},
        {"components.0.suspensions", 40},
        {"components.0.left_out", 0},
        {"components.0.life.location", 3113.88},
        {"components.0.weibull3.shape", 3.62119},
        {"components.0.weibull3.log_likelihood", -405.69744},
        {"components.0.weibull2.scale", 21741.55},
        {"components.0.weibull2.location", 0},
        {"components.0.corrective_cost.a", 312.86},
        {"components.0.hours.b", 0.00094921},
        {"components.2.preventive_cost.b", 0.027332},
        {"components.0.regressions.preventive_cost.power.unscaled_a", 0.40642},
        {"components.0.regressions.corrective_cost.linear.r", 0.9623},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(figures); i++)
        wl_assert_close(wl_cli_get_number(run, figures[i].path), figures[i].value, 1e-4);
    wl_assert_close(wl_cli_get_number(run, "components.0.b10"),
                    3113.88 + 18474.7 * pow(-log(0.9), 1 / 3.62119), 1e-4);
    g_assert_cmpuint(wl_cli_get_length(run, "components.0.ranking"), ==, 5);
    wl_cli_assert_json(run, "components.0.ranking.4", "'exponential'");
}

static void test_fit_options(void)
{
    g_autoptr(WlCliRun) held =
        wl_cli_run(0, "fit " ANNEX " --json --failures-only --location Mechanical=71.3987");
    wl_assert_close(wl_cli_get_number(held, "components.0.life.shape"), 3.871789, 1e-5);
    wl_assert_close(wl_cli_get_number(held, "components.0.weibull3.estimates.scale.standard_error"),
                    892.7, 1e-3);
    wl_assert_close(wl_cli_get_number(held, "components.0.fit_test.chi_square"), 2.75, 1e-9);
    g_autoptr(WlCliRun) squares =
        wl_cli_run(0, "fit " ANNEX " --failures-only --estimator least-squares");
    wl_cli_assert_holds(squares->out, "mechanical: Half last*shape 3.09, scale 16,800");
}

static void test_too_few_failures(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "fit @imports/used-vehicle.csv --json");
    wl_cli_assert_json(run, "components.0.left_out", "1");
    wl_cli_assert_json(run, "components.0.life", "null");
    wl_cli_assert_json(run, "components.0.weibull2", "null");
    wl_cli_assert_json(run, "components.0.hours", "null");
    wl_cli_assert_holds(json_node_get_string(wl_cli_get(run, "components.0.warnings.0")),
                        "failure");
    wl_cli_expect(1, "solve @imports/used-vehicle.csv", "No advice*failure");
    wl_cli_expect(1, "model @imports/used-vehicle.csv", "No advice*failure");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/import", test_import);
    g_test_add_func("/cli/bad-rows", test_bad_rows);
    g_test_add_func("/cli/failure-changes-nothing", test_failure_changes_nothing);
    g_test_add_func("/cli/not-a-project", test_not_a_project);
    g_test_add_func("/cli/project-remembers", test_project_remembers);
    g_test_add_func("/cli/last-result", test_last_result);
    g_test_add_func("/cli/read-only", test_read_only);
    g_test_add_func("/cli/export", test_export);
    g_test_add_func("/cli/fit", test_fit);
    g_test_add_func("/cli/fit-options", test_fit_options);
    g_test_add_func("/cli/too-few-failures", test_too_few_failures);
    return g_test_run();
}
