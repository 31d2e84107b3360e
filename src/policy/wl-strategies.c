#include "policy/wl-strategies.h"

#include "policy/wl-alone.h"
#include "policy/wl-chain.h"
#include "policy/wl-independent.h"
#include "policy/wl-simulation.h"

#include <glib/gi18n.h>
#include <math.h>

#define FINAL_VISITS 200000
#define TRIAL_VISITS 20000
#define COARSE_SHARE 20 /* a coarse solution makes do with this many times less work */
#define WINDOWS_A_ROUND 12
#define BLOCK_WORK 2e8   /* ages times intervals tried */
#define FEW_COMPONENTS 7 /* beyond these, each doubles the time that an exact decision takes */

typedef struct {
    const WlGrid *grid; /* with ages enough for today's intervals */
    const WlSolveOptions *options;
    const WlProgress *progress;
    guint best_ages[WL_MAX_COMPONENTS];
    const WlStrategy *earlier; /* by kind, up to the one being evaluated */
    WlAgeRule *two_age;        /* the cheapest rule of ages so far, on the solver's grid */
    WlStrategy *two_age_cost;
} Context;

static guint scale_work(const WlSolveOptions *options, double work)
{
    return (guint)(options->coarse ? work / COARSE_SHARE : work);
}

static bool is_cheaper(const WlStrategy *first, const WlStrategy *second)
{
    return first->cost_per_unit < second->cost_per_unit * (1 - 1e-9);
}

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

static bool have_same_ages(const WlGrid *grid, const guint *first, const guint *second)
{
    return memcmp(first, second, grid->n_components * sizeof *first) == 0;
}

static WlStrategy evaluate_rule(const WlRule *rule, guint n_visits, const WlSolveOptions *options,
                                const WlProgress *progress)
{
    const WlAgeRule *ages = wl_age_rule_from_rule(rule);
    WlTally tally;
    if (ages != NULL && have_same_ages(rule->grid, ages->due, ages->early) &&
        wl_independent_evaluate(rule->grid, ages->due, &tally))
        return from_tally(rule->grid, &tally);
    if (rule->wait != NULL && !options->coarse && wl_chain_evaluate(rule, &tally, progress))
        return from_tally(rule->grid, &tally);

    double margin =
        wl_simulation_run(rule, options->seed, scale_work(options, n_visits), &tally, progress);
    WlStrategy strategy = from_tally(rule->grid, &tally);
    strategy.simulated = strategy.parts_simulated = true;
    strategy.margin = margin / rule->grid->stage;
    return strategy;
}

WlStrategy wl_strategies_cost_rule(const WlRule *rule, const WlSolveOptions *options,
                                   const WlProgress *progress)
{
    return evaluate_rule(rule, FINAL_VISITS, options, progress);
}

static WlStrategy evaluate_intervals(const Context *context, const guint *intervals, guint window)
{
    WlAgeRule rule = wl_age_rule_with_window(context->grid, intervals, window);
    WlStrategy strategy =
        wl_strategies_cost_rule(&rule.parent, context->options, context->progress);

    WlAgeRule rival = wl_age_rule_with_ages(context->two_age->parent.grid, rule.due, rule.early);
    if (is_cheaper(&strategy, context->two_age_cost) &&
        have_same_ages(context->grid, rival.due, rule.due)) {
        *context->two_age = rival;
        *context->two_age_cost = strategy;
    }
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
    g_autoptr(WlSimulation) simulation = wl_simulation_new(context->grid);
    while (true) {
        guint step = MAX(1, (high - low + WINDOWS_A_ROUND - 1) / WINDOWS_A_ROUND);
        for (guint window = low; window < high + step; window += step) {
            WlAgeRule rule = wl_age_rule_with_window(context->grid, intervals, window);
            double rate = wl_simulation_try(simulation, &rule, ~context->options->seed,
                                            scale_work(context->options, TRIAL_VISITS));
            if (rate < least) {
                least = rate;
                best = MIN(window, widest);
            }
        }
        if (step == 1 || wl_progress_is_cancelled(context->progress))
            return best;
        low = best - MIN(best, step - 1);
        high = MIN(widest, best + step - 1);
    }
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
    guint n_ages = 0, oldest = 0, soonest = WL_MAX_STAGES;
    for (guint i = 0; i < grid->n_components; i++) {
        n_ages += grid->components[i]->last;
        oldest = MAX(oldest, grid->components[i]->last);
        soonest = MIN(soonest, context->best_ages[i]);
    }
    guint affordable = scale_work(context->options, BLOCK_WORK / n_ages);
    guint longest = MIN(3 * oldest, MAX(MIN(oldest, 3 * soonest), affordable));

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
    [WL_STRATEGY_TWO_AGE] = {"two_age", NULL},
};

const char *wl_strategy_get_key(WlStrategyKind kind)
{
    g_return_val_if_fail(kind < WL_N_STRATEGIES, NULL);
    return STRATEGIES[kind].key;
}

void wl_strategies_evaluate(const WlGrid *grid, const WlSolveOptions *options, WlAgeRule *two_age,
                            WlStrategy *strategies, WlProgress *progress)
{
    g_autoptr(WlGrid) longer = wl_grid_copy_for_intervals(grid);
    Context context = {longer,
                       options,
                       progress,
                       .earlier = strategies,
                       .two_age = two_age,
                       .two_age_cost = &strategies[WL_STRATEGY_TWO_AGE]};
    *context.two_age_cost = wl_strategies_cost_rule(&two_age->parent, options, progress);
    for (guint i = 0; i < grid->n_components; i++)
        context.best_ages[i] = wl_alone_find_best_age(grid->components[i], grid->visit_cost);

    for (guint kind = 0; kind < WL_N_STRATEGIES && !wl_progress_is_cancelled(progress); kind++) {
        wl_progress_report(progress, _("Comparing strategies"), (double)kind / WL_N_STRATEGIES);
        if (STRATEGIES[kind].evaluate != NULL)
            strategies[kind] = STRATEGIES[kind].evaluate(&context);
    }
}

static void set_cost(WlStrategy *strategy, double cost_per_unit)
{
    for (guint part = 0; part < WL_N_COST_PARTS && strategy->cost_per_unit > 0; part++)
        strategy->parts[part] *= cost_per_unit / strategy->cost_per_unit;
    strategy->cost_per_unit = cost_per_unit;
}

void wl_strategies_raise_ties(WlStrategy *strategies, double tolerance)
{
    double least = strategies[WL_STRATEGY_OPTIMAL].cost_per_unit;
    for (WlStrategy *other = strategies; other < strategies + WL_N_STRATEGIES; other++)
        if (other->evaluated && other->cost_per_unit < least &&
            other->cost_per_unit >= least * (1 - 1e-7) - tolerance - 2 * other->margin)
            set_cost(other, least);
}

WlStrategy wl_strategies_describe(const WlRule *rule, double cost_per_unit,
                                  const WlSolveOptions *options, const WlProgress *progress)
{
    guint halvings = MAX(rule->grid->n_components, FEW_COMPONENTS) - FEW_COMPONENTS;
    WlStrategy strategy = evaluate_rule(rule, FINAL_VISITS >> halvings, options, progress);
    set_cost(&strategy, cost_per_unit);
    strategy.simulated = false;
    strategy.margin = 0;
    return strategy;
}
