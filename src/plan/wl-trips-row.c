#include "plan/wl-trips-row.h"

#define MOST_LABELS 24
#define FINEST_BINS 47
#define N_NOISES 1024
#define EULER 0.5772
/* The least that a breach counts as, so that slight ones do not linger. */
#define LEAST_BREACH 0.02

/* A way to have planned the row so far. */
typedef struct {
    double age, value, spent;
    guint8 parent, option;
} Label;

/* What the other parts make of a leg. Its reliability is `outside` x (1 - `beside` x chance). */
typedef struct {
    double cost, time, outside, beside;
} Others;

struct WlTripsRow {
    double noises[N_NOISES]; /* quantiles of Gumbel's distribution, centred */
    Label merged[2][MOST_LABELS * WL_TRIPS_MAX_OPTIONS];
    Label labels[][MOST_LABELS]; /* by leg, each in order of age */
};

WlTripsRow *wl_trips_row_new(const WlTripsModel *model)
{
    WlTripsRow *self = g_malloc0(sizeof *self + (model->n_legs * sizeof self->labels[0]));
    for (guint i = 0; i < N_NOISES; i++)
        self->noises[i] = log(-log((i + 0.5) / N_NOISES)) + EULER;
    return self;
}

void wl_trips_row_free(WlTripsRow *self)
{
    g_free(self);
}

static Others get_others(WlTripsDraft *draft, guint part, guint leg)
{
    const WlTripsModel *model = draft->model;
    const WlTripsTally *tally = &draft->tallies[leg];
    const guint subsystem = model->parts[part].subsystem;
    const gsize at = (leg * model->n_parts) + part;
    double *chances = &draft->chances[at - part];
    Others others = {
        .cost = tally->cost - draft->costs[at] - (model->penalty * (1 - tally->reliability)),
        .time = tally->time - draft->times[at],
        .beside = 1,
    };
    for (guint p = model->starts[subsystem]; p < model->starts[subsystem + 1]; p++)
        others.beside *= p == part ? 1 : chances[p];
    const double chance = chances[part], own = 1 - (others.beside * chance);
    if (own > 1e-6) {
        others.outside = tally->reliability / own;
    } else {
        chances[part] = 0;
        others.outside = wl_trips_model_get_reliability(model, chances);
        chances[part] = chance;
    }
    return others;
}

static double get_excess(double used, double limit)
{
    return used > limit ? LEAST_BREACH + (2 * (used - limit) / (used + limit)) : 0;
}

/* Adds to a list in order of age, unless the label before is as good. */
static inline guint append(Label *labels, guint n, Label label, bool younger_is_better)
{
    if (n > 0 && labels[n - 1].age == label.age) {
        if (label.value < labels[n - 1].value)
            labels[n - 1] = label;
        return n;
    }
    if (n > 0 && younger_is_better && label.value >= labels[n - 1].value)
        return n;
    labels[n] = label;
    return n + 1;
}

/* Keeps the best label of each span of ages, widening the spans until few enough remain. */
static guint thin(Label *labels, guint n, double length)
{
    for (guint coarseness = FINEST_BINS; n > MOST_LABELS; coarseness++) {
        guint kept = 1;
        for (guint i = 1; i < n; i++) {
            if (wl_trips_bin(labels[i].age + length, coarseness) !=
                wl_trips_bin(labels[kept - 1].age + length, coarseness))
                labels[kept++] = labels[i];
            else if (labels[i].value < labels[kept - 1].value)
                labels[kept - 1] = labels[i];
        }
        n = kept;
    }
    return n;
}

/* Every option from every label. Leaves `*n` labels in the list that it returns. */
static Label *take_break(WlTripsRow *self, const WlTripsPart *part, const double *prices,
                         const Label *before, guint *n)
{
    Label *old = self->merged[0], *new = self->merged[1];
    guint n_old = 0;
    for (guint o = 0; o < part->n_options; o++) {
        const WlTripsOption *option = &part->options[o];
        guint n_new = 0, k = 0;
        /* The oldest label is then the best, and a renewal forgets the rest. */
        for (guint i = option->factor == 0 && part->never_improves ? *n - 1 : 0; i < *n; i++) {
            const Label label = {before[i].age * option->factor, before[i].value + prices[o],
                                 before[i].spent + option->cost, (guint8)i, (guint8)o};
            while (k < n_old && old[k].age <= label.age)
                n_new = append(new, n_new, old[k++], part->never_improves);
            n_new = append(new, n_new, label, part->never_improves);
        }
        while (k < n_old)
            n_new = append(new, n_new, old[k++], part->never_improves);
        Label *spare = old;
        old = new;
        new = spare;
        n_old = n_new;
    }
    *n = n_old;
    return old;
}

static guint make_trip(WlTripsDraft *draft, guint part, guint l, const Others *others,
                       const WlTripsFines *fines, const Label *before, guint n, Label *after)
{
    const WlTripsModel *model = draft->model;
    const WlTripsPart *subject = &model->parts[part];
    const WlTripsLeg *leg = &model->legs[l];
    guint n_after = 0;
    for (guint i = 0; i < n; i++) {
        Label label = before[i];
        const WlTripsWear *wear = wl_trips_draft_get_wear(draft, part, l, label.age);
        const double reliability = others->outside * (1 - (others->beside * wear->chance));
        const double cost =
            (subject->repair_cost * wear->failures) + (model->penalty * (1 - reliability));
        label.age += leg->length;
        label.spent += others->cost + cost;
        label.value += ((leg->per_cost + fines->money) * cost) +
                       (leg->per_risk * (1 - reliability)) +
                       (fines->overspend * get_excess(label.spent, leg->cap));
        if (reliability < leg->floor) {
            /* Near the floor this is the share by which the risk is too high. Far below it, the
             * part's own hazard still shows which way is up. */
            const double shortfall =
                reliability > 1e-9 ? log(leg->floor / reliability) : 21 + log1p(wear->failures);
            label.value += fines->floor * (LEAST_BREACH + (shortfall / (1 - leg->floor)));
        }
        n_after = append(after, n_after, label, subject->never_improves);
    }
    return n_after;
}

static bool adopt_best(const WlTripsRow *self, WlTripsDraft *draft, guint part, guint n_last)
{
    const guint n_legs = draft->model->n_legs;
    guint8 *row = &draft->choices[part * n_legs];
    guint at = 0, first = n_legs, last = 0;
    for (guint i = 1; i < n_last; i++)
        if (self->labels[n_legs - 1][i].value < self->labels[n_legs - 1][at].value)
            at = i;
    for (guint l = n_legs; l-- > 0;) {
        const Label *label = &self->labels[l][at];
        if (row[l] != label->option) {
            first = l;
            last = MAX(last, l);
        }
        row[l] = label->option;
        at = label->parent;
    }
    if (first == n_legs)
        return false;
    wl_trips_draft_tally(draft, first, wl_trips_draft_follow(draft, part, first, last));
    return true;
}

bool wl_trips_row_replan(WlTripsRow *self, WlTripsDraft *draft, guint part,
                         const WlTripsFines *fines, WlTripsHeat heat, WlRandom *random)
{
    const WlTripsModel *model = draft->model;
    const WlTripsPart *subject = &model->parts[part];
    const Label start = {.age = subject->age};
    guint n = 1;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        const Others others = get_others(draft, part, l);
        double prices[WL_TRIPS_MAX_OPTIONS];
        for (guint o = 0; o < subject->n_options; o++) {
            const WlTripsOption *option = &subject->options[o];
            const double price =
                ((leg->per_cost + fines[l].money) * option->cost) + (leg->per_time * option->time);
            const double noise = self->noises[wl_random_next(random) % N_NOISES];
            prices[o] = price + ((heat.base + (heat.share * price)) * noise) +
                        (fines[l].room * get_excess(others.time + option->time, leg->room));
        }
        draft->work += 2 + (n * subject->n_options / 3);
        Label *ready = take_break(self, subject, prices, l > 0 ? self->labels[l - 1] : &start, &n);
        n = thin(ready, n, leg->length);
        n = make_trip(draft, part, l, &others, &fines[l], ready, n, self->labels[l]);
    }
    return adopt_best(self, draft, part, n);
}
