/* The model in whole stages, which every solver and strategy works on. Read-only once made. */
#pragma once

#include "policy/wl-policy.h"
#include "policy/wl-tally.h"

typedef struct {
    double stage;
    double visit_cost;
    WlDowntime downtime;
    guint n_components;
    WlStages *components[WL_MAX_COMPONENTS];
} WlGrid;

/* With every age that parts live to see. NULL where the model cannot be put in such stages. */
WlGrid *wl_grid_new(const WlModel *model, double stage, bool published, GError **error);
/* With only as many ages as keep the vehicle's cost right to 0.1%. */
WlGrid *wl_grid_new_trimmed(const WlModel *model, double stage, bool published, GError **error);
/* Does that to a new grid. What is left is meaningless if cancelled. */
void wl_grid_trim(WlGrid *self, const WlProgress *progress);
/* The same chances and costs, with ages counted far enough to see today's intervals. */
WlGrid *wl_grid_copy_for_intervals(const WlGrid *self);
WlGrid *wl_grid_ref(WlGrid *self);
void wl_grid_unref(WlGrid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlGrid, wl_grid_unref)

/* The components that have failed or reached their limit. */
WlSet wl_grid_get_compulsory(const WlGrid *self, const WlState *state);
/* Adds `weight` visits at which `service` is done. */
void wl_grid_tally_visit(const WlGrid *self, const WlState *state, WlSet service, double weight,
                         WlTally *tally);
/* Sets `state` to `ages`, `stages` later, with nothing failed. Ages stop at their last. */
void wl_grid_advance(const WlGrid *self, const guint *ages, guint stages, WlState *state);

static inline double wl_grid_join_downtime(const WlGrid *self, double first, double second)
{
    return self->downtime == WL_DOWNTIME_SUM ? first + second : MAX(first, second);
}

/* An age in stages, in the model's unit; 0 for WL_NEVER. */
static inline double wl_grid_to_unit(const WlGrid *self, guint age)
{
    return age == WL_NEVER ? 0 : age * self->stage;
}
