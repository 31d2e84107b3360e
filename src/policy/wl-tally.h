/* What a strategy spends over some stages, which may be expected amounts. */
#pragma once

#include "policy/wl-solution.h"
#include "policy/wl-stages.h"

typedef struct {
    double parts[WL_N_COST_PARTS];
    double failures, visits, stages;
} WlTally;

void wl_tally_add(WlTally *self, const WlTally *other, double weight);
/* Adds jobs on one component, less the downtime and the visit, which jobs share. */
void wl_tally_add_jobs(WlTally *self, const WlStages *stages, guint age, double preventive,
                       double corrective);
double wl_tally_get_cost(const WlTally *self);
/* The cost per stage. */
double wl_tally_get_rate(const WlTally *self);
