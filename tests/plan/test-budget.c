/* The budget solver, against full enumeration and against a table over every cent. */
#include "plan/wl-budget-search.h"
#include "support/wl-test.h"

#define MOST_VEHICLES 7
#define MOST_PLANS 4
#define N_INSTANCES 400
#define SAME 1e-10

typedef struct {
    double costs[MOST_PLANS], risks[MOST_VEHICLES * MOST_PLANS];
    WlBudgetProblem problem;
    GArray *front; /* of WlBudgetPoint, by enumeration */
} Instance;

static double draw_cost(GRand *random, guint kind)
{
    switch (kind) {
    case 0:
        return g_rand_int_range(random, 0, 5);
    case 1:
        return g_rand_int_range(random, 0, 8) * 0.1;
    case 2:
        return g_rand_int_range(random, 0, 2000) / 100.0;
    case 3:
        return g_rand_int_range(random, 0, 9) / 3.0;
    default:
        return g_rand_double_range(random, 0, 10);
    }
}

static WlBudgetPoint evaluate(const WlBudgetProblem *problem, const guint8 *plans)
{
    WlBudgetPoint point = {0};
    for (guint i = 0; i < problem->n_vehicles; i++) {
        g_assert_cmpuint(plans[i], <, problem->n_plans);
        point.maintenance_cost += problem->plan_costs[plans[i]];
        point.failure_cost += problem->risks[i * problem->n_plans + plans[i]];
    }
    return point;
}

static int compare_points(gconstpointer first, gconstpointer second)
{
    const WlBudgetPoint *one = first, *other = second;
    if (fabs(one->maintenance_cost - other->maintenance_cost) > SAME)
        return one->maintenance_cost < other->maintenance_cost ? -1 : 1;
    return (one->failure_cost > other->failure_cost) - (one->failure_cost < other->failure_cost);
}

static GArray *enumerate_front(const WlBudgetProblem *problem)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(WlBudgetPoint));
    guint8 plans[MOST_VEHICLES + 1] = {0};
    while (plans[problem->n_vehicles] == 0) {
        const WlBudgetPoint point = evaluate(problem, plans);
        g_array_append_val(all, point);
        for (guint i = 0; ++plans[i] == problem->n_plans && i < problem->n_vehicles; i++)
            plans[i] = 0;
    }
    g_array_sort(all, compare_points);
    GArray *front = g_array_new(FALSE, FALSE, sizeof(WlBudgetPoint));
    double least = INFINITY;
    for (guint i = 0; i < all->len; i++) {
        const WlBudgetPoint point = g_array_index(all, WlBudgetPoint, i);
        if (point.failure_cost < least - SAME) {
            least = point.failure_cost;
            g_array_append_val(front, point);
        }
    }
    return front;
}

/* Risks need not fall with cost, and a third of the instances are full of ties. */
static void draw_instance(Instance *self, guint seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const guint n_plans = (guint)g_rand_int_range(random, 1, MOST_PLANS + 1);
    const guint n_vehicles = (guint)g_rand_int_range(random, 1, MOST_VEHICLES + 1);
    for (guint plan = 0; plan < n_plans; plan++)
        self->costs[plan] = draw_cost(random, seed % 5);
    for (guint i = 0; i < n_vehicles * n_plans; i++) {
        const double noise = seed % 3 == 0 ? g_rand_int_range(random, 0, 3) * 0.7
                                           : g_rand_double_range(random, 0, 9);
        self->risks[i] = 25 - self->costs[i % n_plans] + noise;
    }
    self->problem = (WlBudgetProblem){n_vehicles, n_plans, self->costs, self->risks, NAN};
    self->front = enumerate_front(&self->problem);
}

static void for_each_instance(gconstpointer data)
{
    void (*const *check)(Instance *) = data;
    for (guint seed = 0; seed < N_INSTANCES; seed++) {
        Instance instance = {0};
        draw_instance(&instance, seed);
        (*check)(&instance);
        g_array_unref(instance.front);
    }
}

static WlBudgetPoint get_point(const GArray *front, guint index)
{
    return g_array_index(front, WlBudgetPoint, index);
}

static void assert_same(WlBudgetPoint actual, WlBudgetPoint expected)
{
    g_assert_cmpfloat_with_epsilon(actual.maintenance_cost, expected.maintenance_cost, SAME);
    g_assert_cmpfloat_with_epsilon(actual.failure_cost, expected.failure_cost, SAME);
}

static void check_front(Instance *self)
{
    g_autoptr(WlBudgetSolution) solution = wl_budget_solve(&self->problem, NULL);
    g_assert_true(solution->front_is_whole);
    g_assert_cmpfloat(solution->front_error, ==, 0);
    g_assert_cmpuint(solution->front->len, ==, self->front->len);
    const WlBudgetPoint first = get_point(self->front, 0);
    const WlBudgetPoint last = get_point(self->front, self->front->len - 1);
    const double slope = self->front->len > 1 ? (first.failure_cost - last.failure_cost) /
                                                    (last.maintenance_cost - first.maintenance_cost)
                                              : 0;
    const WlBudgetPoint knee = solution->knee, total = solution->least_total;
    for (guint i = 0; i < self->front->len; i++) {
        const WlBudgetPoint point = get_point(self->front, i);
        assert_same(get_point(solution->front, i), point);
        g_assert_cmpfloat(knee.failure_cost + slope * knee.maintenance_cost, <=,
                          point.failure_cost + slope * point.maintenance_cost + SAME);
        g_assert_cmpfloat(total.failure_cost + total.maintenance_cost, <=,
                          point.failure_cost + point.maintenance_cost + SAME);
    }
    assert_same(evaluate(&self->problem, solution->plans), knee);
    assert_same(wl_budget_solution_find_point(solution, total.maintenance_cost), total);
}

static void check_within(const Instance *self, const WlBudgetSolution *solution, double best)
{
    assert_same(evaluate(&self->problem, solution->plans), solution->chosen);
    g_assert_cmpfloat(solution->chosen.maintenance_cost, <=, self->problem.budget + SAME);
    g_assert_cmpfloat(solution->lower_bound, <=, best + SAME);
    if (solution->proven_optimal)
        g_assert_cmpfloat_with_epsilon(solution->chosen.failure_cost, best, SAME);
}

/* Also without the front's help, which a large fleet lacks, and cut short at several stages. */
static void check_budget(Instance *self, double budget, WlBudgetPoint best)
{
    self->problem.budget = budget;
    g_autoptr(WlBudgetSolution) solution = wl_budget_solve(&self->problem, NULL);
    g_assert_true(solution->proven_optimal);
    check_within(self, solution, best.failure_cost);
    assert_same(solution->chosen, best);

    g_autoptr(WlBudgetLadder) ladder = wl_budget_ladder_new(&self->problem);
    const guint64 works[] = {0, 2, 10, G_MAXUINT};
    for (gsize i = 0; i < G_N_ELEMENTS(works); i++) {
        g_free(solution->plans);
        wl_budget_search(ladder, wl_budget_ladder_to_ticks(ladder, budget), works[i], NULL,
                         solution);
        check_within(self, solution, best.failure_cost);
    }
    g_assert_true(solution->proven_optimal);
}

static void check_budgets(Instance *self)
{
    for (guint i = 0; i < self->front->len; i++) {
        const WlBudgetPoint point = get_point(self->front, i);
        check_budget(self, point.maintenance_cost, point);
        check_budget(self,
                     i + 1 < self->front->len
                         ? get_point(self->front, i + 1).maintenance_cost - 1e-7
                         : 1e300,
                     point);
    }
    self->problem.budget = get_point(self->front, 0).maintenance_cost - 1e-7;
    if (self->problem.budget >= 0)
        g_assert_null(wl_budget_solve(&self->problem, NULL));
}

/* Cancelling leaves the hull alone, as a large fleet does. */
static void check_cancelled(Instance *self)
{
    g_autoptr(WlProgress) progress = wl_progress_new();
    wl_progress_cancel(progress);
    const WlBudgetPoint middle = get_point(self->front, self->front->len / 2);
    self->problem.budget = middle.maintenance_cost;
    g_autoptr(WlBudgetSolution) solution = wl_budget_solve(&self->problem, progress);
    check_within(self, solution, middle.failure_cost);
    if (solution->front->len < self->front->len)
        g_assert_true(solution->cancelled && !solution->front_is_whole);
    for (guint i = 0; i < self->front->len; i++) {
        const WlBudgetPoint best = get_point(self->front, i);
        const WlBudgetPoint listed =
            wl_budget_solution_find_point(solution, best.maintenance_cost + SAME);
        g_assert_cmpfloat(listed.failure_cost, >=, best.failure_cost - SAME);
        g_assert_cmpfloat(listed.failure_cost, <=,
                          best.failure_cost + solution->front_error + SAME);
    }
}

/* The least risk within each number of cents. */
static double *tabulate(const WlBudgetProblem *problem, guint most_cents)
{
    double *table = g_new0(double, most_cents + 1);
    for (guint vehicle = 0; vehicle < problem->n_vehicles; vehicle++) {
        const double *risks = problem->risks + (gsize)vehicle * problem->n_plans;
        g_autofree double *before = g_memdup2(table, (most_cents + 1) * sizeof *table);
        for (guint cents = 0; cents <= most_cents; cents++)
            table[cents] += risks[0];
        for (guint plan = 1; plan < problem->n_plans; plan++) {
            const guint cost = (guint)lround(100 * problem->plan_costs[plan]);
            for (guint cents = cost; cents <= most_cents; cents++)
                table[cents] = MIN(table[cents], before[cents - cost] + risks[plan]);
        }
    }
    return table;
}

static void test_fleet_in_cents(void)
{
    const guint n_vehicles = 5000, most_cents = 4000;
    const double costs[] = {0, 0.37, 1.01};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree double *risks = g_new(double, n_vehicles *G_N_ELEMENTS(costs));
    for (gsize i = 0; i < n_vehicles * G_N_ELEMENTS(costs); i += G_N_ELEMENTS(costs)) {
        risks[i] = g_rand_double_range(random, 1, 5);
        risks[i + 1] = risks[i] * g_rand_double_range(random, 0.7, 0.8);
        risks[i + 2] = risks[i] * g_rand_double_range(random, 0.2, 0.5);
    }
    const WlBudgetProblem problem = {n_vehicles, G_N_ELEMENTS(costs), costs, risks, 39.99};
    g_autofree double *best = tabulate(&problem, most_cents);
    g_autoptr(WlBudgetSolution) solution = wl_budget_solve(&problem, NULL);
    g_assert_false(solution->front_is_whole);
    g_assert_true(solution->proven_optimal);
    wl_assert_close(evaluate(&problem, solution->plans).failure_cost, best[3999], 1e-12);
    g_assert_cmpfloat(solution->chosen.maintenance_cost, <=, 39.99);

    double worst = 0;
    for (guint cents = 0; cents <= most_cents; cents++) {
        const WlBudgetPoint listed = wl_budget_solution_find_point(solution, cents / 100.0);
        wl_assert_close(listed.failure_cost, best[lround(100 * listed.maintenance_cost)], 1e-12);
        worst = fmax(worst, listed.failure_cost - best[cents]);
    }
    g_assert_cmpfloat(worst, <=, solution->front_error);
    g_assert_cmpfloat(worst, >, solution->front_error / 2);
}

/* Too large to enumerate: the search, which prunes by bounds, against the front, which does not. */
static void test_search_against_front(void)
{
    const guint n_vehicles = 80;
    const double costs[] = {0.99, 2.51, 4.80, 7.33, 12.07};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autofree double *risks = g_new(double, n_vehicles *G_N_ELEMENTS(costs));
    for (gsize i = 0; i < n_vehicles * G_N_ELEMENTS(costs); i++)
        risks[i] = 20 - costs[i % G_N_ELEMENTS(costs)] + g_rand_double(random);
    const WlBudgetProblem problem = {n_vehicles, G_N_ELEMENTS(costs), costs, risks, NAN};
    g_autoptr(WlBudgetSolution) solution = wl_budget_solve(&problem, NULL);
    g_assert_true(solution->front_is_whole);
    g_autoptr(WlBudgetLadder) ladder = wl_budget_ladder_new(&problem);
    for (gint64 cents = ladder->start_cost; cents < 100000; cents += 499) {
        g_free(solution->plans);
        wl_budget_search(ladder, cents, G_MAXUINT, NULL, solution);
        g_assert_true(solution->proven_optimal);
        assert_same(evaluate(&problem, solution->plans),
                    wl_budget_solution_find_point(solution, (double)cents / 100));
    }
}

static void test_chance(void)
{
    const WlLife lives[] = {
        {WL_FAMILY_WEIBULL, .weibull = {2.5, 10, 4}}, {WL_FAMILY_WEIBULL, .weibull = {0.5, 10}},
        {WL_FAMILY_EXPONENTIAL, .exponential = {8}},  {WL_FAMILY_LOGNORMAL, .lognormal = {2, 0.7}},
        {WL_FAMILY_NORMAL, .normal = {9, 3}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(lives); i++)
        for (int age = 0; age < 20; age++)
            g_assert_cmpfloat_with_epsilon(wl_budget_chance_of_failing(&lives[i], age, 3),
                                           1 - wl_life_reliability(&lives[i], age + 3) /
                                                   wl_life_reliability(&lives[i], age),
                                           1e-12);
    /* R(age) has underflowed, or the hazard itself has overflowed. */
    wl_assert_close(wl_budget_chance_of_failing(&lives[2], 1e30, 8), 1 - exp(-1), 1e-12);
    g_assert_cmpfloat(wl_budget_chance_of_failing(&lives[0], 1e300, 1), ==, 1);
    g_assert_cmpfloat(wl_budget_chance_of_failing(&lives[0], 1e300, 0), ==, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(lives); i++)
        g_assert_cmpfloat(wl_budget_chance_of_failing(&lives[i], 1, INFINITY), ==, 1);
}

int main(int argc, char **argv)
{
    static void (*const checks[])(Instance *) = {check_front, check_budgets, check_cancelled};
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/budget/enumeration/front", &checks[0], for_each_instance);
    g_test_add_data_func("/budget/enumeration/assignment", &checks[1], for_each_instance);
    g_test_add_data_func("/budget/enumeration/cancelled", &checks[2], for_each_instance);
    g_test_add_func("/budget/fleet-in-cents", test_fleet_in_cents);
    g_test_add_func("/budget/search-against-front", test_search_against_front);
    g_test_add_func("/budget/chance", test_chance);
    return g_test_run();
}
