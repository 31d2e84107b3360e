#include "policy/wl-age-rule.h"

static guint age_rule_wait(const WlRule *rule, const guint *ages)
{
    const WlAgeRule *self = (const WlAgeRule *)rule;
    guint wait = WL_NEVER;
    for (guint i = 0; i < rule->grid->n_components; i++)
        if (self->due[i] != WL_NEVER)
            wait = MIN(wait, self->due[i] - ages[i]);
    return wait;
}

static WlSet age_rule_choose(const WlRule *rule, const WlState *state)
{
    const WlAgeRule *self = (const WlAgeRule *)rule;
    WlSet service = state->failed;
    for (guint i = 0; i < rule->grid->n_components; i++)
        service |= (WlSet)(state->ages[i] >= self->early[i]) << i;
    return service;
}

WlAgeRule wl_age_rule_with_window(const WlGrid *grid, const guint *intervals, guint window)
{
    WlAgeRule self = {{grid, age_rule_wait, age_rule_choose}};
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *stages = grid->components[i];
        guint due = MIN(intervals[i], stages->limit);
        self.due[i] = due <= stages->last ? due : WL_NEVER;
        self.early[i] = due <= stages->last ? due - MIN(due, window) : WL_NEVER;
    }
    return self;
}

WlAgeRule wl_age_rule_with_ages(const WlGrid *grid, const guint *due, const guint *early)
{
    WlAgeRule self = wl_age_rule_with_window(grid, due, 0);
    for (guint i = 0; i < grid->n_components; i++)
        if (early[i] <= grid->components[i]->last)
            self.early[i] = MIN(MAX(early[i], 1), self.due[i]);
    return self;
}

const WlAgeRule *wl_age_rule_from_rule(const WlRule *rule)
{
    return rule->choose == age_rule_choose ? (const WlAgeRule *)rule : NULL;
}

WlSet wl_age_rule_decide(const WlAgeRule *self, const WlState *state)
{
    const WlGrid *grid = self->parent.grid;
    WlSet due = wl_grid_get_compulsory(grid, state), early = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = MIN(state->ages[i], WL_NEVER - 1);
        due |= (WlSet)(age >= self->due[i]) << i;
        early |= (WlSet)(age >= self->early[i]) << i;
    }
    return due != 0 ? due | early : 0;
}
