/* A fixed policy's cost under another model, against a simulation that shares no code with it. */
#include "plain-simulation.h"
#include "policy-models.h"
#include "policy/wl-chain.h"
#include "policy/wl-simulation.h"
#include "policy/wl-strategies.h"
#include "policy/wl-transfer.h"
#include "policy/wl-tuning.h"
#include "support/wl-test.h"

#define STAGE 1000
#define PLAIN_STAGES 50000

static WlModel *make_model(double life_factor, double repair_factor)
{
    WlModel *model = wl_model_new(WL_UNIT_KM);
    model->stage = STAGE;
    model->visit_cost = 150;
    model->downtime_cost_per_hour = 40;
    for (guint i = 0; i < 3; i++) {
        WlModelComponent part = policy_models_make_part(4 - i, life_factor * (9000 + 3000 * i), 200,
                                                        repair_factor * 900, 2 + i);
        part.current_interval = i == 0 ? 8000 : 0;
        policy_models_add(model, part);
    }
    return model;
}

static WlSet follow_policy(const WlSolution *solution, const WlState *state, guint clock)
{
    return wl_policy_decide(solution->policy, state);
}

static WlSet follow_intervals(const WlSolution *solution, const WlState *state, guint clock)
{
    return state->ages[0] >= 8 ? wl_set_of(0) : 0;
}

static WlStrategy run_plainly(const WlSolution *solution, WlModel *model, PlainDecide decide)
{
    WlSolution moved = *solution;
    moved.model = model;
    return plain_simulation_run(&moved, decide, PLAIN_STAGES);
}

static void assert_routes_agree(const WlSolution *solution, WlModel *other)
{
    g_autoptr(WlGrid) grid = wl_grid_new(other, STAGE, false, NULL);
    g_autoptr(WlTransfer) transfer = wl_transfer_new(solution);
    const WlTransferRule rule = wl_transfer_make_rule(transfer, grid);
    WlTally tally;
    const double margin = wl_simulation_run(&rule.parent, 1, 20000, &tally, NULL) / STAGE;
    const WlStrategy plain = run_plainly(solution, other, follow_policy);
    const double tolerance = 4 * hypot(plain.margin, margin / 2);
    g_assert_cmpfloat_with_epsilon(wl_tally_get_rate(&tally) / STAGE, plain.cost_per_unit,
                                   tolerance);
    g_assert_cmpfloat(fabs(plain.cost_per_unit - solution->cost_per_unit), >, 2 * tolerance);
}

static void test_other_model(gconstpointer method)
{
    g_autoptr(WlModel) model = make_model(1, 1);
    g_autoptr(WlModel) shorter = make_model(0.7, 1.3);
    g_autoptr(WlModel) longer = make_model(1.8, 0.9);
    g_autoptr(WlSolution) solution = wl_solution_new(
        model, &(WlSolveOptions){GPOINTER_TO_UINT(method), .optimal_only = true, .threads = 1},
        NULL, NULL);
    assert_routes_agree(solution, shorter);
    assert_routes_agree(solution, longer);
}

static void test_own_model(void)
{
    g_autoptr(WlModel) model = make_model(1, 1);
    g_autoptr(WlSolution) solution =
        wl_solution_new(model, &(WlSolveOptions){.optimal_only = true, .threads = 1}, NULL, NULL);
    g_autoptr(WlGrid) grid = wl_grid_new(model, STAGE, false, NULL);
    g_autoptr(WlTransfer) transfer = wl_transfer_new(solution);
    const WlTransferRule rule = wl_transfer_make_rule(transfer, grid);
    WlTally tally;
    g_assert_true(wl_chain_evaluate(&rule.parent, &tally, NULL));
    wl_assert_close(wl_tally_get_rate(&tally) / STAGE, solution->cost_per_unit, 1e-3);

    const WlAgeRule current = wl_transfer_make_current_rule(grid);
    const WlStrategy plain = run_plainly(solution, model, follow_intervals);
    g_assert_cmpfloat_with_epsilon(
        wl_strategies_cost_rule(&current.parent, &(WlSolveOptions){0}, NULL).cost_per_unit,
        plain.cost_per_unit, 4 * plain.margin);
}

/* The policy was made for parts that never reach their limit. */
static void test_limit_reached(void)
{
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->stage = STAGE;
    WlModelComponent part = policy_models_make_part(4, 5000, 500, 500, 0);
    part.max_age = 30000;
    policy_models_add(model, part);
    g_autoptr(WlSolution) solution =
        wl_solution_new(model, &(WlSolveOptions){.optimal_only = true}, NULL, NULL);
    model->components[0].life.weibull.scale = 1e7;
    g_autoptr(WlGrid) grid = wl_grid_new(model, STAGE, false, NULL);
    g_autoptr(WlTransfer) transfer = wl_transfer_new(solution);
    const WlTransferRule rule = wl_transfer_make_rule(transfer, grid);
    WlTally tally;
    g_assert_true(wl_chain_evaluate(&rule.parent, &tally, NULL));
    wl_assert_close(wl_tally_get_rate(&tally) / STAGE, 500.0 / 30000, 1e-6);
}

static double cost_guess(const WlGrid *made_for, const WlGrid *grid)
{
    const WlAgeRule guess = wl_tuning_guess(made_for);
    const WlAgeRule rule = wl_age_rule_with_ages(grid, guess.due, guess.early);
    WlTally tally;
    g_assert_true(wl_chain_evaluate(&rule.parent, &tally, NULL));
    return wl_tally_get_rate(&tally) / STAGE;
}

static void test_mismatch(void)
{
    g_autoptr(WlModel) model = make_model(1, 1);
    g_autoptr(WlModel) other = make_model(1.6, 1);
    g_autoptr(WlGrid) first = wl_grid_new(model, STAGE, false, NULL);
    g_autoptr(WlGrid) second = wl_grid_new(other, STAGE, false, NULL);
    const double exact = cost_guess(first, second) - cost_guess(second, second) +
                         cost_guess(second, first) - cost_guess(first, first);
    g_assert_cmpfloat(exact, >, 0);
    wl_assert_close(wl_transfer_estimate_mismatch(first, second, 1, 100000), exact, 0.03);
    g_assert_cmpfloat(wl_transfer_estimate_mismatch(first, first, 1, 1000), ==, 0);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/transfer/exact", GUINT_TO_POINTER(WL_METHOD_EXACT), test_other_model);
    g_test_add_data_func("/transfer/bounded", GUINT_TO_POINTER(WL_METHOD_BOUNDED),
                         test_other_model);
    g_test_add_func("/transfer/own-model", test_own_model);
    g_test_add_func("/transfer/limit-reached", test_limit_reached);
    g_test_add_func("/transfer/mismatch", test_mismatch);
    return g_test_run();
}
