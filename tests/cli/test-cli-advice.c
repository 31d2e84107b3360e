/* model, solve, advise and report. */
#include "cli/wl-cli-run.h"

#define BUS "@models/bus-3.json"
#define ANNEX "@published/bus-components.csv"
#define AGES(first, second, third)                                                                 \
    " --age mechanical=" #first " --age electrical=" #second " --age pneumatic=" #third

static void assert_pdf(const char *name)
{
    g_autoptr(GBytes) pdf = wl_cli_read_file(name);
    g_assert_cmpuint(g_bytes_get_size(pdf), >, 5000);
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 5, "%PDF-", 5);
}

static void test_solve(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "solve " BUS " --window 2000 --json");
    g_assert_cmpstr(run->err, ==, "");
    wl_cli_assert_json(run, "method", "'exact'");
    wl_cli_assert_json(run, "stage", "1000");
    const double cost = wl_cli_get_number(run, "cost_per_unit");
    wl_assert_close(cost, 0.1201898, 1e-5);
    g_assert_cmpfloat(wl_cli_get_number(run, "lower_bound"), <=, cost);
    g_assert_cmpfloat(wl_cli_get_number(run, "upper_bound"), >=, cost);
    g_assert_cmpfloat(wl_cli_get_number(run, "seconds"), >, 0);
    g_assert_cmpuint(wl_cli_get_length(run, "strategies"), ==, 7);
    wl_assert_close(wl_cli_get_number(run, "strategies.current.cost_per_unit"), 0.1353844, 1e-5);
    wl_assert_close(wl_cli_get_number(run, "strategies.window.cost_per_unit"), 0.1277666, 1e-5);
    wl_cli_assert_json(run, "components.0.own_best_age", "11000");

    g_autoptr(WlCliRun) readable = wl_cli_run(0, "solve " BUS);
    g_assert_true(g_str_has_prefix(readable->out, "The recommended plan saves"));
    wl_cli_assert_holds(readable->out, "11.2%*Following this simple rule*0.1202*0.1354");

    g_autoptr(WlCliRun) no_intervals = wl_cli_run(0, "solve @models/truck-3.json --json");
    g_assert_cmpfloat(wl_cli_get_number(no_intervals, "strategies.current.cost_per_unit"), ==,
                      wl_cli_get_number(no_intervals, "strategies.run_to_failure.cost_per_unit"));
    wl_cli_expect(1, "solve " BUS " --stage 1e-9", "stage is far too short");
}

static void test_bounded(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "solve " BUS " --stage 2500 --method bounded --json");
    wl_cli_assert_json(run, "method", "'bounded'");
    const double lower = wl_cli_get_number(run, "lower_bound");
    const double gap = wl_cli_get_number(run, "gap");
    wl_assert_close(lower * (1 + gap), wl_cli_get_number(run, "upper_bound"), 1e-9);
    g_assert_cmpfloat(wl_cli_get_number(run, "strategies.two_age.cost_per_unit"), >, lower);

    g_autoptr(WlCliRun) advice =
        wl_cli_run(0, "advise " BUS
                      " --stage 2500 --method bounded --failed mechanical" AGES(2500, 20000, 2500));
    wl_cli_assert_holds(
        advice->out,
        "Service mechanical and electrical*Estimated extra cost*within *% of the best possible");
}

static void test_overrides(void)
{
    g_autoptr(WlCliRun) pair = wl_cli_run(0, "solve " BUS " --only 'mechanical, Pneumatic' --json "
                                             "--published-probabilities --optimal-only");
    wl_assert_close(wl_cli_get_number(pair, "cost_per_unit"), 0.0882064, 1e-5);
    g_assert_cmpuint(wl_cli_get_length(pair, "strategies"), ==, 1);
    wl_cli_assert_json(pair, "left_out", "['electrical']");

    g_autoptr(WlCliRun) run = wl_cli_run(
        0, "model " BUS " --only electrical --stage 500 --downtime-cost 1 --visit-cost 2 "
           "--breakdown-cost 3 --downtime sum --currency € --corrective-cost electrical=4 "
           "--preventive-cost electrical=5 --hours electrical=6 --max-age electrical=0 "
           "--current-interval electrical=7");
    json_object_remove_member(json_node_get_object(wl_cli_get(run, "components.0")), "life");
    wl_cli_assert_json(run, "",
                       "{'unit':'km','currency':'€','stage':500,'downtime_cost_per_hour':1,"
                       "'visit_cost':2,'downtime':'sum','components':[{'name':'electrical',"
                       "'corrective_cost':4,'preventive_cost':5,'hours':6,'breakdown_cost':3,"
                       "'current_interval':7}]}");
}

static void test_model_round_trip(void)
{
    wl_cli_expect(0, "model " ANNEX " --stage 2000 >m.json", "Assumed: ");
    g_autoptr(WlCliRun) direct = wl_cli_run(0, "solve " ANNEX " --stage 2000 --json");
    g_autoptr(WlCliRun) edited = wl_cli_run(0, "solve m.json --json");
    g_assert_true(
        json_node_equal(wl_cli_get(direct, "strategies"), wl_cli_get(edited, "strategies")));
}

static void test_bad_models(void)
{
    wl_cli_write_file("a.csv", "component,kind,age\nbelt,failure,500\nbelt,failure,700\n");
    wl_cli_expect(1, "solve a.csv", "no cost");
    wl_cli_expect(0, "model a.csv >draft.json", "null");
    wl_cli_expect(1, "solve draft.json", "draft.json: components[0].corrective_cost");
    wl_cli_write_file("typo.json", "{\"unit\": \"km\", \"stgae\": 5}");
    wl_cli_expect(1, "solve typo.json", "typo.json: stgae*stage");
}

static void test_advise(void)
{
    g_autoptr(WlCliRun) wait = wl_cli_run(0, "advise " BUS AGES(12000, 12400, 11600) " --json");
    wl_cli_assert_json(wait, "service", "[]");
    wl_cli_assert_json(wait, "options.0", "{'service':[],'extra_cost':0}");
    wl_cli_assert_json(wait, "options.1.service", "['mechanical','electrical','pneumatic']");
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(wait, "options.1.extra_cost"), 7.40, 0.01);

    g_autoptr(WlCliRun) failed =
        wl_cli_run(0, "advise " BUS AGES(9000, 9000, 9000) " --failed mechanical");
    g_assert_true(g_str_has_prefix(failed->out,
                                   "Service mechanical and electrical now.\nLeave pneumatic.\n"));
    wl_cli_assert_holds(failed->out, "Next best*Leave electrical*13.4");

    wl_cli_expect(1, "advise " BUS " --age electrical=1 --age pneumatic=1 --failed mechanical",
                  "--age \"mechanical=VALUE\"");
    wl_cli_expect(1, "advise " BUS AGES(1, 1, 1) " --failed hull", "“hull”*mechanical");
    wl_cli_expect(1, "advise " BUS AGES(1, 1, 1) " --only electrical --failed mechanical",
                  "left out");
}

#define FLEET "advise p.wearline --stage 2000 --json --vehicle "

static void test_advise_vehicle(void)
{
    wl_cli_write_file("fleet.csv", "vehicle,odometer,component,kind\n"
                                   "A,1000,mechanical,preventive\nA,20000,electrical,preventive\n"
                                   "A,30000,,reading\n");
    wl_cli_expect(0, "import p.wearline " ANNEX " fleet.csv", "");
    wl_cli_expect(1, FLEET "B", "“B”*A");
    wl_cli_expect(1, FLEET "A", "age of pneumatic*--age");
    g_autoptr(WlCliRun) run = wl_cli_run(0, FLEET "a --age pneumatic=0 --age electrical=100");
    wl_cli_assert_json(run, "ages", "{'mechanical':29000,'electrical':100,'pneumatic':0}");
    wl_cli_assert_json(run, "service", "['mechanical']");
}

static void test_report(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "report " BUS " --output r.pdf --paper letter --json");
    wl_cli_assert_json(run, "output", "'r.pdf'");
    assert_pdf("r.pdf");
    wl_cli_expect(1, "report " BUS " --output absent/r.pdf", "absent/r.pdf");
}

typedef struct {
    const char *file, *import_options, *unit;
    double failures, suspensions, shape, scale;
    double location; /* NAN where there is no three-parameter fit */
} Fleet;

#define COSTS                                                                                      \
    " --corrective-cost engine=20000 --preventive-cost engine=8000 --hours engine=40 "             \
    "--downtime-cost 50 --visit-cost 0 --breakdown-cost 2000"

static void test_real_fleet(gconstpointer data)
{
    const Fleet *fleet = data;
    g_autofree char *path = wl_test_dup_extra_path(fleet->file);
    if (path == NULL)
        return;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *quoted = g_shell_quote(absolute);
    g_autofree char *line =
        g_strjoin(" ", "import p.wearline", quoted, fleet->import_options, NULL);
    wl_cli_expect(0, line, "");

    g_autoptr(WlCliRun) fit = wl_cli_run(0, "fit p.wearline --json");
    wl_cli_assert_json(fit, "unit", fleet->unit);
    g_assert_cmpfloat(wl_cli_get_number(fit, "components.0.failures"), ==, fleet->failures);
    g_assert_cmpfloat(wl_cli_get_number(fit, "components.0.suspensions"), ==, fleet->suspensions);
    wl_assert_close(wl_cli_get_number(fit, "components.0.weibull2.shape"), fleet->shape, 1e-6);
    wl_assert_close(wl_cli_get_number(fit, "components.0.weibull2.scale"), fleet->scale, 1e-6);
    if (isnan(fleet->location))
        wl_cli_assert_json(fit, "components.0.weibull3", "null");
    else
        wl_assert_close(wl_cli_get_number(fit, "components.0.life.location"), fleet->location,
                        1e-4);

    /* On failure alone, each mean life costs one breakdown, but for half a stage of rounding. */
    g_autoptr(WlCliRun) solve = wl_cli_run(0, "solve p.wearline --json" COSTS);
    const double cycle =
        wl_cli_get_number(fit, "components.0.mean") + wl_cli_get_number(solve, "stage") / 2;
    const double on_failure = wl_cli_get_number(solve, "strategies.run_to_failure.cost_per_unit");
    wl_assert_close(on_failure, (20000 + 2000 + 40 * 50) / cycle, 2e-3);
    g_assert_cmpfloat(wl_cli_get_number(solve, "cost_per_unit"), <, on_failure);
    wl_cli_assert_json(solve, "assumptions", "[]");
    wl_cli_expect(0, "report p.wearline --output r.pdf" COSTS, "");
    assert_pdf("r.pdf");
}

int main(int argc, char **argv)
{
    static const Fleet madison = {
        "public/madison-buses.csv",
        "--column vehicle=bus_id --column date=month --column odometer=odometer_miles "
        "--column kind=event --set component=engine --kind 'engine replaced=corrective' "
        "--kind purchased=new --kind 'last reading=reading'",
        "'mi'",
        124,
        162,
        3.935343,
        265677.9,
        71048.7};
    static const Fleet mining = {
        "public/mining-truck-engines.csv",
        "--column vehicle=System --column odometer=Time --column kind=Type --kind -1=corrective "
        "--kind 1=preventive --set component=engine --unit h --from-new",
        "'h'",
        208,
        52,
        1.975074,
        13994.25,
        NAN};
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/solve", test_solve);
    g_test_add_func("/cli/overrides", test_overrides);
    g_test_add_func("/cli/model-round-trip", test_model_round_trip);
    g_test_add_func("/cli/bad-models", test_bad_models);
    g_test_add_func("/cli/advise", test_advise);
    g_test_add_func("/cli/advise-vehicle", test_advise_vehicle);
    g_test_add_func("/cli/report", test_report);
    g_test_add_data_func("/cli/madison-buses", &madison, test_real_fleet);
    g_test_add_data_func("/cli/mining-trucks", &mining, test_real_fleet);
    g_test_add_func("/cli/bounded", test_bounded);
    return g_test_run();
}
