#include "policy/wl-strategies.h"

#include "policy/wl-age-rule.h"
#include "policy/wl-alone.h"
#include "policy/wl-chain.h"
#include "policy/wl-independent.h"
#include "policy/wl-simulation.h"

#include <glib/gi18n.h>
#include <math.h>

#define FINAL_VISITS 500000
#define TRIAL_VISITS 20000
#define WINDOWS_A_ROUND 12
#define BLOCK_WORK 2e8 /* ages times intervals tried */

typedef struct {
    const WlGrid *grid;
    const WlSolveOptions *options;
    const WlProgress *progress;
    guint best_ages[WL_MAX_COMPONENTS];
    const WlStrategy *earlier; /* by kind, up to the one being evaluated */
    const WlComponentPlan *plans;
} Context;

static WlStrategy from_tally(const WlGrid *grid, const WlTally *tally)
{
    double use = tally->stages * grid->stage;
    WlStrategy strategy = {
        .evaluated = true,
        .cost_per_unit = wl_tally_get_cost(tally) / use,
        .failures_per_unit = tally->failures / use,
        .visits_per_unit = tally->visits / use,
    };
    for (guint part = 0; part < WL_N_COST_PARTS; part++)
        strategy.parts[part] = tally->parts[part] / use;
    return strategy;
}

static WlStrategy evaluate_rule(const WlRule *rule, guint64 seed, const WlProgress *progress)
{
    WlTally tally;
    if (wl_chain_evaluate(rule, &tally, progress))
        return from_tally(rule->grid, &tally);

    double margin = wl_simulation_run(rule, seed, FINAL_VISITS, &tally, progress);
    WlStrategy strategy = from_tally(rule->grid, &tally);
    strategy.simulated = strategy.parts_simulated = true;
    strategy.margin = margin / rule->grid->stage;
    return strategy;
}

static WlStrategy evaluate_intervals(const Context *context, const guint *intervals, guint window)
{
    WlAgeRule rule = wl_age_rule_with_window(context->grid, intervals, window);
    WlTally tally;
    WlStrategy strategy =
        window == 0 && wl_independent_evaluate(context->grid, rule.due, &tally)
            ? from_tally(context->grid, &tally)
            : evaluate_rule(&rule.parent, context->options->seed, context->progress);
    strategy.parameter = window * context->grid->stage;
    return strategy;
}

static WlStrategy evaluate_run_to_failure(const Context *context)
{
    guint intervals[WL_MAX_COMPONENTS];
    for (guint i = 0; i < context->grid->n_components; i++)
        intervals[i] = WL_NEVER;
    return evaluate_intervals(context, intervals, 0);
}

static WlStrategy evaluate_separate(const Context *context)
{
    const WlGrid *grid = context->grid;
    WlTally total = {0};
    for (guint i = 0; i < grid->n_components; i++) {
        WlTally life = wl_alone_tally(grid->components[i], grid->visit_cost, context->best_ages[i]);
        wl_tally_add(&total, &life, 1 / life.stages);
    }
    total.stages = 1;
    return from_tally(grid, &total);
}

/* Narrows in on the best window by short simulations, on other numbers than the final one. */
static guint guess_window(const Context *context, const guint *intervals, guint widest)
{
    guint low = 0, high = widest, best = 0;
    double least = INFINITY;
    while (true) {
        guint step = MAX(1, (high - low + WINDOWS_A_ROUND - 1) / WINDOWS_A_ROUND);
        for (guint window = low; window < high + step; window += step) {
            WlAgeRule rule = wl_age_rule_with_window(context->grid, intervals, window);
            WlTally tally;
            wl_simulation_run(&rule.parent, ~context->options->seed, TRIAL_VISITS, &tally,
                              context->progress);
            if (wl_tally_get_rate(&tally) < least) {
                least = wl_tally_get_rate(&tally);
                best = MIN(window, widest);
            }
        }
        if (step == 1)
            return best;
        low = best - MIN(best, step - 1);
        high = MIN(widest, best + step - 1);
    }
}

static bool is_cheaper(const WlStrategy *first, const WlStrategy *second)
{
    return first->cost_per_unit < second->cost_per_unit * (1 - 1e-9);
}

static WlStrategy find_window(const Context *context, const guint *intervals)
{
    WlAgeRule plain = wl_age_rule_with_window(context->grid, intervals, 0);
    guint widest = 0;
    for (guint i = 0; i < context->grid->n_components; i++)
        if (plain.due[i] != WL_NEVER)
            widest = MAX(widest, plain.due[i] - 1);

    guint guess = guess_window(context, intervals, widest), window = guess;
    WlStrategy best = evaluate_intervals(context, intervals, window);
    /* Exact costs settle what the simulations were too short to tell. */
    for (int way = -1; way <= 1 && window == guess && !best.simulated; way += 2)
        for (guint steps = 0; steps < 8 && window != (way < 0 ? 0 : widest); steps++) {
            WlStrategy next = evaluate_intervals(context, intervals, window + way);
            if (next.simulated || !is_cheaper(&next, &best))
                break;
            best = next;
            window += way;
        }
    WlStrategy none = evaluate_intervals(context, intervals, 0);
    return is_cheaper(&best, &none) ? best : none;
}

static WlStrategy evaluate_window(const Context *context)
{
    const WlGrid *grid = context->grid;
    guint intervals[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        guint today = grid->components[i]->interval;
        intervals[i] = today != WL_NEVER ? today : context->best_ages[i];
    }
    if (!context->options->fix_window)
        return find_window(context, intervals);
    return evaluate_intervals(context, intervals,
                              wl_stages_round(context->options->window, grid->stage));
}

static WlStrategy evaluate_block(const Context *context)
{
    const WlGrid *grid = context->grid;
    guint n_ages = 0, oldest = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        n_ages += grid->components[i]->last;
        oldest = MAX(oldest, grid->components[i]->last);
    }
    guint longest = MIN(3 * oldest, MAX(oldest, (guint)(BLOCK_WORK / n_ages)));

    WlTally period;
    guint interval = wl_independent_find_block(grid, longest, &period, context->progress);
    WlStrategy block = from_tally(grid, &period);
    block.parameter = interval * grid->stage;
    const WlStrategy *never = &context->earlier[WL_STRATEGY_RUN_TO_FAILURE];
    return is_cheaper(&block, never) ? block : *never;
}

static WlStrategy evaluate_current(const Context *context)
{
    guint intervals[WL_MAX_COMPONENTS];
    bool known = false;
    for (guint i = 0; i < context->grid->n_components; i++) {
        intervals[i] = context->grid->components[i]->interval;
        known = known || intervals[i] != WL_NEVER;
    }
    return known ? evaluate_intervals(context, intervals, 0) : (WlStrategy){0};
}

static WlStrategy evaluate_two_age(const Context *context)
{
    const WlGrid *grid = context->grid;
    guint due[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        double age = context->plans[i].due_age;
        due[i] = age > 0 ? wl_stages_round(age, grid->stage) : WL_NEVER;
    }
    WlAgeRule rule = wl_age_rule_with_window(grid, due, 0);
    for (guint i = 0; i < grid->n_components; i++)
        if (context->plans[i].opportunity_age > 0)
            rule.early[i] = wl_stages_round(context->plans[i].opportunity_age, grid->stage);
    return evaluate_rule(&rule.parent, context->options->seed, context->progress);
}

static const struct {
    const char *key;
    WlStrategy (*evaluate)(const Context *context);
} STRATEGIES[WL_N_STRATEGIES] = {
    [WL_STRATEGY_OPTIMAL] = {"optimal", NULL},
    [WL_STRATEGY_RUN_TO_FAILURE] = {"run_to_failure", evaluate_run_to_failure},
    [WL_STRATEGY_SEPARATE] = {"separate", evaluate_separate},
    [WL_STRATEGY_WINDOW] = {"window", evaluate_window},
    [WL_STRATEGY_BLOCK] = {"block", evaluate_block},
    [WL_STRATEGY_CURRENT] = {"current", evaluate_current},
    [WL_STRATEGY_TWO_AGE] = {"two_age", evaluate_two_age},
};

const char *wl_strategy_get_key(WlStrategyKind kind)
{
    g_return_val_if_fail(kind < WL_N_STRATEGIES, NULL);
    return STRATEGIES[kind].key;
}

void wl_strategies_evaluate(const WlGrid *grid, const WlSolveOptions *options,
                            const WlComponentPlan *plans, WlStrategy *strategies,
                            WlProgress *progress)
{
    g_autoptr(WlGrid) longer = wl_grid_copy_for_intervals(grid);
    Context context = {longer, options, progress, .earlier = strategies, .plans = plans};
    for (guint i = 0; i < grid->n_components; i++)
        context.best_ages[i] = wl_alone_find_best_age(grid->components[i], grid->visit_cost);

    for (guint kind = 0; kind < WL_N_STRATEGIES && !wl_progress_is_cancelled(progress); kind++) {
        wl_progress_report(progress, _("Comparing strategies"), (double)kind / WL_N_STRATEGIES);
        if (STRATEGIES[kind].evaluate != NULL)
            strategies[kind] = STRATEGIES[kind].evaluate(&context);
    }
}

WlStrategy wl_strategies_describe(const WlRule *rule, double cost_per_unit, guint64 seed,
                                  const WlProgress *progress)
{
    WlStrategy strategy = evaluate_rule(rule, seed, progress);
    for (guint part = 0; part < WL_N_COST_PARTS && strategy.cost_per_unit > 0; part++)
        strategy.parts[part] *= cost_per_unit / strategy.cost_per_unit;
    strategy.cost_per_unit = cost_per_unit;
    strategy.simulated = false;
    strategy.margin = 0;
    return strategy;
}
