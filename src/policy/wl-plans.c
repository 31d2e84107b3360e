/* When a job is due depends on the other components, so the ages given are medians over states
 * that a simulated vehicle passes through. */
#include "policy/wl-plans.h"

#include "policy/wl-alone.h"
#include "policy/wl-simulation.h"

#include <math.h>
#include <stdlib.h>

#define N_SAMPLES 41

static bool is_serviced_at(const WlPolicy *policy, WlState *state, guint component, guint age)
{
    state->ages[component] = age;
    return wl_set_has(wl_policy_decide(policy, state), component);
}

/* The youngest age at which the component is serviced, the rest being as in `state`. */
static guint find_first_age(const WlPolicy *policy, WlState state, guint component, guint last)
{
    guint low = 0, high = 0;
    do {
        if (high == last)
            return WL_NEVER;
        low = high;
        high = MIN(last, high + 1 + last / 8);
    } while (!is_serviced_at(policy, &state, component, high));

    while (high - low > 1) {
        guint middle = (low + high) / 2;
        if (is_serviced_at(policy, &state, component, middle))
            high = middle;
        else
            low = middle;
    }
    return high;
}

static int compare_ages(const void *first, const void *second)
{
    guint one = *(const guint *)first, other = *(const guint *)second;
    return (one > other) - (one < other);
}

static guint find_median(guint *ages)
{
    qsort(ages, N_SAMPLES, sizeof *ages, compare_ages);
    return ages[N_SAMPLES / 2];
}

/* Another component, picked by `position` from 0 to 1 in proportion to how often each is done. */
static guint pick_other(const WlGrid *grid, const double *frequencies, guint except,
                        double position)
{
    double total = 0;
    for (guint i = 0; i < grid->n_components; i++)
        total += i != except ? frequencies[i] : 0;
    guint picked = except;
    double passed = 0;
    for (guint i = 0; i < grid->n_components && passed <= position * total; i++)
        if (i != except) {
            picked = i;
            passed += frequencies[i];
        }
    return picked;
}

static double to_unit(const WlGrid *grid, guint age)
{
    return age == WL_NEVER ? 0 : age * grid->stage;
}

/* Costs are those at the own best age, or else at the mean life, with visit and downtime. */
static double find_barlow_hunter(const WlModel *model, guint index, double best_age)
{
    const WlModelComponent *component = &model->components[index];
    double age = best_age > 0 ? best_age : wl_life_mean(&component->life);
    double shared =
        model->visit_cost + model->downtime_cost_per_hour * wl_curve_value(&component->hours, age);
    double preventive = wl_curve_value(&component->preventive_cost, age) + shared;
    double corrective =
        wl_curve_value(&component->corrective_cost, age) + component->breakdown_cost + shared;
    return wl_alone_barlow_hunter(&component->life, preventive / corrective);
}

WlComponentPlan *wl_plans_new(const WlModel *model, const WlPolicy *policy, const WlRule *rule,
                              guint64 seed, const WlProgress *progress)
{
    const WlGrid *grid = rule->grid;
    WlComponentPlan *plans = g_new0(WlComponentPlan, grid->n_components);
    double frequencies[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = wl_alone_find_best_age(grid->components[i], grid->visit_cost);
        WlTally life = wl_alone_tally(grid->components[i], grid->visit_cost, age);
        frequencies[i] = 1 / life.stages;
        plans[i].own_best_age = plans[i].due_age = plans[i].opportunity_age = to_unit(grid, age);
        plans[i].own_cost_per_unit = wl_tally_get_rate(&life) / grid->stage;
        plans[i].barlow_hunter = find_barlow_hunter(model, i, plans[i].own_best_age);
    }
    if (grid->n_components == 1)
        return plans;

    g_autofree WlState *samples = g_new0(WlState, N_SAMPLES);
    wl_simulation_sample(rule, seed, samples, N_SAMPLES);
    for (guint i = 0; i < grid->n_components; i++) {
        guint due[N_SAMPLES] = {0}, early[N_SAMPLES] = {0}, last = grid->components[i]->last;
        for (guint sample = 0; sample < N_SAMPLES && !wl_progress_is_cancelled(progress);
             sample++) {
            WlState state = samples[sample];
            due[sample] = find_first_age(policy, state, i, last);
            state.failed = wl_set_of(pick_other(grid, frequencies, i, (sample + 0.5) / N_SAMPLES));
            early[sample] = find_first_age(policy, state, i, MIN(last, due[sample]));
            early[sample] = MIN(early[sample], due[sample]);
        }
        plans[i].due_age = to_unit(grid, find_median(due));
        plans[i].opportunity_age = to_unit(grid, find_median(early));
    }
    return plans;
}
