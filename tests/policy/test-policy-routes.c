/* The solver and the evaluators against second routes, on seeded random models. */
#include "plain-iteration.h"
#include "plain-simulation.h"
#include "policy-models.h"
#include "policy/wl-age-rule.h"
#include "policy/wl-chain.h"
#include "policy/wl-exact.h"
#include "policy/wl-independent.h"
#include "policy/wl-simulation.h"
#include "support/wl-test.h"

/* Every fourth has free visits, and every eighth no downtime either. */
static WlModel *make_model(guint seed, guint n_components, guint longest, bool limited)
{
    WlModel *model = policy_models_make_random(seed, n_components, longest, limited);
    if (seed % 4 == 0)
        model->visit_cost = 0;
    if (seed % 8 == 0)
        model->downtime_cost_per_hour = 0;
    return model;
}

static void test_plain_iteration(void)
{
    for (guint seed = 0; seed < 40; seed++) {
        guint n_components = 1 + seed / 10;
        g_autoptr(WlModel) model = make_model(seed, n_components, 20 / n_components, true);
        WlSolveOptions options = {.published_probabilities = seed % 5 == 1, .optimal_only = true};
        g_autoptr(WlSolution) solution = policy_models_solve(model, options);
        PlainResult plain = plain_iteration_solve(model, options.published_probabilities, 1e-7);
        g_assert_cmpfloat(solution->lower_bound, <=, plain.upper * (1 + 1e-9));
        g_assert_cmpfloat(solution->upper_bound, >=, plain.lower * (1 - 1e-9));
    }
}

static void test_plain_iteration_without_limits(void)
{
    for (guint seed = 100; seed < 112; seed++) {
        g_autoptr(WlModel) model = make_model(seed, 2, 7, false);
        g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
        wl_assert_close(solution->cost_per_unit, plain_iteration_solve(model, false, 1e-5).upper,
                        1e-3);
    }
}

static double solve_grid(WlGrid *grid)
{
    WlBounds bounds;
    g_autoptr(WlPolicy) policy = wl_exact_solve(grid, 1, &bounds, NULL, NULL);
    g_assert_nonnull(policy);
    return bounds.cost;
}

static void test_last_ages(void)
{
    /* Among them, models on which a simpler choice of last age was out by more than 0.1%. */
    static const guint seeds[] = {1, 2, 3, 4, 5, 6, 7, 8, 46, 224, 290, 410, 529, 560};
    for (guint i = 0; i < G_N_ELEMENTS(seeds); i++) {
        g_autoptr(WlModel) model = policy_models_make_random(seeds[i], 2 + seeds[i] % 2, 10, false);
        g_autoptr(WlGrid) full = wl_grid_new(model, model->stage, false, NULL);
        g_autoptr(WlGrid) trimmed = wl_grid_new_trimmed(model, model->stage, false, NULL);
        wl_assert_close(solve_grid(trimmed), solve_grid(full), 1e-3);
    }
}

static WlSet follow_policy(const WlSolution *solution, const WlState *state, guint clock)
{
    return wl_policy_decide(solution->policy, state);
}

static WlSet do_nothing(const WlSolution *solution, const WlState *state, guint clock)
{
    return 0;
}

static WlSet follow_block(const WlSolution *solution, const WlState *state, guint clock)
{
    guint interval =
        wl_policy_round_age(solution->policy, solution->strategies[WL_STRATEGY_BLOCK].parameter);
    return interval > 0 && clock % interval == 0 ? G_MAXUINT64 : 0;
}

/* The components within `window` of being due. */
static WlSet find_due(const WlSolution *solution, const WlState *state, bool own_ages,
                      double window)
{
    WlSet due = 0;
    for (guint i = 0; i < solution->model->n_components; i++) {
        const WlModelComponent *component = &solution->model->components[i];
        double interval = component->current_interval;
        if (interval == 0 && own_ages)
            interval = solution->plans[i].own_best_age;
        if (component->max_age > 0 && (interval == 0 || interval > component->max_age))
            interval = component->max_age;
        if (interval > 0 && state->ages[i] * solution->model->stage >= interval - window)
            due |= wl_set_of(i);
    }
    return due;
}

static WlSet follow_current(const WlSolution *solution, const WlState *state, guint clock)
{
    return find_due(solution, state, false, 0);
}

static WlSet follow_window(const WlSolution *solution, const WlState *state, guint clock)
{
    if (state->failed == 0 && find_due(solution, state, true, 0) == 0)
        return 0;
    return find_due(solution, state, true, solution->strategies[WL_STRATEGY_WINDOW].parameter);
}

static void test_plain_simulation(void)
{
    static const PlainDecide rules[WL_N_STRATEGIES] = {
        [WL_STRATEGY_OPTIMAL] = follow_policy,
        [WL_STRATEGY_RUN_TO_FAILURE] = do_nothing,
        [WL_STRATEGY_WINDOW] = follow_window,
        [WL_STRATEGY_BLOCK] = follow_block,
        [WL_STRATEGY_CURRENT] = follow_current,
        [WL_STRATEGY_TWO_AGE] = plain_simulation_follow_plans,
    };
    for (guint seed = 200; seed < 208; seed++) {
        g_autoptr(WlModel) model = make_model(seed, 3, 12, seed % 2 == 1);
        g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
        for (guint kind = 0; kind < WL_N_STRATEGIES; kind++) {
            const WlStrategy *claimed = &solution->strategies[kind];
            if (rules[kind] == NULL || !claimed->evaluated)
                continue;
            WlStrategy seen = plain_simulation_run(solution, rules[kind], 100000);
            double allowed = 4 * seen.margin + 2 * claimed->margin;
            g_assert_cmpfloat(allowed, <, 0.03 * seen.cost_per_unit);
            g_assert_cmpfloat_with_epsilon(claimed->cost_per_unit, seen.cost_per_unit, allowed);
            for (guint part = 0; part < WL_N_COST_PARTS; part++)
                g_assert_cmpfloat_with_epsilon(claimed->parts[part], seen.parts[part], allowed);
            wl_assert_close(claimed->visits_per_unit, seen.visits_per_unit, 0.02);
            wl_assert_close(claimed->failures_per_unit, seen.failures_per_unit, 0.05);
        }
    }
}

/* The closed form, the chain and the simulator on one rule; and the chain on the solver's. */
static void test_evaluators(void)
{
    guint n_covered = 0, n_models = 20;
    for (guint seed = 300; seed < 300 + n_models; seed++) {
        g_autoptr(WlModel) model = make_model(seed, 3, 9, false);
        g_autoptr(WlGrid) grid = wl_grid_new_trimmed(model, model->stage, false, NULL);
        WlAgeRule rule = wl_age_rule_with_window(grid, (const guint[]){4, WL_NEVER, 6}, 0);
        WlTally closed, chain, simulated;
        g_assert_true(wl_independent_evaluate(grid, rule.due, &closed));
        g_assert_true(wl_chain_evaluate(&rule.parent, &chain, NULL));
        wl_assert_close(wl_tally_get_rate(&chain), wl_tally_get_rate(&closed), 1e-6);
        double margin = wl_simulation_run(&rule.parent, seed, 50000, &simulated, NULL);
        g_assert_cmpfloat(margin, <, 0.01 * wl_tally_get_rate(&closed));
        n_covered += fabs(wl_tally_get_rate(&simulated) - wl_tally_get_rate(&closed)) < margin;

        WlBounds bounds;
        g_autoptr(WlPolicy) policy = wl_exact_solve(grid, 1, &bounds, NULL, NULL);
        g_assert_true(wl_chain_evaluate(wl_exact_get_rule(policy), &chain, NULL));
        wl_assert_close(wl_tally_get_rate(&chain), bounds.cost, 1e-5);
    }
    g_assert_cmpuint(n_covered, >=, n_models - 3);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/policy/routes/plain-iteration", test_plain_iteration);
    g_test_add_func("/policy/routes/without-limits", test_plain_iteration_without_limits);
    g_test_add_func("/policy/routes/last-ages", test_last_ages);
    g_test_add_func("/policy/routes/plain-simulation", test_plain_simulation);
    g_test_add_func("/policy/routes/evaluators", test_evaluators);
    return g_test_run();
}
