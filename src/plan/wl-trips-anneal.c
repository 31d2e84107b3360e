#include "plan/wl-trips-anneal.h"

#include "plan/wl-trips-row.h"
#include "plan/wl-trips-walk.h"

#include <glib/gi18n.h>

/* A round's chains run side by side. Their number is fixed, so that threads change nothing. */
#define N_CHAINS 4
#define MOST_ROUNDS 256
/* A chain's work for each part and leg. Beyond SMALL_CELLS of those it grows, since a large plan
 * gains more from cooling slowly than from trying often. */
#define CHAIN_WORK 2e3
#define SMALL_CELLS 2e2
/* Heat is a share of what an action is typically worth. */
#define HOTTEST 0.15
#define COOLEST_START 0.05
#define COLDEST 0.015
/* From this share of a chain's work on, fines only rise. */
#define SETTLING 0.85
#define FINE_RISE 1.12
#define FINE_FALL 0.97
/* This share of the chains start afresh, and the rest from the best plan. */
#define FRESH_SHARE 0.5
#define FIRST_FINE 0.1
#define WARM_FINE 3.0
/* Beyond this many parts and legs, the work buys too few sweeps for the fines to settle. A chain
 * that has no plan by then may sweep on. */
#define HUGE_CELLS 5000
#define MOST_EXTRA_SWEEPS 60
#define WALK_SHARE 0.2
#define WALK_HEAT 0.08

/* How hard a leg's constraints are pressed. Fines are in multiples of `worth`. */
typedef struct {
    double floor, room, overspend;
    double cap_price;
} Pressure;

/* The progress of all the chains together. */
typedef struct {
    guint n_chains;
    gint hundredths;
} Tracker;

typedef struct {
    WlTripsDraft *draft;
    WlRandom random;
    Tracker *tracker;
    double worth;       /* of a typical action, in the objective */
    double proportion;  /* 0 for the same noise in every price, 1 for noise in proportion */
    double usual_price; /* of money, in the objective */
    Pressure pressures[WL_TRIPS_MAX_TRIPS];
    WlTripsFines fines[WL_TRIPS_MAX_TRIPS];
} Chain;

/* The objective and its prices, shared out among the actions taken; 0 if that says nothing. */
static double measure_worth(const Chain *self)
{
    const WlTripsDraft *draft = self->draft;
    const WlTripsModel *model = draft->model;
    double paid = 0, risk = 0;
    guint n_actions = 0;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        risk += leg->per_risk * (1 - draft->tallies[l].reliability);
        for (guint p = 0; p < model->n_parts; p++) {
            const guint choice = draft->choices[(p * model->n_legs) + l];
            const WlTripsOption *option = &model->parts[p].options[choice];
            paid += ((leg->per_cost + self->fines[l].money) * option->cost) +
                    (leg->per_time * option->time);
            n_actions += choice > 0;
        }
    }
    return MAX(paid, risk) / MAX(n_actions, 1);
}

static void start_pressing(Chain *self)
{
    const WlTripsModel *model = self->draft->model;
    double value = 0, spent = 0;
    guint n_caps = 0;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        const WlTripsTally *tally = &self->draft->tallies[l];
        value += (leg->per_cost * tally->cost) + (leg->per_risk * (1 - tally->reliability));
        spent += tally->cost;
        n_caps += isfinite(leg->cap) != 0;
        for (guint p = 0; p < model->n_parts; p++)
            value += leg->per_time * model->parts[p].options[model->parts[p].n_options - 1].time /
                     model->n_parts;
    }
    self->worth = value > 0 ? value / (double)wl_trips_model_count_cells(model) : 1;
    self->usual_price = value > 0 && spent > 0 ? value / spent : 1;
    for (guint l = 0; l < model->n_legs; l++)
        self->pressures[l] =
            (Pressure){2, 2, 2, isfinite(model->legs[l].cap) ? self->usual_price / n_caps : 0};
}

static double adapt(double fine, bool is_broken, bool is_settling)
{
    if (is_broken)
        return MIN(fine * (is_settling ? 2 : FINE_RISE), 1e9);
    return is_settling ? fine : MAX(fine * FINE_FALL, 0.05);
}

/* Leans harder on the constraints that are broken, and less on the others. */
static void press(Chain *self, double done)
{
    const WlTripsModel *model = self->draft->model;
    const bool is_settling = done > SETTLING;
    const double pace = 0.3 * pow(0.05, done);
    double spent = 0, money = 0;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        const WlTripsTally *tally = &self->draft->tallies[l];
        Pressure *pressure = &self->pressures[l];
        spent += tally->cost;
        pressure->floor = adapt(pressure->floor, tally->reliability < leg->floor, is_settling);
        pressure->room = adapt(pressure->room, tally->time > leg->room, is_settling);
        if (is_settling)
            pressure->overspend = adapt(pressure->overspend, spent > leg->cap, true);
        if (isfinite(leg->cap)) {
            const double excess = 30 * (spent - leg->cap) / (leg->cap + DBL_MIN);
            const double price = pressure->cap_price * exp(pace * CLAMP(excess, -1, 1));
            pressure->cap_price = CLAMP(price, 1e-9 * self->usual_price, 1e4 * self->usual_price);
        }
    }
    const double worth = measure_worth(self);
    if (worth > 0)
        self->worth = sqrt(self->worth * worth);
    for (guint l = model->n_legs; l-- > 0;) {
        const Pressure *pressure = &self->pressures[l];
        money += pressure->cap_price;
        self->fines[l] =
            (WlTripsFines){money, self->worth * pressure->floor, self->worth * pressure->room,
                           is_settling ? self->worth * pressure->overspend : 0};
    }
}

static void report(Tracker *tracker, const WlTripsJob *job, int hundredths)
{
    const int done = g_atomic_int_add(&tracker->hundredths, hundredths);
    wl_trips_job_report(job, _("Searching for a plan"), done / (100.0 * tracker->n_chains));
}

static void cool(Chain *self, const WlTripsJob *job, double first_heat, double work,
                 WlTripsBest *best)
{
    WlTripsDraft *draft = self->draft;
    const WlTripsModel *model = draft->model;
    g_autoptr(WlTripsRow) row = wl_trips_row_new(model);
    const guint64 started = draft->work;
    int reported = -1;
    guint n_extra = wl_trips_model_count_cells(model) > HUGE_CELLS ? MOST_EXTRA_SWEEPS : 0;
    for (;;) {
        const double done = fmin((double)(draft->work - started) / work, 1);
        if (done == 1 && (isfinite(best->value) || n_extra-- == 0))
            return;
        if ((int)(100 * done) > reported) {
            report(self->tracker, job, (int)(100 * done) - reported);
            reported = (int)(100 * done);
        }
        press(self, done);
        const double level = first_heat * pow(COLDEST / first_heat, done);
        const WlTripsHeat heat = {level * self->worth * (1 - (0.9 * self->proportion)),
                                  level * self->proportion};
        const guint offset = wl_random_next(&self->random) % model->n_parts;
        draft->work += model->n_legs;
        for (guint i = 0; i < model->n_parts; i++) {
            const guint part = (i + offset) % model->n_parts;
            if (wl_trips_job_is_over(job, best))
                return;
            if (model->parts[part].n_options > 1 &&
                wl_trips_row_replan(row, draft, part, self->fines, heat, &self->random))
                wl_trips_best_offer(best, model, draft->choices, wl_trips_draft_get_value(draft));
        }
    }
}

/* Starts from `shared`, and leaves what it finds in `own`. */
static void run_chain(Chain *self, const WlTripsJob *job, const WlTripsBest *shared, double work,
                      WlTripsBest *own)
{
    const WlTripsModel *model = self->draft->model;
    const bool is_fresh = wl_random_uniform(&self->random) < FRESH_SHARE;
    const double warmth = is_fresh || isinf(shared->value) ? 1 : wl_random_uniform(&self->random);
    self->proportion = wl_random_uniform(&self->random);
    own->value = INFINITY;
    own->bound = shared->bound;
    memset(own->choices, 0, wl_trips_model_count_cells(model));
    wl_trips_draft_set(self->draft, is_fresh ? own->choices : shared->choices);
    const double most_fine = is_fresh ? FIRST_FINE : WARM_FINE;
    for (guint l = 0; l < model->n_legs; l++) {
        Pressure *pressure = &self->pressures[l];
        *pressure = (Pressure){MIN(pressure->floor, most_fine), MIN(pressure->room, most_fine), 2,
                               pressure->cap_price};
    }
    cool(self, job, COOLEST_START * pow(HOTTEST / COOLEST_START, warmth), work * (1 - WALK_SHARE),
         own);
    if (isfinite(own->value))
        wl_trips_walk(self->draft, job, self->worth * WALK_HEAT, work * WALK_SHARE, &self->random,
                      own);
}

void wl_trips_anneal(const WlTripsModel *model, const WlTripsJob *job, double work,
                     WlTripsBest *best)
{
    const double n_cells = (double)wl_trips_model_count_cells(model);
    const double round_work = N_CHAINS * CHAIN_WORK * n_cells * fmax(n_cells / SMALL_CELLS, 1);
    const guint n_rounds = (guint)CLAMP(work / round_work, 1, MOST_ROUNDS);
    g_autofree Chain *chains = g_new0(Chain, N_CHAINS);
    WlTripsBest found[N_CHAINS];
    Tracker tracker = {n_rounds * N_CHAINS};
    for (guint c = 0; c < N_CHAINS; c++) {
        chains[c].draft = wl_trips_draft_new(model, best->choices);
        chains[c].random.state = wl_random_branch(job->seed, c);
        chains[c].tracker = &tracker;
        start_pressing(&chains[c]);
        found[c] = wl_trips_best_make(model);
    }
    wl_trips_best_offer(best, model, chains[0].draft->choices,
                        wl_trips_draft_get_value(chains[0].draft));

    for (guint round = 0; round < n_rounds && !wl_trips_job_is_over(job, best); round++) {
#pragma omp parallel for schedule(dynamic) num_threads(MIN(job->threads, N_CHAINS))
        for (guint c = 0; c < N_CHAINS; c++)
            run_chain(&chains[c], job, best, work / (n_rounds * N_CHAINS), &found[c]);
        for (guint c = 0; c < N_CHAINS; c++) {
            /* An equal plan takes over too, so that the search drifts along level ground. */
            if (isfinite(found[c].value) && found[c].value <= best->value * (1 + 1e-12))
                best->value = INFINITY;
            wl_trips_best_offer(best, model, found[c].choices, found[c].value);
        }
    }
    for (guint c = 0; c < N_CHAINS; c++) {
        wl_trips_draft_free(chains[c].draft);
        wl_trips_best_clear(&found[c]);
    }
}
