/* What decisions cost when the lives and costs are not those that they were made for. */
#pragma once

#include "policy/wl-age-rule.h"

/* A solution's policy, held fixed. The solution must outlive it. Safe from any thread. */
typedef struct WlTransfer WlTransfer;

WlTransfer *wl_transfer_new(const WlSolution *solution);
void wl_transfer_free(WlTransfer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTransfer, wl_transfer_free)

typedef struct {
    WlRule parent;
    WlTransfer *transfer;
} WlTransferRule;

/* The policy's decisions, for evaluating on `grid`. That has the solution's components and stage,
 * and is not trimmed, or it might hide ages that the policy tells apart. */
WlTransferRule wl_transfer_make_rule(WlTransfer *self, const WlGrid *grid);

/* Each component at today's interval; on failure where it has none. */
WlAgeRule wl_transfer_make_current_rule(const WlGrid *grid);

/* With the rule of ages that suits each grid: what each rule costs on the other's grid above what
 * it costs on its own, summed, per unit of use. Whatever the grids cost alike cancels, which leaves
 * twice the mean loss from planning for the wrong one. One noisy estimate, for averaging. */
double wl_transfer_estimate_mismatch(const WlGrid *first, const WlGrid *second, guint64 seed,
                                     guint n_visits);
