/* The trips planner beside the genetic algorithm of Ribeiro (2016), written from section 3.3, on
 * that dissertation's four problems. Both get one thread and the same processor time. */
#include "plan/wl-trips-evaluation.h"
#include "plan/wl-trips-search.h"
#include "study/wl-trips-json.h"

#include <math.h>
#include <time.h>

/* The dissertation's settings. */
#define POPULATION 60
#define MOST_KEPT 21 /* 35% of it, of the children and again of the mutants */
#define MOST_GENERATIONS 200
#define MOST_IDLE_GENERATIONS 30

#define GENEROUS_SECONDS 5
#define N_SEEDS 3

typedef struct {
    const char *name;
    double cost_ceiling; /* above which a plan is thrown away */
    /* The dissertation does not say how often a random plan has an action in a cell. This is the
     * share of cells, in tenths, that did best on the problem. */
    double density;
} Instance;

typedef struct {
    WlTripsPlan *plan;
    double loss; /* the objective, negated where more is better; INFINITY if not viable */
} Individual;

typedef struct {
    const WlTripsProblem *problem;
    const Instance *instance;
    GRand *random;
    Individual population[POPULATION];
    guint size;
} Evolution;

typedef struct {
    double by_own_rule, in_same_time, in_generous_time;
} Outcome;

static double get_processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static double get_sign(const WlTripsProblem *problem)
{
    return problem->objective == WL_TRIPS_MOST_RELIABILITY ? -1 : 1;
}

static Individual judge(const Evolution *self, WlTripsPlan *plan)
{
    g_autoptr(WlTripsEvaluation) result = wl_trips_evaluate(self->problem, plan);
    if (result->n_breaches > 0 || result->cost > self->instance->cost_ceiling)
        return (Individual){plan, INFINITY};
    return (Individual){plan, get_sign(self->problem) *
                                  wl_trips_evaluation_get(result, self->problem->objective)};
}

static int compare_losses(const void *first, const void *second)
{
    const double a = ((const Individual *)first)->loss, b = ((const Individual *)second)->loss;
    return (a > b) - (a < b);
}

static int draw(const Evolution *self, guint count)
{
    return g_rand_int_range(self->random, 0, (int)count);
}

/* Fills the population with random viable plans. */
static void import_strangers(Evolution *self)
{
    while (self->size < POPULATION) {
        WlTripsPlan *plan = wl_trips_plan_new(self->problem);
        for (guint b = 0; b < plan->n_breaks; b++)
            for (guint c = 0; c < plan->n_components; c++)
                if (g_rand_double(self->random) < self->instance->density)
                    wl_trips_plan_set(plan, b, c,
                                      draw(self, self->problem->components[c].n_actions));
        const Individual stranger = judge(self, plan);
        if (isfinite(stranger.loss))
            self->population[self->size++] = stranger;
        else
            wl_trips_plan_free(plan);
    }
}

/* The couple swap the cells between two cuts. A plan is no permutation, so the partially mapped
 * crossover has nothing to map afterwards. */
static void cross(const Evolution *self, const Individual *couple, Individual *children)
{
    WlTripsPlan *first = wl_trips_plan_copy(couple[0].plan);
    WlTripsPlan *second = wl_trips_plan_copy(couple[1].plan);
    const guint n_cells = first->n_breaks * first->n_components;
    const int one_cut = draw(self, n_cells + 1), other_cut = draw(self, n_cells + 1);
    for (int cell = MIN(one_cut, other_cut); cell < MAX(one_cut, other_cut); cell++) {
        first->actions[cell] = couple[1].plan->actions[cell];
        second->actions[cell] = couple[0].plan->actions[cell];
    }
    children[0] = judge(self, first);
    children[1] = judge(self, second);
}

static Individual mutate(const Evolution *self, const Individual *child)
{
    WlTripsPlan *plan = wl_trips_plan_copy(child->plan);
    const guint b = draw(self, plan->n_breaks), c = draw(self, plan->n_components);
    const guint n_actions = self->problem->components[c].n_actions;
    const int other = draw(self, n_actions);
    wl_trips_plan_set(plan, b, c,
                      other == wl_trips_plan_get(plan, b, c) ? WL_TRIPS_NO_ACTION : other);
    return judge(self, plan);
}

/* Moves the best viable few of a whole generation's worth into the population; frees the rest. */
static void keep_best(Evolution *self, Individual *group, guint most)
{
    qsort(group, POPULATION, sizeof *group, compare_losses);
    for (guint i = 0; i < POPULATION; i++) {
        if (i < most && isfinite(group[i].loss))
            self->population[self->size++] = group[i];
        else
            wl_trips_plan_free(group[i].plan);
    }
}

/* Returns the least loss in the new generation. */
static double breed(Evolution *self)
{
    Individual parents[POPULATION], children[POPULATION], mutants[POPULATION];
    for (guint i = 0; i < POPULATION; i++) {
        const guint place = draw(self, i + 1);
        parents[i] = self->population[i];
        const Individual displaced = parents[place];
        parents[place] = parents[i];
        parents[i] = displaced;
    }
    for (guint i = 0; i < POPULATION; i += 2)
        cross(self, &parents[i], &children[i]);
    for (guint i = 0; i < POPULATION; i++)
        mutants[i] = mutate(self, &children[i]);
    self->size = 0;
    keep_best(self, parents, 1);
    keep_best(self, children, MOST_KEPT);
    keep_best(self, mutants, MOST_KEPT);
    import_strangers(self);
    qsort(self->population, POPULATION, sizeof *self->population, compare_losses);
    return self->population[0].loss;
}

/* One run, which goes on past the dissertation's stopping rule. A generation that has begun is
 * finished, and counts. */
static Outcome evolve(const WlTripsProblem *problem, const Instance *instance, guint seed,
                      double same_seconds)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const double start = get_processor_seconds();
    Evolution self = {problem, instance, random};
    import_strangers(&self);
    Outcome outcome = {NAN, NAN, NAN};
    double best = INFINITY;
    guint idle = 0;
    for (guint generation = 1;
         isnan(outcome.by_own_rule + outcome.in_same_time + outcome.in_generous_time);
         generation++) {
        const double loss = breed(&self);
        idle = loss < best ? 0 : idle + 1;
        best = loss;
        const double seconds = get_processor_seconds() - start;
        if (isnan(outcome.by_own_rule) &&
            (generation == MOST_GENERATIONS || idle == MOST_IDLE_GENERATIONS))
            outcome.by_own_rule = best;
        if (isnan(outcome.in_same_time) && seconds >= same_seconds)
            outcome.in_same_time = best;
        if (isnan(outcome.in_generous_time) && seconds >= GENEROUS_SECONDS)
            outcome.in_generous_time = best;
    }
    for (guint i = 0; i < POPULATION; i++)
        wl_trips_plan_free(self.population[i].plan);
    return outcome;
}

/* False if the genetic algorithm finds a better plan than ours. */
static bool compare(const char *folder, const Instance *instance)
{
    g_autofree char *path = g_strdup_printf("%s/%s.json", folder, instance->name);
    g_autoptr(GError) error = NULL;
    g_autoptr(WlTripsProblem) problem = wl_trips_json_open(path, &error);
    g_assert_no_error(error);
    const double start = get_processor_seconds();
    g_autoptr(WlTripsSolution) solution =
        wl_trips_search(problem, &(WlTripsSearchOptions){.threads = 1}, NULL, &error);
    const double seconds = get_processor_seconds() - start;
    g_assert_no_error(error);
    g_autoptr(WlTripsEvaluation) ours = wl_trips_evaluate(problem, solution->plan);
    g_assert_cmpuint(ours->n_breaches, ==, 0);

    Outcome best = {INFINITY, INFINITY, INFINITY};
    for (guint seed = 1; seed <= N_SEEDS; seed++) {
        const Outcome outcome = evolve(problem, instance, seed, seconds);
        best.by_own_rule = fmin(best.by_own_rule, outcome.by_own_rule);
        best.in_same_time = fmin(best.in_same_time, outcome.in_same_time);
        best.in_generous_time = fmin(best.in_generous_time, outcome.in_generous_time);
    }
    const double sign = get_sign(problem);
    const double value = wl_trips_evaluation_get(ours, problem->objective);
    g_print("%-18s %7.2f %10.6g %10.6g %10.6g %10.6g %10.6g\n", instance->name, seconds, value,
            solution->bound, sign * best.by_own_rule, sign * best.in_same_time,
            sign * best.in_generous_time);
    return sign * value <= fmin(best.in_same_time, best.in_generous_time);
}

int main(int argc, char **argv)
{
    static const Instance instances[] = {
        {"trips-cost", 844, 0.5},
        {"trips-time", 844, 0.5},
        {"trips-reliability", 844, 0.3},
        {"trips-instalments", 750, 0.2},
    };
    g_assert_cmpint(argc, ==, 2);
    g_print("The genetic algorithm's figures are the best of %d runs: stopped by its own rule, "
            "after our time, and after %d s.\n",
            N_SEEDS, GENEROUS_SECONDS);
    g_print("%-18s %7s %10s %10s %10s %10s %10s\n", "", "seconds", "ours", "bound", "own rule",
            "our time", "generous");
    bool is_ahead = true;
    for (gsize i = 0; i < G_N_ELEMENTS(instances); i++)
        is_ahead &= compare(argv[1], &instances[i]);
    return is_ahead ? EXIT_SUCCESS : EXIT_FAILURE;
}
