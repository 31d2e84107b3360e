#include "plan/wl-interval.h"

#include <math.h>

void wl_interval_problem_clear(WlIntervalProblem *self)
{
    for (guint i = 0; i < self->n_options; i++) {
        WlCrewOption *option = &self->options[i];
        for (guint k = 0; k < option->n_choices; k++)
            g_free(option->choices[k].name);
        g_free(option->choices);
        g_free(option->name);
    }
    g_free(self->intervals);
    *self = (WlIntervalProblem){0};
}

double wl_interval_count_crews(const WlIntervalProblem *self)
{
    double count = 1;
    for (guint i = 0; i < self->n_options; i++)
        count *= self->options[i].n_choices;
    return count;
}

const WlCrewChoice *wl_interval_get_choice(const WlIntervalProblem *self, guint crew, guint option)
{
    for (guint later = option + 1; later < self->n_options; later++)
        crew /= self->options[later].n_choices;
    return &self->options[option].choices[crew % self->options[option].n_choices];
}

WlCrewChoice wl_interval_get_factors(const WlIntervalProblem *self, guint crew)
{
    WlCrewChoice product = {NULL, 1, 1};
    for (guint i = 0; i < self->n_options; i++) {
        const WlCrewChoice *choice = wl_interval_get_choice(self, crew, i);
        product.cost_factor *= choice->cost_factor;
        product.time_factor *= choice->time_factor;
    }
    return product;
}

/* By hazards, since a reliability can round up to 1. */
bool wl_interval_is_reliable(const WlIntervalProblem *self, double interval)
{
    return wl_life_cumulative_hazard(&self->life, interval) <= -log(self->min_reliability);
}

WlIntervalTerms wl_interval_get_terms(const WlIntervalProblem *self, double interval)
{
    const double hazard = wl_life_cumulative_hazard(&self->life, interval);
    const double cycles = self->horizon / interval;
    return (WlIntervalTerms){
        .interval = interval,
        .reliability = exp(-hazard),
        .service_cost = cycles * self->preventive_cost * exp(-hazard),
        .failure_cost = -expm1(-hazard) * cycles * (self->corrective_cost + self->incident_cost),
    };
}

/* The age at which the density peaks. */
static double get_mode(const WlLife *life)
{
    switch (life->family) {
    case WL_FAMILY_WEIBULL: {
        const double shape = fmax(life->weibull.shape, 1);
        return life->weibull.location + life->weibull.scale * pow(1 - 1 / shape, 1 / shape);
    }
    case WL_FAMILY_LOGNORMAL:
        return exp(life->lognormal.mu - life->lognormal.sigma * life->lognormal.sigma);
    case WL_FAMILY_NORMAL:
        return life->normal.mean;
    default:
        return 0;
    }
}

/* The cost's slope has the sign of (failure cost - service cost)(T f - F) - service cost. */
static bool cost_rises(const WlIntervalProblem *self, double interval)
{
    const double extra = self->corrective_cost + self->incident_cost - self->preventive_cost;
    const double failed = -expm1(-wl_life_cumulative_hazard(&self->life, interval));
    return extra > 0 && extra * (interval * wl_life_density(&self->life, interval) - failed) >
                            self->preventive_cost;
}

/* T f - F rises up to the mode and falls after it, so the cost turns upwards at most once, and not
 * after the mode. Bisection, because the slope leaps at a Weibull's location. NAN if never. */
static double find_turning_point(const WlIntervalProblem *self)
{
    double falling = 0, rising = get_mode(&self->life);
    if (!isnormal(rising) || !cost_rises(self, rising))
        return NAN;
    while (true) {
        const double middle = falling + (rising - falling) / 2;
        if (middle <= falling || middle >= rising)
            return rising;
        if (cost_rises(self, middle))
            rising = middle;
        else
            falling = middle;
    }
}

/* Whether the cost tends to 0 with the interval, with no failure-free age to stop at. */
static bool falls_to_nothing(const WlIntervalProblem *self)
{
    const WlLife *life = &self->life;
    const bool density_starts_at_zero = life->family == WL_FAMILY_LOGNORMAL ||
                                        (life->family == WL_FAMILY_WEIBULL &&
                                         life->weibull.shape > 1 && life->weibull.location == 0);
    return density_starts_at_zero && self->preventive_cost == 0 &&
           self->corrective_cost + self->incident_cost > 0;
}

static WlCheapest price(const WlIntervalProblem *self, WlCheapestKind kind, double interval)
{
    const WlIntervalTerms terms = wl_interval_get_terms(self, interval);
    return (WlCheapest){kind, interval, wl_interval_terms_cost(&terms, 1)};
}

WlCheapest wl_interval_find_cheapest(const WlIntervalProblem *self)
{
    if (falls_to_nothing(self))
        return (WlCheapest){WL_CHEAPEST_NONE_RISING, NAN, NAN};

    const double turn = find_turning_point(self);
    WlCheapest cheapest = isnan(turn) ? (WlCheapest){WL_CHEAPEST_NONE_FALLING, NAN, NAN}
                                      : price(self, WL_CHEAPEST_TURNING_POINT, turn);
    const double longest = wl_life_quantile(&self->life, 1 - self->min_reliability);
    if (longest > 0 && isfinite(longest)) {
        const WlCheapest limit = price(self, WL_CHEAPEST_AT_LIMIT, longest);
        if (isnan(turn) || turn > longest || limit.cost < cheapest.cost)
            cheapest = limit;
    }
    return cheapest;
}
