/* What a solver provides to stand behind WlPolicy. It puts WlPolicy first in its own struct. */
#pragma once

#include "policy/wl-grid.h"

typedef struct {
    guint (*rank)(const WlPolicy *self, const WlState *state, WlChoice *choices, guint most);
    /* What the solver needs to restore it. */
    GBytes *(*save)(const WlPolicy *self);
    void (*free)(WlPolicy *self);
} WlPolicyClass;

struct WlPolicy {
    const WlPolicyClass *class;
    WlGrid *grid; /* a reference */
};

void wl_policy_free(WlPolicy *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlPolicy, wl_policy_free)
