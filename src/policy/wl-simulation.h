/* Runs a vehicle under any rule, from visit to visit. Each component draws its lives from its own
 * stream, so rules run with one seed meet the same parts.
 *
 * Most of the noise is luck with failures, and is taken out: each stage of a part's life is charged
 * its chance of failing times about what a failure costs, and each failure is refunded that much.
 * These cancel on average whatever the amounts, so the result stays unbiased. */
#pragma once

#include "policy/wl-age-rule.h"

/* Tables for one grid, which must outlive it. Read-only, and safe from any thread. */
typedef struct WlSimulation WlSimulation;

WlSimulation *wl_simulation_new(const WlGrid *grid);
void wl_simulation_free(WlSimulation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSimulation, wl_simulation_free)

/* Only the cost per stage, as fast as can be. */
double wl_simulation_try(const WlSimulation *self, const WlAgeRule *rule, guint64 seed,
                         guint n_visits);

/* Returns half the 95% interval of the cost per stage. The result is meaningless if cancelled. */
double wl_simulation_run(const WlRule *rule, guint64 seed, guint n_visits, WlTally *tally,
                         const WlProgress *progress);
