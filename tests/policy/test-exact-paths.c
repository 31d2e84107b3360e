/* The exact solver's kernels, threads and starts, which may change its speed but not its answer. */
#include "policy-models.h"
#include "policy/wl-exact.h"
#include "policy/wl-slices.h"
#include "support/wl-test.h"

static WlGrid *make_grid(const WlModel *model)
{
    g_autoptr(GError) error = NULL;
    WlGrid *grid = wl_grid_new_trimmed(model, model->stage, false, &error);
    g_assert_no_error(error);
    return grid;
}

static WlGrid *make_random_grid(guint seed, guint n_components, guint longest)
{
    g_autoptr(WlModel) model = policy_models_make_random(seed, n_components, longest, seed % 2);
    return make_grid(model);
}

static WlPolicy *solve(WlGrid *grid, const WlPolicy *start, guint threads, WlBounds *bounds)
{
    g_autoptr(GError) error = NULL;
    WlPolicy *policy = wl_exact_solve_from(grid, start, threads, bounds, NULL, &error);
    g_assert_no_error(error);
    wl_assert_close(bounds->lower, bounds->upper, 1e-5);
    return policy;
}

/* Its values and gain, to the bit. */
static GBytes *solve_to_bytes(WlGrid *grid, guint threads)
{
    WlBounds bounds;
    g_autoptr(WlPolicy) policy = solve(grid, NULL, threads, &bounds);
    return policy->class->save(policy);
}

static void test_kernels(void)
{
    static const guint longest[] = {0, 60, 60, 25, 12, 7, 5, 3};
    guint n_kernels;
    const WlKernel *kernels = wl_kernel_list(&n_kernels);
    for (guint seed = 0; seed < 28; seed++) {
        guint n_components = 1 + seed / 4;
        g_autoptr(WlGrid) grid = make_random_grid(seed, n_components, longest[n_components]);
        g_setenv("WEARLINE_VECTORS", "portable", TRUE);
        g_assert_true(wl_kernel_choose()->step_back == wl_kernel_portable);
        g_autoptr(GBytes) portable = solve_to_bytes(grid, 1);
        for (guint i = 1; i < n_kernels; i++) {
            g_setenv("WEARLINE_VECTORS", kernels[i].name, TRUE);
            g_assert_true(wl_kernel_choose() == &kernels[i]);
            g_autoptr(GBytes) values = solve_to_bytes(grid, 1);
            g_assert_true(g_bytes_equal(values, portable));
        }
    }
    g_setenv("WEARLINE_VECTORS", "unheard of", TRUE);
    g_assert_true(wl_kernel_choose() == &kernels[n_kernels - 1]);
    g_unsetenv("WEARLINE_VECTORS");
}

/* These are large enough to be shared out, with limits and without. */
static void test_threads(void)
{
    for (guint seed = 0; seed < 2; seed++) {
        g_autoptr(WlGrid) grid = make_random_grid(seed, 6, seed == 0 ? 10 : 13);
        g_autoptr(GBytes) alone = solve_to_bytes(grid, 1);
        g_autoptr(GBytes) shared = solve_to_bytes(grid, 3);
        g_assert_true(g_bytes_equal(alone, shared));
    }
}

/* A whole sweep, against each state's own diagonal in scalar code. The values are arbitrary. With
 * `fresh`, the outlooks must be those of the values as the sweep leaves them. */
static void check_sweep(const WlGrid *grid, bool fresh)
{
    g_autofree WlLayout *layout = wl_layout_new(grid);
    g_autofree double *values = g_new0(double, layout->n_states + WL_SLICES_PADDING);
    g_autofree WlOutlook *outlooks = g_new0(WlOutlook, layout->n_states);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (gsize state = 0; state < layout->n_states; state++)
        values[state] = g_rand_double_range(random, 0, 500);
    WlSweep sweep = {grid, layout, values};
    wl_sweep_set_gain(&sweep, 300);
    g_autoptr(WlSlices) slices = wl_slices_new(&sweep, 1);
    wl_slices_sweep(slices, outlooks, fresh ? values : NULL, NULL);

    gsize n_anchors, anchor = 0;
    g_autofree gsize *anchors = wl_layout_list_anchors(layout, grid, &n_anchors);
    g_assert_cmpfloat(n_anchors, ==, wl_layout_count_anchors(grid));
    guint set = 1, ages[WL_LAYOUT_MAX_COMPONENTS] = {0};
    for (gsize state = 0; state < layout->n_states; state++) {
        wl_layout_read_ages(layout, state, &set, ages);
        g_assert_cmpuint(wl_layout_locate_ages(layout, ages), ==, state);
        g_assert_cmpfloat_with_epsilon(outlooks[state].value, wl_sweep_price_waiting(&sweep, ages),
                                       1e-7);
        if (anchor < n_anchors && anchors[anchor] == state)
            anchor++;
        else if (fresh)
            g_assert_cmpfloat(values[state], ==, outlooks[state].value);
    }
    g_assert_cmpuint(anchor, ==, n_anchors);
}

static void test_sweep(void)
{
    static const guint longest[] = {0, 0, 50, 14, 7, 4, 2};
    for (guint seed = 0; seed < 40; seed++) {
        guint n_components = 2 + seed / 8;
        g_autoptr(WlGrid) grid = make_random_grid(seed, n_components, longest[n_components]);
        check_sweep(grid, false);
        check_sweep(grid, true);
    }
    g_autoptr(WlGrid) long_rows = make_random_grid(0, 3, 50); /* several strips to a line */
    check_sweep(long_rows, true);
}

/* Returns the sweeps that starting from `start` saves. */
static int compare_start(const WlModel *model, const WlPolicy *start)
{
    g_autoptr(WlGrid) grid = make_grid(model);
    WlBounds cold, warm;
    g_autoptr(WlPolicy) from_nothing = solve(grid, NULL, 1, &cold);
    g_autoptr(WlPolicy) from_start = solve(grid, start, 1, &warm);
    g_assert_cmpfloat(warm.lower, <=, cold.upper * (1 + 1e-12));
    g_assert_cmpfloat(cold.lower, <=, warm.upper * (1 + 1e-12));
    return (int)cold.sweeps - (int)warm.sweeps;
}

static void test_start(void)
{
    g_autoptr(WlModel) model = policy_models_read("bus-3");
    g_autoptr(WlGrid) grid = make_grid(model);
    WlBounds bounds;
    g_autoptr(WlPolicy) start = solve(grid, NULL, 1, &bounds);
    g_assert_cmpuint(bounds.sweeps, <, 15);
    g_assert_cmpint(compare_start(model, start), ==, bounds.sweeps - 1);
    model->components[0].breakdown_cost += 10;
    g_assert_cmpint(compare_start(model, start), >, 0);

    g_autoptr(WlModel) more = policy_models_read("bus-4");
    g_assert_cmpint(compare_start(more, start), ==, 0);
    static const WlPolicyClass other_class = {0};
    g_assert_cmpint(compare_start(model, &(WlPolicy){&other_class, grid}), ==, 0);
}

/* Other lives, costs, last ages and stages. */
static void test_poor_starts(void)
{
    for (guint seed = 0; seed < 48; seed++) {
        guint n_components = 1 + seed % 4;
        g_autoptr(WlGrid) grid = make_random_grid(seed / 4, n_components, 1 + seed % 9);
        WlBounds bounds;
        g_autoptr(WlPolicy) start = solve(grid, NULL, 1, &bounds);
        g_autoptr(WlModel) model = policy_models_make_random(seed + 99, n_components, 5, seed % 3);
        model->stage = seed % 5 == 0 ? 400 : 1000;
        model->visit_cost *= seed % 7 == 0 ? 1e4 : 1;
        compare_start(model, start);
    }
}

static WlModel *make_priced_pair(double life, double price)
{
    WlModel *model = wl_model_new(WL_UNIT_KM);
    model->stage = 1000;
    policy_models_add(model, policy_models_make_part(3, life, price, 3.1 * price, 0));
    policy_models_add(model, policy_models_make_part(2, 1.3 * life, price, 4.7 * price, 0));
    model->visit_cost = 0.7 * price;
    return model;
}

/* Rounding errors of the start's size must not get into the bounds. */
static void test_starts_of_another_size(void)
{
    static const double prices[] = {0, 1, 1e17, 1e40};
    for (guint trial = 0; trial < 32; trial++) {
        double life = trial < 16 ? 100 : 6000;
        g_autoptr(WlModel) earlier = make_priced_pair(life, prices[trial % 4]);
        g_autoptr(WlModel) model = make_priced_pair(life, prices[trial / 4 % 4]);
        g_autoptr(WlGrid) grid = make_grid(earlier);
        WlBounds bounds;
        g_autoptr(WlPolicy) start = solve(grid, NULL, 1, &bounds);
        compare_start(model, start);
    }
}

static void test_estimates(void)
{
    g_autoptr(WlModel) five = policy_models_read("bus-5");
    g_autoptr(WlModel) six = policy_models_read("bus-6");
    g_autoptr(WlGrid) quick = make_grid(five);
    g_autoptr(WlGrid) slow = make_grid(six);
    g_assert_cmpfloat(wl_iteration_estimate_work(quick), <, 1e8);
    g_assert_cmpfloat(wl_iteration_estimate_bytes(quick), <, 150e6);
    g_assert_cmpfloat(wl_iteration_estimate_work(slow), >, 2e9);
    g_assert_cmpfloat(wl_iteration_estimate_bytes(slow), <, 2e9);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/policy/exact/kernels", test_kernels);
    g_test_add_func("/policy/exact/threads", test_threads);
    g_test_add_func("/policy/exact/sweep", test_sweep);
    g_test_add_func("/policy/exact/start", test_start);
    g_test_add_func("/policy/exact/poor-starts", test_poor_starts);
    g_test_add_func("/policy/exact/starts-of-another-size", test_starts_of_another_size);
    g_test_add_func("/policy/exact/estimates", test_estimates);
    return g_test_run();
}
