#include "study/wl-forecast-group.h"

#include "policy/wl-stages.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_linalg.h>
#include <math.h>

/* Before any records: a cost lies between being level with age and being in proportion to it. */
#define PRIOR_SLOPE_ERROR 0.5

enum {
    SHAPE,
    SCALE,
    LOCATION
};

double wl_forecast_draw_normal(WlRandom *random)
{
    return gsl_cdf_ugaussian_Pinv(fmax(wl_random_uniform(random), 0x1p-53));
}

double wl_forecast_make_factor(double log_sd, double normal)
{
    return log_sd > 0 ? exp(log_sd * (normal - log_sd / 2)) : 1;
}

/* A part spends a stage at each age that it reaches before its service. */
static void fill_ages(WlForecastPart *part, const WlModel *model, guint component)
{
    g_autoptr(WlStages) stages = wl_stages_new(model, component, model->stage, false);
    part->limit = stages->limit;
    const double interval = model->components[component].current_interval / model->stage;
    part->due_today = fmin(interval > 0 ? fmax(interval, 1) : WL_NEVER, stages->limit);
    part->n_ages = MIN(MIN(stages->interval, stages->limit), stages->last + 1);
    part->age_shares = g_new(double, part->n_ages);
    double alive = 1, sum = 0;
    for (guint age = 0; age < part->n_ages; age++) {
        sum += age == stages->last ? alive / fmax(stages->ages[age].chance, 1e-15) : alive;
        part->age_shares[age] = sum;
        alive *= 1 - wl_stages_at(stages, age + 1)->chance;
    }
}

double wl_forecast_part_draw_age(const WlForecastPart *self, double least, WlRandom *random)
{
    const double all = self->age_shares[self->n_ages - 1];
    const double younger = least >= 1 ? self->age_shares[(guint)fmin(least, self->n_ages) - 1] : 0;
    const double target = younger + wl_random_uniform(random) * (all - younger);
    guint low = 0, high = self->n_ages - 1;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (self->age_shares[middle] > target)
            high = middle;
        else
            low = middle + 1;
    }
    return fmax(low + wl_random_uniform(random), least);
}

static bool factor_covariance(WlForecastPart *part, const WlComponentStudy *component)
{
    if (component->life_origin != WL_ORIGIN_RECORDS || component->fits->chosen == NULL)
        return false;
    const WlLifeFit *fit = component->fits->chosen;
    guint n_free = 0;
    while (n_free < WL_MAX_PARAMETERS && fit->covariance[n_free][n_free] > 0 &&
           isfinite(fit->covariance[n_free][n_free]))
        n_free++;
    if (n_free == 0)
        return false;
    for (guint row = 0; row < n_free; row++)
        for (guint column = 0; column <= row; column++)
            part->factor[row][column] = fit->covariance[row][column];
    gsl_matrix_view view =
        gsl_matrix_view_array_with_tda(&part->factor[0][0], n_free, n_free, WL_MAX_PARAMETERS);
    return gsl_linalg_cholesky_decomp1(&view.matrix) == GSL_SUCCESS;
}

static double get_age_offset(const WlForecastPart *part, WlQuantity kind, double age)
{
    return part->usual_age[kind] > 0 ? fmin(age / part->usual_age[kind] - 1, 1) : 0;
}

/* Preventive jobs are recorded near today's interval, and say little about the cost at the other
 * ages that the policy picks. The error has two parts: the slope that the residuals still show,
 * which the fit dropped as not significant, and the uncertainty of that slope. */
static void fill_slope_error(WlForecastPart *part, WlQuantity kind, const WlQuantityStudy *quantity,
                             double mean, double variation)
{
    double count = 0, ages = 0;
    for (guint i = 0; i < quantity->points->len; i++) {
        const WlPoint *point = &g_array_index(quantity->points, WlPoint, i);
        if (point->value > 0 && !isnan(point->age)) {
            count += point->weight;
            ages += point->weight * point->age;
        }
    }
    if (!(ages > 0))
        return;
    part->usual_age[kind] = ages / count;
    double squares = 0, products = 0;
    for (guint i = 0; i < quantity->points->len; i++) {
        const WlPoint *point = &g_array_index(quantity->points, WlPoint, i);
        if (!(point->value > 0) || isnan(point->age))
            continue;
        const double offset = get_age_offset(part, kind, point->age);
        squares += point->weight * offset * offset;
        products += point->weight * offset *
                    (point->value - wl_curve_value(&quantity->curve, point->age)) / mean;
    }
    const double precision = squares + variation / pow(PRIOR_SLOPE_ERROR, 2);
    if (precision > 0)
        part->slope_error[kind] =
            fmin(hypot(products / precision, sqrt(variation / precision)), PRIOR_SLOPE_ERROR);
}

double wl_forecast_part_get_level(const WlForecastPart *self, const WlForecastTruth *truth,
                                  WlQuantity kind, double age)
{
    const double error = self->slope_error[kind] * get_age_offset(self, kind, age);
    return truth->levels[kind] * exp(error * (truth->tilts[kind] - error / 2));
}

static void fill_scatter(WlForecastPart *part, WlQuantity kind, const WlQuantityStudy *quantity)
{
    if (quantity->origin != WL_ORIGIN_RECORDS || quantity->points == NULL)
        return;
    double count = 0, sum = 0, squares = 0;
    for (guint i = 0; i < quantity->points->len; i++) {
        const WlPoint *point = &g_array_index(quantity->points, WlPoint, i);
        if (!(point->value > 0))
            continue;
        double fitted = isnan(point->age) ? quantity->regression.mean
                                          : wl_curve_value(&quantity->curve, point->age);
        count += point->weight;
        sum += point->weight * point->value;
        squares += point->weight * pow(point->value - fitted, 2);
    }
    const double variation = squares / (count - 1) / pow(sum / count, 2);
    if (count < 2 || !isfinite(variation))
        return;
    part->scatter[kind] = sqrt(log1p(variation));
    part->level_error[kind] = sqrt(log1p(variation / count));
    fill_slope_error(part, kind, quantity, sum / count, variation);
}

WlForecastGroup *wl_forecast_group_new(const WlResult *result, WlNames *names)
{
    WlForecastGroup *self = g_new0(WlForecastGroup, 1);
    self->result = result;
    const WlModel *model = result->solution->model;
    for (guint i = 0; i < model->n_components; i++) {
        const char *name = model->components[i].name;
        const WlComponentStudy *component = wl_study_find_component(result->study, name);
        WlForecastPart *part = &self->parts[i];
        part->place = wl_names_add(names, name);
        part->stream = wl_random_branch(
            part->place, component->uses_fleet_fit ? WL_NO_NAME : result->study->group);
        part->life_uncertain = factor_covariance(part, component);
        fill_ages(part, model, i);
        for (WlQuantity kind = 0; kind < WL_N_QUANTITIES; kind++)
            fill_scatter(part, kind, &component->quantities[kind]);
    }
    return self;
}

void wl_forecast_group_free(WlForecastGroup *self)
{
    for (guint i = 0; i < WL_MAX_COMPONENTS; i++)
        g_free(self->parts[i].age_shares);
    g_free(self);
}

static double move_positive(double value, double shift)
{
    return value * exp(shift / value);
}

/* The likelihood of three parameters has a curved ridge, along which scale + location and
 * scale / shape hardly change. Shifting those two keeps a draw on the ridge. */
static void move_weibull(WlLife *life, const double *shifts)
{
    const double shape = life->weibull.shape, scale = life->weibull.scale;
    const double location = life->weibull.location;
    const double end = move_positive(scale + location, shifts[SCALE] + shifts[LOCATION]);
    const double spread = scale / shape * exp(shifts[SCALE] / scale - shifts[SHAPE] / shape);
    life->weibull.location = fmin(fmax(0, location + shifts[LOCATION]), (location + end) / 2);
    life->weibull.scale = fmax(end - life->weibull.location, scale / 10);
    life->weibull.shape = life->weibull.scale / spread;
}

static void draw_life(const WlForecastPart *part, WlRandom *random, WlLife *life)
{
    double shifts[WL_MAX_PARAMETERS] = {0};
    for (guint column = 0; column < WL_MAX_PARAMETERS; column++) {
        const double normal = wl_forecast_draw_normal(random);
        for (guint row = column; row < WL_MAX_PARAMETERS; row++)
            shifts[row] += part->factor[row][column] * normal;
    }
    if (life->family == WL_FAMILY_WEIBULL && shifts[LOCATION] != 0) {
        move_weibull(life, shifts);
        return;
    }
    const bool first_is_signed =
        life->family == WL_FAMILY_LOGNORMAL || life->family == WL_FAMILY_NORMAL;
    life->parameters[0] = first_is_signed ? life->parameters[0] + shifts[0]
                                          : move_positive(life->parameters[0], shifts[0]);
    if (life->family != WL_FAMILY_EXPONENTIAL)
        life->parameters[1] = move_positive(life->parameters[1], shifts[1]);
}

void wl_forecast_group_draw_truths(const WlForecastGroup *self, guint64 seed,
                                   WlForecastTruth *truths)
{
    const WlModel *model = self->result->solution->model;
    for (guint i = 0; i < model->n_components; i++) {
        const WlForecastPart *part = &self->parts[i];
        WlRandom random = {wl_random_branch(seed, part->stream)};
        for (WlQuantity kind = 0; kind < WL_N_QUANTITIES; kind++) {
            truths[i].levels[kind] =
                wl_forecast_make_factor(part->level_error[kind], wl_forecast_draw_normal(&random));
            truths[i].tilts[kind] = wl_forecast_draw_normal(&random);
        }
        truths[i].life = model->components[i].life;
        if (part->life_uncertain)
            draw_life(part, &random, &truths[i].life);
    }
}
