#include "plan/wl-trips-walk.h"

typedef struct {
    guint part, leg;
    guint8 choice;
} Change;

static guint pick(WlRandom *random, guint n)
{
    return (guint)(((wl_random_next(random) >> 32) * n) >> 32);
}

static guint8 *get_cell(WlTripsDraft *draft, const Change *change)
{
    return &draft->choices[(change->part * draft->model->n_legs) + change->leg];
}

static Change pick_change(WlTripsDraft *draft, guint leg, WlRandom *random)
{
    Change change = {pick(random, draft->model->n_parts), leg};
    const guint n_options = draft->model->parts[change.part].n_options;
    change.choice = (*get_cell(draft, &change) + 1 + pick(random, n_options - 1)) % n_options;
    return change;
}

/* One change, an action moved to the next break or back, or two changes; returns how many. */
static guint pick_move(WlTripsDraft *draft, WlRandom *random, Change *changes)
{
    const guint n_legs = draft->model->n_legs, leg = pick(random, n_legs);
    const guint kind = pick(random, 5);
    changes[0] = pick_change(draft, leg, random);
    if (kind == 0)
        return 1;
    if (kind > 2) {
        changes[1] = pick_change(draft, kind == 3 ? leg : pick(random, n_legs), random);
        return 2;
    }
    changes[1] = (Change){changes[0].part, (leg + 1) % n_legs, *get_cell(draft, &changes[0])};
    changes[0].choice = *get_cell(draft, &changes[1]);
    return changes[0].choice == changes[1].choice ? 0 : 2;
}

/* Makes the change, and turns it into its own undoing. */
static void exchange(WlTripsDraft *draft, Change *change)
{
    guint8 *cell = get_cell(draft, change);
    const guint8 former = *cell;
    *cell = change->choice;
    change->choice = former;
}

static bool fits_in_break(WlTripsDraft *draft, guint leg)
{
    const WlTripsModel *model = draft->model;
    double time = 0;
    for (guint p = 0; p < model->n_parts && isfinite(model->legs[leg].room); p++)
        time += model->parts[p].options[draft->choices[(p * model->n_legs) + leg]].time;
    return time <= model->legs[leg].room;
}

static void update(WlTripsDraft *draft, const Change *changes, guint n)
{
    const Change *other = &changes[n - 1];
    const guint first = MIN(changes->leg, other->leg), last = MAX(changes->leg, other->leg);
    if (changes->part == other->part) {
        wl_trips_draft_tally(draft, first, wl_trips_draft_follow(draft, other->part, first, last));
        return;
    }
    for (const Change *change = changes; change <= other; change++)
        wl_trips_draft_tally(draft, change->leg,
                             wl_trips_draft_follow(draft, change->part, change->leg, change->leg));
}

void wl_trips_walk(WlTripsDraft *draft, const WlTripsJob *job, double heat, double work,
                   WlRandom *random, WlTripsBest *best)
{
    const WlTripsModel *model = draft->model;
    wl_trips_draft_set(draft, best->choices);
    const guint64 started = draft->work;
    double value = best->value;
    while ((double)(draft->work - started) < work && !wl_trips_job_is_over(job, best)) {
        Change changes[2];
        const guint n = pick_move(draft, random, changes);
        draft->work += 2;
        if (n == 0)
            continue;
        for (guint i = 0; i < n; i++)
            exchange(draft, &changes[i]);
        const bool fits =
            fits_in_break(draft, changes[0].leg) && fits_in_break(draft, changes[n - 1].leg);
        if (fits) {
            update(draft, changes, n);
            draft->work += model->n_legs / 8;
            const double left = MAX(1 - ((double)(draft->work - started) / work), 0);
            const double tried = wl_trips_draft_get_value(draft);
            if (tried <= value - (heat * left * log(1 - wl_random_uniform(random)))) {
                value = tried;
                wl_trips_best_offer(best, model, draft->choices, value);
                continue;
            }
        }
        for (guint i = n; i-- > 0;)
            exchange(draft, &changes[i]);
        if (fits)
            update(draft, changes, n);
    }
}
