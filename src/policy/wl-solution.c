#include "policy/wl-solution-private.h"

#include "base/wl-error.h"
#include "base/wl-threads.h"
#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"
#include "policy/wl-guest.h"
#include "policy/wl-lower-bound.h"
#include "policy/wl-plans.h"
#include "policy/wl-random.h"
#include "policy/wl-sizing.h"
#include "policy/wl-solver-notes.h"
#include "policy/wl-strategies.h"
#include "policy/wl-tuning.h"

#include <glib/gi18n.h>
#include <math.h>

/* Visits simulated to tune the two ages. */
#define TUNING_VISITS 40000.0 /* times the square of the number of components */
#define MOST_TUNING_VISITS 3e7
#define COARSE_TUNING_WORK 6e6 /* visits times components */

static const WlSolveOptions DEFAULTS = {0};

/* The final costs use the seed itself, so nothing is tuned on their numbers. */
enum {
    STREAM_TUNING = WL_MAX_COMPONENTS,
    STREAM_IMPROVING,
};

static bool is_amount(double value)
{
    return value >= 0 && value < 1e100;
}

/* A component's table holds only so many stages, so a tiny stage never sees it grow old. That
 * earns a warning, or a refusal where such components make most of the cost. */
static bool check_stage(const WlModel *model, GError **error)
{
    const double horizon = WL_MAX_STAGES * model->stage;
    double shortest = INFINITY, rate = 0, unplanned_rate = 0;
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        const double mean = wl_life_mean(&component->life);
        const double span = component->max_age > 0 ? fmin(mean, component->max_age) : mean;
        const double cost =
            wl_curve_value(&component->corrective_cost, span) + component->breakdown_cost;
        rate += cost / span;
        if (span > horizon && (component->max_age > 0 || wl_life_hazard_rises(&component->life)))
            unplanned_rate += cost / span;
        shortest = fmin(shortest, span);
    }
    if (model->stage == 0 || !(unplanned_rate > rate / 2))
        return true;
    g_autofree char *suggestion = wl_unit_format_rounded(model->unit, shortest / 30);
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("The stage is far too short for these lives. Choose one near %s, or leave it "
                  "unset."),
                suggestion);
    return false;
}

static bool check_model(const WlModel *model, const WlSolveOptions *options, GError **error)
{
    if (model->n_components == 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("There are no components to plan. Include at least one."));
        return false;
    }
    if (!is_amount(model->stage) || !is_amount(model->visit_cost) ||
        !is_amount(model->downtime_cost_per_hour) ||
        (options->fix_window && !is_amount(options->window))) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_INPUT,
                            _("The stage, the window, the visit cost and the downtime cost must "
                              "be ordinary numbers, zero or more."));
        return false;
    }
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        if (!is_amount(component->breakdown_cost) || !is_amount(component->max_age) ||
            !is_amount(component->current_interval) || !(wl_life_mean(&component->life) > 0)) {
            g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                        _("“%s” needs a life above zero, and a breakdown cost, mandatory limit and "
                          "current interval that are ordinary numbers, zero or more."),
                        component->name);
            return false;
        }
    }
    return check_stage(model, error);
}

WlSolution *wl_solution_begin(const WlModel *model, const WlSolveOptions *options, WlMethod method,
                              const WlGrid *grid)
{
    WlSolution *self = g_new0(WlSolution, 1);
    self->method = method;
    self->coarse = options->coarse;
    self->fingerprint = wl_solution_dup_fingerprint(model, options);
    self->model = wl_model_copy(model);
    self->model->stage = grid->stage;
    self->warnings = wl_solver_notes_list(self, grid, options);
    return self;
}

static double get_seconds_since(gint64 started)
{
    return (double)(g_get_monotonic_time() - started) / G_USEC_PER_SEC;
}

static WlAgeRule tune(const WlGrid *grid, const WlSolveOptions *options, const WlSolution *previous,
                      const WlProgress *progress)
{
    const guint count = grid->n_components;
    WlTuning tuning = {fmin(TUNING_VISITS * count * count, MOST_TUNING_VISITS),
                       wl_random_branch(options->seed, STREAM_TUNING),
                       wl_threads_count(options->threads)};
    if (options->coarse)
        tuning.visits = fmin(tuning.visits, COARSE_TUNING_WORK / count);
    WlAgeRule start;
    if (previous != NULL && previous->model->n_components == count) {
        start = wl_plans_get_rule(previous->plans, grid);
        tuning.start = &start;
    }
    return wl_tuning_run(grid, &tuning, progress);
}

static bool solve_exactly(WlSolution *self, WlGrid *grid, const WlSolveOptions *options,
                          gint64 started, WlProgress *progress, GError **error)
{
    const WlPolicy *start = options->previous != NULL ? options->previous->policy : NULL;
    WlBounds bounds;
    self->policy = wl_exact_solve_from(grid, start, wl_threads_count(options->threads), &bounds,
                                       progress, error);
    if (self->policy == NULL)
        return false;
    self->cost_per_unit = bounds.cost / grid->stage;
    self->lower_bound = bounds.lower / grid->stage;
    self->upper_bound = bounds.upper / grid->stage;
    self->seconds = get_seconds_since(started);

    wl_progress_report(progress, _("Comparing strategies"), 0);
    self->strategies[WL_STRATEGY_OPTIMAL] = wl_strategies_describe(
        wl_exact_get_rule(self->policy), self->cost_per_unit, options, progress);
    WlAgeRule rule =
        options->optimal_only ? wl_tuning_guess(grid) : tune(grid, options, NULL, progress);
    if (!options->optimal_only)
        wl_strategies_evaluate(grid, options, &rule, self->strategies, progress);
    self->plans = wl_plans_new(self->model, grid, &rule);
    return true;
}

static bool solve_within_bounds(WlSolution *self, WlGrid *grid, const WlSolveOptions *options,
                                gint64 started, WlProgress *progress, GError **error)
{
    const guint threads = wl_threads_count(options->threads);
    /* Where tuning ends depends on where it starts, and final advice must depend on the model
     * alone. */
    WlAgeRule rule = tune(grid, options, options->coarse ? options->previous : NULL, progress);
    if (!wl_progress_check(progress, error))
        return false;
    self->policy = wl_bounded_new(self->model, grid, options->published_probabilities, &rule);
    if (!options->coarse)
        wl_bounded_improve(self->policy, wl_random_branch(options->seed, STREAM_IMPROVING), threads,
                           progress);
    if (!wl_progress_check(progress, error))
        return false;
    WlStrategy *best = &self->strategies[WL_STRATEGY_OPTIMAL];
    *best = wl_strategies_cost_rule(wl_bounded_get_rule(self->policy), options, progress);

    wl_progress_report(progress, _("Proving how near the best it is"), 0);
    double lower = wl_guest_sum_jobs(grid);
    if (!options->coarse && !options->skip_proof)
        lower = fmax(
            lower, wl_lower_bound_find(grid, best->cost_per_unit * grid->stage, threads, progress));
    self->seconds = get_seconds_since(started);
    if (!wl_progress_check(progress, error))
        return false;

    if (!options->optimal_only) {
        wl_strategies_evaluate(grid, options, &rule, self->strategies, progress);
        if (self->strategies[WL_STRATEGY_TWO_AGE].cost_per_unit < best->cost_per_unit) {
            wl_bounded_follow(self->policy, &rule);
            *best = self->strategies[WL_STRATEGY_TWO_AGE];
        }
    }
    self->plans = wl_plans_new(self->model, grid, &rule);
    self->cost_per_unit = best->cost_per_unit;
    self->upper_bound = best->cost_per_unit + best->margin;
    /* A simulated cost may fall below the bound by luck. */
    self->lower_bound = fmin(lower / grid->stage, best->cost_per_unit);
    return true;
}

WlSolution *wl_solution_new(const WlModel *model, const WlSolveOptions *options,
                            WlProgress *progress, GError **error)
{
    options = options != NULL ? options : &DEFAULTS;
    if (!check_model(model, options, error) || !wl_progress_check(progress, error))
        return NULL;

    gint64 started = g_get_monotonic_time();
    wl_progress_report(progress, _("Finding the best policy"), 0);
    WlMethod method;
    g_autoptr(WlGrid) grid = wl_sizing_choose(model, options, &method, progress, error);
    if (grid == NULL)
        return NULL;
    g_autoptr(WlSolution) self = wl_solution_begin(model, options, method, grid);
    bool solved = method == WL_METHOD_EXACT
                      ? solve_exactly(self, grid, options, started, progress, error)
                      : solve_within_bounds(self, grid, options, started, progress, error);
    wl_strategies_raise_ties(self->strategies,
                             method == WL_METHOD_EXACT
                                 ? self->upper_bound - self->lower_bound
                                 : 2 * self->strategies[WL_STRATEGY_OPTIMAL].margin);
    return solved && wl_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

bool wl_solution_is_slow(const WlModel *model, const WlSolveOptions *options)
{
    options = options != NULL ? options : &DEFAULTS;
    return check_model(model, options, NULL) && wl_sizing_is_slow(model, options);
}

void wl_solution_free(WlSolution *self)
{
    if (self == NULL)
        return;
    wl_model_free(self->model);
    g_strfreev(self->warnings);
    wl_policy_free(self->policy);
    g_free(self->plans);
    g_free(self->fingerprint);
    g_free(self);
}
