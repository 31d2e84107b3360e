/* The interval planner beside the particle swarm of Kort Camp and Hernandez. Times are processor
 * time. The swarm is handed each criterion's sum, which itself takes a full enumeration. */
#include "base/wl-init.h"
#include "plan/interval-instances.h"
#include "study/wl-interval-study.h"

#include <math.h>
#include <sys/resource.h>
#include <time.h>

#define N_PARTICLES 100
#define N_ITERATIONS 100
#define N_SEEDS 10
#define GENEROUS_SECONDS 3.0
#define MOST_DIMENSIONS (WL_INTERVAL_MOST_OPTIONS + 1)

typedef struct {
    const char *name;
    double inertia, pull;
} Tuning;

static const Tuning TUNINGS[] = {{"the paper's swarm", 0.5, 2.05},
                                 {"a constricted swarm", 0.729, 1.494}};

typedef struct {
    const WlIntervalProblem *problem;
    WlWeights weights;
    double sums[WL_N_CRITERIA];
    WlIntervalRanking *ranking;
    double our_seconds;
} Contest;

typedef struct {
    double at[MOST_DIMENSIONS]; /* the interval's index, then each choice's */
    double score;
} Place;

typedef struct {
    Place now, best;
    double velocity[MOST_DIMENSIONS];
} Particle;

static double get_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double get_extent(const WlIntervalProblem *problem, guint dimension)
{
    return dimension == 0 ? problem->n_intervals : problem->options[dimension - 1].n_choices;
}

static double score(const Contest *contest, const Place *place)
{
    const WlIntervalProblem *problem = contest->problem;
    guint choices[WL_INTERVAL_MOST_OPTIONS] = {0};
    for (guint i = 0; i < problem->n_options; i++)
        choices[i] = (guint)place->at[i + 1];
    const WlAlternative found =
        interval_evaluate(problem, problem->intervals[(guint)place->at[0]], choices);
    if (found.of[WL_CRITERION_RELIABILITY] < problem->min_reliability)
        return -INFINITY;
    double total = 0;
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        total += (c == WL_CRITERION_COST ? -1 : 1) * contest->weights.of[c] * found.of[c] /
                 contest->sums[c];
    return total;
}

static bool is_best(const Contest *contest, double found)
{
    const double best = wl_interval_ranking_get(contest->ranking, 0)->score;
    return found >= best - 1e-9 * fabs(best);
}

static void move(Particle *particle, const Place *leader, const Tuning *tuning,
                 const WlIntervalProblem *problem, GRand *random)
{
    for (guint d = 0; d <= problem->n_options; d++) {
        const double at = particle->now.at[d];
        particle->velocity[d] = tuning->inertia * particle->velocity[d] +
                                tuning->pull * g_rand_double(random) * (particle->best.at[d] - at) +
                                tuning->pull * g_rand_double(random) * (leader->at[d] - at);
        particle->now.at[d] = CLAMP(at + particle->velocity[d], 0, get_extent(problem, d) - 1e-6);
    }
}

/* Whether one swarm meets the best alternative. It is stopped as soon as it does. */
static bool fly(const Contest *contest, const Tuning *tuning, GRand *random)
{
    g_autofree Particle *swarm = g_new0(Particle, N_PARTICLES);
    Place leader = {.score = -INFINITY};
    for (guint step = 0; step < N_PARTICLES * (N_ITERATIONS + 1); step++) {
        Particle *particle = &swarm[step % N_PARTICLES];
        const bool first = step < N_PARTICLES;
        for (guint d = 0; first && d <= contest->problem->n_options; d++)
            particle->now.at[d] = g_rand_double(random) * get_extent(contest->problem, d);
        if (!first)
            move(particle, &leader, tuning, contest->problem, random);
        particle->now.score = score(contest, &particle->now);
        if (first || particle->now.score > particle->best.score)
            particle->best = particle->now;
        if (particle->now.score > leader.score)
            leader = particle->now;
        if (is_best(contest, leader.score))
            return true;
    }
    return false;
}

static void race(const Contest *contest, const Tuning *tuning)
{
    const double first_start = get_seconds();
    guint at_once = 0, in_our_time = 0, in_the_end = 0;
    for (guint seed = 0; seed < N_SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        const double start = get_seconds();
        bool found = fly(contest, tuning, random);
        at_once += found;
        while (!found && get_seconds() - start < GENEROUS_SECONDS)
            found = fly(contest, tuning, random);
        in_our_time += found && get_seconds() - start <= contest->our_seconds;
        in_the_end += found;
    }
    g_print("  %s, of %d seeds, met the best: %u in one run; with restarts, %u in our time and %u "
            "in %.0f s, after %.6f s on average\n",
            tuning->name, N_SEEDS, at_once, in_our_time, in_the_end, GENEROUS_SECONDS,
            (get_seconds() - first_start) / N_SEEDS);
}

/* A score is linear in the weights, so ranking by one criterion alone reveals its sum. */
static void find_sums(Contest *contest)
{
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++) {
        WlWeights alone = {0};
        alone.of[c] = 1;
        g_autoptr(WlIntervalRanking) ranking =
            wl_interval_ranking_new(contest->problem, &alone, WL_SCALING_SHARE, 1, NULL, NULL);
        const WlAlternative *best = wl_interval_ranking_get(ranking, 0);
        contest->sums[c] = best->of[c] / fabs(best->score);
    }
}

static void compare(const char *name, const WlIntervalProblem *problem, WlWeights weights)
{
    Contest contest = {problem, weights};
    find_sums(&contest);
    const double start = get_seconds();
    contest.ranking = wl_interval_ranking_new(problem, &weights, WL_SCALING_SHARE,
                                              WL_INTERVAL_MOST_RANKED, NULL, NULL);
    contest.our_seconds = get_seconds() - start;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    g_print("%s: ours ranked all %u alternatives in %.6f s, within %ld MB\n", name,
            contest.ranking->n_scored, contest.our_seconds, usage.ru_maxrss / 1024);
    for (guint i = 0; i < G_N_ELEMENTS(TUNINGS); i++)
        race(&contest, &TUNINGS[i]);
    wl_interval_ranking_free(contest.ranking);
}

int main(int argc, char **argv)
{
    wl_init();
    g_autoptr(WlJsonReader) reader = argc == 2 ? wl_json_reader_open(argv[1], NULL) : NULL;
    g_autoptr(WlIntervalStudy) study =
        reader != NULL ? wl_interval_study_new(reader, NULL, NULL) : NULL;
    if (study == NULL) {
        g_printerr("Usage: bench-interval PROBLEM.json\n");
        return 2;
    }
    compare("The paper's problem", &study->problem, study->weights[WL_WEIGHTING_AHP]);

    /* Long repairs, and weight on availability, make crews a real trade under share scaling. */
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    WlIntervalProblem large = interval_simulate(random, 50, 6, 10, 10);
    large.life = study->problem.life;
    large.repair_time = 500;
    compare("A simulated large problem", &large, (WlWeights){{0.2, 0.7, 0.1}});
    wl_interval_problem_clear(&large);
    return 0;
}
