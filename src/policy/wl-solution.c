#include "policy/wl-solution-private.h"

#include "base/wl-error.h"
#include "policy/wl-exact.h"
#include "policy/wl-plans.h"
#include "policy/wl-sizing.h"
#include "policy/wl-solver-notes.h"
#include "policy/wl-strategies.h"

#include <glib/gi18n.h>
#include <math.h>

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
    if (options->method == WL_METHOD_BOUNDED) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("This version has no bounded method. Use the exact one."));
        return false;
    }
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

WlSolution *wl_solution_begin(const WlModel *model, const WlSolveOptions *options, WlSet kept,
                              const WlGrid *grid)
{
    WlSolution *self = g_new0(WlSolution, 1);
    self->method = WL_METHOD_EXACT;
    self->kept = kept;
    self->coarse = options->coarse;
    self->fingerprint = wl_solution_dup_fingerprint(model, options);
    self->model = wl_model_copy_subset(model, kept);
    self->model->stage = grid->stage;

    g_autoptr(GStrvBuilder) left_out = g_strv_builder_new();
    for (guint i = 0; i < model->n_components; i++)
        if (!wl_set_has(kept, i))
            g_strv_builder_add(left_out, model->components[i].name);
    self->left_out = g_strv_builder_end(left_out);
    self->warnings = wl_solver_notes_list(self, grid, options);
    return self;
}

static guint count_threads(const WlSolveOptions *options)
{
    return options->threads > 0 ? MIN(options->threads, 256) : g_get_num_processors();
}

WlSolution *wl_solution_new(const WlModel *model, const WlSolveOptions *options,
                            WlProgress *progress, GError **error)
{
    static const WlSolveOptions defaults = {0};
    options = options != NULL ? options : &defaults;
    if (!check_model(model, options, error) || !wl_progress_check(progress, error))
        return NULL;

    gint64 started = g_get_monotonic_time();
    wl_progress_report(progress, _("Finding the best policy"), 0);
    WlSet kept;
    g_autoptr(WlGrid) grid = wl_sizing_choose(model, options, &kept, progress, error);
    if (grid == NULL)
        return NULL;
    g_autoptr(WlSolution) self = wl_solution_begin(model, options, kept, grid);

    WlBounds bounds;
    self->policy = wl_exact_solve(grid, count_threads(options), &bounds, progress, error);
    if (self->policy == NULL)
        return NULL;
    self->cost_per_unit = bounds.cost / grid->stage;
    self->lower_bound = bounds.lower / grid->stage;
    self->upper_bound = bounds.upper / grid->stage;
    self->seconds = (double)(g_get_monotonic_time() - started) / G_USEC_PER_SEC;

    wl_progress_report(progress, _("Comparing strategies"), 0);
    const WlRule *rule = wl_exact_get_rule(self->policy);
    self->strategies[WL_STRATEGY_OPTIMAL] =
        wl_strategies_describe(rule, self->cost_per_unit, options->seed, progress);
    self->plans = wl_plans_new(self->model, self->policy, rule, options->seed, progress);
    if (!options->optimal_only)
        wl_strategies_evaluate(grid, options, self->plans, self->strategies, progress);
    return wl_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

bool wl_solution_is_slow(const WlModel *model, const WlSolveOptions *options)
{
    return model->n_components > 4;
}

void wl_solution_free(WlSolution *self)
{
    if (self == NULL)
        return;
    wl_model_free(self->model);
    g_strfreev(self->left_out);
    g_strfreev(self->warnings);
    wl_policy_free(self->policy);
    g_free(self->plans);
    g_free(self->fingerprint);
    g_free(self);
}
