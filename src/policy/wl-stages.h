/* One component with its age counted in whole stages: its chances and costs by age. */
#pragma once

#include "policy/wl-model.h"

/* An age or a wait, in stages, that never comes. */
#define WL_NEVER G_MAXUINT
/* No more ages than this are told apart. */
#define WL_MAX_STAGES 50000

typedef struct {
    double chance; /* of failing in the stage that ends at this age */
    double preventive;
    double corrective;
    double downtime; /* the job's hours, as money */
} WlAge;

typedef struct {
    guint last;     /* the mandatory limit if `forced`, else "this or older" */
    bool forced;    /* service is compulsory at `last` */
    guint limit;    /* or WL_NEVER; beyond `last` where parts do not live to see it */
    guint interval; /* today's practice, or WL_NEVER */
    double breakdown;
    WlAge ages[]; /* 0 to `last`; 0 repeats 1, as nothing happens before a stage has been run */
} WlStages;

/* Tells apart every age that parts live to see. `published` applies only under a mandatory limit,
 * which must not be shorter than the stage. Free with g_free(). */
WlStages *wl_stages_new(const WlModel *model, guint component, double stage, bool published);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlStages, g_free)

/* A copy that ends at `last`. Ages cut off are merged into it, keeping the mean life and the mean
 * cost of a failure. Ages added repeat the old last one. A forced component keeps its length. */
WlStages *wl_stages_resize(const WlStages *self, guint last);

bool wl_stages_are_finite(const WlStages *self);
/* The share of parts that reach `age` if left alone. */
double wl_stages_get_survival(const WlStages *self, guint age);

/* The nearest whole number of stages, below WL_NEVER. */
guint wl_stages_round(double age, double stage);
/* The whole stages within a limit, which is never overrun. */
guint wl_stages_within(double limit, double stage);

/* The oldest age at which the component can be left alone. */
static inline guint wl_stages_get_oldest_left(const WlStages *self)
{
    return self->forced ? self->last - 1 : self->last;
}

static inline const WlAge *wl_stages_at(const WlStages *self, guint age)
{
    return &self->ages[MIN(age, self->last)];
}

/* What a failure costs above a preventive job, whatever else is serviced. */
static inline double wl_stages_get_penalty(const WlStages *self, guint age)
{
    return self->ages[age].corrective + self->breakdown - self->ages[age].preventive;
}
