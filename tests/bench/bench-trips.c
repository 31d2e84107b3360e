/* The trips planner on the paper's four problems and on large simulated ones, beside plain
 * simulated annealing given the same processor time. */
#include "base/wl-init.h"
#include "plan/trips-simulated.h"
#include "plan/wl-trips-evaluation.h"
#include "plan/wl-trips-search.h"
#include "study/wl-trips-json.h"

#include <math.h>
#include <stdio.h>
#include <sys/resource.h>

#define SMALL_SECONDS 5
#define LARGE_SECONDS 30
#define TARGET_MEGABYTES 500

static double get_processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

/* The cost, the time, or the sum of the trips' risks. */
static double get_loss(const WlTripsProblem *problem, double objective)
{
    return problem->objective == WL_TRIPS_MOST_RELIABILITY
               ? (1 - objective) * (problem->n_trips - 1)
               : objective;
}

/* The loss in units of `unit`, with fines for the breaches. Keeps the best objective that has none.
 */
static double get_energy(const WlTripsProblem *problem, const WlTripsPlan *plan, double unit,
                         double severity, double *best)
{
    g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(problem, plan);
    const double objective = wl_trips_evaluation_get(figures, problem->objective);
    double energy = get_loss(problem, objective) / unit;
    for (guint i = 0; i < figures->n_breaches; i++) {
        const WlTripsBreach *breach = &figures->breaches[i];
        energy += severity * (0.1 + (50 * fabs(breach->value - breach->limit) / breach->limit));
    }
    if (figures->n_breaches == 0 && !(get_loss(problem, objective) >= get_loss(problem, *best)))
        *best = objective;
    return energy;
}

/* Changes one choice at a time, with fines that rise as it cools. It is told the size of a good
 * plan's loss in one trip, `unit`. */
static double anneal_plainly(const WlTripsProblem *problem, double unit, double seconds)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    const double started = get_processor_seconds(), first_heat = 2.0 / problem->n_components;
    double best = NAN, done = 0;
    while (done < 1) {
        const double heat = first_heat * pow(0.003, done), severity = pow(100, done);
        double energy = get_energy(problem, plan, unit, severity, &best);
        for (guint i = 0; i < 100; i++) {
            const guint b = g_rand_int_range(random, 0, (int)plan->n_breaks);
            const guint c = g_rand_int_range(random, 0, (int)plan->n_components);
            const int former = wl_trips_plan_get(plan, b, c);
            wl_trips_plan_set(plan, b, c,
                              g_rand_int_range(random, -1, (int)problem->components[c].n_actions));
            if (wl_trips_plan_get(plan, b, c) == former)
                continue;
            const double tried = get_energy(problem, plan, unit, severity, &best);
            if (g_rand_double(random) < exp((energy - tried) / heat))
                energy = tried;
            else
                wl_trips_plan_set(plan, b, c, former);
        }
        done = (get_processor_seconds() - started) / seconds;
    }
    return best;
}

static bool measure(const char *name, const WlTripsProblem *problem, double target,
                    double most_seconds)
{
    const double started = get_processor_seconds();
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(WlTripsSolution) solution =
        wl_trips_search(problem, &(WlTripsSearchOptions){0}, NULL, NULL);
    const double seconds = g_timer_elapsed(timer, NULL);
    const double processor_seconds = get_processor_seconds() - started;
    g_assert_nonnull(solution);
    g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(problem, solution->plan);
    const double loss = get_loss(problem, wl_trips_evaluation_get(figures, problem->objective));
    const bool met = figures->n_breaches == 0 && seconds < most_seconds &&
                     !(loss > get_loss(problem, target) * (1 + 1e-12));
    printf("%s: %.7g, bound %.7g, gap %.1f%%, in %.2f s (processor %.2f s): %s\n", name,
           solution->objective, solution->bound,
           100 * (1 - (get_loss(problem, solution->bound) / loss)), seconds, processor_seconds,
           met ? "met" : "missed");
    const double plain = anneal_plainly(problem, loss / (problem->n_trips - 1), processor_seconds);
    if (isnan(plain))
        printf("  baseline, plain annealing: no plan\n");
    else
        printf("  baseline, plain annealing: %.7g\n", plain);
    fflush(stdout);
    return met;
}

static bool measure_published(const char *folder)
{
    static const struct {
        const char *name;
        double target;
    } problems[] = {{"trips-cost.json", 307.418},
                    {"trips-time.json", 2.775},
                    {"trips-reliability.json", 0.99706},
                    {"trips-instalments.json", 0.99618}};
    bool met = true;
    for (guint i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autofree char *path = g_build_filename(folder, problems[i].name, NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(WlTripsProblem) problem = wl_trips_json_open(path, &error);
        g_assert_no_error(error);
        met &= measure(problems[i].name, problem, problems[i].target, SMALL_SECONDS);
    }
    return met;
}

int main(int argc, char **argv)
{
    wl_init();
    g_assert_cmpint(argc, ==, 2);
    bool met = measure_published(argv[1]);
    for (guint objective = 0; wl_trips_objective_keys[objective]; objective++) {
        g_autoptr(WlTripsProblem) problem = trips_simulate_large(objective, 50, 52);
        g_autofree char *name = g_strdup_printf("Simulated, 50 components, 52 breaks, %s",
                                                wl_trips_objective_keys[objective]);
        met &= measure(name, problem, NAN, LARGE_SECONDS);
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    met &= usage.ru_maxrss / 1024 < TARGET_MEGABYTES;
    printf("Peak memory: %ld MB\n", usage.ru_maxrss / 1024);
    printf("Targets, %d s for the paper's, %d s for the large, and %d MB: %s\n", SMALL_SECONDS,
           LARGE_SECONDS, TARGET_MEGABYTES, met ? "met" : "missed");
    return !met;
}
