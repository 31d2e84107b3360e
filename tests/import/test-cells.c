#include "import/wl-csv-writer.h"
#include "import/wl-date.h"
#include "import/wl-kind-words.h"
#include "import/wl-number.h"
#include "support/wl-test.h"

static void assert_reading(const char *cell, double actual, double expected)
{
    if (actual != expected && !(isnan(actual) && isnan(expected)))
        g_error("“%s” read as %.17g, not %.17g", cell, actual, expected);
}

static void test_numbers(void)
{
    static const struct {
        const char *cell;
        double with_point;
        double with_comma;
    } cases[] = {
        {"1.234,50", NAN, 1234.5},
        {"1,234.50", 1234.5, NAN},
        {"1 234,50", NAN, 1234.5},
        {"1\u202f234", 1234, 1234},
        {"1'234.5", 1234.5, NAN},
        {"1,23,456", 123456, NAN},
        {"R$ 30,5", NAN, 30.5},
        {"-110.7 €", -110.7, NAN},
        {"(32.00)", -32, NAN},
        {"-$5", -5, -5},
        {"5-", -5, -5},
        {"120,-", NAN, 120},
        {"USD 7", 7, 7},
        {"12.500 km", 12.5, 12500},
        {"0.125", 0.125, NAN},
        {"1234.567", 1234.567, NAN},
        {"4 h", 4, 4},
        {"2:30", 2.5, 2.5},
        {"2h30", 2.5, 2.5},
        {"1.5E+04", 15000, NAN},
        {".5", 0.5, NAN},
        {"0.1234567890123456789", 0.1234567890123456789, NAN},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        WlNumber number;
        wl_number_scan(cases[index].cell, &number);
        assert_reading(cases[index].cell, number.with_point, cases[index].with_point);
        assert_reading(cases[index].cell, number.with_comma, cases[index].with_comma);
    }
    static const char *const refused[] = {
        "nan", "inf", "1e999",   "0x10", "1.2.3", "12 34", "1,2,3", "10-20",      "10+",
        "12k", "5%",  "about 5", "(5",   "--5",   "2:75",  "$",     "2024-01-05", "1/2"};
    for (gsize index = 0; index < G_N_ELEMENTS(refused); index++) {
        WlNumber number;
        g_assert_cmpstr(wl_number_scan(refused[index], &number) ? refused[index] : NULL, ==, NULL);
    }
}

static double as_digits(guint32 day)
{
    if (day == 0)
        return 0;
    g_autoptr(GDate) date = g_date_new_julian(day);
    return g_date_get_year(date) * 10000 + g_date_get_month(date) * 100 + g_date_get_day(date);
}

static void test_dates(void)
{
    static const char *const same_day[] = {"2023-08-07",
                                           "2023/8/7",
                                           "20230807",
                                           "2023-08-07T23:10:00-03:00",
                                           "2023-08-07 09:15",
                                           "20230807T091500",
                                           "45145",
                                           "45145,75",
                                           "7 Aug 2023",
                                           "07-AUG-23",
                                           "August 7th, 2023",
                                           "Mon, 7 Aug 2023 9:15 AM",
                                           "7 de agosto de 2023",
                                           "07/ago/2023",
                                           "Mon Aug 7 09:15:00 UTC 2023"};
    WlDate date;
    for (gsize index = 0; index < G_N_ELEMENTS(same_day); index++) {
        wl_date_scan(same_day[index], &date);
        assert_reading(same_day[index], as_digits(date.day_first), 20230807);
        assert_reading(same_day[index], as_digits(date.month_first), 20230807);
    }
    static const struct {
        const char *cell;
        double day_first;
        double month_first;
    } cases[] = {
        {"03/04/2024", 20240403, 20240304},
        {"21.03.12", 20120321, 0},
        {"7/19/2024 2:40 PM", 0, 20240719},
        {"1983-05", 19830501, 19830501},
        {"05/1983", 19830501, 19830501},
        {"mai/83", 19830501, 19830501},
        {"2023-02-29"},
        {"2023-13-01"},
        {"0000-00-00"},
        {"2024"},
        {"3/4"},
        {"23-May"},
        {"9:15"},
        {"soon"},
        {"2024-01-05 or so"},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        wl_date_scan(cases[index].cell, &date);
        assert_reading(cases[index].cell, as_digits(date.day_first), cases[index].day_first);
        assert_reading(cases[index].cell, as_digits(date.month_first), cases[index].month_first);
    }
}

static void test_kinds(void)
{
    static const char *const cases[][2] = {
        {"Non-Scheduled", "corrective"},
        {"Não programada", "corrective"},
        {"ROAD CALL", "corrective"},
        {"brake failure", "corrective"},
        {"Manutenção preventiva", "preventive"},
        {"PM", "preventive"},
        {"Inspeção", "reading"},
        {"in service", "new"},
        {"Entrada em serviço", "new"},
        {"out of service", "retired"},
        {"sinistro", "other"},
        {"censored", "suspension"},
        {"PM01"},
        {"PM 01"},
        {"new tyres"},
        {"scheduled repair"},
        {"no failure"},
        {"not"},
        {"before failure"},
        {"service"},
        {"1"},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        WlKind kind;
        const bool known = wl_kind_words_recognise(cases[index][0], &kind);
        g_assert_cmpstr(known ? wl_kind_get_key(kind) : NULL, ==, cases[index][1]);
    }
}

static void test_written_numbers_read_one_way(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 20000; trial++) {
        const double digits = g_rand_double_range(random, -1e6, 1e6);
        const double value = (trial % 2 ? round(digits) : digits) / pow(10, trial % 13);
        g_autoptr(GString) text = g_string_new(NULL);
        wl_csv_append_number(text, value);
        WlNumber number;
        g_assert_true(wl_number_scan(text->str, &number));
        assert_reading(text->str, number.with_point, value);
        assert_reading(text->str, isnan(number.with_comma) ? value : number.with_comma, value);
    }
}

static void test_written_text(void)
{
    static const char *const cases[][2] = {
        {"plain", "plain"}, {"=1+1", "'=1+1"}, {"@a", "'@a"},
        {"'-x", "''-x"},    {"'tis", "'tis"},  {"a,\"b\"", "\"a,\"\"b\"\"\""},
        {NULL, ""},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autoptr(GString) text = g_string_new(NULL);
        wl_csv_append_text(text, cases[index][0]);
        g_assert_cmpstr(text->str, ==, cases[index][1]);
    }
}

static void test_every_day(void)
{
    GDate day;
    g_date_clear(&day, 1);
    for (g_date_set_dmy(&day, 1, 1, 1901); g_date_get_year(&day) < 2100; g_date_add_days(&day, 1)) {
        char text[32];
        WlDate date;
        g_date_strftime(text, sizeof text, "%Y-%m-%d", &day);
        g_assert_true(wl_date_scan(text, &date));
        g_assert_cmpuint(date.day_first, ==, g_date_get_julian(&day));
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cells/numbers", test_numbers);
    g_test_add_func("/cells/dates", test_dates);
    g_test_add_func("/cells/kinds", test_kinds);
    g_test_add_func("/cells/written-numbers", test_written_numbers_read_one_way);
    g_test_add_func("/cells/written-text", test_written_text);
    g_test_add_func("/cells/every-day", test_every_day);
    return g_test_run();
}
