#include "policy/wl-layout.h"

static guint find_longest(const WlGrid *grid, guint except)
{
    guint longest = except == 0 && grid->n_components > 1 ? 1 : 0;
    for (guint i = 0; i < grid->n_components; i++)
        if (i != except && grid->components[i]->last > grid->components[longest]->last)
            longest = i;
    return longest;
}

WlLayout *wl_layout_new(const WlGrid *grid)
{
    g_assert(grid->n_components > 0 && grid->n_components <= WL_LAYOUT_MAX_COMPONENTS);

    guint n_sets = 1U << grid->n_components;
    WlLayout *self = g_malloc0(sizeof *self + n_sets * sizeof(WlLayoutTable));
    self->n_components = grid->n_components;
    self->n_sets = n_sets;
    self->across = find_longest(grid, G_MAXUINT);
    self->along = find_longest(grid, self->across);

    for (guint set = 1; set < n_sets; set++) {
        gsize size = 1;
        for (guint turn = 0; turn < grid->n_components; turn++) {
            guint component = (self->along + turn) % grid->n_components;
            if (wl_set_has(set, component))
                continue;
            self->tables[set].strides[component] = size;
            size *= wl_stages_get_oldest_left(grid->components[component]);
        }
        self->tables[set].start = self->n_states;
        self->n_states += size;
    }
    return self;
}
