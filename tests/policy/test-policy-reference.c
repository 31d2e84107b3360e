/* Known costs and advice for the thesis's bus and for a truck. */
#include "policy-models.h"
#include "policy/wl-alone.h"
#include "support/wl-test.h"

enum {
    MECHANICAL = 1,
    ELECTRICAL = 2,
    PNEUMATIC = 4,
    ALL_THREE = 7
};

static WlSolution *solve_bus(WlSet kept, double stage, WlSolveOptions options)
{
    g_autoptr(WlModel) bus = policy_models_read("bus-3");
    g_autoptr(WlModel) model = wl_model_copy_subset(bus, kept);
    model->stage = stage;
    return policy_models_solve(model, options);
}

static void test_alone(void)
{
    static const double costs[2][3] = {{0.050105, 0.039913, 0.047390},
                                       {0.049913, 0.039904, 0.047337}};
    static const double ages[2][3] = {{11000, 14000, 17000}, {12000, 14000, 17000}};
    for (guint published = 0; published < 2; published++) {
        WlSolveOptions options = {.published_probabilities = published};
        g_autoptr(WlSolution) all = solve_bus(ALL_THREE, 1000, options);
        double sum = 0;
        for (guint i = 0; i < 3; i++) {
            g_autoptr(WlSolution) one = solve_bus(wl_set_of(i), 1000, options);
            g_assert_cmpfloat_with_epsilon(one->cost_per_unit, costs[published][i], 5e-7);
            wl_assert_close(all->plans[i].own_cost_per_unit, one->cost_per_unit, 1e-7);
            g_assert_cmpfloat(all->plans[i].own_best_age, ==, ages[published][i]);
            guint due = wl_policy_round_age(one->policy, ages[published][i]);
            g_assert_cmpuint(wl_policy_decide(one->policy, &(WlState){{due - 1}}), ==, 0);
            g_assert_cmpuint(wl_policy_decide(one->policy, &(WlState){{due}}), ==, 1);
            sum += one->cost_per_unit;
        }
        wl_assert_close(all->strategies[WL_STRATEGY_SEPARATE].cost_per_unit, sum, 1e-7);
    }
}

static void test_joint(void)
{
    static const struct {
        WlSet kept;
        double stage, costs[2];
    } cases[] = {
        {MECHANICAL | ELECTRICAL, 1000, {0.0819040, 0.0816119}},
        {MECHANICAL | PNEUMATIC, 1000, {0.0886240, 0.0882064}},
        {ELECTRICAL | PNEUMATIC, 1000, {0.0796354, 0.0795920}},
        {ALL_THREE, 2500, {0.1203207, 0.1201251}},
        {ALL_THREE, 1000, {0.1201898, 0.1197675}},
        {ALL_THREE, 250, {0.1202040}},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        for (guint published = 0; published < 2 && cases[i].costs[published] > 0; published++) {
            WlSolveOptions options = {.published_probabilities = published, .optimal_only = true};
            g_autoptr(WlSolution) solution = solve_bus(cases[i].kept, cases[i].stage, options);
            g_assert_cmpfloat_with_epsilon(solution->cost_per_unit, cases[i].costs[published],
                                           1e-7);
            g_assert_false(solution->strategies[WL_STRATEGY_BLOCK].evaluated);
        }
}

static void test_current_and_windows(void)
{
    static const double windows[] = {1000, 2000, 5000}, current[] = {0.1353844, 0.1351161};
    static const double costs[2][3] = {{0.1326330, 0.1277666, 0.1212319},
                                       {0.1323800, 0.1275338, 0.1210111}};
    for (guint published = 0; published < 2; published++)
        for (guint i = 0; i < 3; i++) {
            WlSolveOptions options = {
                .published_probabilities = published, .fix_window = true, .window = windows[i]};
            g_autoptr(WlSolution) solution = solve_bus(ALL_THREE, 1000, options);
            const WlStrategy *window = &solution->strategies[WL_STRATEGY_WINDOW];
            g_assert_false(window->simulated);
            g_assert_cmpfloat(window->parameter, ==, windows[i]);
            g_assert_cmpfloat_with_epsilon(window->cost_per_unit, costs[published][i], 1e-7);
            g_assert_cmpfloat_with_epsilon(solution->strategies[WL_STRATEGY_CURRENT].cost_per_unit,
                                           current[published], 1e-7);
        }
}

static void test_best_window(void)
{
    g_autoptr(WlSolution) sought = solve_bus(ALL_THREE, 1000, (WlSolveOptions){0});
    double least = INFINITY;
    for (guint stages = 0; stages <= 17; stages++) {
        WlSolveOptions options = {.fix_window = true, .window = stages * 1000};
        g_autoptr(WlSolution) fixed = solve_bus(ALL_THREE, 1000, options);
        least = fmin(least, fixed->strategies[WL_STRATEGY_WINDOW].cost_per_unit);
    }
    wl_assert_close(sought->strategies[WL_STRATEGY_WINDOW].cost_per_unit, least, 1e-9);
}

static void test_advice(void)
{
    static const struct {
        WlState state;
        WlSet best, next;
        double extra_cost;
    } cases[] = {
        {{{12, 12, 12}}, 0, ALL_THREE, 7.40},
        {{{14, 14, 14}}, ALL_THREE, 0, 16.69},
        {{{14, 2, 9}}, MECHANICAL, MECHANICAL | PNEUMATIC, 32.36},
        {{{9, 9, 9}, MECHANICAL}, MECHANICAL | ELECTRICAL, MECHANICAL, 13.45},
        {{{3, 11, 11}, MECHANICAL}, ALL_THREE, MECHANICAL | ELECTRICAL, 16.68},
    };
    g_autoptr(WlSolution) solution = solve_bus(ALL_THREE, 1000, (WlSolveOptions){0});
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        WlChoice choices[10];
        guint count = wl_policy_rank(solution->policy, &cases[i].state, choices, 10);
        g_assert_cmpuint(count, ==, cases[i].state.failed != 0 ? 4 : 8);
        g_assert_cmpuint(wl_policy_decide(solution->policy, &cases[i].state), ==, cases[i].best);
        g_assert_cmpuint(choices[0].service, ==, cases[i].best);
        g_assert_cmpfloat(choices[0].extra_cost, ==, 0);
        g_assert_cmpuint(choices[1].service, ==, cases[i].next);
        g_assert_cmpfloat_with_epsilon(choices[1].extra_cost, cases[i].extra_cost, 0.005);
    }
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{0, 0, 0}}), ==, 0);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{0, G_MAXUINT, 0}}), ==,
                     ELECTRICAL);
}

static void test_barlow_hunter(void)
{
    g_autoptr(WlModel) bus = policy_models_read("bus-3");
    g_assert_cmpfloat_with_epsilon(wl_alone_barlow_hunter(&bus->components[0].life, 0.38765), 12419,
                                   1);

    /* With shape 2 it is scale * sqrt(Cp / Cc), and the visit is part of both costs. */
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->visit_cost = 50;
    policy_models_add(model, policy_models_make_part(2, 10000, 50, 350, 0));
    policy_models_add(model, policy_models_make_part(1, 10000, 50, 350, 0));
    g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
    wl_assert_close(solution->plans[0].barlow_hunter, 5000, 1e-12);
    g_assert_cmpfloat(solution->plans[1].barlow_hunter, ==, 0);
}

static void test_bus_4(void)
{
    g_autoptr(WlModel) model = policy_models_read("bus-4");
    g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
    wl_assert_close(solution->cost_per_unit, 0.1475755, 2e-6);
}

static void test_truck(void)
{
    g_autoptr(WlModel) model = policy_models_read("truck-3");
    g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
    wl_assert_close(solution->cost_per_unit, 0.053058, 1e-3);
    g_assert_false(solution->strategies[WL_STRATEGY_CURRENT].evaluated);

    /* The wiring is left until it fails, and its failure is a chance to do the brakes. */
    const WlComponentPlan *brakes = &solution->plans[1], *wiring = &solution->plans[2];
    g_assert_cmpfloat(wiring->own_best_age + wiring->due_age + wiring->opportunity_age, ==, 0);
    g_assert_cmpfloat(brakes->opportunity_age, >, 0);
    g_assert_cmpfloat(brakes->opportunity_age, <, brakes->due_age);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{8, 30, 900}}), ==, 3);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{1, 16, 3}}), ==, 0);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{1, 16, 3}, 4}), ==, 6);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/policy/reference/alone", test_alone);
    g_test_add_func("/policy/reference/joint", test_joint);
    g_test_add_func("/policy/reference/current-and-windows", test_current_and_windows);
    g_test_add_func("/policy/reference/best-window", test_best_window);
    g_test_add_func("/policy/reference/advice", test_advice);
    g_test_add_func("/policy/reference/barlow-hunter", test_barlow_hunter);
    g_test_add_func("/policy/reference/bus-4", test_bus_4);
    g_test_add_func("/policy/reference/truck", test_truck);
    return g_test_run();
}
