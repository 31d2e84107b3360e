#include "policy/wl-simulation.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#define N_BATCHES 40

typedef struct {
    GRand *random;
    double *survival; /* by age */
    double remaining; /* stages until it fails */
} Part;

typedef struct {
    const WlRule *rule;
    guint ages[WL_MAX_COMPONENTS];
    Part parts[WL_MAX_COMPONENTS];
} Vehicle;

static void renew(Part *part, const WlStages *stages)
{
    double draw = 1 - g_rand_double(part->random), oldest = part->survival[stages->last];
    if (draw <= oldest) {
        double chance = stages->ages[stages->last].chance;
        part->remaining = stages->last + 1;
        if (!stages->forced)
            part->remaining += floor(log(draw / oldest) / log1p(-chance));
        return;
    }
    guint low = 0;
    for (guint span = stages->last; span > 1; span -= span / 2)
        low += draw <= part->survival[low + span / 2] ? span / 2 : 0;
    part->remaining = low + 1;
}

static Vehicle *vehicle_new(const WlRule *rule, guint64 seed)
{
    Vehicle *self = g_new0(Vehicle, 1);
    self->rule = rule;
    for (guint i = 0; i < rule->grid->n_components; i++) {
        const WlStages *stages = rule->grid->components[i];
        const guint32 seeds[] = {(guint32)seed, (guint32)(seed >> 32), i};
        Part *part = &self->parts[i];
        part->random = g_rand_new_with_seed_array(seeds, G_N_ELEMENTS(seeds));
        part->survival = g_new(double, stages->last + 1);
        part->survival[0] = 1;
        for (guint age = 1; age <= stages->last; age++)
            part->survival[age] = part->survival[age - 1] * (1 - stages->ages[age].chance);
        renew(part, stages);
    }
    return self;
}

static void vehicle_free(Vehicle *self)
{
    for (guint i = 0; i < self->rule->grid->n_components; i++) {
        g_rand_free(self->parts[i].random);
        g_free(self->parts[i].survival);
    }
    g_free(self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Vehicle, vehicle_free)

static double get_stages_to_visit(const Vehicle *self)
{
    guint wait = self->rule->wait(self->rule, self->ages);
    double stages = wait == WL_NEVER ? INFINITY : (double)wait;
    for (guint i = 0; i < self->rule->grid->n_components; i++)
        stages = MIN(stages, self->parts[i].remaining);
    return stages;
}

static void advance(const Vehicle *self, double stages, WlState *state)
{
    wl_grid_advance(self->rule->grid, self->ages, (guint)MIN(stages, WL_MAX_STAGES), state);
}

static void run_to_visit(Vehicle *self, WlTally *tally)
{
    const WlGrid *grid = self->rule->grid;
    double stages = get_stages_to_visit(self);
    WlState state;
    advance(self, stages, &state);
    for (guint i = 0; i < grid->n_components; i++) {
        self->parts[i].remaining -= stages;
        state.failed |= (WlSet)(self->parts[i].remaining <= 0) << i;
    }

    WlSet service = self->rule->choose(self->rule, &state);
    tally->stages += stages;
    wl_grid_tally_visit(grid, &state, service, 1, tally);
    for (guint i = 0; i < grid->n_components; i++) {
        self->ages[i] = wl_set_has(service, i) ? 0 : state.ages[i];
        if (wl_set_has(service, i))
            renew(&self->parts[i], grid->components[i]);
    }
}

double wl_simulation_run(const WlRule *rule, guint64 seed, guint n_visits, WlTally *tally,
                         const WlProgress *progress)
{
    g_autoptr(Vehicle) vehicle = vehicle_new(rule, seed);
    /* The first batch only lets the ages spread out, and is not counted. */
    WlTally batches[N_BATCHES + 1] = {0};
    *tally = (WlTally){0};
    for (guint batch = 0; batch <= N_BATCHES; batch++) {
        for (guint i = 0; i <= n_visits / N_BATCHES && !wl_progress_is_cancelled(progress); i++)
            run_to_visit(vehicle, &batches[batch]);
        wl_tally_add(tally, &batches[batch], batch > 0);
    }

    double rate = wl_tally_get_rate(tally), squares = 0;
    for (guint batch = 1; batch <= N_BATCHES; batch++)
        squares += pow(wl_tally_get_cost(&batches[batch]) - rate * batches[batch].stages, 2);
    return gsl_cdf_tdist_Pinv(0.975, N_BATCHES - 1) * sqrt(squares * N_BATCHES / (N_BATCHES - 1)) /
           tally->stages;
}

void wl_simulation_sample(const WlRule *rule, guint64 seed, WlState *states, guint count)
{
    g_autoptr(Vehicle) vehicle = vehicle_new(rule, seed);
    WlTally tally = {0};
    for (guint i = 0; i < 200; i++)
        run_to_visit(vehicle, &tally);

    /* An irrational spacing, so as not to keep step with a periodic rule. */
    double spacing = tally.stages / 200 * 5 * G_PI, moment = tally.stages;
    for (guint i = 0; i < count; i++) {
        moment += spacing;
        while (tally.stages + get_stages_to_visit(vehicle) <= moment)
            run_to_visit(vehicle, &tally);
        advance(vehicle, floor(moment - tally.stages), &states[i]);
    }
}
