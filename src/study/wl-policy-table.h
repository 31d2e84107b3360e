/* A policy as a table with a row for each state. Rows are worked out when asked for.
 *
 * States run in counting order, the last component fastest; each goes through its ages in working
 * order, then through them again as failed. A whole vehicle has more states than any integer or
 * scroll bar can tell apart, so a table holds one part of them: its first components are held at
 * one value each, as many as it takes to make the rest fit. */
#pragma once

#include "policy/wl-solution.h"

/* At this many, a list's height in pixels still fits an int with room to spare. */
#define WL_POLICY_TABLE_MOST_ROWS (1U << 23)

/* All zeros lets every state through. */
typedef struct {
    WlSet pinned; /* kept as they are in the table's anchor */
    bool no_failures;
    WlSet serviced; /* the decision includes all of these, */
    WlSet left;     /* none of these, */
    bool any_job;   /* and at least something */
} WlPolicyFilter;

typedef struct WlPolicyTable WlPolicyTable;

/* The part that `anchor` lies in. The solution must outlive the table. A part has at most
 * `most_rows` states, unless one component alone has more. */
WlPolicyTable *wl_policy_table_new(const WlSolution *solution, const WlPolicyFilter *filter,
                                   const WlState *anchor, guint most_rows);
void wl_policy_table_free(WlPolicyTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlPolicyTable, wl_policy_table_free)

/* The states of all parts together, before any filter by decision. */
double wl_policy_table_count_states(const WlPolicyTable *self);
/* The components held to make this part fit; none where it is the only part. */
WlSet wl_policy_table_get_held(const WlPolicyTable *self);
/* Whether a table anchored at this state would be the same part. */
bool wl_policy_table_shares_part(const WlPolicyTable *self, const WlState *anchor);
/* Moves the held components of `anchor` to the next or the previous part; false at either end. */
bool wl_policy_table_step_part(const WlPolicyTable *self, bool forward, WlState *anchor);

/* A filter by decision has to try each state, and keeps one bit for it. Tries up to `most_states`
 * more, adding rows only at the end. */
void wl_policy_table_search(WlPolicyTable *self, guint most_states);
bool wl_policy_table_is_complete(const WlPolicyTable *self);

/* The rows found so far. */
guint wl_policy_table_get_n_rows(const WlPolicyTable *self);
WlState wl_policy_table_get_state(const WlPolicyTable *self, guint row);
/* False where the state has no row, or none yet. An age past the last counts as the last. */
bool wl_policy_table_find(const WlPolicyTable *self, const WlState *state, guint *row);
