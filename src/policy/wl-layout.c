#include "policy/wl-layout.h"

static guint find_longest(const WlGrid *grid, guint except)
{
    guint longest = except == 0 && grid->n_components > 1 ? 1 : 0;
    for (guint i = 0; i < grid->n_components; i++)
        if (i != except && grid->components[i]->last > grid->components[longest]->last)
            longest = i;
    return longest;
}

guint wl_layout_choose_across(const WlGrid *grid)
{
    return find_longest(grid, G_MAXUINT);
}

guint wl_layout_choose_along(const WlGrid *grid)
{
    return find_longest(grid, wl_layout_choose_across(grid));
}

WlLayout *wl_layout_new(const WlGrid *grid)
{
    g_assert(grid->n_components > 0 && grid->n_components <= WL_LAYOUT_MAX_COMPONENTS);

    guint n_sets = 1U << grid->n_components;
    WlLayout *self = g_malloc0(sizeof *self + n_sets * sizeof(WlLayoutTable));
    self->n_components = grid->n_components;
    self->n_sets = n_sets;
    self->across = wl_layout_choose_across(grid);
    self->along = wl_layout_choose_along(grid);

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

static gsize get_table_end(const WlLayout *self, guint set)
{
    return set + 1 < self->n_sets ? self->tables[set + 1].start : self->n_states;
}

void wl_layout_read_ages(const WlLayout *self, gsize state, guint *set, guint *ages)
{
    while (state >= get_table_end(self, *set))
        ++*set;
    const WlLayoutTable *table = &self->tables[*set];
    gsize rest = state - table->start;
    for (guint turn = self->n_components; turn-- > 0;) {
        guint component = (self->along + turn) % self->n_components;
        gsize stride = table->strides[component];
        ages[component] = stride > 0 ? (guint)(rest / stride) + 1 : 0;
        rest = stride > 0 ? rest % stride : rest;
    }
}

double wl_layout_count_anchors(const WlGrid *grid)
{
    guint across = wl_layout_choose_across(grid);
    double all = 1, none_new = 1;
    for (guint i = 0; i < grid->n_components; i++) {
        if (i == across)
            continue;
        all *= wl_stages_get_oldest_left(grid->components[i]) + 1;
        none_new *= wl_stages_get_oldest_left(grid->components[i]);
    }
    return grid->components[across]->forced ? all : 2 * all - none_new;
}

gsize *wl_layout_list_anchors(const WlLayout *self, const WlGrid *grid, gsize *n_anchors)
{
    const WlStages *across = grid->components[self->across];
    gsize *anchors = g_try_new(gsize, (gsize)wl_layout_count_anchors(grid));
    *n_anchors = 0;
    for (guint set = 1; anchors != NULL && set < self->n_sets; set++) {
        gsize start = self->tables[set].start, end = get_table_end(self, set);
        gsize run = end - start, gap = 0;
        if (!wl_set_has(set, self->across)) {
            if (across->forced)
                continue;
            run = self->tables[set].strides[self->across];
            gap = run * (across->last - 1);
        }
        for (gsize first = start + gap; first < end; first += run + gap)
            for (gsize state = first; state < first + run; state++)
                anchors[(*n_anchors)++] = state;
    }
    return anchors;
}
