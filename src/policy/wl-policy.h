/* A solved policy: the best decision for any state. Read-only, and safe from any thread. */
#pragma once

#include "policy/wl-model.h"

typedef struct WlPolicy WlPolicy;

typedef struct {
    guint ages[WL_MAX_COMPONENTS]; /* in stages; any value is accepted */
    WlSet failed;
} WlState;

typedef struct {
    WlSet service;
    double extra_cost; /* above the best choice */
} WlChoice;

/* The nearest whole number of stages. */
guint wl_policy_round_age(const WlPolicy *self, double age);

/* The oldest age, in stages, that is told apart: the mandatory limit, or "this or older". */
guint wl_policy_get_last_age(const WlPolicy *self, guint component);

WlSet wl_policy_decide(const WlPolicy *self, const WlState *state);

/* Fills up to `most` permitted choices, best first, and returns how many. */
guint wl_policy_rank(const WlPolicy *self, const WlState *state, WlChoice *choices, guint most);
