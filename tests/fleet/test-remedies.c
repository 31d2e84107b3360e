#include "fleet/rows.h"
#include "fleet/wl-remedy.h"
#include "support/wl-test.h"

static void assert_lives(const WlRecords *records, const char *spans, const char *problems)
{
    g_autoptr(WlLives) lives = wl_lives_new(records, false);
    g_autofree char *found_spans = rows_describe_lives(&lives->components[0]);
    g_autofree char *found_problems = rows_describe_problems(lives);
    g_assert_cmpstr(found_spans, ==, spans);
    g_assert_cmpstr(found_problems, ==, problems);
}

/* Every vehicle runs 100 km a day. */
static void test_bridges(void)
{
    static const struct {
        const char *rows, *spans, *problems;
    } cases[] = {
        /* Replaced between two readings. */
        {"v 0 150000 b F; v 400 190000 b F; v 500 4000 - R confirmed=meter; v 700 24000 b F",
         "F40000 F30000 ?", ""},
        /* It ran at least what the new meter shows. */
        {"v 0 150000 b F; v 400 190000 b F; v 500 12000 b F confirmed=meter", "F40000 F12000 ?",
         ""},
        /* Rolled over, which is exact. */
        {"v 0 955000 b F; v 400 995000 b F; v 500 3500 b F confirmed=meter", "F40000 F8500 ?", ""},
        /* Both meters read on the day of the change. */
        {"v 0 150000 b F; v 400 0 - R confirmed=meter; v 400 190000 - R; v 600 20000 b F",
         "F60000 ?", ""},
        /* A used meter, lower and then higher. */
        {"v 0 450000 b F; v 100 460000 - R; v 200 300000 - R confirmed=meter; v 300 310000 b F;"
         "v 400 800000 - R confirmed=meter; v 500 810000 b F",
         "F30000 F20000 ?", ""},
        /* The only reading of the old meter is no typo. */
        {"v 0 150000 b F; v 100 4000 - R confirmed=meter; v 300 24000 b F", "F30000 ?", ""},
        /* A typo just before the change, and a zero for a blank after it. */
        {"v 0 150000 b F; v 100 160000 - R; v 200 170000 - R; v 300 1800000 - R;"
         "v 400 4000 - R confirmed=meter; v 500 0 b F; v 600 24000 - R",
         "F50000 S10000 ?", "typo@3 typo@5"},
        /* Undated rows, on one meter and on neither. */
        {"v 0 150000 b F; v 400 190000 - R; v 500 4000 - R confirmed=meter; v 700 24000 - R;"
         "v - 14000 b F; v - 90000 c F",
         "F60000 S10000 ?", "missing@5"},
        /* Nothing to bridge. */
        {"v 0 100 b F confirmed=meter; v 100 10100 b F confirmed=meter", "F10000 ?", ""},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_test_message("%s", cases[index].rows);
        g_autoptr(WlRecords) records = rows_parse(WL_UNIT_KM, cases[index].rows);
        assert_lives(records, cases[index].spans, cases[index].problems);
    }
}

static void test_readings_are_shown_as_read(void)
{
    g_autoptr(WlRecords) records =
        rows_parse(WL_UNIT_KM, "v 0 150000 b F; v 400 190000 - R; v 500 4000 - R confirmed=meter;"
                               "v 600 - c F; v 700 24000 - R");
    g_autoptr(WlLives) lives = wl_lives_new(records, false);
    g_assert_cmpfloat(lives->vehicles[0].odometer, ==, 24000);
    g_assert_cmpfloat(lives->vehicles[0].ages[0], ==, 70000);
    g_assert_cmpfloat(lives->vehicles[0].daily_use, ==, 100);
    g_assert_cmpfloat(g_array_index(lives->problems, WlProblem, 0).estimate, ==, 14000);
}

/* Days 3, 34, 64 and 95 are each the first of a month. */
static void test_months_leave_order_open(void)
{
    g_autoptr(WlRecords) months =
        rows_parse(WL_UNIT_KM, "v 3 1000 b F; v 34 4000 - R; v 64 3900 b F; v 95 7000 - R");
    assert_lives(months, "F2900 S3100 ?", "");
    g_autoptr(WlRecords) days =
        rows_parse(WL_UNIT_KM, "v 4 1000 b F; v 35 4000 - R; v 65 3900 b F; v 96 7000 - R");
    g_autoptr(WlLives) lives = wl_lives_new(days, false);
    g_assert_cmpuint(lives->problems->len, ==, 1);
}

static void test_remedies(void)
{
    static const char typo[] =
        "v 0 150000 b F; v 100 16000 b F; v 200 170000 b F; v 300 180000 - R";
    static const char last[] = "v 0 150000 b F; v 100 160000 b F; v 200 4000 b F";
    static const char jump[] =
        "v 0 1000 b F; v 10 2000 - R; v 20 3000 - R; v 30 90000 - R; v 40 91000 b F";
    static const struct {
        const char *rows;
        guint choice;
        const char *label, *spans;
    } cases[] = {
        {typo, 0, "Use 160", "F10000 F10000 S10000 ?"},
        {typo, 3, "Delete Row", "F20000 S10000 ?"},
        {last, 1, "Meter Was", "F10000 F10000 ?"},
        {jump, 0, "Meter Was", "F4000 ?"},
        {jump, 1, "Reading Is Right", "F90000 ?"},
        {"v 0 150000 b F; v 100 160000 - R; v 200 4000 - R; v 300 14000 b F", 0, "Meter Was",
         "F30000 ?"},
        {"v 0 0 b F; v 100 - b F; v 300 30000 b F", 0, "Use 10", "F10000 F20000 ?"},
        {"v 0 0 b F; v 100 10000 b F; v - - b F", 0, "Delete Row", "F10000 ?"},
        {"- - - b F age=0; - - - b F age=5", 0, "Delete Row", "F5"},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_test_message("%s", cases[index].rows);
        g_autoptr(WlRecords) records = rows_parse(WL_UNIT_KM, cases[index].rows);
        g_autoptr(WlLives) lives = wl_lives_new(records, false);
        g_assert_cmpuint(lives->problems->len, ==, 1);
        const WlProblem *problem = &g_array_index(lives->problems, WlProblem, 0);
        g_autoptr(GArray) remedies = wl_remedy_list(problem, records);
        g_assert_cmpuint(remedies->len, >, cases[index].choice);
        const WlRemedy *remedy = &g_array_index(remedies, WlRemedy, cases[index].choice);
        g_assert_true(g_str_has_prefix(remedy->label, cases[index].label));
        if (remedy->deletes)
            g_array_remove_index(records->rows, problem->row);
        else
            g_array_index(records->rows, WlRecord, problem->row) = remedy->mended;
        assert_lives(records, cases[index].spans, "");
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/remedies/bridges", test_bridges);
    g_test_add_func("/remedies/readings-as-read", test_readings_are_shown_as_read);
    g_test_add_func("/remedies/months", test_months_leave_order_open);
    g_test_add_func("/remedies/each-kind", test_remedies);
    return g_test_run();
}
