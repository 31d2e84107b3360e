#include "plan/wl-trips-evaluation.h"
#include "study/wl-trips-json.h"
#include "support/wl-test.h"

#include <string.h>

static WlTripsProblem *open_published_problem(void)
{
    g_autofree char *path = wl_test_dup_data_path("planners/trips-cost.json");
    g_autoptr(GError) error = NULL;
    WlTripsProblem *problem = wl_trips_json_open(path, &error);
    g_assert_no_error(error);
    return problem;
}

/* The figures are those of tables 3.5 and 3.6 in Ribeiro (2016). */
static void test_published_plan(void)
{
    g_autoptr(WlTripsProblem) problem = open_published_problem();
    g_autofree char *path = wl_test_dup_data_path("planners/trips-published-plan.json");
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
    g_autoptr(WlTripsPlan) plan =
        wl_trips_plan_json_read(wl_json_reader_get_root(reader), problem, NULL);
    g_autoptr(WlTripsEvaluation) result = wl_trips_evaluate(problem, plan);
    g_assert_cmpfloat_with_epsilon(result->cost, 537.054, 0.0005);
    g_assert_cmpfloat_with_epsilon(result->repair_cost, 141.72, 0.005);
    g_assert_cmpfloat_with_epsilon(result->penalty, 20.88, 0.005);
    g_assert_cmpfloat_with_epsilon(result->action_cost, 374.45, 0.005);
    g_assert_cmpfloat_with_epsilon(result->trips[7].cost, 51.34, 0.005);
    g_assert_cmpuint(result->n_breaches, ==, 0);
}

static void test_doing_nothing(void)
{
    g_autoptr(WlTripsProblem) problem = open_published_problem();
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    g_autoptr(WlTripsEvaluation) result = wl_trips_evaluate(problem, plan);
    g_assert_cmpfloat_with_epsilon(result->cost, 844.042, 0.0005);
    g_assert_cmpfloat_with_epsilon(result->mean_reliability, 1 - 264.65 / 25 / 19, 2e-5);
    g_assert_cmpint(result->breaches[0].constraint, ==, WL_TRIPS_MIN_RELIABILITY);
    g_assert_cmpuint(result->breaches[0].trip, ==, 4);
    g_assert_cmpfloat_with_epsilon(result->breaches[0].value, 1 - 5.708 / 25, 5e-5);
}

/* A and B are in parallel, and C in series with them. H(x) is (x / 10)^2 for A, which starts at
 * 10, and x / 20 for the others. */
static WlTripsProblem *new_small_problem(void)
{
    g_autofree char *text = g_strdup(
        "{'objective': 'cost', 'failure_penalty': 100, 'subsystems': ["
        " {'name': 'P', 'components': ["
        "  {'name': 'A', 'life': {'family': 'weibull', 'shape': 2, 'scale': 10}, 'age': 10,"
        "   'repair_cost': 2,"
        "   'actions': [{'name': 'x', 'age_factor': 0.25, 'cost': 7, 'duration': 0.1}]},"
        "  {'name': 'B', 'life': {'family': 'exponential', 'mean': 20}, 'repair_cost': 4,"
        "   'actions': [{'name': 'x', 'age_factor': 0, 'cost': 1, 'duration': 0.2}]}]},"
        " {'name': 'S', 'components': ["
        "  {'name': 'C', 'life': {'family': 'exponential', 'mean': 20}, 'repair_cost': 0,"
        "   'actions': []}]}],"
        " 'trips': [{'length': 10, 'break_after': 0.3}, {'length': 10}, {'length': 5}]}");
    g_strdelimit(text, "'", '"');
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    g_autoptr(GError) error = NULL;
    WlTripsProblem *problem = wl_trips_json_read(reader, &error);
    g_assert_no_error(error);
    return problem;
}

static WlTripsEvaluation *evaluate_small_plan(const WlTripsProblem *problem)
{
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    wl_trips_plan_set(plan, 0, 0, 0);
    wl_trips_plan_set(plan, 0, 1, 0);
    return wl_trips_evaluate(problem, plan);
}

/* A runs from 5 to 15 on the second trip, and on to 20 on the third. */
static void test_by_hand(void)
{
    g_autoptr(WlTripsProblem) problem = new_small_problem();
    g_autoptr(WlTripsEvaluation) result = evaluate_small_plan(problem);
    const double second = (1 - (1 - exp(-2)) * (1 - exp(-0.5))) * exp(-0.5);
    const double third = (1 - (1 - exp(-1.75)) * (1 - exp(-0.25))) * exp(-0.25);
    wl_assert_close(result->mean_reliability, (second + third) / 2, 1e-12);
    wl_assert_close(result->cost, 8 + 2 * 3.75 + 4 * 0.75 + 100 * (2 - second - third), 1e-12);
    wl_assert_close(result->time, 0.3, 1e-12);
    wl_assert_close(result->trips[0].failures, 4, 1e-12);
    g_assert_cmpuint(result->n_breaches, ==, 0);
}

static void test_breaches_in_order(void)
{
    g_autoptr(WlTripsProblem) problem = new_small_problem();
    problem->trips[0].min_reliability = 0.5;
    problem->trips[0].break_after = 0.29;
    /* The second trip costs 74, and the third 36, so only the first instalment falls short. */
    problem->budget_per_break = 60;
    problem->budget = 100;
    g_autoptr(WlTripsEvaluation) result = evaluate_small_plan(problem);
    const WlTripsBreach expected[] = {{WL_TRIPS_MIN_RELIABILITY, 0},
                                      {WL_TRIPS_BREAK_LENGTH, 1},
                                      {WL_TRIPS_BUDGET_PER_BREAK, 1},
                                      {WL_TRIPS_BUDGET, 2}};
    g_assert_cmpuint(result->n_breaches, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        g_assert_cmpint(result->breaches[i].constraint, ==, expected[i].constraint);
        g_assert_cmpuint(result->breaches[i].trip, ==, expected[i].trip);
    }
}

static void test_unspent_money_carries_over(void)
{
    g_autoptr(WlTripsProblem) problem = new_small_problem();
    problem->trips[2].length = 40;
    g_autoptr(WlTripsEvaluation) unlimited = evaluate_small_plan(problem);
    problem->budget_per_break = unlimited->cost / 2;
    g_assert_cmpfloat(unlimited->trips[2].cost, >, problem->budget_per_break);
    g_autoptr(WlTripsEvaluation) enough = evaluate_small_plan(problem);
    g_assert_cmpuint(enough->n_breaches, ==, 0);
    problem->budget_per_break -= 0.001;
    g_autoptr(WlTripsEvaluation) short_of_it = evaluate_small_plan(problem);
    g_assert_cmpuint(short_of_it->n_breaches, ==, 1);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/trips/evaluation/published-plan", test_published_plan);
    g_test_add_func("/trips/evaluation/doing-nothing", test_doing_nothing);
    g_test_add_func("/trips/evaluation/by-hand", test_by_hand);
    g_test_add_func("/trips/evaluation/breaches-in-order", test_breaches_in_order);
    g_test_add_func("/trips/evaluation/carry-over", test_unspent_money_carries_over);
    return g_test_run();
}
