#include "policy/wl-bound-tiers.h"

#include "policy/wl-alone.h"

#include <math.h>

#define THINNING 0.75 /* a tier has at most this share of the jobs of the one below */

/* A component's usual job. */
typedef struct {
    double downtime, rate;
} Job;

static double sum_rates_above(const Job *jobs, guint n_jobs, double downtime)
{
    double rate = 0;
    for (guint i = 0; i < n_jobs; i++)
        rate += jobs[i].downtime > downtime ? jobs[i].rate : 0;
    return rate;
}

/* Where the tier above the one that starts at `start` should start; INFINITY for nowhere. */
static double find_next_start(const Job *jobs, guint n_jobs, double start)
{
    double most_rate = THINNING * sum_rates_above(jobs, n_jobs, start), next = INFINITY;
    for (guint i = 0; i < n_jobs; i++) {
        double rate = sum_rates_above(jobs, n_jobs, jobs[i].downtime);
        if (rate > 0 && rate <= most_rate)
            next = fmin(next, jobs[i].downtime);
    }
    return next;
}

static WlStages *cut_stages(const WlStages *stages, double start, double end, double share)
{
    WlStages *cut = wl_stages_resize(stages, stages->last);
    cut->breakdown *= share;
    for (guint age = 0; age <= cut->last; age++) {
        WlAge *at = &cut->ages[age];
        at->preventive *= share;
        at->corrective *= share;
        at->downtime = CLAMP(at->downtime, start, end) - start;
    }
    return cut;
}

WlBoundTiers *wl_bound_tiers_new(const WlGrid *grid, guint most)
{
    g_assert(most <= WL_BOUND_MAX_TIERS);
    Job jobs[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *stages = grid->components[i];
        WlTally life = wl_alone_tally(stages, 0, wl_alone_find_best_age(stages, 0));
        guint age = (guint)fmin(ceil(life.stages), stages->last);
        jobs[i] = (Job){stages->ages[age].downtime, 1 / life.stages};
    }

    WlBoundTiers *self = g_new0(WlBoundTiers, 1);
    double starts[WL_BOUND_MAX_TIERS + 1] = {0};
    for (double start = -1; isfinite(start);) {
        bool more = ++self->count < most && grid->downtime == WL_DOWNTIME_LONGEST;
        starts[self->count] = start =
            more ? find_next_start(jobs, grid->n_components, start) : INFINITY;
    }

    for (guint i = 0; i < grid->n_components; i++) {
        guint reach = 1;
        while (reach < self->count && jobs[i].downtime > starts[reach])
            reach++;
        self->reach[i] = reach;
        for (guint tier = 0; tier < reach; tier++) {
            WlGrid *cut = &self->grids[tier];
            self->places[i][tier] = cut->n_components;
            cut->components[cut->n_components++] =
                cut_stages(grid->components[i], starts[tier], starts[tier + 1], 1.0 / reach);
        }
    }
    self->grids[0].visit_cost = grid->visit_cost;
    for (guint tier = 0; tier < self->count; tier++) {
        self->grids[tier].stage = grid->stage;
        self->grids[tier].downtime = grid->downtime;
        self->hubs[tier] = wl_bound_hub_make(&self->grids[tier]);
    }
    return self;
}

void wl_bound_tiers_free(WlBoundTiers *self)
{
    for (guint tier = 0; tier < self->count; tier++)
        for (guint i = 0; i < self->grids[tier].n_components; i++)
            g_free(self->grids[tier].components[i]);
    g_free(self);
}
