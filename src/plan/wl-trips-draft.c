#include "plan/wl-trips-draft.h"

#define MOST_MEMORY_BITS 16
/* A hazard's work, where recalling one is 1. */
#define HAZARD_WORK 3

WlTripsDraft *wl_trips_draft_new(const WlTripsModel *model, const guint8 *choices)
{
    const gsize n_cells = wl_trips_model_count_cells(model);
    const guint memory_bits = MIN(g_bit_storage(n_cells) + 7, MOST_MEMORY_BITS);
    WlTripsDraft *self = g_new(WlTripsDraft, 1);
    *self = (WlTripsDraft){
        .model = model,
        .choices = g_malloc0(n_cells),
        .ages = g_new0(double, n_cells),
        .chances = g_new0(double, n_cells),
        .costs = g_new0(double, n_cells),
        .times = g_new0(double, n_cells),
        .tallies = g_new0(WlTripsTally, model->n_legs),
        .memory = g_new0(WlTripsWear, (gsize)1 << memory_bits),
        .memory_shift = 64 - memory_bits,
    };
    wl_trips_draft_set(self, choices);
    return self;
}

void wl_trips_draft_free(WlTripsDraft *self)
{
    g_free(self->choices);
    g_free(self->ages);
    g_free(self->chances);
    g_free(self->costs);
    g_free(self->times);
    g_free(self->tallies);
    g_free(self->memory);
    g_free(self);
}

void wl_trips_draft_set(WlTripsDraft *self, const guint8 *choices)
{
    const WlTripsModel *model = self->model;
    memcpy(self->choices, choices, wl_trips_model_count_cells(model));
    for (guint p = 0; p < model->n_parts; p++)
        wl_trips_draft_follow(self, p, 0, model->n_legs - 1);
    wl_trips_draft_tally(self, 0, model->n_legs);
}

void wl_trips_draft_learn(WlTripsDraft *self, WlTripsWear *wear, guint part, guint leg)
{
    wear->failures = wl_trips_count_failures(&self->model->parts[part].life, wear->age,
                                             self->model->legs[leg].length);
    wear->chance = -expm1(-wear->failures);
    self->work += HAZARD_WORK;
}

guint wl_trips_draft_follow(WlTripsDraft *self, guint part, guint first, guint last)
{
    const WlTripsModel *model = self->model;
    const WlTripsPart *subject = &model->parts[part];
    const guint8 *row = &self->choices[part * model->n_legs];
    double age = subject->age;
    if (first > 0)
        age = self->ages[((first - 1) * model->n_parts) + part] + model->legs[first - 1].length;
    for (guint l = first; l < model->n_legs; l++) {
        const gsize at = (l * model->n_parts) + part;
        const WlTripsOption *option = &subject->options[row[l]];
        age *= option->factor;
        if (l > last && age == self->ages[at])
            return l;
        const WlTripsWear *wear = wl_trips_draft_get_wear(self, part, l, age);
        self->ages[at] = age;
        self->chances[at] = wear->chance;
        self->costs[at] = option->cost + (subject->repair_cost * wear->failures);
        self->times[at] = option->time;
        age += model->legs[l].length;
    }
    return model->n_legs;
}

void wl_trips_draft_tally(WlTripsDraft *self, guint first, guint end)
{
    const WlTripsModel *model = self->model;
    for (guint l = first; l < end; l++) {
        const gsize at = l * model->n_parts;
        const double reliability = wl_trips_model_get_reliability(model, &self->chances[at]);
        double cost = model->penalty * (1 - reliability), time = 0;
        for (guint p = 0; p < model->n_parts; p++) {
            cost += self->costs[at + p];
            time += self->times[at + p];
        }
        self->tallies[l] = (WlTripsTally){cost, time, reliability};
    }
    self->work += (end - first) * (1 + (model->n_parts / 8));
}

double wl_trips_draft_get_value(const WlTripsDraft *self)
{
    double value = 0, spent = 0;
    for (guint l = 0; l < self->model->n_legs; l++) {
        const WlTripsLeg *leg = &self->model->legs[l];
        const WlTripsTally *tally = &self->tallies[l];
        spent += tally->cost;
        if (spent > leg->cap || tally->time > leg->room || tally->reliability < leg->floor)
            return INFINITY;
        value += (leg->per_cost * tally->cost) + (leg->per_time * tally->time) +
                 (leg->per_risk * (1 - tally->reliability));
    }
    return value;
}
