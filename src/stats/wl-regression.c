#include "stats/wl-regression.h"

#include <glib.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define MIN_POINTS_FOR_LINE 3
#define MIN_POINTS_FOR_TREND 5
#define SIGNIFICANCE 0.05
/* Relative differences below this are rounding, as from converting units or summing costs. */
#define ROUNDING 1e-10

/* The points of known age, a column each. */
typedef struct {
    double *ages, *values, *weights;
    size_t length;
    double total_weight;
} Columns;

static double linearise_age(WlForm form, double age)
{
    if (form == WL_FORM_LOGARITHMIC || form == WL_FORM_POWER)
        return log(age);
    return form == WL_FORM_HYPERBOLIC ? 1 / age : age;
}

static bool varies(const double *column, size_t length)
{
    double least, most;
    gsl_stats_minmax(&least, &most, column, 1, length);
    return most - least > ROUNDING * most;
}

/* A line through ln y follows the geometric mean, and would understate what is spent. */
static void rescale(WlCurve *curve, const Columns *data)
{
    double observed = 0, predicted = 0;
    for (size_t i = 0; i < data->length; i++) {
        observed += data->weights[i] * data->values[i];
        predicted += data->weights[i] * wl_curve_value(curve, data->ages[i]);
    }
    curve->a *= observed / predicted;
}

static double residual_sd(const WlCurve *curve, const Columns *data)
{
    double squares = 0;
    for (size_t i = 0; i < data->length; i++) {
        double residual = data->values[i] - wl_curve_value(curve, data->ages[i]);
        squares += data->weights[i] * residual * residual;
    }
    return sqrt(squares / (data->total_weight - 2));
}

static double slope_p_value(double correlation, double n_points)
{
    double unexplained = 1 - correlation * correlation;
    if (unexplained <= 0)
        return 0;
    double freedom = n_points - 2;
    return 2 * gsl_cdf_tdist_Q(fabs(correlation) * sqrt(freedom / unexplained), freedom);
}

static WlFormFit fit_form(WlForm form, const Columns *data)
{
    bool on_logs = form == WL_FORM_EXPONENTIAL || form == WL_FORM_POWER;
    g_autofree double *inputs = g_new(double, data->length);
    g_autofree double *outputs = g_new(double, data->length);
    for (size_t i = 0; i < data->length; i++) {
        inputs[i] = linearise_age(form, data->ages[i]);
        outputs[i] = on_logs ? log(data->values[i]) : data->values[i];
    }

    WlFormFit fit = {.curve.form = form};
    double intercept, unused[4];
    gsl_fit_wlinear(inputs, 1, data->weights, 1, outputs, 1, data->length, &intercept, &fit.curve.b,
                    &unused[0], &unused[1], &unused[2], &unused[3]);
    if (varies(data->values, data->length)) {
        fit.r = fit.curve.b * sqrt(gsl_stats_wtss(data->weights, 1, inputs, 1, data->length) /
                                   gsl_stats_wtss(data->weights, 1, outputs, 1, data->length));
        fit.r = CLAMP(fit.r, -1, 1);
    } else {
        fit.curve.b = 0;
        intercept = gsl_stats_wmean(data->weights, 1, outputs, 1, data->length);
    }

    fit.curve.a = fit.unscaled_a = on_logs ? exp(intercept) : intercept;
    gsl_stats_minmax(&fit.curve.from, &fit.curve.to, data->ages, 1, data->length);
    if (on_logs)
        rescale(&fit.curve, data);
    fit.residual_sd = residual_sd(&fit.curve, data);
    fit.slope_p_value = slope_p_value(fit.r, data->total_weight);
    /* A steep curve over a narrow range of large ages has coefficients that no double holds. */
    fit.fitted = isfinite(fit.curve.a) && isfinite(fit.curve.b) && isfinite(fit.residual_sd) &&
                 (!on_logs || isnormal(fit.curve.a));
    return fit.fitted ? fit : (WlFormFit){.curve.form = form};
}

WlRegression wl_regression_fit(const WlPoint *points, size_t n_points)
{
    g_autofree double *storage = g_new(double, 3 * n_points + 1);
    Columns data = {storage, storage + n_points, storage + 2 * n_points};
    WlRegression result = {.outcome = WL_REGRESSION_NO_DATA};

    for (size_t i = 0; i < n_points; i++) {
        const WlPoint *point = &points[i];
        if (!isfinite(point->value) || point->value <= 0 || !(point->weight > 0))
            continue;
        result.n_points += point->weight;
        result.mean += (point->value - result.mean) * (point->weight / result.n_points);
        /* Age 0 has no logarithm, and the forms are comparable only on the same points. */
        if (!isfinite(point->age) || point->age <= 0)
            continue;
        data.ages[data.length] = point->age;
        data.values[data.length] = point->value;
        data.weights[data.length++] = point->weight;
        data.total_weight += point->weight;
    }
    result.curve = wl_curve_constant(result.mean);
    if (result.n_points == 0)
        return result;

    const WlFormFit *best = NULL;
    if (data.total_weight >= MIN_POINTS_FOR_LINE && varies(data.ages, data.length)) {
        for (WlForm form = WL_FORM_LINEAR; form < WL_N_FORMS; form++) {
            const WlFormFit *fit = &result.forms[form];
            result.forms[form] = fit_form(form, &data);
            if (fit->fitted && (!best || fabs(fit->r) > fabs(best->r) + ROUNDING))
                best = fit;
        }
    }

    if (data.total_weight < MIN_POINTS_FOR_TREND) {
        result.outcome = WL_REGRESSION_FEW_POINTS;
    } else if (best && best->slope_p_value < SIGNIFICANCE) {
        result.outcome = WL_REGRESSION_TREND;
        result.curve = best->curve;
    } else {
        result.outcome = WL_REGRESSION_NO_TREND;
    }
    return result;
}
