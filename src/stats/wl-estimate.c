#include "stats/wl-estimate.h"

#include <math.h>

#define DEVIATIONS_95 1.959963984540054
/* For numerical derivatives, in standard errors. */
#define DIFFERENCE_STEP 1e-4

enum {
    SHAPE,
    SCALE,
    LOCATION
};

static WlEstimate without_bounds(double value)
{
    return (WlEstimate){value, NAN, NAN, NAN};
}

static WlEstimate on_plain_scale(double value, double error)
{
    return (WlEstimate){value, error, value - DEVIATIONS_95 * error, value + DEVIATIONS_95 * error};
}

/* Symmetric in the log of the distance from `limit`, so that the bounds never cross it. */
static WlEstimate on_log_scale(double value, double error, double limit)
{
    double distance = value - limit;
    if (distance == 0)
        return without_bounds(value);
    double factor = exp(DEVIATIONS_95 * error / distance);
    return (WlEstimate){value, error, limit + distance / factor, limit + distance * factor};
}

static bool is_positive_parameter(WlFamily family, unsigned index)
{
    if (family == WL_FAMILY_NORMAL || family == WL_FAMILY_LOGNORMAL)
        return index == 1;
    return index != LOCATION;
}

static bool has_free_location(const WlLifeFit *fit)
{
    return fit->life.family == WL_FAMILY_WEIBULL && fit->covariance[LOCATION][LOCATION] > 0;
}

void wl_estimate_parameters(WlLifeFit *fit, double first_failure)
{
    for (unsigned i = 0; i < WL_MAX_PARAMETERS; i++) {
        double value = fit->life.parameters[i], error = sqrt(fit->covariance[i][i]);
        if (!(error > 0)) {
            fit->estimates[i] = without_bounds(value);
        } else if (is_positive_parameter(fit->life.family, i)) {
            fit->estimates[i] = on_log_scale(value, error, 0);
        } else if (i == LOCATION) {
            fit->estimates[i] = on_log_scale(value, error, first_failure);
            fit->estimates[i].lower = fmax(fit->estimates[i].lower, 0);
        } else {
            fit->estimates[i] = on_plain_scale(value, error);
        }
    }
}

static double propagate(const WlLifeFit *fit, const double gradient[WL_MAX_PARAMETERS])
{
    double variance = 0;
    for (unsigned row = 0; row < WL_MAX_PARAMETERS; row++)
        for (unsigned column = 0; column < WL_MAX_PARAMETERS; column++)
            variance += gradient[row] * fit->covariance[row][column] * gradient[column];
    return sqrt(fmax(variance, 0));
}

typedef double (*Quantity)(const WlLife *life, double argument);

static double standard_error(const WlLifeFit *fit, Quantity quantity, double argument)
{
    double gradient[WL_MAX_PARAMETERS] = {0};
    for (unsigned i = 0; i < WL_MAX_PARAMETERS; i++) {
        double step = DIFFERENCE_STEP * sqrt(fit->covariance[i][i]);
        if (step == 0)
            continue;
        if (is_positive_parameter(fit->life.family, i))
            step = fmin(step, DIFFERENCE_STEP * fit->life.parameters[i]);
        WlLife above = fit->life, below = fit->life;
        above.parameters[i] += step;
        below.parameters[i] -= step;
        gradient[i] = (quantity(&above, argument) - quantity(&below, argument)) / (2 * step);
    }
    return propagate(fit, gradient);
}

static double log_cumulative_hazard(const WlLife *life, double age)
{
    return log(wl_life_cumulative_hazard(life, age));
}

/* ln H has no bounds near an estimated location. H^(1/shape) runs straight through it. */
static WlEstimate reliability_with_free_location(const WlLifeFit *fit, double age)
{
    double shape = fit->life.weibull.shape, scale = fit->life.weibull.scale;
    double reduced = (age - fit->life.weibull.location) / scale;
    double gradient[WL_MAX_PARAMETERS] = {[LOCATION] = -1 / scale};
    if (reduced > 0) {
        gradient[SHAPE] = reduced * log(reduced) / shape;
        gradient[SCALE] = -reduced / scale;
    }
    WlEstimate root = on_plain_scale(reduced, propagate(fit, gradient));
    return (WlEstimate){
        .value = wl_life_reliability(&fit->life, age),
        .standard_error = wl_life_density(&fit->life, age) * scale * root.standard_error,
        .lower = age > 0 ? exp(-pow(fmax(root.upper, 0), shape)) : 1,
        .upper = exp(-pow(fmax(root.lower, 0), shape)),
    };
}

WlEstimate wl_life_fit_reliability(const WlLifeFit *fit, double age)
{
    double hazard = wl_life_cumulative_hazard(&fit->life, age), value = exp(-hazard);
    if (!(fit->covariance[0][0] > 0))
        return without_bounds(value);
    if (has_free_location(fit))
        return reliability_with_free_location(fit, age);
    if (!isnormal(hazard))
        return (WlEstimate){value, 0, value, value};

    double error = hazard * standard_error(fit, log_cumulative_hazard, age);
    WlEstimate bounds = on_log_scale(hazard, error, 0);
    return (WlEstimate){value, value * error, exp(-bounds.upper), exp(-bounds.lower)};
}

WlEstimate wl_life_fit_quantile(const WlLifeFit *fit, double fraction)
{
    double value = wl_life_quantile(&fit->life, fraction);
    if (!(fit->covariance[0][0] > 0) || !isfinite(value))
        return without_bounds(value);

    double error = standard_error(fit, wl_life_quantile, fraction);
    if (fit->life.family == WL_FAMILY_NORMAL)
        return on_plain_scale(value, error);
    return on_log_scale(value, error, has_free_location(fit) ? 0 : wl_life_quantile(&fit->life, 0));
}
