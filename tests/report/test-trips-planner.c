#include "base/wl-error.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "study/wl-trips-json.h"
#include "study/wl-trips-words.h"
#include "support/wl-test.h"

#include <string.h>

/* The example, with one action in its first stop. */
static WlTripsAnswer *score_example(void)
{
    g_autofree char *path = wl_test_dup_sample_path("planners/trips.json");
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
    g_autoptr(WlTripsProblem) problem = wl_trips_json_read(reader, NULL);
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    wl_trips_plan_set(plan, 0, 1, 1);
    wl_trips_plan_set(plan, 0, 2, 0);
    wl_trips_plan_set(plan, 0, 3, 1);
    wl_json_set(wl_json_reader_get_root(reader).node, "evaluate",
                wl_trips_plan_json_write(plan, problem));
    return wl_trips_answer_new(reader, 0, 0, NULL, NULL);
}

static void test_work_in_words_and_csv(void)
{
    g_autoptr(WlTripsAnswer) answer = score_example();
    g_assert_cmpfloat_with_epsilon(answer->do_nothing->cost, 844.042, 0.0005);
    g_autoptr(WlBrief) brief = wl_trips_planner.new_brief(answer);
    const WlBriefItem *item = &g_array_index(brief->items, WlBriefItem, 0);
    while (item->kind != WL_BRIEF_LISTING)
        item++;
    g_assert_cmpstr(wl_listing_get_cell(item->listing, 0, 4), ==,
                    "Replace: Generator 2 and Pump 2; Service: Pump 1");
    g_autofree char *csv = wl_listing_dup_csv(item->listing);
    g_assert_nonnull(strstr(csv, "action:Generator 1,action:Generator 2,"));
    g_assert_nonnull(strstr(csv, ",5,22,,Replace,Service,Replace,,,,,"));
}

static void assert_verdict(WlTripsAnswer *answer, WlTripsObjective objective, double bound,
                           const char *expected)
{
    answer->problem->objective = objective;
    answer->bound = bound;
    g_autofree char *verdict = wl_trips_dup_verdict(answer);
    g_assert_nonnull(strstr(verdict, expected));
}

static void test_rounding_claims_no_more_than_is_proved(void)
{
    g_autoptr(WlTripsAnswer) answer = score_example();
    answer->is_given = false;
    answer->evaluation->n_breaches = 0;
    const double cost = answer->evaluation->cost;
    assert_verdict(answer, WL_TRIPS_LEAST_COST, cost * (1 - 0.0201), "more than 2.1% cheaper");
    assert_verdict(answer, WL_TRIPS_LEAST_COST, cost * (1 - 1e-8), "more than 0.1% cheaper");
    assert_verdict(answer, WL_TRIPS_LEAST_COST, NAN, "not proved");
    assert_verdict(answer, WL_TRIPS_LEAST_TIME, 0, "not proved");
    assert_verdict(answer, WL_TRIPS_MOST_RELIABILITY, 0.99711, "more than 99.72%");
    assert_verdict(answer, WL_TRIPS_MOST_RELIABILITY, 1, "not proved");
}

static void test_from_project(void)
{
    g_autofree char *text = g_strdelimit(
        g_strdup("{'unit': 'km', 'visit_cost': 20, 'downtime_cost_per_hour': 50, 'components': ["
                 " {'name': 'Clutch', 'life': {'family': 'weibull', 'shape': 3, 'scale': 45000},"
                 "  'corrective_cost': 900, 'preventive_cost': 300, 'hours': 9.5,"
                 "  'breakdown_cost': 400, 'max_age': 60000},"
                 " {'name': 'Door', 'life': {'family': 'exponential', 'mean': 90000},"
                 "  'corrective_cost': 100, 'preventive_cost': 100, 'hours': 1}]}"),
        "'", '"');
    g_autoptr(WlModel) model = wl_model_json_parse(text, strlen(text), NULL);
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_autoptr(JsonNode) node =
        wl_trips_planner.new_from_project(&(WlPlannerSource){study}, notes, NULL);
    g_autofree char *said = g_strjoinv(" ", (char **)notes->pdata);
    g_assert_true(g_pattern_match_simple("*mandatory*for Clutch.*24 of 4,000?km*10?h*", said));

    g_autofree char *json = wl_json_dup_text(node);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(json, strlen(json), NULL);
    g_autoptr(WlTripsAnswer) answer = wl_trips_answer_new(reader, 0, 1, NULL, NULL);
    const WlTripsProblem *problem = answer->problem;
    g_assert_cmpuint(problem->n_subsystems, ==, 2);
    g_assert_cmpfloat(problem->components[0].repair_cost, ==, 900 + 400 + 20 + 50 * 9.5);
    g_assert_cmpfloat(problem->components[0].actions[0].cost, ==, 300);
    g_assert_cmpuint(problem->components[1].n_actions, ==, 0);
    g_assert_cmpfloat(answer->evaluation->cost, <, answer->do_nothing->cost / 2);
}

static void test_from_empty_project(void)
{
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_trips_planner.new_from_project(&(WlPlannerSource){study}, notes, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/trips/planner/work", test_work_in_words_and_csv);
    g_test_add_func("/trips/planner/rounding", test_rounding_claims_no_more_than_is_proved);
    g_test_add_func("/trips/planner/from-project", test_from_project);
    g_test_add_func("/trips/planner/from-empty-project", test_from_empty_project);
    return g_test_run();
}
