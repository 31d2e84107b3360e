/* One component on its own, paying for its own visits. Ages are in stages. */
#pragma once

#include "policy/wl-tally.h"

/* One life, ended by failure or by service at `interval`, which may be WL_NEVER. */
WlTally wl_alone_tally(const WlStages *stages, double visit_cost, guint interval);

/* The cheapest interval; WL_NEVER where early service does not pay. */
guint wl_alone_find_best_age(const WlStages *stages, double visit_cost);

/* The least cost per stage if, with chance `opportunity` a stage, it can be serviced with no
 * visit or downtime to pay. `values`, unless NULL, gets what each age up to the last costs in
 * the long run above a new part. */
double wl_alone_solve(const WlStages *stages, double visit_cost, double opportunity,
                      double *values);

/* Barlow and Hunter's interval, in the life's unit, for a preventive job that costs `cost_ratio`
 * of a failure; 0 where the formula does not apply. */
double wl_alone_barlow_hunter(const WlLife *life, double cost_ratio);
