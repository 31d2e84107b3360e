/* Awkward models, sizing, refusals, saving and cancelling. */
#include "base/wl-error.h"
#include "policy-models.h"
#include "policy/wl-exact.h"
#include "policy/wl-sizing.h"
#include "support/wl-test.h"

static const WlSolveOptions DEFAULTS = {0};

static WlModel *make_pair(double stage, WlModelComponent first, WlModelComponent second)
{
    WlModel *model = wl_model_new(WL_UNIT_KM);
    model->stage = stage;
    policy_models_add(model, first);
    policy_models_add(model, second);
    return model;
}

static bool warns_of(const WlSolution *solution, const char *words)
{
    g_autofree char *all = g_strjoinv("\n", solution->warnings);
    return strstr(all, words) != NULL;
}

static void assert_refused(const WlModel *model, WlMethod method, WlError code, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_solution_new(model, &(WlSolveOptions){method}, NULL, &error));
    g_assert_error(error, WL_ERROR, (int)code);
    g_assert_nonnull(strstr(error->message, words));
}

static void test_ties_do_less(void)
{
    g_autoptr(WlModel) model = make_pair(1000, policy_models_make_part(3, 9000, 0, 0, 0),
                                         policy_models_make_part(1, 9000, 0, 0, 0));
    g_autoptr(WlSolution) free_of_charge = policy_models_solve(model, DEFAULTS);
    g_assert_cmpfloat(free_of_charge->upper_bound, ==, 0);
    g_assert_cmpuint(wl_policy_decide(free_of_charge->policy, &(WlState){{50, 50}}), ==, 0);

    /* Servicing the second is free, and useless. */
    model->components[0].corrective_cost = model->components[1].corrective_cost =
        wl_curve_constant(500);
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{5, 5}, 1}), ==, 1);
    g_assert_cmpfloat(solution->plans[1].opportunity_age, ==, 0);
}

static void test_fixed_lives(void)
{
    /* Nothing fails before its limit, so every rule is periodic. */
    WlModelComponent often = policy_models_make_part(3, 1000, 100, 900, 0), seldom = often;
    often.life.weibull.location = seldom.life.weibull.location = 50000;
    often.max_age = 4000;
    seldom.max_age = 8000;
    g_autoptr(WlModel) model = make_pair(1000, often, seldom);
    model->visit_cost = 70;
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    double in_step = (2 * 70 + 3 * 100) / 8000.0;
    wl_assert_close(solution->cost_per_unit, in_step, 1e-5);
    wl_assert_close(solution->strategies[WL_STRATEGY_RUN_TO_FAILURE].cost_per_unit, in_step, 1e-7);
}

static void test_nearly_fixed_lives(void)
{
    static const double shapes[] = {8, 25, 300};
    for (guint seed = 0; seed < 60; seed++) {
        g_autoptr(WlModel) model = policy_models_make_random(seed, 2 + seed % 2, 16, seed % 4 < 2);
        for (guint i = 0; i < model->n_components; i++) {
            WlLife *life = &model->components[i].life;
            *life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {shapes[seed % 3], wl_life_mean(life)}};
        }
        g_autoptr(WlGrid) grid = wl_grid_new_trimmed(model, model->stage, false, NULL);
        WlBounds bounds;
        g_autoptr(WlPolicy) policy = wl_exact_solve(grid, 1, &bounds, NULL, NULL);
        g_assert_nonnull(policy);
        g_assert_cmpuint(bounds.sweeps, <, 3000);
    }
}

static void test_stage_longer_than_lives(void)
{
    g_autoptr(WlModel) model = make_pair(1e6, policy_models_make_part(3, 900, 10, 200, 0),
                                         policy_models_make_part(90, 500, 10, 300, 0));
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    wl_assert_close(solution->cost_per_unit, 500 / 1e6, 1e-6);
    g_assert_true(warns_of(solution, "half as long"));
}

static void test_very_long_lives(void)
{
    g_autoptr(WlModel) model = make_pair(1000, policy_models_make_part(1, 1e9, 10, 2e6, 0),
                                         policy_models_make_part(3, 1e13, 10, 300, 0));
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    wl_assert_close(solution->cost_per_unit, 2e6 / 1e9, 1e-5);
    g_assert_true(warns_of(solution, "“part 2” lasts too long"));
    g_assert_false(warns_of(solution, "part 1"));
}

static void test_limits(void)
{
    WlModelComponent between = policy_models_make_part(1, 90000, 10, 20, 0);
    WlModelComponent distant = policy_models_make_part(4, 5000, 30, 20, 0);
    between.max_age = 7900;
    distant.max_age = 400000;
    g_autoptr(WlModel) model = make_pair(1000, between, distant);
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    g_assert_cmpuint(wl_policy_get_last_age(solution->policy, 0), ==, 7);
    g_assert_true(warns_of(solution, "7,000"));
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{6, 399}}), ==, 0);
    g_assert_cmpuint(wl_policy_decide(solution->policy, &(WlState){{7, 400}}), ==, 3);

    model->stage = 8000;
    assert_refused(model, WL_METHOD_AUTOMATIC, WL_ERROR_INPUT, "part 1");
}

static void test_published_needs_limits(void)
{
    g_autoptr(WlModel) model = policy_models_read("truck-3");
    g_autoptr(WlSolution) solution =
        policy_models_solve(model, (WlSolveOptions){.published_probabilities = true});
    g_assert_true(warns_of(solution, "“wiring” keeps the usual"));
    g_assert_false(warns_of(solution, "oil"));
}

static void test_automatic_stage(void)
{
    g_autoptr(WlModel) model = policy_models_read("bus-3");
    model->stage = 0;
    for (guint i = 0; i < model->n_components; i++)
        model->components[i].max_age = 0;
    g_autoptr(WlSolution) chosen = policy_models_solve(model, DEFAULTS);
    g_assert_cmpfloat(chosen->model->stage, ==, 500);
    g_assert_null(chosen->warnings[0]);

    model->stage = chosen->model->stage / 2;
    g_autoptr(WlSolution) finer =
        policy_models_solve(model, (WlSolveOptions){.optimal_only = true});
    wl_assert_close(chosen->cost_per_unit, finer->cost_per_unit, 0.005);
}

static WlMethod choose_method(const WlModel *model)
{
    WlMethod method;
    g_autoptr(WlGrid) grid = wl_sizing_choose(model, &DEFAULTS, &method, NULL, NULL);
    g_assert_cmpuint(grid->n_components, ==, model->n_components);
    return method;
}

static void test_sizing(void)
{
    g_autoptr(WlModel) three = policy_models_read("bus-3");
    g_assert_false(wl_solution_is_slow(three, NULL));
    g_autoptr(WlModel) five = policy_models_read("bus-5");
    g_assert_cmpuint(choose_method(five), ==, WL_METHOD_EXACT);
    five->stage = 0;
    g_assert_cmpuint(choose_method(five), ==, WL_METHOD_EXACT);

    g_autoptr(WlModel) six = policy_models_read("bus-6");
    g_assert_true(wl_solution_is_slow(six, NULL));
    six->stage = 250;
    g_assert_cmpuint(choose_method(six), ==, WL_METHOD_BOUNDED);
    assert_refused(six, WL_METHOD_EXACT, WL_ERROR_TOO_LARGE, "a stage of");

    g_autoptr(WlModel) truck = policy_models_make_truck(1, 40);
    g_assert_cmpuint(choose_method(truck), ==, WL_METHOD_BOUNDED);
    g_assert_true(wl_solution_is_slow(truck, NULL));
    assert_refused(truck, WL_METHOD_EXACT, WL_ERROR_TOO_LARGE, "costliest");
}

static void test_ageless_components(void)
{
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->visit_cost = 100;
    for (guint i = 0; i < 12; i++)
        policy_models_add(model, policy_models_make_part(1, 50000 + 9000 * i, 100, 300, 1));
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    for (guint i = 0; i < 12; i++)
        g_assert_cmpuint(wl_policy_get_last_age(solution->policy, i), ==, 1);
    wl_assert_close(solution->cost_per_unit,
                    solution->strategies[WL_STRATEGY_RUN_TO_FAILURE].cost_per_unit, 1e-5);
}

static void test_refusals(void)
{
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    assert_refused(model, WL_METHOD_AUTOMATIC, WL_ERROR_NO_ANSWER, "no components");
    policy_models_add(model, policy_models_make_part(3, 9000, 10, 200, 0));
    model->components[0].corrective_cost = (WlCurve){WL_FORM_EXPONENTIAL, 1, 1};
    assert_refused(model, WL_METHOD_AUTOMATIC, WL_ERROR_INPUT, "part 1");
    model->visit_cost = NAN;
    assert_refused(model, WL_METHOD_AUTOMATIC, WL_ERROR_INPUT, "visit cost");
}

static void assert_same(const WlSolution *first, const WlSolution *second)
{
    g_assert_cmpfloat(first->lower_bound, ==, second->lower_bound);
    g_assert_cmpfloat(first->upper_bound, ==, second->upper_bound);
    for (guint kind = 0; kind < WL_N_STRATEGIES; kind++)
        g_assert_cmpfloat(first->strategies[kind].cost_per_unit, ==,
                          second->strategies[kind].cost_per_unit);
    gsize size = first->model->n_components * sizeof *first->plans;
    g_assert_cmpmem(first->plans, size, second->plans, size);
    g_autoptr(GBytes) one = first->policy->class->save(first->policy);
    g_autoptr(GBytes) other = second->policy->class->save(second->policy);
    g_assert_true(g_bytes_equal(one, other));

    WlChoice choices[2][2];
    wl_policy_rank(first->policy, &(WlState){{4, 5, 6}}, choices[0], 2);
    wl_policy_rank(second->policy, &(WlState){{4, 5, 6}}, choices[1], 2);
    g_assert_cmpmem(choices[0], sizeof choices[0], choices[1], sizeof choices[1]);
}

static void test_threads(void)
{
    /* Large enough for its sweeps to be shared out. */
    g_autoptr(WlModel) model = policy_models_read("bus-5");
    model->stage = 2000;
    g_autoptr(WlSolution) one =
        policy_models_solve(model, (WlSolveOptions){.optimal_only = true, .threads = 1});
    g_autoptr(WlSolution) three =
        policy_models_solve(model, (WlSolveOptions){.optimal_only = true, .threads = 3});
    wl_assert_close(one->cost_per_unit, 0.1792336, 5e-6);
    assert_same(one, three);
}

static void test_restore(void)
{
    g_autoptr(WlModel) model = policy_models_read("truck-3");
    model->stage = 0;
    g_autoptr(WlSolution) solution = policy_models_solve(model, DEFAULTS);
    g_autoptr(GBytes) saved = wl_solution_save(solution);
    g_autoptr(WlSolution) restored = wl_solution_restore(model, &DEFAULTS, saved);
    assert_same(solution, restored);

    gsize size = g_bytes_get_size(saved);
    for (gsize place = 0; place < size; place += size / 7) {
        g_autoptr(GBytes) cut = g_bytes_new_from_bytes(saved, 0, place);
        g_assert_null(wl_solution_restore(model, &DEFAULTS, cut));
        guint8 *data = g_memdup2(g_bytes_get_data(saved, NULL), size);
        data[place] ^= 1;
        g_autoptr(GBytes) changed = g_bytes_new_take(data, size);
        g_assert_null(wl_solution_restore(model, &DEFAULTS, changed));
    }
    g_assert_null(wl_solution_restore(model, &(WlSolveOptions){.optimal_only = true}, saved));
    model->components[1].hours.a += 1;
    g_assert_null(wl_solution_restore(model, &DEFAULTS, saved));
}

static void *cancel_once_under_way(void *progress)
{
    while (wl_progress_get_fraction(progress) == 0)
        g_usleep(1000);
    wl_progress_cancel(progress);
    return NULL;
}

static void test_cancel(void)
{
    g_autoptr(WlModel) model = policy_models_read("bus-5");
    g_autoptr(WlProgress) progress = wl_progress_new();
    GThread *watcher = g_thread_new("watcher", cancel_once_under_way, progress);
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_solution_new(model, &DEFAULTS, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpstr(wl_progress_get_step(progress), ==, "Finding the best policy");
    g_thread_join(watcher);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/solution/ties-do-less", test_ties_do_less);
    g_test_add_func("/solution/fixed-lives", test_fixed_lives);
    g_test_add_func("/solution/nearly-fixed-lives", test_nearly_fixed_lives);
    g_test_add_func("/solution/stage-longer-than-lives", test_stage_longer_than_lives);
    g_test_add_func("/solution/very-long-lives", test_very_long_lives);
    g_test_add_func("/solution/limits", test_limits);
    g_test_add_func("/solution/published-needs-limits", test_published_needs_limits);
    g_test_add_func("/solution/automatic-stage", test_automatic_stage);
    g_test_add_func("/solution/sizing", test_sizing);
    g_test_add_func("/solution/ageless-components", test_ageless_components);
    g_test_add_func("/solution/refusals", test_refusals);
    g_test_add_func("/solution/threads", test_threads);
    g_test_add_func("/solution/restore", test_restore);
    g_test_add_func("/solution/cancel", test_cancel);
    return g_test_run();
}
