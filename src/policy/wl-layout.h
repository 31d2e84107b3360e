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

/* Free with g_free(). */
WlLayout *wl_layout_new(const WlGrid *grid);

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
