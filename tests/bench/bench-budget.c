/* A simulated fleet of 5,000 with costs in cents, through the command line; then the paper's
 * variable neighbourhood search on the same fleet, at the same budgets. */
#include "bench/wl-bench.h"
#include "study/wl-budget-fleet.h"
#include <math.h>

#include <glib/gstdio.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>
#include <time.h>

#define N_VEHICLES 5000
#define N_PLANS 3
#define RUNS 3
#define GENEROUS_SECONDS 2.0
#define BLOCK 50
#define MOST_MOVES (2 * BLOCK)
#define TRIES 10 /* of the first improvement; 3 and 30 do about as well, and 300 worse */

/* Cheapest first. */
static const double COSTS[N_PLANS] = {149.99, 526.37, 981.13};

static char *dup_problem(void)
{
    const double factors[N_PLANS] = {1.5, 1, 0.7};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GString *text = g_string_new("{'horizon': 60000, 'classes': [");
    for (int i = 0; i < 4; i++)
        g_string_append_printf(
            text, "%s{'name': '%d', 'life': {'family': 'weibull', 'shape': %g, 'scale': %d}}",
            i > 0 ? "," : "", i, 1.4 + 0.4 * i, 300000 + 40000 * i);
    g_string_append(text, "], 'plans': [");
    for (int i = 0; i < N_PLANS; i++)
        g_string_append_printf(text, "%s{'name': '%d', 'ageing_factor': %g, 'cost': %.2f}",
                               i > 0 ? "," : "", i, factors[i], COSTS[i]);
    g_string_append(text, "], 'vehicles': [");
    for (int i = 0; i < N_VEHICLES; i++) {
        const int age = g_rand_int_range(random, 0, 450000);
        g_string_append_printf(
            text, "%s{'name': '%d', 'age': %d, 'class': '%d', 'failure_cost': %.2f}",
            i > 0 ? "," : "", i, age, i % 4, g_rand_double_range(random, 3000, 20000));
    }
    g_string_append(text, "]}");
    return g_strdelimit(g_string_free(text, FALSE), "'", '"');
}

static double get_processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

/* An assignment whose totals follow each move, with the moves since it was last accepted. */
typedef struct {
    const WlBudgetProblem *problem;
    GRand *random;
    double penalty; /* for each unit of money over the budget */
    guint8 plans[N_VEHICLES];
    WlBudgetPoint point;
    guint n_moves;
    struct {
        guint vehicle;
        guint8 from;
    } moves[MOST_MOVES];
} Walk;

static void set_plan(Walk *self, guint vehicle, guint8 plan)
{
    const double *risks = self->problem->risks + (gsize)vehicle * N_PLANS;
    self->point.maintenance_cost += COSTS[plan] - COSTS[self->plans[vehicle]];
    self->point.failure_cost += risks[plan] - risks[self->plans[vehicle]];
    self->plans[vehicle] = plan;
}

static void move(Walk *self, guint vehicle, guint plan)
{
    self->moves[self->n_moves].vehicle = vehicle;
    self->moves[self->n_moves++].from = self->plans[vehicle];
    set_plan(self, vehicle, (guint8)plan);
}

static void undo(Walk *self, guint kept)
{
    for (; self->n_moves > kept; self->n_moves--)
        set_plan(self, self->moves[self->n_moves - 1].vehicle, self->moves[self->n_moves - 1].from);
}

static double score(const Walk *self)
{
    return self->point.failure_cost +
           self->penalty * fmax(self->point.maintenance_cost - self->problem->budget, 0);
}

static guint draw(Walk *self, guint count)
{
    return (guint)g_rand_int_range(self->random, 0, (gint32)count);
}

/* Change one plan; exchange two; or give a block a plan other than its commonest. */
static void shake(Walk *self, guint neighbourhood)
{
    const guint first = draw(self, neighbourhood == 2 ? N_VEHICLES - BLOCK + 1 : N_VEHICLES);
    const guint8 was = self->plans[first];
    if (neighbourhood == 0) {
        move(self, first, (was + 1 + draw(self, N_PLANS - 1)) % N_PLANS);
    } else if (neighbourhood == 1) {
        const guint second = draw(self, N_VEHICLES);
        move(self, first, self->plans[second]);
        move(self, second, was);
    } else {
        guint counts[N_PLANS] = {0}, commonest = 0;
        for (guint i = first; i < first + BLOCK; i++)
            if (++counts[self->plans[i]] > counts[commonest])
                commonest = self->plans[i];
        const guint plan = (commonest + 1 + draw(self, N_PLANS - 1)) % N_PLANS;
        for (guint i = first; i < first + BLOCK; i++)
            move(self, i, plan);
    }
}

static void improve_first(Walk *self, guint neighbourhood, guint tries)
{
    const double before = score(self);
    const guint kept = self->n_moves;
    for (guint i = 0; i < tries; i++) {
        shake(self, neighbourhood);
        if (score(self) < before)
            return;
        undo(self, kept);
    }
}

/* The dearest plan where a vehicle's risks vary most. The paper's threshold suits its own data, so
 * ours is set to spend the budget. */
static void construct(Walk *self)
{
    double variances[N_VEHICLES];
    for (guint i = 0; i < N_VEHICLES; i++) {
        const double *risks = self->problem->risks + (gsize)i * N_PLANS;
        variances[i] = gsl_stats_variance(risks, 1, N_PLANS);
        self->point.maintenance_cost += COSTS[0];
        self->point.failure_cost += risks[0];
    }
    size_t order[N_VEHICLES];
    gsl_sort_index(order, variances, 1, N_VEHICLES);
    const double room = self->problem->budget - (COSTS[N_PLANS - 1] - COSTS[0]);
    for (guint i = N_VEHICLES; i > 0 && self->point.maintenance_cost <= room; i--)
        set_plan(self, (guint)order[i - 1], N_PLANS - 1);
}

static double search(const WlBudgetProblem *problem, double seconds, double penalty)
{
    const double end = get_processor_seconds() + seconds;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree Walk *self = g_new0(Walk, 1);
    self->problem = problem;
    self->random = random;
    self->penalty = penalty;
    construct(self);
    double best = self->point.failure_cost;
    for (guint round = 0, neighbourhood = 0; round % 4096 != 0 || get_processor_seconds() < end;
         round++) {
        const double before = score(self);
        shake(self, neighbourhood);
        improve_first(self, neighbourhood, neighbourhood == 2 ? 1 : TRIES);
        const bool better = score(self) < before - 1e-6;
        if (!better)
            undo(self, 0);
        self->n_moves = 0;
        neighbourhood = better ? 0 : (neighbourhood + 1) % 3;
        if (self->point.maintenance_cost <= problem->budget)
            best = fmin(best, self->point.failure_cost);
    }
    return best;
}

/* Each penalty gets the whole time. */
static double search_best_penalty(const WlBudgetProblem *problem, double seconds)
{
    const double penalties[] = {1.5, 2, 2.5, 3, 4, 5};
    double best = INFINITY;
    for (gsize i = 0; i < G_N_ELEMENTS(penalties); i++)
        best = fmin(best, search(problem, seconds, penalties[i]));
    return best;
}

static bool compare(WlBudgetProblem problem, double budget)
{
    problem.budget = budget;
    const double start = get_processor_seconds();
    g_autoptr(WlBudgetSolution) ours = wl_budget_solve(&problem, NULL);
    const double seconds = get_processor_seconds() - start, best = ours->chosen.failure_cost;
    const double same_time = search_best_penalty(&problem, seconds);
    const double generous = search_best_penalty(&problem, GENEROUS_SECONDS);
    g_print("budget %.0f: ours %.2f (%s) in %.2f s, with a front of %u points within %.2f;\n"
            "    the paper's search is %.2f above it in that time, and %.2f in %.0f s\n",
            budget, best, ours->proven_optimal ? "proved" : "not proved", seconds, ours->front->len,
            ours->front_error, same_time - best, generous - best, GENEROUS_SECONDS);
    return ours->proven_optimal && fmin(same_time, generous) > best - 0.01;
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *text = dup_problem();
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("wearline-budget-XXXXXX.json", &path, NULL), NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    const WlBenchFigures figures = wl_bench_measure(
        (const char *[]){argv[1], "budget", path, "--json", "--budget", "2500000", NULL}, RUNS);
    g_unlink(path);
    wl_bench_print("budget, 5,000 vehicles in cents", figures);
    bool passed = wl_bench_judge(figures, (WlBenchFigures){2, 500});

    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    g_autoptr(WlBudgetFleet) fleet = wl_budget_fleet_read(reader, NULL);
    for (int millions = 1; millions <= 3; millions++)
        passed = compare(fleet->problem, (millions + 0.5) * 1e6) && passed;
    return passed ? 0 : 1;
}
