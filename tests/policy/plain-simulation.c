#include "plain-simulation.h"

#include <math.h>

#define N_BATCHES 50

static double draw_life(GRand *random, const WlLife *life)
{
    double drawn;
    do
        drawn = wl_life_quantile(life, g_rand_double(random));
    while (drawn <= 0);
    return drawn;
}

static void pay(const WlModel *model, const WlState *state, WlSet service, WlStrategy *sums)
{
    double hours = 0;
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        double age = state->ages[i] * model->stage;
        if (!wl_set_has(service, i))
            continue;
        if (wl_set_has(state->failed, i)) {
            sums->parts[WL_COST_CORRECTIVE] += wl_curve_value(&component->corrective_cost, age);
            sums->parts[WL_COST_BREAKDOWN] += component->breakdown_cost;
            sums->failures_per_unit++;
        } else {
            sums->parts[WL_COST_PREVENTIVE] += wl_curve_value(&component->preventive_cost, age);
        }
        double job = wl_curve_value(&component->hours, age);
        hours = model->downtime == WL_DOWNTIME_SUM ? hours + job : fmax(hours, job);
    }
    sums->parts[WL_COST_DOWNTIME] += hours * model->downtime_cost_per_hour;
    sums->parts[WL_COST_VISITS] += model->visit_cost;
    sums->visits_per_unit++;
}

WlSet plain_simulation_follow_plans(const WlSolution *solution, const WlState *state, guint clock)
{
    WlSet due = state->failed, early = 0;
    for (guint i = 0; i < solution->model->n_components; i++) {
        const WlComponentPlan *plan = &solution->plans[i];
        double age = state->ages[i] * solution->model->stage;
        due |= (WlSet)(plan->due_age > 0 && age >= plan->due_age) << i;
        early |= (WlSet)(plan->opportunity_age > 0 && age >= plan->opportunity_age) << i;
    }
    return due != 0 ? due | early : 0;
}

WlStrategy plain_simulation_run(const WlSolution *solution, PlainDecide decide, guint n_stages)
{
    const WlModel *model = solution->model;
    g_autoptr(GRand) random = g_rand_new_with_seed(1999);
    WlState state = {0};
    double lives[WL_MAX_COMPONENTS], squares = 0;
    for (guint i = 0; i < model->n_components; i++)
        lives[i] = draw_life(random, &model->components[i].life);

    WlStrategy sums = {0};
    guint batch_stages = n_stages / N_BATCHES;
    for (guint clock = 1; clock <= batch_stages * N_BATCHES; clock++) {
        WlSet service = state.failed = 0;
        for (guint i = 0; i < model->n_components; i++) {
            double age = ++state.ages[i] * model->stage, limit = model->components[i].max_age;
            state.failed |= age >= lives[i] ? wl_set_of(i) : 0;
            service |= limit > 0 && age + model->stage > limit ? wl_set_of(i) : 0;
        }
        service |= state.failed | decide(solution, &state, clock);
        if (service != 0)
            pay(model, &state, service, &sums);
        for (guint i = 0; i < model->n_components; i++)
            if (wl_set_has(service, i)) {
                state.ages[i] = 0;
                lives[i] = draw_life(random, &model->components[i].life);
            }
        if (clock % batch_stages == 0) {
            double before = sums.cost_per_unit;
            sums.cost_per_unit = 0;
            for (guint part = 0; part < WL_N_COST_PARTS; part++)
                sums.cost_per_unit += sums.parts[part];
            squares += pow(sums.cost_per_unit - before, 2);
        }
    }

    double use = batch_stages * N_BATCHES * model->stage;
    sums.margin = sqrt(fmax(0, squares - pow(sums.cost_per_unit, 2) / N_BATCHES)) / use;
    sums.cost_per_unit /= use;
    sums.failures_per_unit /= use;
    sums.visits_per_unit /= use;
    for (guint part = 0; part < WL_N_COST_PARTS; part++)
        sums.parts[part] /= use;
    return sums;
}
