#include "plan/wl-trips-bound.h"

#include "plan/wl-trips-frontier.h"

#define LEAST_WIDTH 16
#define MOST_WIDTH 50000
/* The share of the gap that may be given up so that subsystems take over the trips' risk. */
#define SACRIFICE 0.02
/* A subsystem's chance of surviving counts as at least this, which keeps its hazard finite. A trip
 * that would choose nearly as little hands over nothing. */
#define LEAST_SURVIVAL 1e-6

static guint find_width(const WlTripsModel *model, double work)
{
    double n_choices = 0;
    for (guint p = 0; p < model->n_parts; p++)
        n_choices += model->n_legs * model->parts[p].n_options;
    return (guint)CLAMP(work / n_choices, LEAST_WIDTH, MOST_WIDTH);
}

static double get_cutoff(const WlTripsRelaxation *relaxation, const WlTripsBest *best)
{
    return fmin(wl_trips_best_get_cutoff(best), relaxation->ceiling);
}

static void raise_bound(const WlTripsRelaxation *relaxation, double bound, WlTripsBest *best)
{
    best->bound = bound >= relaxation->ceiling ? INFINITY : fmax(best->bound, bound);
}

/* The bound rises by whatever the leg leaves unused of what the relaxation paid for. */
static bool close_system(const WlTripsFrontier *self, guint l, const WlTripsNode *trips,
                         WlTripsPartial *partial)
{
    const WlTripsRelaxation *relaxation = self->relaxation;
    const WlTripsModel *model = relaxation->model;
    const WlTripsLeg *leg = &model->legs[l];
    const double *prices = &relaxation->prices[l * relaxation->stride];
    double chances[WL_TRIPS_MAX_COMPONENTS];
    for (guint p = 0; p < model->n_parts; p++) {
        const WlTripsUse *price = &relaxation->part_prices[(p * model->n_legs) + l];
        chances[p] = trips[p].chance;
        partial->bound -=
            (price->failures * trips[p].failures) + (price->log_chance * trips[p].log_chance);
    }
    const double reliability = wl_trips_model_get_reliability(model, chances);
    const double risk = 1 - reliability;
    partial->value += (leg->per_risk + (leg->per_cost * model->penalty)) * risk;
    partial->spent += model->penalty * risk;
    partial->bound += (relaxation->legs[l].risk.weight * risk) - relaxation->legs[l].choice.value;
    if (prices[WL_TRIPS_PRICE_ROOM] > 0)
        partial->bound += prices[WL_TRIPS_PRICE_ROOM] * (leg->room - partial->time);
    if (prices[WL_TRIPS_PRICE_CAP] > 0)
        partial->bound += prices[WL_TRIPS_PRICE_CAP] * (leg->cap - partial->spent);
    return reliability >= leg->floor && partial->spent <= leg->cap;
}

void wl_trips_bound_system(const WlTripsRelaxation *relaxation, const WlTripsJob *job, double work,
                           WlTripsBest *best)
{
    const WlTripsFrontier frontier = {
        .relaxation = relaxation,
        .job = job,
        .end = relaxation->model->n_parts,
        .width = find_width(relaxation->model, work),
        .start = relaxation->bound,
        .cutoff = get_cutoff(relaxation, best),
        .close_leg = close_system,
    };
    raise_bound(relaxation, wl_trips_frontier_explore(&frontier, best), best);
}

/* The least that a subsystem's marginal x g - price x ln U can be. */
static double get_least_charge(double price, double marginal)
{
    return price > 0 ? (marginal * log1p(price / marginal)) + (price * log1p(marginal / price)) : 0;
}

/* In the relaxation a trip picks each subsystem's U. Here a share of that charge moves to the
 * subsystem, which pays it on its true U. The trip's own least value falls if the share is too
 * large, since risk is concave in hazard: returns that loss. */
static double find_loss(const WlTripsRelaxedLeg *leg, double share)
{
    double prices[WL_TRIPS_MAX_COMPONENTS], moved = 0;
    WlTripsRisk rest = leg->risk;
    for (guint s = 0; s < rest.n_prices; s++) {
        prices[s] = (1 - share) * leg->risk.prices[s];
        moved += share * get_least_charge(leg->risk.prices[s], leg->choice.marginal);
    }
    rest.prices = prices;
    rest.rebate = share * leg->choice.marginal;
    return leg->choice.value - moved - wl_trips_risk_choose(&rest).value + (1e-12 * moved);
}

static double find_share(const WlTripsRelaxedLeg *leg, double bearable, double *total_loss)
{
    static const double shares[] = {0.999, 0.98, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.4, 0.2};
    for (guint s = 0; s < leg->risk.n_prices; s++)
        if (leg->risk.prices[s] * LEAST_SURVIVAL * 10 > leg->choice.marginal)
            return 0;
    for (guint i = 0; i < G_N_ELEMENTS(shares); i++) {
        const double loss = find_loss(leg, shares[i]);
        if (isfinite(loss) && loss <= bearable) {
            *total_loss += loss;
            return shares[i];
        }
    }
    return 0;
}

static bool close_subsystem(const WlTripsFrontier *self, guint l, const WlTripsNode *trips,
                            WlTripsPartial *partial)
{
    const WlTripsModel *model = self->relaxation->model;
    const WlTripsRelaxedLeg *leg = &self->relaxation->legs[l];
    const guint s = model->parts[self->first].subsystem;
    const double share = ((const double *)self->data)[l];
    const double price = leg->risk.prices[s], marginal = leg->choice.marginal;
    double log_chance = 0, chance = 1;
    for (guint p = self->first; p < self->end; p++) {
        log_chance += trips[p].log_chance;
        chance *= trips[p].chance;
    }
    const double hazard = -log1p(-MIN(chance, 1 - LEAST_SURVIVAL));
    partial->value += (share * marginal * hazard) + ((1 - share) * price * log_chance);
    if (share > 0)
        partial->bound += share * ((marginal * hazard) - (price * log_chance) -
                                   get_least_charge(price, marginal));
    const double others =
        leg->least_hazard - self->relaxation->least_hazards[(l * model->n_subsystems) + s];
    return hazard + others <= leg->risk.most_hazard * (1 + 1e-9);
}

void wl_trips_bound_subsystems(const WlTripsRelaxation *relaxation, const WlTripsJob *job,
                               double work, WlTripsBest *best)
{
    const WlTripsModel *model = relaxation->model;
    const double gap = get_cutoff(relaxation, best) - relaxation->bound;
    double shares[WL_TRIPS_MAX_TRIPS], gains[WL_TRIPS_MAX_COMPONENTS] = {0}, loss = 0;
    for (guint l = 0; l < model->n_legs; l++)
        shares[l] = find_share(&relaxation->legs[l], SACRIFICE * gap / model->n_legs, &loss);
#pragma omp parallel for schedule(dynamic) num_threads(MIN(job->threads, 4))
    for (guint s = 0; s < model->n_subsystems; s++) {
        const WlTripsFrontier frontier = {
            .relaxation = relaxation,
            .job = job,
            .first = model->starts[s],
            .end = model->starts[s + 1],
            .width = find_width(model, work),
            .cutoff = 2 * gap,
            .is_priced = true,
            .close_leg = close_subsystem,
            .data = shares,
        };
        if (!wl_trips_is_alone(model, s))
            gains[s] = wl_trips_frontier_explore(&frontier, NULL);
    }
    double bound = relaxation->bound - loss;
    for (guint s = 0; s < model->n_subsystems; s++)
        bound += gains[s];
    raise_bound(relaxation, bound, best);
}
