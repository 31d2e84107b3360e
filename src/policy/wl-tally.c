#include "policy/wl-tally.h"

void wl_tally_add(WlTally *self, const WlTally *other, double weight)
{
    for (guint part = 0; part < WL_N_COST_PARTS; part++)
        self->parts[part] += weight * other->parts[part];
    self->failures += weight * other->failures;
    self->visits += weight * other->visits;
    self->stages += weight * other->stages;
}

void wl_tally_add_jobs(WlTally *self, const WlStages *stages, guint age, double preventive,
                       double corrective)
{
    const WlAge *at = wl_stages_at(stages, age);
    self->parts[WL_COST_PREVENTIVE] += preventive * at->preventive;
    self->parts[WL_COST_CORRECTIVE] += corrective * at->corrective;
    self->parts[WL_COST_BREAKDOWN] += corrective * stages->breakdown;
    self->failures += corrective;
}

double wl_tally_get_cost(const WlTally *self)
{
    double cost = 0;
    for (guint part = 0; part < WL_N_COST_PARTS; part++)
        cost += self->parts[part];
    return cost;
}

double wl_tally_get_rate(const WlTally *self)
{
    return wl_tally_get_cost(self) / self->stages;
}
