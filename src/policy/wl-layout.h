/* Numbers the states just after a visit, which are those where some age is zero. Each serviced
 * set has a table over the ages, from 1 up, of the components that were left. */
#pragma once

#include "policy/wl-grid.h"

#define WL_LAYOUT_MAX_COMPONENTS 12

typedef struct {
    gsize start;
    gsize strides[WL_LAYOUT_MAX_COMPONENTS]; /* 0 for the serviced */
} WlLayoutTable;

typedef struct {
    guint n_components, n_sets;
    guint along;  /* the component whose ages are adjacent in memory */
    guint across; /* the one with most ages; the same as `along` only if there is no other */
    gsize n_states;
    WlLayoutTable tables[]; /* by set; the empty set has none */
} WlLayout;

guint wl_layout_choose_along(const WlGrid *grid);
guint wl_layout_choose_across(const WlGrid *grid);

/* Free with g_free(). */
WlLayout *wl_layout_new(const WlGrid *grid);

/* The ages in a state. `set` is left as its table; on entry it is that or an earlier one. */
void wl_layout_read_ages(const WlLayout *self, gsize state, guint *set, guint *ages);

/* Anchors are the states where `across` is new or "this or older". From any other, that component
 * only grows older until an anchor is reached, so the anchors' values fix all the rest. */
static inline bool wl_layout_is_anchor_age(const WlStages *across, guint age)
{
    return age == 0 || age == across->last;
}

/* The anchors in order, which ends with the vehicle all new. NULL if memory is short. */
gsize *wl_layout_list_anchors(const WlLayout *self, const WlGrid *grid, gsize *n_anchors);
double wl_layout_count_anchors(const WlGrid *grid);

/* The state after `serviced`, which is not empty. The others' ages are 1 or more. */
static inline gsize wl_layout_locate(const WlLayout *self, guint serviced, const guint *ages)
{
    const WlLayoutTable *table = &self->tables[serviced];
    gsize index = table->start;
    for (guint i = 0; i < self->n_components; i++)
        index += table->strides[i] * ((gsize)ages[i] - 1);
    return index;
}

/* The components whose age is zero. */
static inline guint wl_layout_get_new(const WlLayout *self, const guint *ages)
{
    guint set = 0;
    for (guint i = 0; i < self->n_components; i++)
        set |= (guint)(ages[i] == 0) << i;
    return set;
}

/* The state with these ages, of which one or more is zero. */
static inline gsize wl_layout_locate_ages(const WlLayout *self, const guint *ages)
{
    return wl_layout_locate(self, wl_layout_get_new(self, ages), ages);
}
