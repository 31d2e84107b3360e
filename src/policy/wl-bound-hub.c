#include "policy/wl-bound-hub.h"

#include "policy/wl-alone.h"

#include <math.h>

#define MOST_STATES 60000 /* the clock is coarsened to stay near this */
#define JOBS_EACH 4       /* ages at which a component's downtime is sampled */

typedef struct {
    double downtime, rate;
} Job;

static double count_ages(const WlGrid *grid)
{
    double ages = 0;
    for (guint i = 0; i < grid->n_components; i++)
        ages += grid->components[i]->last + 1;
    return ages;
}

double wl_bound_hub_count_states(const WlBoundHub *self)
{
    return self->n_clocks * count_ages(self->grid);
}

guint wl_bound_hub_find_level(const WlBoundHub *self, double downtime)
{
    guint level = 0;
    while (level + 1 < self->n_levels && self->levels[level + 1] <= downtime)
        level++;
    return level;
}

void wl_bound_hub_get_sound_range(const WlBoundHub *self, guint except, double *least, double *most)
{
    *least = *most = 1;
    for (guint i = 0; i < self->grid->n_components; i++) {
        if (i == except)
            continue;
        const WlStages *stages = self->grid->components[i];
        double safest = 1, riskiest = 0;
        for (guint age = 1; age <= stages->last; age++) {
            safest = MIN(safest, stages->ages[age].chance);
            riskiest = MAX(riskiest, stages->ages[age].chance);
        }
        *least *= 1 - riskiest;
        *most *= 1 - safest;
    }
}

/* The clock spans nearly all the waits between visits. */
static void choose_clock(WlBoundHub *self, double shortest_cycle, double hazard)
{
    double span = ceil(fmin(1.2 * shortest_cycle, 3 / hazard));
    double affordable = fmax(1, floor(MOST_STATES / count_ages(self->grid)));
    self->n_clocks = (guint)fmin(span, fmin(affordable, WL_BOUND_MAX_CLOCKS));
    self->tick = self->n_clocks / span;
}

/* The chance of a failure is concave in the hazard, so over a band it lies above its chord. */
static void choose_bands(WlBoundHub *self, double usual_hazard)
{
    static const double edges[WL_BOUND_BANDS - 1] = {0.25, 0.55, 0.9, 1.35, 1.9, 2.7, 4};
    double least, most;
    wl_bound_hub_get_sound_range(self, WL_NEVER, &least, &most);
    double lowest = -log(fmax(most, 1e-9));
    double spread = fmax(usual_hazard - lowest, 0.05 * usual_hazard + 1e-9), low = 0;
    for (guint band = 0; band < G_N_ELEMENTS(edges); band++) {
        double high = lowest + edges[band] * spread;
        double slope = exp(-low) * -expm1(low - high) / (high - low);
        self->bands[band] = (WlBoundBand){exp(-high), exp(-low), -expm1(-low) - slope * low, slope,
                                          -expm1(-high) / high};
        low = high;
    }
    self->bands[WL_BOUND_BANDS - 1] = (WlBoundBand){0, exp(-low), -expm1(-low), 0, 0};
}

/* How much less of the jobs' downtime would be rounded away with one more level. */
static double value_level(const WlBoundHub *self, const Job *jobs, guint n_jobs, double downtime)
{
    guint below = wl_bound_hub_find_level(self, downtime);
    double above = below + 1 < self->n_levels ? self->levels[below + 1] : INFINITY, rate = 0;
    for (guint job = 0; job < n_jobs; job++)
        if (jobs[job].downtime >= downtime && jobs[job].downtime < above)
            rate += jobs[job].rate;
    return rate * (downtime - self->levels[below]);
}

static void choose_levels(WlBoundHub *self, const Job *jobs, guint n_jobs)
{
    self->levels[0] = INFINITY;
    for (guint i = 0; i < self->grid->n_components; i++)
        for (guint age = 1; age <= self->grid->components[i]->last; age++)
            self->levels[0] = MIN(self->levels[0], self->grid->components[i]->ages[age].downtime);

    while (self->n_levels < WL_BOUND_MAX_LEVELS) {
        double best = 0, chosen = 0;
        for (guint job = 0; job < n_jobs; job++) {
            double value = value_level(self, jobs, n_jobs, jobs[job].downtime);
            if (value > best) {
                best = value;
                chosen = jobs[job].downtime;
            }
        }
        if (best == 0)
            return;
        guint place = self->n_levels++;
        for (; self->levels[place - 1] > chosen; place--)
            self->levels[place] = self->levels[place - 1];
        self->levels[place] = chosen;
    }
}

WlBoundHub wl_bound_hub_make(const WlGrid *grid)
{
    WlBoundHub self = {.grid = grid, .n_levels = 1};
    Job jobs[JOBS_EACH * WL_MAX_COMPONENTS];
    guint n_jobs = 0;
    double hazard = 0, shortest_cycle = INFINITY, job_rate = 0, downtime_rate = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *stages = grid->components[i];
        WlTally life = wl_alone_tally(stages, 0, wl_alone_find_best_age(stages, 0));
        WlTally paying =
            wl_alone_tally(stages, 0, wl_alone_find_best_age(stages, grid->visit_cost));
        hazard += life.failures / life.stages;
        shortest_cycle = fmin(shortest_cycle, paying.stages);
        job_rate += 1 / life.stages;
        downtime_rate += life.parts[WL_COST_DOWNTIME] / life.stages;
        for (guint job = 1; job <= JOBS_EACH; job++) {
            guint age = (guint)fmin(ceil(life.stages * job / JOBS_EACH), stages->last);
            jobs[n_jobs++] = (Job){stages->ages[age].downtime, job / life.stages};
        }
    }
    choose_clock(&self, shortest_cycle, hazard);
    choose_bands(&self, hazard);

    self.visit_rate = fmin(1, hazard + 1 / shortest_cycle);
    self.setup_rate = self.visit_rate * grid->visit_cost;
    if (grid->downtime == WL_DOWNTIME_LONGEST) {
        choose_levels(&self, jobs, n_jobs);
        self.setup_rate += self.visit_rate * downtime_rate / job_rate;
    }
    return self;
}
