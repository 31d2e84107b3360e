#include "policy/wl-stages.h"

#include <math.h>

/* The cumulative hazard that one part in a billion lives to see. */
#define NEGLIGIBLE_HAZARD 20.7

static WlStages *allocate(const WlStages *header, guint last)
{
    WlStages *self = g_malloc0(sizeof *self + (last + 1) * sizeof(WlAge));
    *self = *header;
    self->last = last;
    return self;
}

guint wl_stages_round(double age, double stage)
{
    return age > 0 ? (guint)fmin(floor(age / stage + 0.5), WL_NEVER - 1) : 0;
}

guint wl_stages_within(double limit, double stage)
{
    return (guint)fmin(floor(limit / stage * (1 + 1e-12)), WL_NEVER - 1);
}

static WlAge costs_at(const WlModel *model, const WlModelComponent *component, double age)
{
    return (WlAge){
        .preventive = wl_curve_value(&component->preventive_cost, age),
        .corrective = wl_curve_value(&component->corrective_cost, age),
        .downtime = model->downtime_cost_per_hour * wl_curve_value(&component->hours, age),
    };
}

static double chance_between(const WlLife *life, double from, double to)
{
    double later = wl_life_cumulative_hazard(life, to);
    if (isinf(later))
        return 1;
    return fmax(0, -expm1(wl_life_cumulative_hazard(life, from) - later));
}

/* Sums over the ages that one "this or older" stands for. */
typedef struct {
    double alive, stages;
    WlAge sums;
} Tail;

/* Adds a span of ages in which a part that enters spends `stages` and fails with `age.chance`. */
static void tail_add(Tail *tail, WlAge age, double stages)
{
    double failing = tail->alive * age.chance;
    tail->stages += tail->alive * stages;
    tail->sums.preventive += tail->alive * stages * age.preventive;
    tail->sums.corrective += failing * age.corrective;
    tail->sums.downtime += failing * age.downtime;
    tail->alive *= 1 - age.chance;
}

/* Ends the tail with an age that lasts until the part fails. */
static WlAge tail_close(Tail *tail, WlAge age)
{
    double stages = 1 / fmax(age.chance, 1e-15);
    age.chance = 1;
    tail_add(tail, age, stages);
    tail->sums.preventive /= tail->stages;
    tail->sums.chance = 1 / tail->stages;
    return tail->sums;
}

/* Steps widen with age, so that the longest tail takes a few thousand. */
static WlAge merge_from(const WlModel *model, const WlModelComponent *component, double stage,
                        guint first)
{
    Tail tail = {.alive = 1};
    double start = first - 1;
    while (true) {
        double width = fmax(1, floor(start / 200));
        WlAge age = costs_at(model, component, (start + (width + 1) / 2) * stage);
        age.chance = chance_between(&component->life, start * stage, (start + width) * stage);
        double each = -expm1(log1p(-age.chance) / width);
        if (!(tail.alive * (1 - age.chance) > 1e-9) || start > 1e15) {
            age.chance = each;
            return tail_close(&tail, age);
        }
        tail_add(&tail, age, each > 0 ? age.chance / each : width);
        start += width;
    }
}

static guint count_ages_lived(const WlLife *life, double stage)
{
    double enough = wl_life_cumulative_hazard(life, 0) + NEGLIGIBLE_HAZARD;
    guint low = 0, high = WL_MAX_STAGES;
    while (high - low > 1) {
        guint middle = (low + high) / 2;
        if (wl_life_cumulative_hazard(life, middle * stage) < enough)
            low = middle;
        else
            high = middle;
    }
    return high;
}

WlStages *wl_stages_new(const WlModel *model, guint component, double stage, bool published)
{
    const WlModelComponent *source = &model->components[component];
    WlStages header = {
        .limit = source->max_age > 0 ? wl_stages_within(source->max_age, stage) : WL_NEVER,
        .interval = WL_NEVER,
        .breakdown = source->breakdown_cost,
    };
    g_assert(header.limit > 0);
    if (source->current_interval > 0)
        header.interval = MAX(1, wl_stages_round(source->current_interval, stage));

    published = published && header.limit <= WL_MAX_STAGES;
    guint lived = count_ages_lived(&source->life, stage);
    header.forced = published || header.limit <= lived;

    WlStages *self = allocate(&header, header.forced ? header.limit : lived);
    for (guint age = 1; age <= self->last; age++) {
        double from = (age - 1) * stage, to = age * stage;
        self->ages[age] = costs_at(model, source, to);
        self->ages[age].chance = chance_between(&source->life, from, to);
        if (published)
            self->ages[age].chance *= wl_life_reliability(&source->life, from);
    }
    if (!self->forced)
        self->ages[self->last] = merge_from(model, source, stage, self->last);
    self->ages[0] = self->ages[1];
    return self;
}

WlStages *wl_stages_resize(const WlStages *self, guint last)
{
    WlStages *copy = allocate(self, self->forced ? self->last : last);
    for (guint age = 1; age <= copy->last; age++)
        copy->ages[age] = *wl_stages_at(self, age);
    if (copy->last < self->last) {
        Tail tail = {.alive = 1};
        for (guint age = last; age < self->last; age++)
            tail_add(&tail, self->ages[age], 1);
        copy->ages[last] = tail_close(&tail, self->ages[self->last]);
    }
    copy->ages[0] = copy->ages[1];
    return copy;
}

bool wl_stages_are_finite(const WlStages *self)
{
    for (guint age = 1; age <= self->last; age++) {
        const WlAge *at = &self->ages[age];
        /* Room is left for the sums that the solver makes. */
        if (!(at->chance + at->preventive + at->corrective + at->downtime + self->breakdown <
              1e100))
            return false;
    }
    return true;
}

double wl_stages_get_survival(const WlStages *self, guint age)
{
    double survival = 1;
    for (guint i = 1; i <= MIN(age, self->last); i++)
        survival *= 1 - self->ages[i].chance;
    if (age > self->last)
        survival *= self->forced ? 0 : pow(1 - self->ages[self->last].chance, age - self->last);
    return survival;
}
