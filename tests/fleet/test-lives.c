#include "base/wl-error.h"
#include "fleet/rows.h"
#include "support/wl-test.h"

typedef struct {
    const char *name;
    const char *rows;
    const char *lives; /* of component "b" */
    const char *problems;
    bool from_new;
    WlUnit unit;
} Case;

/* clang-format off */
static const Case cases[] = {
    {"used", "v 0 120000 - R; v 50 125000 b F; v 350 155000 b F; v 430 163000 - R", "F30000 S8000 ?", ""},
    {"from-new", "v 50 5000 b F; v 350 35000 b P; v 400 40000 b O; v 430 43000 - R", "F5000 P30000 O5000 S3000", "", true},
    {"never-renewed", "v 0 0 - N; v 100 9000 b F; w 0 0 - N; w 70 7000 - R; u 9 500 - R; u 90 8000 - R", "F9000 S7000", ""},
    {"any-job-is-a-reading", "v 0 0 - N; v 100 9000 b F; v 150 15000 c P; v 160 16000 - F", "F9000 S7000", ""},
    {"new-above-zero", "v 0 150 - N; v 100 10150 b F", "F10000", ""},
    {"new-row-beats-from-new", "v 0 150 - N; v 100 10150 b F", "F10000", "", true},
    {"new-unread", "v 0 - - N; v 50 - b F; v 100 10000 b F", "F5000 F5000", "guess@1"},
    {"new-bare", "v - - - N; v 100 10000 b F", "F10000", ""},
    {"new-unread-but-used", "v 0 - - N; v 10 300000 b F; v 110 310000 b F", "F10000 ?", "missing@0"},
    {"new-twice", "v 0 0 - N; v 0 0 - N; v 100 10000 b F", "F10000", ""},
    {"number-reused", "v 0 0 - N; v 100 10000 b F; v 150 15000 - X; v 200 0 - N; v 280 8000 b F", "F10000 S5000 F8000", ""},
    {"retired", "v 0 0 - N; v 100 10000 b F; v 150 15000 - X; v 160 15100 - R", "F10000 S5000", ""},
    {"retired-on-failure", "v 0 0 - N; v 100 10000 - X; v 100 10000 b F", "F10000", ""},
    {"retired-unread", "v 0 0 - N; v 100 10000 b F; v 120 12000 - R; v 150 - - X", "F10000 S2000", ""},
    {"one-visit", "v 0 0 - N; v 100 10000 b P; v 100 10003 b F; v 102 10003 - R; v 200 20000 b P; v 203 20000 b P", "F10000 P10000", ""},
    {"one-visit-half-read", "v 0 0 - N; v 100 10000 b P; v 100 - b F", "F10000", "guess@2"},
    {"zero-life", "v 0 0 - N; v 100 10000 b F; v 200 10000 b F; v 300 25000 - R", "F10000 S15000 ?", "zero@2"},
    {"zero-first-life", "v 0 0 b F; v 100 10000 b F", "F10000 ?", "zero@0", true},
    {"months-only", "v 0 0 - N; v 0 2500 b F; v 31 5800 b F; v 31 3100 b F; v 59 6000 - R", "F2500 F600 F2700 S200", ""},
    {"no-dates", "v - 18000 b P; v - 32000 b F; v - 50000 b F", "P18000 F14000 F18000", "", true, WL_UNIT_HOURS},
    {"some-dates", "v 0 0 - N; v - 4000 b F; v 100 10000 b F; v - 13000 - R", "F4000 F6000 S3000", ""},
    {"unread-last", "v 0 0 - N; v 100 10000 b F; v 130 13000 - R; v 200 - b F", "F10000 S3000 ?", "missing@3"},
    {"unread-last-then-undated", "v 0 0 - N; v 100 10000 - R; v 200 - b F; v - 30000 - R", "S10000 ?", "missing@2"},
    {"unread-first", "v 0 - b F; v 100 20000 b F; v 200 30000 b F", "F10000 ??", "missing@0", true},
    {"unread-undated", "v 0 0 - N; v - - b F; v 100 10000 b F; v 200 20000 - R", "??", "missing@1"},
    {"no-vehicle", "- 0 500 b F", "?", "missing@0"},
    {"typo-high", "v 0 100000 b F; v 100 910000 b F; v 200 120000 b F", "F10000 F10000 ?", "typo@1"},
    {"typo-low", "v 0 100000 b F; v 100 11000 b F; v 200 120000 b F; v 300 130000 - R", "F10000 F10000 S10000 ?", "typo@1"},
    {"typo-slight", "v 0 10000 b F; v 100 32000 b F; v 200 30000 b F; v 300 40000 b F; v 400 50000 - R", "F10000 F10000 F10000 S10000 ?", "typo@1"},
    {"typo-first-high", "v 0 900000 b F; v 100 110000 b F; v 200 120000 b F", "F10000 ??", "typo@0"},
    {"typo-first-low", "v 0 10000 b F; v 100 110000 b F; v 200 120000 b F; v 300 130000 - R", "F10000 S10000 ??", "typo@0"},
    {"typo-last-high", "v 0 100000 b F; v 100 110000 b F; v 200 1200000 - R", "F10000 ?", "typo@2"},
    {"typo-last-low", "v 0 100000 b F; v 100 110000 b F; v 200 12000 b F", "F10000 ??", "typo@2"},
    {"typo-on-every-line", "v 0 100000 b F; v 100 11000 b F; v 100 11000 c F; v 100 11000 d F; v 200 120000 b F; v 300 130000 - R", "F10000 F10000 S10000 ?", "typo@1 typo@2 typo@3"},
    {"typo-same-day", "v 0 100000 b F; v 100 110000 c F; v 100 1100000 b F; v 200 120000 - R", "F10000 S10000 ?", "typo@2"},
    {"typos-in-a-row", "v 0 100000 b F; v 100 11000 - R; v 200 12000 - R; v 300 130000 b F; v 400 140000 - R", "F30000 S10000 ?", "typo@1 typo@2"},
    {"typo-undated", "v - 900 b F; v - 190000 b F; w - 2000 - R; x - 2100 - R; y - 1500 - R; z - 2500 - R", "??", "typo@1"},
    {"zeros-for-blanks", "v 0 10000 b F; v 10 0 - R; v 20 0 - R; v 30 0 b F; v 40 0 - R; v 50 0 - R; v 100 20000 b F", "F3000 F7000 ?", "typo@1 typo@2 typo@3 typo@4 typo@5"},
    {"negative", "v 0 -5 b F; v 100 10000 b F; v 200 20000 b F", "F10000 ??", "typo@0"},
    {"idle-then-busy", "v 0 0 - N; v 100 1000 - R; v 200 2000 b F; v 203 5000 b F", "F2000 F3000", ""},
    {"dates-of-entry", "v 1 100000 b F; v 2 200000 b F; v 3 310000 b F; v 4 400000 - R", "F100000 F110000 S90000 ?", ""},
    {"drop", "v 0 150000 b F; v 100 160000 - R; v 110 1000 - R; v 200 10000 b F; v 300 20000 b F", "S10000 F10000 ??", "drop@2"},
    {"drop-then-overtake", "v 0 0 - N; v 200 20000 b F; v 300 30000 - R; v 310 1000 - R; v 400 10000 b F; v 500 20000 - R; v 700 40000 b F", "F20000 S10000 F30000 ?", "drop@3"},
    {"drop-with-unread", "v 0 150000 b F; v 100 160000 - R; v 105 - b F; v 110 1000 - R; v 200 10000 b F; v - 14000 b F; v 300 20000 - R", "S10000 F4000 S6000 ???", "missing@2 drop@3"},
    {"jump", "v 0 10000 b F; v 100 20000 b F; v 200 530000 b F; v 300 540000 b F", "F10000 F10000 ??", "jump@2"},
    {"days", "v 0 - - N; v 40 - b F; v 40 - b P; v 100 - b P; v 130 - c F", "F40 P60 S30", "", false, WL_UNIT_DAYS},
    {"days-have-no-zero", "v 40 - b F; v 100 - b F", "F60 ?", "", true, WL_UNIT_DAYS},
    {"table", "- - - b F age=120; - - - b S age=50; - - - b P age=0 count=2; - - - b F age=9 entry=9", "F120 S50 ???", "zero@2 zero@3"},
    {"table-beside-history", "v 0 0 - N; v 100 10000 c F; - - - b F age=700", "F700", ""},
    {"table-and-history", "v 0 0 - N; v 100 10000 b F; v - - b F age=700", "F10000 F700", ""},
};
/* clang-format on */

static char *dup_lives(const WlRecords *records, const WlLives *lives)
{
    return rows_describe_lives(&lives->components[wl_names_find(records->components, "b")]);
}

static void test_case(gconstpointer data)
{
    const Case *test = data;
    g_autoptr(WlRecords) records = rows_parse(test->unit, test->rows);
    g_autoptr(WlLives) lives = wl_lives_new(records, test->from_new);
    g_autofree char *found = dup_lives(records, lives);
    g_autofree char *problems = rows_describe_problems(lives);
    g_assert_cmpstr(problems, ==, test->problems);
    g_assert_cmpstr(found, ==, test->lives);
    for (guint index = 0; index < lives->problems->len; index++) {
        g_autofree char *text =
            wl_problem_dup_text(&g_array_index(lives->problems, WlProblem, index), records);
        g_assert_true(g_str_has_suffix(text, "."));
    }

    WlRecord *rows = (WlRecord *)records->rows->data;
    for (guint round = 0; round < 20; round++) {
        const guint other = round % records->rows->len;
        const WlRecord first = rows[0];
        rows[0] = rows[other];
        rows[other] = first;
        if (strstr(test->rows, "age=") != NULL)
            continue; /* a life table keeps the order of its rows */
        g_autoptr(WlLives) reordered = wl_lives_new(records, test->from_new);
        g_autofree char *again = dup_lives(records, reordered);
        g_assert_cmpstr(again, ==, test->lives);
    }
}

static WlLives *make_lives(WlUnit unit, const char *rows)
{
    g_autoptr(WlRecords) records = rows_parse(unit, rows);
    return wl_lives_new(records, false);
}

static void test_jobs(void)
{
    g_autoptr(WlLives) lives = make_lives(WL_UNIT_KM, "v 0 5000 b P cost=70;"
                                                      "v 100 15000 b P cost=100 hours=2;"
                                                      "v 100 15000 b F cost=250.5;"
                                                      "v 100 15000 b O cost=-20 hours=1.5;"
                                                      "v 200 24000 b P cost=100;"
                                                      "v 200 24000 b O");
    g_assert_cmpuint(lives->components[0].jobs->len, ==, 3);
    const WlJob *jobs = (WlJob *)lives->components[0].jobs->data;
    g_assert_true(isnan(jobs[0].age) && isnan(jobs[0].hours));
    g_assert_cmpfloat(jobs[0].cost, ==, 70);
    g_assert_cmpint(jobs[1].kind, ==, WL_KIND_CORRECTIVE);
    g_assert_cmpfloat(jobs[1].age, ==, 10000);
    g_assert_cmpfloat(jobs[1].cost, ==, 330.5);
    g_assert_cmpfloat(jobs[1].hours, ==, 3.5);
    g_assert_cmpint(jobs[2].kind, ==, WL_KIND_OTHER);
    g_assert_true(isnan(jobs[2].cost));
}

static void test_life_table(void)
{
    g_autoptr(WlLives) lives =
        make_lives(WL_UNIT_KM, "- - - b F age=120 entry=30 count=4 cost=9 group=g;"
                               "- - - b S age=50 count=288");
    const WlSpan *spans = (WlSpan *)lives->components[0].spans->data;
    g_assert_cmpfloat(spans[0].entry, ==, 30);
    g_assert_cmpuint(spans[0].count, ==, 4);
    g_assert_cmpuint(spans[0].group, ==, 0);
    g_assert_cmpfloat(spans[1].entry, ==, 0);
    g_assert_cmpuint(spans[1].count, ==, 288);
    g_assert_cmpuint(lives->components[0].jobs->len, ==, 1);
    g_assert_cmpuint(g_array_index(lives->components[0].jobs, WlJob, 0).count, ==, 4);
}

static void test_vehicle(void)
{
    g_autoptr(WlLives) lives =
        make_lives(WL_UNIT_KM, "v 0 50000 b F group=old; v 400 90000 b F; v 500 105000 - R group=g;"
                               "v 600 120000 - R; w 0 100 c F; w 10 900 - X");
    const WlVehicle *vehicle = &lives->vehicles[0];
    g_assert_cmpuint(vehicle->group, ==, 1);
    g_assert_cmpuint(g_array_index(lives->components[0].spans, WlSpan, 0).group, ==, 1);
    g_assert_cmpuint(g_array_index(lives->components[0].left_out, WlName, 0), ==, 1);
    g_assert_cmpfloat(vehicle->odometer, ==, 120000);
    g_assert_cmpuint(vehicle->reading_date, ==, ROWS_DAY_ZERO + 600);
    g_assert_cmpfloat(vehicle->daily_use, ==, 150);
    g_assert_cmpfloat(vehicle->observed_use, ==, 70000);
    g_assert_cmpfloat(vehicle->ages[0], ==, 30000);
    g_assert_true(isnan(vehicle->ages[1]));
    g_assert_false(vehicle->retired);
    g_assert_true(lives->vehicles[1].retired);
}

static void test_vehicle_after_drop(void)
{
    g_autoptr(WlLives) lives =
        make_lives(WL_UNIT_KM, "v 0 150000 b F; v 100 160000 c F; v 110 1000 b F; v 200 10000 - R");
    g_assert_cmpfloat(lives->vehicles[0].ages[0], ==, 9000);
    g_assert_true(isnan(lives->vehicles[0].ages[1]));
    g_assert_cmpfloat(lives->vehicles[0].observed_use, ==, 19000);
    g_assert_cmpfloat(lives->vehicles[0].daily_use, ==, 100);
}

static void test_vehicle_in_days(void)
{
    g_autoptr(WlLives) lives = make_lives(WL_UNIT_DAYS, "v 10 - b F; v 45 - - R");
    g_assert_cmpfloat(lives->vehicles[0].ages[0], ==, 35);
    g_assert_cmpfloat(lives->vehicles[0].daily_use, ==, 1);
    g_assert_cmpuint(lives->vehicles[0].reading_date, ==, ROWS_DAY_ZERO + 45);
    g_assert_true(isnan(lives->vehicles[0].odometer));
}

static WlRecords *make_jumble(GRand *random)
{
    WlRecords *records = rows_parse(WL_UNIT_KM, "v 0 0 b F; v 0 0 c F");
    for (int index = g_rand_int_range(random, 0, 25); index > 0; index--) {
        WlRecord row = *wl_records_get(records, g_rand_int_range(random, 0, 2));
        const int step = g_rand_int_range(random, 0, 20);
        const double readings[] = {NAN, step * 1e4, step * 1e2, -1, step * 1e3, step * 1e3};
        row.date = g_rand_int_range(random, 0, 6) == 0 ? 0 : ROWS_DAY_ZERO + step * 10;
        row.odometer = readings[g_rand_int_range(random, 0, G_N_ELEMENTS(readings))];
        row.kind = g_rand_int_range(random, 0, WL_N_KINDS);
        wl_records_add(records, &row);
    }
    return records;
}

/* Whatever the rows, each job ends one life or is counted as left out, and lives do not overlap. */
static void test_jumbles(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 5000; round++) {
        g_autoptr(WlRecords) records = make_jumble(random);
        g_autoptr(WlLives) lives = wl_lives_new(records, round % 2 == 0);
        const WlComponentLives *component = &lives->components[0];
        guint ended = 0;
        double total = 0;
        for (guint index = 0; index < component->spans->len; index++) {
            const WlSpan *span = &g_array_index(component->spans, WlSpan, index);
            g_assert_cmpfloat(span->age, >, 0);
            ended += span->ending != WL_KIND_SUSPENSION;
            total += span->age;
        }
        g_assert_cmpuint(ended + component->left_out->len, ==, component->jobs->len);
        g_assert_cmpfloat(total, <=, lives->vehicles[0].observed_use + 1e-6);
        g_assert_false(lives->vehicles[0].ages[0] < 0);
    }
}

static void test_size(void)
{
    g_autoptr(WlRecords) records = wl_records_new(WL_UNIT_KM);
    g_autoptr(GError) error = NULL;
    for (guint index = 0; index <= 5000; index++) {
        g_assert_true(wl_lives_check_size(records, NULL));
        g_autofree char *name = g_strdup_printf("%u", index);
        wl_names_add(records->vehicles, name);
        wl_names_add(records->components, name);
    }
    g_assert_false(wl_lives_check_size(records, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_TOO_LARGE);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autofree char *path = g_strconcat("/lives/case/", cases[index].name, NULL);
        g_test_add_data_func(path, &cases[index], test_case);
    }
    g_test_add_func("/lives/jobs", test_jobs);
    g_test_add_func("/lives/life-table", test_life_table);
    g_test_add_func("/lives/vehicle", test_vehicle);
    g_test_add_func("/lives/vehicle-after-drop", test_vehicle_after_drop);
    g_test_add_func("/lives/vehicle-in-days", test_vehicle_in_days);
    g_test_add_func("/lives/jumbles", test_jumbles);
    g_test_add_func("/lives/size", test_size);
    return g_test_run();
}
