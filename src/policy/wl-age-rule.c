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
