/* The second half of the pipeline: a study's policy, and what it saves. Never changed once made,
 * and shared between threads. Component indexes and sets are those of `solution->model`. */
#pragma once

#include "policy/wl-solution.h"
#include "store/wl-project.h"
#include "study/wl-study.h"

typedef struct {
    bool known; /* not where only the optimal policy was asked for */
    WlStrategyKind baseline;
    double per_unit;
    double fraction; /* of the baseline's cost */
    double per_year; /* for the fleet; NAN where its yearly use is unknown */
    double margin;   /* of `per_unit`, at 95%; 0 where neither cost is simulated */
    bool negligible; /* too small to tell from nothing, or below it */
} WlSaving;

typedef struct {
    WlStudy *study;
    WlSolution *solution;
    WlSaving saving;
    WlSaving over_rule; /* what the full policy saves against the two-age rule */
    /* The most that the policy can cost above the best possible, as a share of that; NAN where
     * nothing was proved. */
    double gap;
    bool restored;       /* read from the project, not solved again */
    GPtrArray *warnings; /* sentences: the study's, then the solver's */
} WlResult;

/* `options` may be NULL. With a `project`, takes its last result where the inputs are the same. */
WlResult *wl_result_new(WlStudy *study, const WlSolveOptions *options, WlProject *project,
                        WlProgress *progress, GError **error);
/* The project's last result; NULL unless the inputs are the same. */
WlResult *wl_result_restore(WlStudy *study, const WlSolveOptions *options, WlProject *project);
/* A group's result, for advice alone. With a `project`, it is kept there beside `fleet`'s. */
WlResult *wl_result_new_for_group(const WlResult *fleet, WlStudy *study,
                                  const WlSolveOptions *options, WlProject *project,
                                  WlProgress *progress, GError **error);
WlResult *wl_result_ref(WlResult *self);
void wl_result_unref(WlResult *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlResult, wl_result_unref)

/* Keeps it as the project's last result, unless it is coarse. */
bool wl_result_save(const WlResult *self, WlProject *project, GError **error);

/* A vehicle's age for each component, at its last reading; NAN where unknown. */
void wl_result_get_vehicle_ages(const WlResult *self, WlName vehicle,
                                double ages[WL_MAX_COMPONENTS]);

/* The state nearest to these ages, which must all be known. */
WlState wl_result_make_state(const WlResult *self, const double ages[WL_MAX_COMPONENTS],
                             WlSet failed);
