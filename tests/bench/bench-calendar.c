/* The calendar planner over 520 periods, beside the genetic algorithm of Flores and Anzanello.
 * Usage: bench-calendar WEARLINE-CLI [SECONDS], the seconds being the algorithm's longer run. */
#include "bench/wl-bench.h"
#include "study/wl-calendar-json.h"

#include <glib/gstdio.h>
#include <math.h>

/* The paper's population, and the defaults of the toolbox that it leaves alone. */
#define POPULATION 20
#define ELITE 2
#define CROSSED 14

#define PAPER_MACHINE                                                                              \
    "'life':{'family':'normal','mean':38.6571,'sd':20.3022},'period':35.2,'failure_cost':213,"     \
    "'actions':[{'name':'a','improvement':0.2371,'cost':600},"                                     \
    "{'name':'b','improvement':0.98,'cost':9000}]"
#define FIVE_ACTIONS                                                                               \
    ",'periods':520,'period':10,'failure_cost':1000,'actions':["                                   \
    "{'name':'a','improvement':0.08,'cost':22},{'name':'b','improvement':0.2,'cost':58},"          \
    "{'name':'c','improvement':0.45,'cost':150},{'name':'d','improvement':0.7,'cost':270},"        \
    "{'name':'e','improvement':0.98,'cost':460}]"

static const struct {
    const char *name, *fields;
} cases[] = {
    {"the paper's machine, 28 periods", PAPER_MACHINE ",'periods':28"},
    {"the paper's machine", PAPER_MACHINE ",'periods':520"},
    {"rising Weibull, 5 actions",
     "'life':{'family':'weibull','shape':2.5,'scale':150}" FIVE_ACTIONS},
    {"slow wear, 5 actions", "'life':{'family':'weibull','shape':1.4,'scale':600}" FIVE_ACTIONS},
    {"lognormal, 5 actions", "'life':{'family':'lognormal','mu':5,'sigma':0.35}" FIVE_ACTIONS},
    {"falling Weibull with a minimum, 5 actions",
     "'life':{'family':'weibull','shape':0.7,'scale':300},'min_reliability':0.5" FIVE_ACTIONS},
    {"Weibull that leaps and falls, 5 actions",
     "'life':{'family':'weibull','shape':0.8,'scale':90,'location':95}" FIVE_ACTIONS},
};

typedef struct {
    int genes[520];
    double cost;
} Chromosome;

/* One that breaks the minimum reliability ranks behind all that do not, by how soon it does. */
static void score(const WlCalendarProblem *problem, Chromosome *chromosome)
{
    g_autoptr(WlCalendar) calendar = wl_calendar_new(problem, chromosome->genes);
    chromosome->cost =
        calendar->first_unreliable > 0 ? 1e300 / calendar->first_unreliable : calendar->cost;
}

static int compare_costs(const void *first, const void *second)
{
    const double a = ((const Chromosome *)first)->cost, b = ((const Chromosome *)second)->cost;
    return (a > b) - (a < b);
}

/* By rank, each with a chance that goes as one over its root. */
static const Chromosome *select_parent(const Chromosome *ranked, GRand *random)
{
    while (true) {
        const int rank = g_rand_int_range(random, 0, POPULATION);
        if (g_rand_double(random) * sqrt(rank + 1) < 1)
            return &ranked[rank];
    }
}

/* Draws each gene afresh with this chance. The paper's mutation redraws them all. */
static void mutate(const WlCalendarProblem *problem, Chromosome *child, double chance,
                   GRand *random)
{
    for (guint gene = 0; gene < problem->n_periods; gene++) {
        if (g_rand_double(random) < chance)
            child->genes[gene] = (int)lround(g_rand_double(random) * problem->n_actions) - 1;
    }
}

static double evolve(const WlCalendarProblem *problem, double mutation, double seconds)
{
    const clock_t end = clock() + (clock_t)(seconds * CLOCKS_PER_SEC);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree Chromosome *ranked = g_new0(Chromosome, POPULATION);
    g_autofree Chromosome *children = g_new0(Chromosome, POPULATION);
    for (guint index = 0; index < POPULATION; index++) {
        mutate(problem, &ranked[index], 1, random);
        score(problem, &ranked[index]);
    }
    while (true) {
        qsort(ranked, POPULATION, sizeof *ranked, compare_costs);
        if (clock() >= end)
            return ranked[0].cost;
        for (guint index = ELITE; index < POPULATION; index++) {
            Chromosome *child = &children[index];
            *child = *select_parent(ranked, random);
            if (index < ELITE + CROSSED) {
                const Chromosome *other = select_parent(ranked, random);
                for (guint gene = 0; gene < problem->n_periods; gene++)
                    child->genes[gene] = (g_rand_boolean(random) ? other : child)->genes[gene];
            } else {
                mutate(problem, child, mutation, random);
            }
            score(problem, child);
        }
        memcpy(ranked + ELITE, children + ELITE, (POPULATION - ELITE) * sizeof *ranked);
    }
}

static void compare(const char *path, double our_seconds, double long_seconds)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
    g_autoptr(WlCalendarInput) input = wl_calendar_json_read(reader, NULL);
    const WlCalendarProblem *problem = &input->problem;
    WlCalendarProof proof;
    g_autoptr(WlCalendar) ours = wl_calendar_solve(problem, 1, &proof, NULL, NULL);
    g_print("  ours costs %.2f, %s; at most %.4f%% over the best\n", ours->cost,
            proof.proven_optimal ? "proved" : "not proved",
            100 * (ours->cost / proof.lower_bound - 1));
    if (long_seconds <= 0)
        return;
    const double mutations[] = {1, 3.0 / problem->n_periods};
    for (guint tuned = 0; tuned < G_N_ELEMENTS(mutations); tuned++)
        g_print("  genetic algorithm, %s: %+.2f%% in the same time, %+.2f%% in %g s\n",
                tuned ? "mutating 3 genes" : "as published",
                100 * (evolve(problem, mutations[tuned], our_seconds) / ours->cost - 1),
                100 * (evolve(problem, mutations[tuned], long_seconds) / ours->cost - 1),
                long_seconds);
}

int main(int argc, char **argv)
{
    g_assert(argc >= 2);
    const double long_seconds = argc > 2 ? g_ascii_strtod(argv[2], NULL) : 3;
    g_autofree char *folder = g_dir_make_tmp("wearline-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "calendar.json", NULL);
    bool met = true;
    for (guint index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autofree char *text = g_strdup_printf("{%s}", cases[index].fields);
        if (!g_file_set_contents(path, g_strdelimit(text, "'", '"'), -1, NULL))
            return 1;
        const char *const command[] = {argv[1], "calendar", path, "--json", NULL};
        const WlBenchFigures figures = wl_bench_measure(command, 3);
        wl_bench_print(cases[index].name, figures);
        met = wl_bench_judge(figures, (WlBenchFigures){1, 500}) && met;
        compare(path, figures.processor_seconds, long_seconds);
    }
    g_remove(path);
    g_rmdir(folder);
    return met ? 0 : 1;
}
