/* The step of dynamic programming that the budget's front and its assignment share: extend partial
 * assignments by one vehicle, and keep those that no other beats on both cost and risk. */
#pragma once

#include "plan/wl-budget-ladder.h"

typedef struct {
    gint64 cost;
    double risk;
    guint32 trail; /* the caller's; handed down unchanged */
    guint8 plan;   /* of the latest vehicle */
} WlBudgetState;

typedef struct {
    GArray *list; /* of WlBudgetState: cost rises, risk falls */
    guint64 work; /* states looked at so far */
    GArray *spare[2];
} WlBudgetStates;

/* Starts with one state, of no cost and no risk. */
WlBudgetStates *wl_budget_states_new(void);
void wl_budget_states_free(WlBudgetStates *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBudgetStates, wl_budget_states_free)

/* Each option's cost and risk are added, and its plan is noted. False, with the list as it was, if
 * there would be more than `most` states. */
bool wl_budget_states_extend(WlBudgetStates *self, const WlBudgetState *options, guint n_options,
                             guint most);
