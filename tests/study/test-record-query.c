#include "study/wl-record-query.h"
#include "support/wl-test.h"

static void assert_query(const WlRecords *records, const char *search, guint column,
                         bool descending, const char *expected)
{
    g_autoptr(GArray) rows = wl_record_query_run(records, search, column, descending, NULL, NULL);
    g_autoptr(GString) order = g_string_new(NULL);

    for (guint i = 0; i < rows->len; i++)
        g_string_append_printf(order, "%u", g_array_index(rows, guint, i));
    g_assert_cmpstr(order->str, ==, expected);
}

static void test_search_and_sort(void)
{
    static const char *const vehicles[] = {"Bus 10", "Bus 9", "Van", "Bus 9"};
    static const char *const notes[] = {"Câmbio", NULL, "cambio leak", "leak"};
    static const double costs[] = {1234.5, NAN, 80, 500};
    g_autoptr(WlRecords) records = wl_records_new(WL_UNIT_KM);

    for (guint i = 0; i < G_N_ELEMENTS(vehicles); i++) {
        WlRecord row = wl_record_blank();

        row.vehicle = wl_names_add(records->vehicles, vehicles[i]);
        row.notes = notes[i];
        row.cost = costs[i];
        wl_records_add(records, &row);
    }
    assert_query(records, "", WL_FIELD_VEHICLE, false, "1302");
    assert_query(records, "", WL_FIELD_COST, false, "2301");
    assert_query(records, "", WL_FIELD_COST, true, "0321");
    assert_query(records, "CAMBIO", WL_COLUMN_LINE, true, "20");
    assert_query(records, "leak bus", WL_COLUMN_LINE, false, "3");
    assert_query(records, "1,234.5", WL_COLUMN_LINE, false, "0");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/record-query/search-and-sort", test_search_and_sort);
    return g_test_run();
}
