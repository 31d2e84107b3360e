/* The decision model of one vehicle. Ages are in `unit`, money in `currency`. */
#pragma once

#include "fleet/wl-unit.h"
#include "stats/wl-curve.h"
#include "stats/wl-life.h"

#define WL_MAX_COMPONENTS 64

/* A set of components: bit i is the model's component i. */
typedef guint64 WlSet;

static inline WlSet wl_set_of(guint component)
{
    return (WlSet)1 << component;
}

static inline bool wl_set_has(WlSet set, guint component)
{
    return (set & wl_set_of(component)) != 0;
}

typedef struct {
    char *name;
    WlLife life;
    WlCurve corrective_cost;
    WlCurve preventive_cost;
    WlCurve hours;
    double breakdown_cost;
    double max_age;          /* the mandatory limit; 0 for none */
    double current_interval; /* today's practice; 0 for on failure */
} WlModelComponent;

typedef enum {
    WL_DOWNTIME_LONGEST,
    WL_DOWNTIME_SUM,
} WlDowntime;

typedef struct {
    WlUnit unit;
    char *currency; /* or NULL */
    double stage;   /* 0 leaves the choice to the solver */
    double downtime_cost_per_hour;
    double visit_cost;
    WlDowntime downtime;
    guint n_components;
    WlModelComponent *components;
} WlModel;

WlModel *wl_model_new(WlUnit unit);
WlModel *wl_model_copy(const WlModel *self);
/* A copy with only the components in `kept`, in their order. */
WlModel *wl_model_copy_subset(const WlModel *self, WlSet kept);
void wl_model_free(WlModel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlModel, wl_model_free)

/* Copies the component, with its name. */
void wl_model_add(WlModel *self, const WlModelComponent *component);
/* Its index, comparing as names compare; -1 if absent. */
int wl_model_find(const WlModel *self, const char *name);
