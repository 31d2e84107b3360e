#include "../fleet/rows.h"
#include "report/wl-vehicle-history.h"
#include "study/wl-breakdown.h"
#include "study/wl-due-selection.h"
#include "study/wl-visit.h"
#include "support/wl-test.h"

#define LAST_DAY (ROWS_DAY_ZERO + 1000)

/* Vehicles v0 to v11 run 100 km a day to 100,000 km; their belts and pumps fail near 20,000 km.
 * The pump of the vehicle "used" has no record. */
static WlRecords *new_records(void)
{
    g_autoptr(GString) text = g_string_new("used 900 90000 belt F cost=900;used 1000 100000 - R");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int vehicle = 0; vehicle < 12; vehicle++) {
        for (guint part = 0; part < 2; part++) {
            for (int day = 990 - 15 * vehicle; day > 0; day -= g_rand_int_range(random, 140, 260))
                g_string_append_printf(text, ";v%d %d %d %s F cost=900", vehicle, day, 100 * day,
                                       part == 0 ? "belt" : "pump");
        }
        g_string_append_printf(text, ";v%d 1000 100000 - R", vehicle);
    }
    return rows_parse(WL_UNIT_KM, text->str);
}

static WlDueList *new_list(WlRecords *records, guint32 today)
{
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_autoptr(WlResult) result =
        wl_result_new(study, &(WlSolveOptions){.optimal_only = true}, NULL, NULL, NULL);
    g_autoptr(WlFleetPolicies) policies = wl_fleet_policies_new(result, NULL, NULL, NULL);

    return wl_due_selection_new_list(policies, today, NULL, NULL);
}

static const WlDueVehicle *find(const WlDueList *list, const char *name)
{
    return wl_due_list_find(
        list, wl_names_find(list->vehicles[0].result->study->records->vehicles, name));
}

static WlSet get_set(const WlDueVehicle *vehicle, const char *component)
{
    return wl_set_of((guint)wl_model_find(vehicle->result->solution->model, component));
}

static void test_readings(void)
{
    static const struct {
        int days;
        WlDoubt doubt;
        double odometer;
    } cases[] = {
        {0, WL_DOUBT_NONE, 100000},         {0, WL_DOUBT_NONE, 100300},
        {10, WL_DOUBT_NONE, 100000},        {10, WL_DOUBT_NONE, 102000},
        {10, WL_DOUBT_OUT_OF_LINE, 110000}, {100, WL_DOUBT_NONE, 110000},
        {10, WL_DOUBT_BELOW_LAST, 99999},   {0, WL_DOUBT_BELOW_LAST, 10},
        {-10, WL_DOUBT_NONE, 99000},        {-10, WL_DOUBT_OUT_OF_LINE, 100500},
        {-10, WL_DOUBT_OUT_OF_LINE, 9900},  {10, WL_DOUBT_NONE, NAN},
    };
    g_autoptr(WlRecords) records = new_records();
    g_autoptr(WlDueList) list = new_list(records, LAST_DAY);
    const WlDueVehicle *vehicle = find(list, "v3");

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        const WlVisit visit = {vehicle->vehicle, (guint32)(LAST_DAY + cases[i].days),
                               .odometer = cases[i].odometer};
        g_autofree char *question = NULL;

        g_assert_cmpint(wl_visit_check_reading(&visit, vehicle->result->study, &question), ==,
                        cases[i].doubt);
        g_assert_cmpint(question != NULL, ==, cases[i].doubt != WL_DOUBT_NONE);
    }
}

static guint count_failures(const WlDueVehicle *vehicle, const char *component)
{
    const WlStudy *study = vehicle->result->study;
    const GArray *jobs =
        study->lives->components[wl_names_find(study->records->components, component)].jobs;
    guint count = 0;

    for (guint i = 0; i < jobs->len; i++)
        count += g_array_index(jobs, WlJob, i).kind == WL_KIND_CORRECTIVE;
    return count;
}

static void test_service_renews(void)
{
    g_autoptr(WlRecords) records = new_records();
    g_autoptr(WlDueList) before = new_list(records, LAST_DAY);
    const WlDueVehicle *used = find(before, "used");
    const WlVisit visit = {used->vehicle, LAST_DAY + 2, 100200,
                           .serviced = get_set(used, "belt") | get_set(used, "pump"),
                           .failed = get_set(used, "belt")};
    g_autoptr(WlRecords) rows = wl_visit_new_records(&visit, used->result);
    g_autoptr(WlRecords) joined = wl_visit_join_records(records, rows);
    g_autoptr(WlDueList) after = new_list(joined, LAST_DAY + 2);
    const WlDueVehicle *serviced = find(after, "used");

    g_assert_cmpuint(joined->rows->len, ==, records->rows->len + 2);
    g_assert_cmpfloat(serviced->ages[0], ==, 0);
    g_assert_cmpfloat(serviced->ages[1], ==, 0);
    g_assert_cmpuint(count_failures(serviced, "belt"), ==, count_failures(used, "belt") + 1);
    g_assert_cmpuint(count_failures(serviced, "pump"), ==, count_failures(used, "pump"));
}

static void test_breakdown(void)
{
    g_autoptr(WlRecords) records = new_records();
    g_autoptr(WlDueList) list = new_list(records, LAST_DAY);
    const WlDueVehicle *young = find(list, "v0"), *old = find(list, "v11");
    const WlDueVehicle *used = find(list, "used");
    const WlSet belt = get_set(old, "belt"), pump = get_set(old, "pump");

    g_assert_cmpuint(wl_breakdown_advise(young, belt).choices[0].service, ==, belt);
    g_assert_cmpuint(wl_breakdown_advise(old, belt).choices[0].service, ==, belt | pump);
    g_assert_cmpfloat(wl_breakdown_advise(old, belt).choices[1].extra_cost, >, 0);

    /* Taken as new, the pump would be left without a word. */
    const WlBreakdown unsure = wl_breakdown_advise(used, belt);
    g_autofree char *detail = wl_breakdown_dup_detail(&unsure, used);
    g_assert_cmpuint(unsure.undecided, ==, pump);
    g_assert_cmpuint(unsure.n_choices, ==, 1);
    g_assert_nonnull(strstr(detail, "age of pump"));

    g_autofree char *today = wl_breakdown_dup_caveat(list, old, LAST_DAY);
    g_autofree char *later = wl_breakdown_dup_caveat(list, old, LAST_DAY + 1);
    g_assert_cmpstr(today, ==, "");
    g_assert_nonnull(strstr(later, "not today"));
}

static void test_day_and_search(void)
{
    g_autoptr(WlRecords) records = new_records();
    g_autoptr(WlDueList) fresh = new_list(records, LAST_DAY + WL_DUE_STALE_DAYS);
    g_autoptr(WlDueList) stale = new_list(records, LAST_DAY + WL_DUE_STALE_DAYS + 1);
    g_autoptr(GArray) all = wl_due_selection_search(stale, " ");
    g_autoptr(GArray) some = wl_due_selection_search(stale, "V1");
    g_autoptr(GArray) none = wl_due_selection_search(stale, "clutch");

    g_assert_cmpuint(fresh->day, ==, LAST_DAY + WL_DUE_STALE_DAYS);
    g_assert_cmpuint(stale->day, ==, LAST_DAY);
    g_assert_cmpuint(all->len, ==, 13);
    g_assert_cmpuint(some->len, ==, 3);
    g_assert_cmpuint(none->len, ==, 0);
}

static void test_history(void)
{
    g_autoptr(WlRecords) records = rows_parse(
        WL_UNIT_KM, "a 30 3000 - R;a 20 2000 pump P;b 5 500 belt F;a 15 1500 - R;a 10 1000 belt F;"
                    "c 5 500 - R");
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, NULL);
    g_autoptr(WlBrief) brief = wl_vehicle_history_new_brief(study, 0);
    g_autoptr(WlBrief) jobless = wl_vehicle_history_new_brief(study, 2);
    const WlListing *listing = g_array_index(brief->items, WlBriefItem, 1).listing;

    g_assert_nonnull(g_array_index(brief->items, WlBriefItem, 0).chart);
    g_assert_cmpuint(wl_listing_count_rows(listing), ==, 3);
    g_assert_cmpstr(wl_listing_get_cell(listing, 1, 1), ==, "pump");
    g_assert_cmpstr(wl_listing_get_cell(listing, 2, 1), ==, "belt");
    g_assert_cmpuint(jobless->items->len, ==, 1);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/visit/readings", test_readings);
    g_test_add_func("/visit/service-renews", test_service_renews);
    g_test_add_func("/visit/breakdown", test_breakdown);
    g_test_add_func("/visit/day-and-search", test_day_and_search);
    g_test_add_func("/visit/history", test_history);
    return g_test_run();
}
