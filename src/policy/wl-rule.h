/* A way of deciding, as the evaluators see it. Implementations put this first in their struct. */
#pragma once

#include "policy/wl-grid.h"

typedef struct WlRule WlRule;

struct WlRule {
    const WlGrid *grid;
    /* From the ages just after a visit, the stages until the next one if nothing fails: 1 or
     * more, or WL_NEVER. */
    guint (*wait)(const WlRule *self, const guint *ages);
    /* What to service at a visit. Never empty, and holds all that is compulsory. */
    WlSet (*choose)(const WlRule *self, const WlState *state);
    /* May stand in for `wait` where that is slow, though only a simulation can then cost the rule.
     * It need look no further than `horizon`. */
    guint (*wait_within)(const WlRule *self, const guint *ages, guint horizon);
};

/* By `wait`, or by `wait_within` where that is all the rule has. */
static inline guint wl_rule_find_wait(const WlRule *self, const guint *ages, guint horizon)
{
    return self->wait != NULL ? self->wait(self, ages) : self->wait_within(self, ages, horizon);
}
