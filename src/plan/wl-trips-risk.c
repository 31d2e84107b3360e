#include "plan/wl-trips-risk.h"

#include <math.h>

#define MOST_STEPS 100
#define PRECISION 1e-13
/* From this hazard on, the subsystems' prices are left out. They only add to the value. */
#define HOPELESS 30

/* The cheapest way to share out a hazard G gives every subsystem the same marginal price. */
typedef struct {
    double marginal;
    double hazard;
    double chances; /* their sum, which is also the fall in G for each rise in ln(marginal) */
} Share;

static Share share_out(const WlTripsRisk *self, double marginal)
{
    Share share = {marginal};
    for (guint s = 0; s < self->n_prices; s++)
        if (self->prices[s] > 0) {
            share.hazard += log1p(self->prices[s] / marginal);
            share.chances += self->prices[s] / (self->prices[s] + marginal);
        }
    return share;
}

static double get_plain_value(const WlTripsRisk *self, double hazard, double alone)
{
    return (-self->weight * expm1(-hazard - alone)) - (self->rebate * hazard) -
           (self->alone_price * alone);
}

static void keep_better(WlTripsRiskChoice *best, WlTripsRiskChoice choice)
{
    if (choice.value < best->value)
        *best = choice;
}

static void consider(const WlTripsRisk *self, Share share, double alone, WlTripsRiskChoice *best)
{
    double value = get_plain_value(self, share.hazard, alone);
    for (guint s = 0; s < self->n_prices; s++)
        if (self->prices[s] > 0)
            value += self->prices[s] * log1p(share.marginal / self->prices[s]);
    keep_better(best, (WlTripsRiskChoice){value, share.marginal, alone});
}

/* G is convex in ln(marginal), so Newton's steps from this side never overshoot. */
static void consider_limit(const WlTripsRisk *self, double total_price, double alone,
                           WlTripsRiskChoice *best)
{
    const double limit = self->most_hazard - alone;
    if (limit > HOPELESS) {
        keep_better(best, (WlTripsRiskChoice){get_plain_value(self, limit, alone),
                                              total_price * exp(-HOPELESS), alone});
        return;
    }
    Share share = share_out(self, total_price / expm1(limit));
    for (guint i = 0; i < MOST_STEPS && share.hazard > limit * (1 + PRECISION); i++)
        share = share_out(self, share.marginal * exp((share.hazard - limit) / share.chances));
    consider(self, share, alone, best);
}

/* The value is level where marginal + rebate = weight x reliability. In logarithms the difference
 * is convex, so it has two roots at most, and only the larger is a minimum. */
static void consider_level(const WlTripsRisk *self, double alone, WlTripsRiskChoice *best)
{
    const double weight = self->weight * exp(-alone);
    double marginal = weight;
    for (guint i = 0; i < MOST_STEPS && marginal > 0; i++) {
        const Share share = share_out(self, marginal);
        const double difference = log((marginal + self->rebate) / weight) + share.hazard;
        const double slope = (marginal / (marginal + self->rebate)) - share.chances;
        if (share.hazard + alone > self->most_hazard)
            return;
        if (difference < PRECISION) {
            consider(self, share, alone, best);
            return;
        }
        if (slope <= 0)
            return;
        marginal *= exp(-difference / slope);
    }
}

/* The value is concave in Z, so Z is at an end of its range, or else G + Z is at its limit. */
WlTripsRiskChoice wl_trips_risk_choose(const WlTripsRisk *self)
{
    WlTripsRiskChoice best = {INFINITY};
    if (self->least_alone > self->most_hazard)
        return best;
    double total_price = 0;
    for (guint s = 0; s < self->n_prices; s++)
        total_price += self->prices[s];
    const double ends[] = {self->least_alone, MIN(self->most_alone, self->most_hazard)};
    for (guint e = 0; e < (ends[1] > ends[0] ? 2U : 1U); e++) {
        if (total_price == 0) {
            consider(self, (Share){0}, ends[e], &best);
        } else if (ends[e] < self->most_hazard) {
            consider_limit(self, total_price, ends[e], &best);
            consider_level(self, ends[e], &best);
        }
    }
    if (total_price > 0 && self->alone_price > self->rebate) {
        const Share share = share_out(self, self->alone_price - self->rebate);
        const double alone = self->most_hazard - share.hazard;
        if (alone > ends[0] && alone <= ends[1])
            consider(self, share, alone, &best);
    }
    return best;
}
