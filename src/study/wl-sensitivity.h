/* Which costs matter? Each figure that the records did not give is halved and doubled in turn, and
 * the workshop rule is revised for it. */
#pragma once

#include "policy/wl-revision.h"
#include "study/wl-result.h"

typedef enum {
    WL_FACTOR_DOWNTIME_COST,
    WL_FACTOR_VISIT_COST,
    WL_FACTOR_BREAKDOWN_COST,      /* the fleet-wide one */
    WL_FACTOR_OWN_BREAKDOWN_COSTS, /* those typed for single components, together */
    WL_FACTOR_HOURS,               /* those that are assumed, together */
    WL_FACTOR_CORRECTIVE_COST,     /* of one component */
    WL_FACTOR_PREVENTIVE_COST,     /* likewise */
} WlFactorKind;

typedef enum {
    WL_EFFECT_UNTESTED, /* the figure is 0, and so are its half and its double */
    WL_EFFECT_NONE,
    WL_EFFECT_SLIGHT, /* keeping the plan would cost under 1% extra */
    WL_EFFECT_MATTERS,
} WlEffect;

typedef enum {
    WL_TRIAL_HALF,
    WL_TRIAL_DOUBLE,
    WL_N_TRIALS,
} WlTrial;

typedef struct {
    WlFactorKind kind;
    WlSet components; /* those that it applies to */
    WlOrigin origin;  /* assumed or typed */
    double value;     /* a curve's at the median life; NAN for several figures */
    WlEffect effect;
    WlRevision trials[WL_N_TRIALS]; /* unless untested */
} WlFactor;

typedef struct {
    WlResult *result;
    GArray *factors; /* of WlFactor: assumed before typed, and then the weightiest first */
} WlSensitivity;

/* `options` are those of the result, or NULL. The result must have its strategies. */
WlSensitivity *wl_sensitivity_new(WlResult *result, const WlSolveOptions *options,
                                  WlProgress *progress, GError **error);
void wl_sensitivity_free(WlSensitivity *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSensitivity, wl_sensitivity_free)

/* What keeping the plan costs above the revised one, as a share of that. */
double wl_factor_get_loss(const WlFactor *self, WlTrial trial);
/* The trial that loses more. */
WlTrial wl_factor_get_worst(const WlFactor *self);
double wl_factor_get_worst_loss(const WlFactor *self);
