#include "policy/wl-policy-private.h"

void wl_policy_free(WlPolicy *self)
{
    if (self == NULL)
        return;
    wl_grid_unref(self->grid);
    self->class->free(self);
}

guint wl_policy_round_age(const WlPolicy *self, double age)
{
    return wl_stages_round(age, self->grid->stage);
}

guint wl_policy_get_last_age(const WlPolicy *self, guint component)
{
    g_return_val_if_fail(component < self->grid->n_components, 0);
    const WlStages *stages = self->grid->components[component];
    return stages->limit <= WL_MAX_STAGES ? stages->limit : stages->last;
}

WlSet wl_policy_decide(const WlPolicy *self, const WlState *state)
{
    WlChoice best;
    wl_policy_rank(self, state, &best, 1);
    return best.service;
}

guint wl_policy_rank(const WlPolicy *self, const WlState *state, WlChoice *choices, guint most)
{
    return self->class->rank(self, state, choices, most);
}
