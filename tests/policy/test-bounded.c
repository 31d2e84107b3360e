/* The bounded solver, against the exact one and a plain simulation. */
#include "plain-simulation.h"
#include "policy-models.h"
#include "policy/wl-lookahead.h"
#include "policy/wl-policy-private.h"
#include "support/wl-test.h"

#define N_CHOICES 6

static const WlSolveOptions BOUNDED = {WL_METHOD_BOUNDED};

static void assert_near_exact(const WlModel *model)
{
    g_autoptr(WlSolution) exact =
        policy_models_solve(model, (WlSolveOptions){WL_METHOD_EXACT, .optimal_only = true});
    g_autoptr(WlSolution) bounded = policy_models_solve(model, BOUNDED);
    g_assert_cmpuint(bounded->method, ==, WL_METHOD_BOUNDED);
    wl_assert_close(bounded->cost_per_unit, exact->cost_per_unit, 0.01);
    g_assert_cmpfloat(bounded->lower_bound, <=, exact->upper_bound);
    double margin = bounded->upper_bound - bounded->cost_per_unit;
    g_assert_cmpfloat(margin, <, 0.002 * bounded->cost_per_unit);
    g_assert_cmpfloat(bounded->upper_bound + margin, >=, exact->lower_bound * (1 - 1e-7));
    for (guint kind = 0; kind < WL_N_STRATEGIES; kind++)
        if (bounded->strategies[kind].evaluated)
            g_assert_cmpfloat(bounded->strategies[kind].cost_per_unit, >=,
                              bounded->cost_per_unit * (1 - 1e-8));
}

static void test_near_exact(void)
{
    for (guint seed = 1; seed <= 6; seed++) {
        g_autoptr(WlModel) model = policy_models_make_random(seed, 1 + seed % 4, 14, seed % 2);
        model->visit_cost *= seed > 4 ? 10 : 1;
        assert_near_exact(model);
    }
}

/* The lookahead counts in steps of several stages here. */
static void test_short_stages(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) model = policy_models_make_random(12, 2, 20, false);
    model->stage = 50;
    assert_near_exact(model);
}

static void draw_state(GRand *random, const WlGrid *grid, WlState *state)
{
    state->failed = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        state->ages[i] = (guint)g_rand_int_range(random, 0, (int)grid->components[i]->last / 2 + 2);
        state->failed |= (WlSet)(g_rand_int_range(random, 0, 20) == 0) << i;
    }
}

/* Sorting on hours finds the set that trying them all does, whatever the values. */
static void test_search(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autoptr(WlModel) model = policy_models_make_truck(4, 7);
    g_autoptr(WlGrid) grid = wl_grid_new_trimmed(model, model->stage, false, NULL);
    g_autoptr(WlLookahead) lookahead = wl_lookahead_new(model, grid, false);
    for (gsize i = 0; i < lookahead->n_weights; i++)
        lookahead->weights[i] = g_rand_double_range(random, -300, 300);

    for (guint trial = 0; trial < 500; trial++) {
        WlState state;
        WlPrices prices, after;
        draw_state(random, grid, &state);
        wl_lookahead_price(lookahead, lookahead->weights, &state, &prices);
        double least = INFINITY;
        for (WlSet set = prices.compulsory; set < 128; set = (set + 1) | prices.compulsory) {
            WlTally visit = {0};
            WlState left = {0};
            wl_grid_tally_visit(grid, &state, set, set != 0, &visit);
            for (guint i = 0; i < 7; i++)
                left.ages[i] = wl_set_has(set, i) ? 0 : state.ages[i];
            wl_lookahead_price(lookahead, lookahead->weights, &left, &after);
            least = fmin(least, wl_tally_get_cost(&visit) + after.value - prices.value);
        }
        g_assert_cmpfloat_with_epsilon(wl_lookahead_choose(lookahead, &prices).extra_cost, least,
                                       1e-6);
    }
}

static WlSet follow_policy(const WlSolution *solution, const WlState *state, guint clock)
{
    return wl_policy_decide(solution->policy, state);
}

static void assert_costs_as_claimed(const WlSolution *solution, WlStrategyKind kind,
                                    PlainDecide decide)
{
    const WlStrategy *claimed = &solution->strategies[kind];
    WlStrategy seen = plain_simulation_run(solution, decide, 400000);
    double allowed = 4 * seen.margin + 2 * claimed->margin;
    g_assert_cmpfloat(allowed, <, 0.01 * seen.cost_per_unit);
    g_assert_cmpfloat_with_epsilon(claimed->cost_per_unit, seen.cost_per_unit, allowed);
    wl_assert_close(claimed->visits_per_unit, seen.visits_per_unit, 0.01);
    wl_assert_close(claimed->failures_per_unit, seen.failures_per_unit, 0.03);
}

static void assert_advice_sound(const WlSolution *solution, const WlSolution *twin)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    const WlGrid *grid = solution->policy->grid;
    for (guint trial = 0; trial < 300; trial++) {
        WlState state;
        draw_state(random, grid, &state);
        if (trial % 3 == 0)
            state.ages[trial % grid->n_components] = G_MAXUINT;
        WlChoice choices[N_CHOICES], same[N_CHOICES];
        g_assert_cmpuint(wl_policy_rank(solution->policy, &state, choices, N_CHOICES), ==,
                         N_CHOICES);
        wl_policy_rank(twin->policy, &state, same, N_CHOICES);
        g_assert_cmpmem(choices, sizeof choices, same, sizeof same);
        g_assert_cmpuint(choices[0].service, ==, wl_policy_decide(solution->policy, &state));
        g_assert_cmpfloat(choices[0].extra_cost, ==, 0);
        for (guint i = 0; i < N_CHOICES; i++) {
            g_assert_cmpuint(wl_grid_get_compulsory(grid, &state) & ~choices[i].service, ==, 0);
            for (guint better = 0; better < i; better++) {
                g_assert_cmpfloat(choices[better].extra_cost, <=, choices[i].extra_cost);
                g_assert_cmpuint(choices[better].service, !=, choices[i].service);
            }
        }
    }
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){0}), ==, 0);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){.failed = 4}), ==, 4);
}

static void test_truck(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) model = policy_models_read("truck-12");
    g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
    g_assert_cmpuint(solution->method, ==, WL_METHOD_BOUNDED);
    g_assert_cmpuint(solution->model->n_components, ==, 12);
    g_assert_cmpfloat(solution->upper_bound, <=, 0.1453);
    g_assert_cmpfloat(solution->upper_bound, <=, 1.04 * solution->lower_bound);
    wl_assert_close(solution->strategies[WL_STRATEGY_SEPARATE].cost_per_unit, 0.16978, 1e-3);
    assert_costs_as_claimed(solution, WL_STRATEGY_OPTIMAL, follow_policy);
    assert_costs_as_claimed(solution, WL_STRATEGY_TWO_AGE, plain_simulation_follow_plans);

    /* Brakes far past their life are done at once, and the wiring never is. */
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{[1] = 60, [11] = 900}}), ==, 2);

    g_autoptr(GBytes) saved = wl_solution_save(solution);
    g_autoptr(WlSolution) restored = wl_solution_restore(model, NULL, saved);
    g_assert_cmpuint(restored->method, ==, WL_METHOD_BOUNDED);
    g_assert_cmpfloat(restored->lower_bound, ==, solution->lower_bound);
    assert_advice_sound(solution, restored);
}

static void test_threads(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) model = policy_models_make_truck(2, 4);
    WlSolveOptions options = {WL_METHOD_BOUNDED, .optimal_only = true, .threads = 1};
    g_autoptr(WlSolution) one = policy_models_solve(model, options);
    options.threads = 3;
    g_autoptr(WlSolution) three = policy_models_solve(model, options);
    g_assert_cmpfloat(one->upper_bound, ==, three->upper_bound);
    g_assert_cmpfloat(one->lower_bound, ==, three->lower_bound);
    g_autoptr(GBytes) first = one->policy->class->save(one->policy);
    g_autoptr(GBytes) second = three->policy->class->save(three->policy);
    g_assert_true(g_bytes_equal(first, second));
}

static void test_coarse(void)
{
    g_autoptr(WlModel) model = policy_models_make_truck(3, WL_MAX_COMPONENTS);
    g_autoptr(WlSolution) first = policy_models_solve(model, (WlSolveOptions){.coarse = true});
    g_assert_true(first->coarse);
    g_assert_cmpfloat(first->cost_per_unit, <,
                      0.95 * first->strategies[WL_STRATEGY_SEPARATE].cost_per_unit);
    assert_advice_sound(first, first);
    g_autoptr(GBytes) saved = wl_solution_save(first);
    g_assert_null(wl_solution_restore(model, NULL, saved));

    model->visit_cost *= 2;
    g_autoptr(WlSolution) dearer =
        policy_models_solve(model, (WlSolveOptions){.coarse = true, .previous = first});
    g_assert_cmpfloat(dearer->cost_per_unit, >, first->cost_per_unit);

    g_autoptr(WlModel) bus = policy_models_read("bus-5");
    g_autoptr(WlSolution) rough = policy_models_solve(bus, (WlSolveOptions){.coarse = true});
    wl_assert_close(rough->cost_per_unit, 0.1795041, 0.02);
}

/* The window refines a coarse answer and the command line does not, yet they must agree. */
static void test_refined(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) truck = policy_models_make_truck(3, 4);
    WlSolveOptions options = {.method = WL_METHOD_BOUNDED, .optimal_only = true};
    g_autoptr(WlSolution) afresh = policy_models_solve(truck, options);
    options.coarse = true;
    g_autoptr(WlSolution) quick = policy_models_solve(truck, options);
    options.coarse = false;
    options.previous = quick;
    g_autoptr(WlSolution) refined = policy_models_solve(truck, options);
    g_assert_cmpfloat(refined->cost_per_unit, ==, afresh->cost_per_unit);
}

static void *cancel_while_improving(void *progress)
{
    while (g_strcmp0(wl_progress_get_step(progress), "Improving the policy") != 0)
        g_usleep(500);
    wl_progress_cancel(progress);
    return NULL;
}

static void test_cancel(void)
{
    g_autoptr(WlModel) model = policy_models_make_truck(5, 8);
    g_autoptr(WlProgress) progress = wl_progress_new();
    GThread *watcher = g_thread_new("watcher", cancel_while_improving, progress);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_solution_new(model, &BOUNDED, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpstr(wl_progress_get_step(progress), ==, "Improving the policy");
    g_thread_join(watcher);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/bounded/search", test_search);
    g_test_add_func("/bounded/coarse", test_coarse);
    g_test_add_func("/bounded/refined", test_refined);
    g_test_add_func("/bounded/near-exact", test_near_exact);
    g_test_add_func("/bounded/short-stages", test_short_stages);
    g_test_add_func("/bounded/threads", test_threads);
    g_test_add_func("/bounded/cancel", test_cancel);
    g_test_add_func("/bounded/truck", test_truck);
    return g_test_run();
}
