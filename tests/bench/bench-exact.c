/* The exact solver beside its baselines. Usage: bench-exact WEARLINE-CLI [six] */
#include "bench/bench-exact-plain.h"
#include "bench/wl-bench.h"
#include "policy/plain-iteration.h"
#include "policy/policy-models.h"
#include "policy/wl-exact.h"
#include "policy/wl-kernel.h"
#include "support/wl-test.h"

#include <stdio.h>
#include <time.h>

#define GAP 1e-5

typedef struct {
    double wall, processor; /* in seconds */
    double lower, upper;    /* per unit */
    guint sweeps;
} Run;

static Run read_clocks(void)
{
    return (Run){(double)g_get_monotonic_time() / G_USEC_PER_SEC, (double)clock() / CLOCKS_PER_SEC};
}

static Run finish(const char *name, Run start, double lower, double upper, guint sweeps)
{
    Run now = read_clocks();
    Run run = {now.wall - start.wall, now.processor - start.processor, lower, upper, sweeps};
    printf("  %-28s %9.4f s wall %9.4f s CPU %5u sweeps  %.7f\n", name, run.wall, run.processor,
           sweeps, upper);
    return run;
}

/* From the model to the policy. `policy` may be NULL. */
static Run run_tuned(const char *name, const WlModel *model, const WlPolicy *from,
                     WlPolicy **policy)
{
    Run start = read_clocks();
    g_autoptr(WlGrid) grid = wl_grid_new_trimmed(model, model->stage, false, NULL);
    WlBounds bounds;
    g_autoptr(WlPolicy) solved =
        wl_exact_solve_from(grid, from, g_get_num_processors(), &bounds, NULL, NULL);
    g_assert_nonnull(solved);
    if (policy != NULL)
        *policy = g_steal_pointer(&solved);
    return finish(name, start, bounds.lower / grid->stage, bounds.upper / grid->stage,
                  bounds.sweeps);
}

static Run run_thesis(const WlModel *model)
{
    Run start = read_clocks();
    PlainResult result = plain_iteration_solve(model, false, GAP);
    return finish("the thesis's iteration", start, result.lower, result.upper, result.sweeps);
}

static Run run_plain(const WlModel *model)
{
    Run start = read_clocks();
    g_autoptr(WlGrid) grid = wl_grid_new_trimmed(model, model->stage, false, NULL);
    WlBounds bounds = bench_exact_plain_solve(grid, GAP);
    return finish("plain visit to visit", start, bounds.lower / grid->stage,
                  bounds.upper / grid->stage, bounds.sweeps);
}

static bool compare(const char *name, const WlModel *model, Run (*run_baseline)(const WlModel *),
                    double target)
{
    printf("%s\n", name);
    Run tuned = run_tuned("tuned", model, NULL, NULL), baseline = run_baseline(model);
    g_assert_cmpfloat(tuned.lower, <=, baseline.upper);
    g_assert_cmpfloat(baseline.lower, <=, tuned.upper);
    bool met = baseline.wall >= target * tuned.wall;
    printf("  %.1f times as fast, %.1f by CPU; target %.0f, %s\n", baseline.wall / tuned.wall,
           baseline.processor / tuned.processor, target, met ? "met" : "MISSED");
    return met;
}

static bool compare_random(guint seed, guint n_components, guint longest)
{
    g_autoptr(WlModel) model = policy_models_make_random(seed, n_components, longest, true);
    g_autofree char *name = g_strdup_printf("random, %u components, seed %u", n_components, seed);
    return compare(name, model, run_plain, 8);
}

static void show_variants(WlModel *model)
{
    printf("bus-5, by kernel, and solved again\n");
    guint n_kernels;
    const WlKernel *kernels = wl_kernel_list(&n_kernels);
    g_autoptr(WlPolicy) policy = NULL;
    for (guint i = 0; i < n_kernels; i++) {
        g_setenv("WEARLINE_VECTORS", kernels[i].name, TRUE);
        run_tuned(kernels[i].name, model, NULL, i == 0 ? &policy : NULL);
    }
    model->components[0].breakdown_cost *= 1.2;
    run_tuned("one cost 20% up, afresh", model, NULL, NULL);
    run_tuned("the same, from the last", model, policy, NULL);

    const guint n_states = 1000;
    Run start = read_clocks();
    for (guint i = 0; i < n_states; i++)
        wl_policy_decide(policy, &(WlState){.ages = {i % 2, i % 3, i % 5, i % 7, i % 11}});
    printf("  advice for one state: %.4f ms; target 10\n",
           (read_clocks().wall - start.wall) * 1000 / n_states);
}

static bool judge_command(const char *program, const char *name, WlBenchFigures target)
{
    g_autofree char *file = g_strdup_printf("models/%s.json", name);
    g_autofree char *path = wl_test_dup_data_path(file);
    const char *const command[] = {program, "solve",          path,     "--method",
                                   "exact", "--optimal-only", "--json", NULL};
    WlBenchFigures figures = wl_bench_measure(command, 1);
    g_autofree char *label =
        g_strdup_printf("%s, the whole command (%.1f s CPU)", name, figures.processor_seconds);
    wl_bench_print(label, figures);
    return wl_bench_judge(figures, target);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_assert_cmpint(argc, >=, 2);
    printf("%u cores, kernel %s\n", g_get_num_processors(), wl_kernel_choose()->name);
    if (argc > 2)
        return !judge_command(argv[1], "bus-6", (WlBenchFigures){180, 2000});

    bool met = judge_command(argv[1], "bus-5", (WlBenchFigures){10, 150});
    g_autoptr(WlModel) three = policy_models_read("bus-3");
    g_autoptr(WlModel) five = policy_models_read("bus-5");
    met &= compare("bus-3", three, run_thesis, 500);
    met &= compare("bus-5", five, run_plain, 8);
    for (guint seed = 1; seed <= 3; seed++) {
        met &= compare_random(seed, 4, 40);
        met &= compare_random(seed, 5, 20);
    }
    show_variants(five);
    return !met;
}
