#include "plan/wl-trips-ascent.h"

#include "plan/wl-trips-draft.h"

#include <glib/gi18n.h>

/* Steps are in the prices' logarithms, since their sizes differ by many powers of ten. Each is
 * scaled by its slope's recent size, as in Adam (Kingma and Ba 2015). */
#define FIRST_STEP 0.3
#define LAST_STEP 0.003
#define MOMENTUM 0.7
#define SIZE_MEMORY 0.95
/* How far a price may stray from its first guess, as a factor. */
#define REACH 1e9
/* Hazards are limited afresh after each of the first few eighths of the steps. */
#define N_NARROWINGS 4
#define STEPS_PER_BATCH 8

static void guess_risk_prices(const WlTripsDraft *draft, guint leg, double marginal, double *prices)
{
    const WlTripsModel *model = draft->model;
    for (guint s = 0; s < model->n_subsystems; s++) {
        double all_fail = 1;
        for (guint p = model->starts[s]; p < model->starts[s + 1]; p++)
            all_fail *= draft->chances[(leg * model->n_parts) + p];
        if (wl_trips_is_alone(model, s))
            prices[WL_TRIPS_PRICE_ALONE] = marginal;
        else
            prices[WL_TRIPS_PRICE_SUBSYSTEMS + s] = marginal * MAX(all_fail, 1e-9);
    }
}

/* Each kind of limit starts out worth a share of the objective. */
static double *guess_prices(const WlTripsRelaxation *relaxation, const WlTripsBest *best)
{
    const WlTripsModel *model = relaxation->model;
    g_autoptr(WlTripsDraft) draft = wl_trips_draft_new(model, best->choices);
    const double share = fmin(best->value, relaxation->ceiling / 10) / model->n_legs;
    double *all = g_new0(double, model->n_legs * relaxation->stride);
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        const double reliability = draft->tallies[l].reliability;
        const double weight = leg->per_risk + (leg->per_cost * model->penalty);
        double *prices = &all[l * relaxation->stride];
        prices[WL_TRIPS_PRICE_ROOM] = leg->room > 0 ? 0.05 * share / leg->room : 0;
        prices[WL_TRIPS_PRICE_CAP] = leg->cap > 0 ? share / leg->cap : 0;
        guess_risk_prices(draft, l,
                          (weight * MAX(reliability, 0.01) / 2) +
                              (0.2 * share / MAX(1 - reliability, 1e-9)),
                          prices);
    }
    return all;
}

/* Risk is concave in hazard, so the relaxation is the weaker the more hazard a trip may choose.
 * But a better plan can afford no more risk on one trip than the best plan's objective, less a
 * bound on everything else. That bound is the relaxation without the trip's prices. */
static void narrow(WlTripsRelaxation *relaxation, const WlTripsJob *job, const double *prices,
                   guint n_batches, double cutoff)
{
    const guint n_legs = relaxation->model->n_legs, stride = relaxation->stride;
    for (guint batch = 0; batch < n_batches && !wl_progress_is_cancelled(job->progress); batch++) {
        g_autofree double *others = g_memdup2(prices, sizeof *prices * n_legs * stride);
        for (guint l = batch; l < n_legs; l += n_batches)
            for (guint i = WL_TRIPS_PRICE_ALONE; i < stride; i++)
                others[(l * stride) + i] = 0;
        const double spare = cutoff - wl_trips_relaxation_solve(relaxation, others);
        for (guint l = batch; l < n_legs && spare >= 0; l += n_batches) {
            const WlTripsRelaxedLeg *leg = &relaxation->legs[l];
            const double most_risk = (spare + leg->choice.value) / leg->risk.weight;
            if (most_risk < 0.999)
                wl_trips_relaxation_limit(relaxation, l, -log1p(-most_risk));
        }
    }
}

double *wl_trips_ascend(WlTripsRelaxation *relaxation, const WlTripsJob *job, guint n_steps,
                        WlTripsBest *best)
{
    const gsize n = relaxation->model->n_legs * relaxation->stride;
    g_autofree double *guesses = guess_prices(relaxation, best);
    g_autofree double *prices = g_memdup2(guesses, n * sizeof *guesses);
    g_autofree double *drifts = g_new0(double, n), *sizes = g_new0(double, n);
    double *kept = g_memdup2(guesses, n * sizeof *guesses);
    const guint eighth = 1 + (n_steps / 8);
    const guint n_batches = MIN(relaxation->model->n_legs, 1 + (n_steps / STEPS_PER_BATCH));
    double highest = -INFINITY;
    for (guint step = 0; step < n_steps && !wl_trips_job_is_over(job, best); step++) {
        const double done = (double)step / n_steps;
        wl_trips_job_report(job, _("Pricing the constraints"), done);
        if (step > 0 && step % eighth == 0 && step <= N_NARROWINGS * eighth &&
            isfinite(best->value))
            narrow(relaxation, job, kept, n_batches, best->value);
        const double bound = wl_trips_relaxation_solve(relaxation, prices);
        if (bound > highest) {
            highest = bound;
            memcpy(kept, prices, n * sizeof *prices);
            best->bound = MAX(best->bound, bound);
        }
        const double pace = FIRST_STEP * pow(LAST_STEP / FIRST_STEP, done);
        const double filled = 1 - pow(SIZE_MEMORY, step + 1);
        for (gsize i = 0; i < n; i++) {
            const double slope = relaxation->slopes[i];
            if (guesses[i] == 0 || !isfinite(slope * slope))
                continue;
            drifts[i] += (1 - MOMENTUM) * (slope - drifts[i]);
            sizes[i] += (1 - SIZE_MEMORY) * ((slope * slope) - sizes[i]);
            const double price =
                prices[i] * exp(pace * drifts[i] / sqrt((sizes[i] / filled) + DBL_MIN));
            prices[i] = CLAMP(price, guesses[i] / REACH, guesses[i] * REACH);
        }
    }
    return kept;
}
