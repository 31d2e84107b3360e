#include "policy/wl-revision.h"

#include "base/wl-threads.h"
#include "policy/wl-plans.h"
#include "policy/wl-random.h"
#include "policy/wl-simulation.h"
#include "policy/wl-tuning.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define N_BATCHES 16
#define TUNING_VISITS 30000.0 /* times the square of the number of components */
#define MOST_WORK 1.6e8       /* visits times components, to tune all the revisions */
#define FEWEST_TUNING_VISITS 1e5
#define FINAL_VISITS 8000 /* a batch */
#define TRIAL_VISITS 2000
/* The grid is only good to about this share of the cost. */
#define SMALLEST_REAL_LOSS 0.001
/* A move that brings less than this share of the gain is not worth telling. */
#define SMALLEST_SHARE_OF_GAIN 0.03

enum {
    STREAM_TUNING = 100,
    STREAM_FINAL,
    STREAM_TRIAL,
};

/* Every rule that it costs meets the same parts, so most of the luck cancels in a difference. */
typedef struct {
    const WlSimulation *simulation;
    const WlProgress *progress;
    guint64 seed;
    guint visits, threads;
} Course;

typedef struct {
    double batches[N_BATCHES];
} Costs;

static Costs run(const Course *course, const WlAgeRule *rule)
{
    Costs costs = {0};
#pragma omp parallel for schedule(dynamic) num_threads(MIN(course->threads, N_BATCHES))
    for (guint i = 0; i < N_BATCHES; i++)
        if (!wl_progress_is_cancelled(course->progress))
            costs.batches[i] = wl_simulation_try(course->simulation, rule,
                                                 wl_random_branch(course->seed, i), course->visits);
    return costs;
}

static double subtract(const Costs *first, const Costs *second, double *margin)
{
    double gaps[N_BATCHES];
    for (guint i = 0; i < N_BATCHES; i++)
        gaps[i] = first->batches[i] - second->batches[i];
    *margin = gsl_cdf_tdist_Pinv(0.995, N_BATCHES - 1) * gsl_stats_sd(gaps, 1, N_BATCHES) /
              sqrt(N_BATCHES);
    return gsl_stats_mean(gaps, 1, N_BATCHES);
}

/* Gives a component these ages unless that is seen to cost more than `tolerance`. */
static void try_ages(const Course *course, WlAgeRule *rule, Costs *costs, guint component,
                     guint due, guint early, double tolerance)
{
    if (early > due || (rule->due[component] == due && rule->early[component] == early))
        return;
    WlAgeRule trial = *rule;
    trial.due[component] = due;
    trial.early[component] = early;
    const Costs trial_costs = run(course, &trial);
    double margin;
    const double loss = subtract(&trial_costs, costs, &margin);
    if (loss <= fmax(margin, tolerance)) {
        *rule = trial;
        *costs = trial_costs;
    }
}

/* Tuning lets an age wander wherever it hardly matters. */
static void undo_idle_moves(const Course *course, WlAgeRule *rule, const WlAgeRule *kept,
                            double gain)
{
    const double tolerance = SMALLEST_SHARE_OF_GAIN * gain;
    Costs costs = run(course, rule);
    for (guint i = 0; i < rule->parent.grid->n_components; i++) {
        try_ages(course, rule, &costs, i, kept->due[i], kept->early[i], tolerance);
        try_ages(course, rule, &costs, i, kept->due[i], rule->early[i], tolerance);
        try_ages(course, rule, &costs, i, rule->due[i], kept->early[i], tolerance);
    }
}

/* What `revised` would have gained under the old costs too, which is no doing of the change. */
static double find_head_start(const WlSolution *solution, bool published, Course course,
                              const WlAgeRule *revised)
{
    g_autoptr(WlGrid) grid = wl_grid_new(solution->model, solution->model->stage, published, NULL);
    if (grid == NULL)
        return 0;
    g_autoptr(WlSimulation) simulation = wl_simulation_new(grid);
    course.simulation = simulation;
    const WlAgeRule kept = wl_plans_get_rule(solution->plans, grid);
    const WlAgeRule rival = wl_age_rule_with_ages(grid, revised->due, revised->early);
    const Costs kept_costs = run(&course, &kept), rival_costs = run(&course, &rival);
    double margin;
    return fmax(0, subtract(&kept_costs, &rival_costs, &margin));
}

bool wl_revision_find(const WlSolution *solution, const WlModel *changed,
                      const WlSolveOptions *options, guint n_revisions, WlRevision *revision,
                      const WlProgress *progress, GError **error)
{
    const bool published = options->published_probabilities;
    const WlComponentPlan *plans = solution->plans;
    /* Trimming suits only rules near the best one, so both are costed with every age. */
    g_autoptr(WlGrid) grid = wl_grid_new(changed, changed->stage, published, error);
    g_autoptr(WlGrid) trimmed =
        grid != NULL ? wl_grid_new(changed, changed->stage, published, error) : NULL;
    if (trimmed == NULL)
        return false;
    wl_grid_trim(trimmed, progress);
    if (!wl_progress_check(progress, error))
        return false;

    const guint count = grid->n_components;
    const guint threads = wl_threads_count(options->threads);
    const double visits = fmin(TUNING_VISITS * count * count, MOST_WORK / n_revisions / count);
    const WlAgeRule start = wl_plans_get_rule(plans, trimmed);
    const WlTuning tuning = {fmax(visits, FEWEST_TUNING_VISITS),
                             wl_random_branch(options->seed, STREAM_TUNING), threads, &start};
    const WlAgeRule tuned = wl_tuning_run(trimmed, &tuning, progress);
    if (!wl_progress_check(progress, error))
        return false;

    const WlAgeRule kept = wl_plans_get_rule(plans, grid);
    WlAgeRule revised = wl_age_rule_with_ages(grid, tuned.due, tuned.early);
    g_autoptr(WlSimulation) simulation = wl_simulation_new(grid);
    const Course final = {simulation, progress, wl_random_branch(options->seed, STREAM_FINAL),
                          FINAL_VISITS, threads};
    const Costs kept_costs = run(&final, &kept), revised_costs = run(&final, &revised);
    double margin;
    double gain = subtract(&kept_costs, &revised_costs, &margin);
    if (gain > margin)
        gain -= find_head_start(solution, published, final, &revised);
    const double cost = gsl_stats_mean(kept_costs.batches, 1, N_BATCHES);
    const bool real = gain > fmax(margin, SMALLEST_REAL_LOSS * cost);
    const Course trial = {simulation, progress, wl_random_branch(options->seed, STREAM_TRIAL),
                          TRIAL_VISITS, threads};
    if (real)
        undo_idle_moves(&trial, &revised, &kept, gain);

    *revision = (WlRevision){.kept_cost = cost / grid->stage,
                             .extra_cost = real ? gain / grid->stage : 0,
                             .margin = margin / grid->stage};
    for (guint i = 0; i < count; i++) {
        const bool moved =
            real && (revised.due[i] != kept.due[i] || revised.early[i] != kept.early[i]);
        revision->moved |= moved ? wl_set_of(i) : 0;
        revision->due_ages[i] = moved ? wl_grid_to_unit(grid, revised.due[i]) : plans[i].due_age;
        revision->opportunity_ages[i] =
            moved ? wl_grid_to_unit(grid, revised.early[i]) : plans[i].opportunity_age;
    }
    return wl_progress_check(progress, error);
}
