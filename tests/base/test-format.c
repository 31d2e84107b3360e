#include "base/wl-format.h"
#include "support/wl-test.h"

static void expect(char *actual, const char *expected)
{
    g_assert_cmpstr(actual, ==, expected);
    g_free(actual);
}

static void test_numbers(void)
{
    expect(wl_format_number(1234567.891, 2), "1,234,567.89");
    expect(wl_format_number(-0.001, 2), "0.00");
    expect(wl_format_number(NAN, 2), "–");
    expect(wl_format_significant(0.1201898, 3), "0.120");
    expect(wl_format_significant(0.09999, 3), "0.100");
    expect(wl_format_significant(12345, 3), "12,300");
    expect(wl_format_percent(0.1122), "11.2%");
}

static void test_money(void)
{
    expect(wl_format_money(7.4, "BRL"), "R$\u00a07.40");
    expect(wl_format_money(-1234.6, "USD"), "-$1,235");
    expect(wl_format_money(3, NULL), "3.00");
    expect(wl_format_money_significant(12.34, "EUR", 3), "€12.34");
}

static void test_dates_and_lists(void)
{
    expect(wl_format_date(734389), "9 Sep 2011");
    expect(wl_format_list((const char *const[]){"a", "b", "c", NULL}), "a, b and c");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/format/numbers", test_numbers);
    g_test_add_func("/format/money", test_money);
    g_test_add_func("/format/dates-and-lists", test_dates_and_lists);
    return g_test_run();
}
