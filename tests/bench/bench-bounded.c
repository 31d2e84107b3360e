/* The bounded solver, beside simpler strategies and the exact solver. The random models are
 * simulated. Usage: bench-bounded FOLDER-OF-MODELS */
#include "policy/policy-models.h"
#include "study/wl-model-json.h"

#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

#define N_STATES 200
#define N_CHOICES 5

/* Each is an upper limit. */
typedef struct {
    double cost, gap, seconds;
} Target;

static double get_seconds(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

static WlModel *read_model(const char *folder, const char *name)
{
    g_autofree char *path = g_strdup_printf("%s/%s.json", folder, name);
    WlModel *model = wl_model_json_read(path, NULL);
    g_assert(model != NULL);
    return model;
}

static double get_excess(double cost, double base)
{
    return 100 * (cost / base - 1);
}

/* The mean milliseconds to rank the choices in a random state. */
static double time_advice(const WlSolution *solution)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double started = get_seconds();
    for (guint trial = 0; trial < N_STATES; trial++) {
        WlState state = {0};
        WlChoice choices[N_CHOICES];
        for (guint i = 0; i < solution->model->n_components; i++)
            state.ages[i] =
                (guint)(0.6 * g_rand_double(random) * wl_policy_get_last_age(solution->policy, i));
        wl_policy_rank(solution->policy, &state, choices, N_CHOICES);
    }
    return 1000 * (get_seconds() - started) / N_STATES;
}

static bool judge(bool met)
{
    g_print("  %s\n", met ? "met" : "MISSED");
    return met;
}

static bool measure_large(const char *name, WlModel *taken, Target target)
{
    g_autoptr(WlModel) model = taken;
    double started = get_seconds();
    clock_t ticks = clock();
    g_autoptr(WlSolution) solution = policy_models_solve(model, (WlSolveOptions){0});
    double seconds = get_seconds() - started,
           processor = (double)(clock() - ticks) / CLOCKS_PER_SEC;
    started = get_seconds();
    g_autoptr(WlSolution) coarse = policy_models_solve(model, (WlSolveOptions){.coarse = true});
    double coarse_seconds = get_seconds() - started;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);

    double cost = solution->cost_per_unit, megabytes = (double)usage.ru_maxrss / 1024;
    double gap = get_excess(solution->upper_bound, solution->lower_bound),
           advice = time_advice(solution);
    g_print("%s: %.5f +- %.5f a km, bound %.5f, proved within %.2f%% (target %.0f%%)\n", name, cost,
            solution->upper_bound - cost, solution->lower_bound, gap, target.gap);
    g_print("  baselines: separate %.5f, two_age %.5f; coarse answer %.5f in %.2f s\n",
            solution->strategies[WL_STRATEGY_SEPARATE].cost_per_unit,
            solution->strategies[WL_STRATEGY_TWO_AGE].cost_per_unit, coarse->cost_per_unit,
            coarse_seconds);
    g_print("  %.1f s (target %.0f s), %.1f s of processor, %.0f MB so far, advice in %.4f ms",
            seconds, target.seconds, processor, megabytes, advice);
    return judge(cost <= target.cost && gap <= target.gap && seconds <= target.seconds &&
                 megabytes <= 1000 && advice <= 10);
}

static bool measure_small(const char *name, WlModel *taken)
{
    g_autoptr(WlModel) model = taken;
    g_autoptr(WlSolution) exact =
        policy_models_solve(model, (WlSolveOptions){WL_METHOD_EXACT, .optimal_only = true});
    g_autoptr(WlSolution) bounded = policy_models_solve(model, (WlSolveOptions){WL_METHOD_BOUNDED});
    double least = exact->cost_per_unit, excess = get_excess(bounded->cost_per_unit, least);
    double exact_advice = time_advice(exact), advice = time_advice(bounded);
    g_print(
        "%-9s exact %.5f; bounded %+.2f%%, its bound %+.2f%%, two_age %+.2f%%, separate %+.1f%%; "
        "advice in %.4f ms exact, %.4f ms bounded",
        name, least, excess, get_excess(bounded->lower_bound, least),
        get_excess(bounded->strategies[WL_STRATEGY_TWO_AGE].cost_per_unit, least),
        get_excess(bounded->strategies[WL_STRATEGY_SEPARATE].cost_per_unit, least), exact_advice,
        advice);
    return judge(excess <= 1 && bounded->lower_bound <= exact->upper_bound &&
                 MAX(exact_advice, advice) <= 10);
}

int main(int argc, char **argv)
{
    g_assert(argc == 2);
    const Target large = {G_MAXDOUBLE, 5, 45};
    bool met = measure_large("truck-12", read_model(argv[1], "truck-12"), (Target){0.1453, 4, 15});
    met &= measure_large("random truck of 30", policy_models_make_truck(30, 30), large);
    met &= measure_large("random truck of 40", policy_models_make_truck(40, 40), large);

    static const char *const names[] = {"bus-3", "bus-4", "bus-5", "truck-3"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        met &= measure_small(names[i], read_model(argv[1], names[i]));
    for (guint seed = 1; seed <= 6; seed++) {
        g_autofree char *name = g_strdup_printf("random %u", seed);
        met &= measure_small(name, policy_models_make_random(seed, 3 + seed / 2 % 3, 16, seed % 2));
    }
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
