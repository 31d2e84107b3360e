#include "cli/wl-cli-run.h"

#define MACHINE "'life':{'family':'weibull','shape':2,'scale':100},'period':10,'failure_cost':100,"
#define PARTS "'subsystems':[{'name':'feed','downtime':30},{'name':'saw','downtime':10}],"
#define WITH_ACTIVITIES(list)                                                                      \
    "'periods':9," PARTS "'actions':[{'name':'a','cost':1,'activities':[" list "]}]"

static void write_problem(const char *fields)
{
    g_autofree char *text = g_strconcat("{" MACHINE, fields, "}", NULL);
    wl_cli_write_file("problem.json", g_strdelimit(text, "'", '"'));
}

static WlCliRun *solve(const char *fields)
{
    write_problem(fields);
    return wl_cli_run(0, "calendar problem.json --json");
}

static void test_reference(void)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, "calendar @planners/calendar.json --json");
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, "cost"), 57466.03, 0.005);
    g_assert_cmpfloat_with_epsilon(wl_cli_get_number(run, "do_nothing_cost"), 232700.11, 0.005);
    g_assert_cmpuint(wl_cli_get_length(run, "schedule"), ==, 28);
    wl_cli_assert_json(run, "schedule.0", "null");
    wl_cli_assert_json(run, "schedule.1", "'service'");
    wl_cli_assert_json(run, "proven_optimal", "true");

    g_autoptr(WlCliRun) text = wl_cli_run(0, "calendar @planners/calendar.json --output plan.pdf");
    wl_cli_assert_holds(text->out, "saves 175,234 (75%)*2 to 27, every period*service*26");
    g_autoptr(GBytes) pdf = wl_cli_read_file("plan.pdf");
    g_assert_cmpmem(g_bytes_get_data(pdf, NULL), 4, "%PDF", 4);
}

static void test_activities(void)
{
    g_autoptr(WlCliRun) run = solve(WITH_ACTIVITIES("{'name':'oil','subsystem':'feed','gain':0.1},"
                                                    "{'name':'wipe','subsystem':'Feed','gain':0.3},"
                                                    "{'name':'oil','subsystem':'saw','gain':0.8}"));
    wl_assert_close(wl_cli_get_number(run, "actions.0.improvement"), 0.5, 1e-12);
    g_autoptr(WlCliRun) text = wl_cli_run(0, "calendar problem.json");
    wl_cli_assert_holds(text->out, "wipe*feed*75.00%*30.00%*22.50%");

    g_autoptr(WlCliRun) given =
        solve("'periods':9,'actions':[{'name':'a','cost':1,'improvement':0.5}]");
    wl_assert_close(wl_cli_get_number(run, "cost"), wl_cli_get_number(given, "cost"), 1e-12);
}

static void test_age_and_no_actions(void)
{
    g_autoptr(WlCliRun) run = solve("'periods':5,'age':50,'actions':[]");
    wl_assert_close(wl_cli_get_number(run, "cost"), 100 * (1 - 0.25), 1e-12);
    wl_cli_assert_json(run, "schedule", "[null,null,null,null,null]");
}

/* The minimum allows an age of 32.5, and doing nothing reaches 40. */
static void test_minimum(void)
{
    g_autoptr(WlCliRun) run = solve(
        "'periods':4,'min_reliability':0.9,'actions':[{'name':'a','cost':900,'improvement':1}]");
    wl_cli_assert_json(run, "schedule", "[null,'a',null,null]");
    wl_cli_assert_json(run, "do_nothing_feasible", "false");
    g_autoptr(WlCliRun) text = wl_cli_run(0, "calendar problem.json");
    wl_cli_assert_holds(text->out, "keeps the minimum reliability for 908*in period 4");
}

static void test_steep_wear(void)
{
    wl_cli_write_file("steep.json", "{\"life\":{\"family\":\"weibull\",\"shape\":120,\"scale\":25},"
                                    "\"period\":10,\"periods\":20,\"failure_cost\":1,"
                                    "\"actions\":[{\"name\":\"a\",\"improvement\":1,\"cost\":5}]}");
    g_autoptr(WlCliRun) run = wl_cli_run(0, "calendar steep.json");
    wl_cli_assert_holds(run->out, "costs 45.00*more than can be counted");
    g_assert_null(strstr(run->out, ",000,"));
}

static void test_refusals(void)
{
    static const struct {
        const char *fields, *message;
    } cases[] = {
        /* Ages of 10, 18, 24.4, 29.5 and 33.6. */
        {"'periods':9,'min_reliability':0.9,'actions':[{'name':'a','cost':1,'improvement':0.2}]",
         "cannot be met in period 5"},
        {"'periods':9,'min_reliability':1,'actions':[]", "period 1*before any action"},
        {"'periods':100000,'actions':[]", "periods*3*660"},
        {"'periods':9,'age':1e30,'actions':[]", "age*million"},
        {"'periods':9,'weeks':9,'actions':[]", "weeks"},
        {"'periods':9,'actions':[{'name':'a','cost':1}]", "actions[0].improvement"},
        {"'periods':9,'actions':[{'name':'a','cost':1,'improvement':2}]", "actions[0].improvement"},
        {"'periods':9,'actions':[{'name':'a','cost':1,'improvement':1},"
         "{'name':'A','cost':1,'improvement':1}]",
         "actions[1].name"},
        {WITH_ACTIVITIES("{'name':'oil','subsystem':'pump','gain':0.1}"),
         "activities[0].subsystem*pump"},
        {WITH_ACTIVITIES("{'name':'oil','subsystem':'saw','gain':0.6},"
                         "{'name':'wipe','subsystem':'saw','gain':0.6}"),
         "activities[1].gain*more than 1"},
    };
    for (guint index = 0; index < G_N_ELEMENTS(cases); index++) {
        write_problem(cases[index].fields);
        wl_cli_expect(1, "calendar problem.json", cases[index].message);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/calendar/reference", test_reference);
    g_test_add_func("/cli/calendar/activities", test_activities);
    g_test_add_func("/cli/calendar/age-and-no-actions", test_age_and_no_actions);
    g_test_add_func("/cli/calendar/minimum", test_minimum);
    g_test_add_func("/cli/calendar/steep-wear", test_steep_wear);
    g_test_add_func("/cli/calendar/refusals", test_refusals);
    return g_test_run();
}
