#include "plan/interval-instances.h"
#include "support/wl-test.h"

static void enumerate(const WlIntervalProblem *problem, guint *choices, guint depth, GArray *all)
{
    if (depth < problem->n_options) {
        for (choices[depth] = 0; choices[depth] < problem->options[depth].n_choices;
             choices[depth]++)
            enumerate(problem, choices, depth + 1, all);
        return;
    }
    for (guint i = 0; i < problem->n_intervals; i++) {
        const WlAlternative one = interval_evaluate(problem, problem->intervals[i], choices);
        if (one.of[WL_CRITERION_RELIABILITY] >= problem->min_reliability)
            g_array_append_val(all, one);
    }
}

static void add_scores(GArray *all, WlCriterion criterion, double weight, WlScaling scaling)
{
    WlAlternative *items = (WlAlternative *)all->data;
    const double sign = criterion == WL_CRITERION_COST ? -1 : 1;
    double worst = INFINITY, best = -INFINITY, sum = 0;
    for (guint i = 0; i < all->len; i++) {
        worst = fmin(worst, sign * items[i].of[criterion]);
        best = fmax(best, sign * items[i].of[criterion]);
        sum += items[i].of[criterion];
    }
    for (guint i = 0; i < all->len; i++) {
        const double good = sign * items[i].of[criterion];
        const double in_range = best > worst ? (good - worst) / (best - worst) : 1;
        items[i].score += weight * (scaling == WL_SCALING_SHARE ? good / sum : in_range);
    }
}

static int compare_scores(gconstpointer a, gconstpointer b)
{
    const WlAlternative *first = a, *second = b;
    return (first->score < second->score) - (first->score > second->score);
}

static void assert_same(const WlAlternative *actual, const WlAlternative *expected)
{
    g_assert_cmpfloat(actual->interval, ==, expected->interval);
    g_assert_cmpuint(actual->crew, ==, expected->crew);
    g_assert_cmpfloat_with_epsilon(actual->score, expected->score, 1e-9);
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_assert_close(actual->of[c], expected->of[c], 1e-12);
}

static void assert_ranking(const WlIntervalRanking *ranking, const GArray *sorted, guint kept)
{
    const WlAlternative *all = (const WlAlternative *)sorted->data;
    g_assert_cmpuint(ranking->n_scored, ==, sorted->len);
    g_assert_cmpuint(ranking->leaders->len, ==, MIN(kept, sorted->len));
    for (guint place = 0; place < ranking->leaders->len; place++)
        assert_same(wl_interval_ranking_get(ranking, place), &all[place]);

    const WlAlternative *least = all;
    for (guint i = 0; i < sorted->len; i++)
        if (all[i].of[WL_CRITERION_COST] < least->of[WL_CRITERION_COST])
            least = &all[i];
    assert_same(&ranking->least_cost, least);

    for (guint i = 0; i < ranking->by_interval->len; i++) {
        const WlAlternative *best = &g_array_index(ranking->by_interval, WlAlternative, i);
        guint first = 0;
        while (first + 1 < sorted->len && all[first].interval != best->interval)
            first++;
        assert_same(best, &all[first]);
    }
}

static void test_equals_enumeration(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 600; round++) {
        WlIntervalProblem problem = interval_simulate(random, 1 + round % 7, round % 5, 1, 4);
        if (round % 3 == 0)
            problem.min_reliability =
                0.999 * wl_life_reliability(&problem.life, problem.intervals[round % 7 / 2]);
        const double split = g_rand_double_range(random, 0.05, 0.85);
        const WlWeights weights = {{split, 0.9 - split, 0.1}};
        const WlScaling scaling = round % 2;

        guint choices[WL_INTERVAL_MOST_OPTIONS] = {0};
        g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(WlAlternative));
        enumerate(&problem, choices, 0, all);
        for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
            add_scores(all, c, weights.of[c], scaling);
        g_array_sort(all, compare_scores);

        const guint kept = round % 4 == 0 ? 1000 : 1 + round % 11;
        g_autoptr(WlIntervalRanking) ranking =
            wl_interval_ranking_new(&problem, &weights, scaling, kept, NULL, NULL);
        assert_ranking(ranking, all, kept);
        wl_interval_problem_clear(&problem);
    }
}

static double get_cost(const WlIntervalProblem *problem, double interval)
{
    return interval_evaluate(problem, interval, NULL).of[WL_CRITERION_COST];
}

/* Creeps up to the minimum reliability, where the cost can fall steeply. */
static double find_edge(const WlIntervalProblem *problem, double interval)
{
    while (wl_life_reliability(&problem->life, interval * 1.00001) >= problem->min_reliability)
        interval *= 1.00001;
    return interval;
}

/* On a fine grid: the least cost that meets the minimum, or with none, the first dip. */
static double scan(const WlIntervalProblem *problem)
{
    double least = INFINITY;
    for (guint step = 0; step < 3000; step++) {
        const double interval = 0.01 * pow(1.005, step);
        if (wl_life_reliability(&problem->life, interval) < problem->min_reliability)
            return fmin(least, get_cost(problem, find_edge(problem, interval / 1.005)));
        const double cost = get_cost(problem, interval);
        if (problem->min_reliability == 0 && cost > least)
            return least;
        least = fmin(least, cost);
    }
    return NAN;
}

static void test_cheapest_equals_scan(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    guint kinds[WL_CHEAPEST_NONE_RISING + 1] = {0};
    for (guint round = 0; round < 300; round++) {
        WlIntervalProblem problem = interval_simulate(random, 1, 0, 1, 1);
        problem.min_reliability = round % 2 == 0 ? 0 : g_rand_double_range(random, 0.2, 0.95);
        const WlCheapest cheapest = wl_interval_find_cheapest(&problem);
        const double scanned = scan(&problem);
        kinds[cheapest.kind]++;
        g_assert_true(!isnan(cheapest.interval) == !isnan(scanned));
        if (!isnan(scanned)) {
            wl_assert_close(cheapest.cost, get_cost(&problem, cheapest.interval), 1e-12);
            g_assert_cmpfloat(cheapest.cost, <=, scanned);
            wl_assert_close(cheapest.cost, scanned, 0.006);
            g_assert_cmpfloat(wl_life_reliability(&problem.life, cheapest.interval), >=,
                              problem.min_reliability - 1e-12);
        }
        wl_interval_problem_clear(&problem);
    }
    g_assert_cmpuint(kinds[WL_CHEAPEST_TURNING_POINT], >, 30);
    g_assert_cmpuint(kinds[WL_CHEAPEST_AT_LIMIT], >, 30);
    g_assert_cmpuint(kinds[WL_CHEAPEST_NONE_FALLING], >, 30);
}

static void test_free_service(void)
{
    WlIntervalProblem problem = {
        {WL_FAMILY_WEIBULL, .weibull = {3, 1000, 0}}, .horizon = 1000, .corrective_cost = 100};
    g_assert_cmpint(wl_interval_find_cheapest(&problem).kind, ==, WL_CHEAPEST_NONE_RISING);
    problem.life.weibull.location = 250;
    wl_assert_close(wl_interval_find_cheapest(&problem).interval, 250, 1e-12);
    problem.corrective_cost = 0;
    g_assert_cmpint(wl_interval_find_cheapest(&problem).kind, ==, WL_CHEAPEST_NONE_FALLING);
}

static void test_cancel(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    WlIntervalProblem problem = interval_simulate(random, 2, 2, 2, 2);
    g_autoptr(WlProgress) progress = wl_progress_new();
    g_autoptr(GError) error = NULL;
    wl_progress_cancel(progress);
    g_assert_null(wl_interval_ranking_new(&problem, &(WlWeights){{1, 0, 0}}, WL_SCALING_RANGE, 1,
                                          progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    wl_interval_problem_clear(&problem);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/interval/equals-enumeration", test_equals_enumeration);
    g_test_add_func("/interval/cheapest-equals-scan", test_cheapest_equals_scan);
    g_test_add_func("/interval/free-service", test_free_service);
    g_test_add_func("/interval/cancel", test_cancel);
    return g_test_run();
}
