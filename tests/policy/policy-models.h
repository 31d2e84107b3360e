/* Models for the policy tests and benchmarks. */
#pragma once

#include "policy/wl-solution.h"

/* A component with a Weibull life and constant costs. */
WlModelComponent policy_models_make_part(double shape, double scale, double preventive,
                                         double corrective, double hours);

/* Adds a component under a name of its own. */
void policy_models_add(WlModel *model, WlModelComponent component);

/* A seeded model with a stage of 1,000 and lives of a few to `longest` stages, of mixed families,
 * cost curves and downtime modes. Without `limited`, only some have a mandatory limit. */
WlModel *policy_models_make_random(guint32 seed, guint n_components, guint longest, bool limited);

/* A seeded truck with a stage of 5,000, lives of 40,000 to 500,000, and an oil change with a
 * mandatory limit. About one component in eight does not wear out. */
WlModel *policy_models_make_truck(guint32 seed, guint n_components);

/* One of tests/data/models, such as "bus-3". */
WlModel *policy_models_read(const char *name);

/* Solves it, and asserts what must hold of every solution. */
WlSolution *policy_models_solve(const WlModel *model, WlSolveOptions options);
