#include "policy/wl-transfer.h"

#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"
#include "policy/wl-layout.h"
#include "policy/wl-simulation.h"
#include "policy/wl-tuning.h"

struct WlTransfer {
    const WlPolicy *policy;
    WlLayout *layout; /* NULL unless the policy is exact */
    guint *waits;     /* by state, 0 until first asked for; NULL if memory is short */
};

WlTransfer *wl_transfer_new(const WlSolution *solution)
{
    WlTransfer *self = g_new0(WlTransfer, 1);
    self->policy = solution->policy;
    if (solution->method == WL_METHOD_EXACT) {
        self->layout = wl_layout_new(self->policy->grid);
        self->waits = g_try_new0(guint, self->layout->n_states);
    }
    return self;
}

void wl_transfer_free(WlTransfer *self)
{
    g_free(self->layout);
    g_free(self->waits);
    g_free(self);
}

static guint find_exact_wait(WlTransfer *self, const guint *ages)
{
    if (self->waits == NULL)
        return wl_exact_find_wait(self->policy, ages);
    guint *kept = &self->waits[wl_layout_locate_ages(self->layout, ages)];
    guint wait = g_atomic_int_get(kept);
    if (wait == 0) {
        wait = wl_exact_find_wait(self->policy, ages);
        g_atomic_int_set(kept, wait);
    }
    return wait;
}

static guint find_wait(WlTransfer *self, const guint *ages, guint horizon)
{
    if (self->layout != NULL)
        return find_exact_wait(self, ages);
    return wl_rule_find_wait(wl_bounded_get_rule(self->policy), ages, horizon);
}

static guint rule_wait_within(const WlRule *rule, const guint *ages, guint horizon)
{
    WlTransfer *self = ((const WlTransferRule *)rule)->transfer;
    WlState known;
    wl_grid_advance(self->policy->grid, ages, 0, &known);
    guint wait = find_wait(self, known.ages, horizon);
    /* Parts may now live to see a limit that the policy never expected them to reach. */
    for (guint i = 0; i < rule->grid->n_components; i++)
        if (rule->grid->components[i]->forced)
            wait = MIN(wait, rule->grid->components[i]->last - ages[i]);
    return wait;
}

static guint rule_wait(const WlRule *rule, const guint *ages)
{
    return rule_wait_within(rule, ages, WL_MAX_STAGES);
}

static WlSet rule_choose(const WlRule *rule, const WlState *state)
{
    const WlTransfer *self = ((const WlTransferRule *)rule)->transfer;
    if (self->layout == NULL)
        return wl_policy_decide(self->policy, state);
    WlState known;
    wl_grid_advance(self->policy->grid, state->ages, 0, &known);
    known.failed = wl_grid_get_compulsory(rule->grid, state);
    return wl_exact_choose(self->policy, &known);
}

WlTransferRule wl_transfer_make_rule(WlTransfer *self, const WlGrid *grid)
{
    g_assert(grid->n_components == self->policy->grid->n_components);
    g_assert(grid->stage == self->policy->grid->stage);
    const bool quick = self->layout != NULL || wl_bounded_get_rule(self->policy)->wait != NULL;
    return (WlTransferRule){{grid, quick ? rule_wait : NULL, rule_choose, rule_wait_within}, self};
}

WlAgeRule wl_transfer_make_current_rule(const WlGrid *grid)
{
    guint intervals[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++)
        intervals[i] = grid->components[i]->interval;
    return wl_age_rule_with_window(grid, intervals, 0);
}

static double estimate_loss(const WlAgeRule *suited, const WlAgeRule *other, guint64 seed,
                            guint n_visits)
{
    const WlGrid *grid = suited->parent.grid;
    const WlAgeRule moved = wl_age_rule_with_ages(grid, other->due, other->early);
    g_autoptr(WlSimulation) simulation = wl_simulation_new(grid);
    return (wl_simulation_try(simulation, &moved, seed, n_visits) -
            wl_simulation_try(simulation, suited, seed, n_visits)) /
           grid->stage;
}

double wl_transfer_estimate_mismatch(const WlGrid *first, const WlGrid *second, guint64 seed,
                                     guint n_visits)
{
    const WlAgeRule first_rule = wl_tuning_guess(first), second_rule = wl_tuning_guess(second);
    return estimate_loss(&first_rule, &second_rule, seed, n_visits) +
           estimate_loss(&second_rule, &first_rule, seed, n_visits);
}
