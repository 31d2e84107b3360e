#include "plan/wl-trips-relaxation.h"

#define LEAST_WIDTH 8
#define MOST_WIDTH 16384
/* A node takes as much memory as this many arcs. */
#define NODE_ARCS 8
/* Limits on hazards are eased by this share, and then by this much, against rounding. */
#define EASING 1e-11
#define LEAST_EASING 1e-13
/* The bound is lowered by this share of all that was added up to make it. */
#define ROUNDING 1e-12

static double ease(double hazard)
{
    return (hazard * (1 + EASING)) + LEAST_EASING;
}

/* Of two parts in parallel. Never above either, whatever the rounding. */
static double join(double hazard, double other)
{
    return fmin(-log1p(-expm1(-hazard) * expm1(-other)), fmin(hazard, other));
}

/* What the floor allows, and what a plan under the cutoff can afford. */
static double find_most_hazard(const WlTripsModel *model, guint l, double cutoff)
{
    const WlTripsLeg *leg = &model->legs[l];
    const double weight = leg->per_risk + (leg->per_cost * model->penalty);
    const double most_risk = weight > 0 ? MIN(cutoff / weight, 1) : 1;
    return fmin(-log(leg->floor), -log1p(-most_risk));
}

/* A part may not fail so often that the leg's limit is passed even with the others at their best.
 */
static void limit_parts(WlTripsRelaxation *self, guint l)
{
    const WlTripsModel *model = self->model;
    const WlTripsRelaxedLeg *leg = &self->legs[l];
    for (guint p = 0; p < model->n_parts; p++) {
        const guint s = model->parts[p].subsystem;
        const double spare = ease(leg->risk.most_hazard) - leg->least_hazard +
                             self->least_hazards[(l * model->n_subsystems) + s];
        double chance = -expm1(-spare);
        for (guint other = model->starts[s]; other < model->starts[s + 1]; other++)
            chance /= other == p ? 1 : -expm1(-self->graphs[other]->fewest[l]);
        if (chance < 1 - 1e-4)
            self->graphs[p]->allowed[l] = ease(-log1p(-chance));
    }
}

void wl_trips_relaxation_limit(WlTripsRelaxation *self, guint leg, double most_hazard)
{
    WlTripsRisk *risk = &self->legs[leg].risk;
    risk->most_hazard = fmin(risk->most_hazard, ease(most_hazard));
    limit_parts(self, leg);
}

static void limit_leg(WlTripsRelaxation *self, guint l, double cutoff)
{
    const WlTripsModel *model = self->model;
    WlTripsRelaxedLeg *leg = &self->legs[l];
    double most_hazard = 0;
    for (guint s = 0; s < model->n_subsystems; s++) {
        const guint first = model->starts[s];
        double least = self->graphs[first]->fewest[l], most = self->graphs[first]->most[l];
        double least_most = most;
        for (guint p = first + 1; p < model->starts[s + 1]; p++) {
            least = join(least, self->graphs[p]->fewest[l]);
            most = join(most, self->graphs[p]->most[l]);
            least_most = fmin(least_most, self->graphs[p]->most[l]);
        }
        /* Chances near 1 have too few digits to say more. */
        least = wl_trips_is_alone(model, s) ? least : fmin(least, 10);
        most = most > 10 ? least_most : most;
        self->least_hazards[(l * model->n_subsystems) + s] = least;
        leg->least_hazard += least;
        most_hazard += most;
        if (wl_trips_is_alone(model, s)) {
            leg->risk.least_alone += least;
            leg->risk.most_alone += most;
        }
    }
    leg->risk.most_hazard = ease(most_hazard);
    wl_trips_relaxation_limit(self, l, find_most_hazard(model, l, cutoff));
}

static double find_ceiling(const WlTripsRelaxation *self)
{
    const WlTripsModel *model = self->model;
    double ceiling = 0;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsLeg *leg = &model->legs[l];
        ceiling += leg->per_risk + (leg->per_cost * model->penalty);
        for (guint p = 0; p < model->n_parts; p++) {
            const WlTripsPart *part = &model->parts[p];
            ceiling += leg->per_cost * part->repair_cost * self->graphs[p]->most[l];
            for (guint o = 0; o < part->n_options; o++)
                ceiling += (leg->per_cost * part->options[o].cost) +
                           (leg->per_time * part->options[o].time);
        }
    }
    return ceiling > 0 ? 2 * ceiling : 1;
}

WlTripsRelaxation *wl_trips_relaxation_new(const WlTripsModel *model, const WlTripsJob *job,
                                           double cutoff, double n_arcs)
{
    g_autoptr(WlTripsRelaxation) self = g_new0(WlTripsRelaxation, 1);
    self->model = model;
    self->threads = n_arcs > 1e6 ? MIN(job->threads, model->n_parts) : 1;
    self->stride = WL_TRIPS_PRICE_SUBSYSTEMS + model->n_subsystems;
    self->least_hazards = g_new0(double, model->n_legs * model->n_subsystems);
    self->prices = g_new0(double, model->n_legs * self->stride);
    self->slopes = g_new0(double, model->n_legs * self->stride);
    self->part_prices = g_new0(WlTripsUse, wl_trips_model_count_cells(model));
    self->used = g_new0(WlTripsUse, wl_trips_model_count_cells(model));

    double arcs_per_width = 0;
    for (guint p = 0; p < model->n_parts; p++)
        arcs_per_width += model->n_legs * (model->parts[p].n_options + NODE_ARCS);
    const guint width = (guint)CLAMP(n_arcs / arcs_per_width, LEAST_WIDTH, MOST_WIDTH);
#pragma omp parallel for schedule(dynamic) num_threads(self->threads)
    for (guint p = 0; p < model->n_parts; p++)
        if (!wl_progress_is_cancelled(job->progress))
            self->graphs[p] = wl_trips_graph_new(model, p, width);
    if (wl_progress_is_cancelled(job->progress))
        return NULL;
    for (guint l = 0; l < model->n_legs; l++)
        limit_leg(self, l, cutoff);
    self->ceiling = find_ceiling(self);
    return g_steal_pointer(&self);
}

void wl_trips_relaxation_free(WlTripsRelaxation *self)
{
    for (guint p = 0; p < self->model->n_parts; p++)
        wl_trips_graph_free(self->graphs[p]);
    g_free(self->least_hazards);
    g_free(self->prices);
    g_free(self->slopes);
    g_free(self->part_prices);
    g_free(self->used);
    g_free(self);
}

static void hand_out_prices(WlTripsRelaxation *self)
{
    const WlTripsModel *model = self->model;
    double cap_prices = 0;
    for (guint l = model->n_legs; l-- > 0;) {
        const double *prices = &self->prices[l * self->stride];
        WlTripsRelaxedLeg *leg = &self->legs[l];
        cap_prices += prices[WL_TRIPS_PRICE_CAP];
        leg->money = model->legs[l].per_cost + cap_prices;
        leg->risk.weight = model->legs[l].per_risk + (leg->money * model->penalty);
        leg->risk.alone_price = prices[WL_TRIPS_PRICE_ALONE];
        leg->risk.n_prices = model->n_subsystems;
        leg->risk.prices = &prices[WL_TRIPS_PRICE_SUBSYSTEMS];
        for (guint p = 0; p < model->n_parts; p++) {
            const guint s = model->parts[p].subsystem;
            self->part_prices[(p * model->n_legs) + l] = (WlTripsUse){
                leg->money, model->legs[l].per_time + prices[WL_TRIPS_PRICE_ROOM],
                wl_trips_is_alone(model, s) ? leg->risk.alone_price : 0, leg->risk.prices[s]};
        }
    }
}

/* Each slope is what the parts use, less what the leg has or has chosen. */
static void find_slopes(WlTripsRelaxation *self)
{
    const WlTripsModel *model = self->model;
    double spent = 0;
    for (guint l = 0; l < model->n_legs; l++) {
        const WlTripsRelaxedLeg *leg = &self->legs[l];
        double *slopes = &self->slopes[l * self->stride];
        double *by_subsystem = &slopes[WL_TRIPS_PRICE_SUBSYSTEMS];
        double hazard = leg->choice.alone;
        for (guint s = 0; s < model->n_subsystems; s++) {
            const double odds =
                leg->risk.prices[s] > 0 ? leg->risk.prices[s] / leg->choice.marginal : INFINITY;
            by_subsystem[s] = log1p(1 / odds);
            hazard += leg->risk.prices[s] > 0 ? log1p(odds) : 0;
        }
        slopes[WL_TRIPS_PRICE_ROOM] = -model->legs[l].room;
        slopes[WL_TRIPS_PRICE_ALONE] = -leg->choice.alone;
        spent -= model->penalty * expm1(-hazard);
        for (guint p = 0; p < model->n_parts; p++) {
            const WlTripsUse *used = &self->used[(p * model->n_legs) + l];
            spent += used->cost;
            slopes[WL_TRIPS_PRICE_ROOM] += used->time;
            if (wl_trips_is_alone(model, model->parts[p].subsystem))
                slopes[WL_TRIPS_PRICE_ALONE] += used->failures;
            else
                by_subsystem[model->parts[p].subsystem] += used->log_chance;
        }
        slopes[WL_TRIPS_PRICE_CAP] = spent - model->legs[l].cap;
    }
}

static void add_term(WlTripsRelaxation *self, double term)
{
    self->bound += isfinite(term) ? term - (ROUNDING * fabs(term)) : term;
}

double wl_trips_relaxation_solve(WlTripsRelaxation *self, const double *prices)
{
    const WlTripsModel *model = self->model;
    memcpy(self->prices, prices, sizeof *prices * model->n_legs * self->stride);
    hand_out_prices(self);
    double rows[WL_TRIPS_MAX_COMPONENTS];
#pragma omp parallel for schedule(dynamic) num_threads(self->threads)
    for (guint p = 0; p < model->n_parts; p++)
        rows[p] = wl_trips_graph_solve(self->graphs[p], &self->part_prices[p * model->n_legs],
                                       &self->used[p * model->n_legs]);

    self->bound = 0;
    for (guint p = 0; p < model->n_parts; p++)
        add_term(self, rows[p]);
    for (guint l = 0; l < model->n_legs; l++, prices += self->stride) {
        WlTripsRelaxedLeg *leg = &self->legs[l];
        leg->choice = wl_trips_risk_choose(&leg->risk);
        add_term(self, leg->choice.value);
        add_term(self, -leg->risk.weight * model->n_subsystems * WL_TRIPS_LEAST_CHANCE);
        if (prices[WL_TRIPS_PRICE_ROOM] > 0)
            add_term(self, -prices[WL_TRIPS_PRICE_ROOM] * model->legs[l].room);
        if (prices[WL_TRIPS_PRICE_CAP] > 0)
            add_term(self, -prices[WL_TRIPS_PRICE_CAP] * model->legs[l].cap);
    }
    if (isnan(self->bound))
        self->bound = -INFINITY;
    else if (self->bound >= self->ceiling)
        self->bound = INFINITY;
    else
        find_slopes(self);
    return self->bound;
}
