/* A plan being changed, with its figures kept up to date. */
#pragma once

#include "plan/wl-trips-model.h"

typedef struct {
    double age; /* at the trip's start */
    double failures;
    double chance; /* of any failure */
    gsize cell;    /* counted from 1 */
} WlTripsWear;

typedef struct {
    double cost, time, reliability;
} WlTripsTally;

typedef struct {
    const WlTripsModel *model;
    guint8 *choices; /* by part, then leg */
    /* By leg, then part. Costs are of actions and repairs. */
    double *ages, *chances, *costs, *times;
    WlTripsTally *tallies; /* by leg */
    WlTripsWear *memory;   /* of hazards, since the same ages keep coming up */
    guint memory_shift;
    guint64 work; /* done so far, in steps of roughly equal time */
} WlTripsDraft;

WlTripsDraft *wl_trips_draft_new(const WlTripsModel *model, const guint8 *choices);
void wl_trips_draft_free(WlTripsDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTripsDraft, wl_trips_draft_free)

void wl_trips_draft_set(WlTripsDraft *self, const guint8 *choices);
/* After a part's choices changed in legs `first` to `last`. Returns the leg after the last whose
 * figures changed; those legs are left to be tallied. */
guint wl_trips_draft_follow(WlTripsDraft *self, guint part, guint first, guint last);
void wl_trips_draft_tally(WlTripsDraft *self, guint first, guint end);
/* The objective; INFINITY if a constraint is broken. */
double wl_trips_draft_get_value(const WlTripsDraft *self);

void wl_trips_draft_learn(WlTripsDraft *self, WlTripsWear *wear, guint part, guint leg);

/* Valid until the next call. */
static inline const WlTripsWear *wl_trips_draft_get_wear(WlTripsDraft *self, guint part, guint leg,
                                                         double age)
{
    const gsize cell = ((gsize)part * self->model->n_legs) + leg + 1;
    const guint64 hash = (wl_trips_bin(age, 0) + (cell * 0x2545f4914f6cdd1d)) * 0x9e3779b97f4a7c15;
    WlTripsWear *wear = &self->memory[hash >> self->memory_shift];
    self->work++;
    if (wear->age != age || wear->cell != cell) {
        *wear = (WlTripsWear){.age = age, .cell = cell};
        wl_trips_draft_learn(self, wear, part, leg);
    }
    return wear;
}
