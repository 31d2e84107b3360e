#include "stats/wl-normal-fit.h"

#include "stats/wl-normal.h"

#include <math.h>

#define MAX_ITERATIONS 100
#define MAX_HALVINGS 30
#define TOLERANCE 1e-8

/* Ages, or their logs, standardised so that the unit does not matter. */
typedef struct {
    bool on_logs;
    double centre, spread;
} Axis;

/* A value lies (slope value - offset) deviations above the mean. Without entry ages, the
 * likelihood is concave in these two. */
typedef struct {
    double offset, slope;
    double log_likelihood; /* of the standardised values */
    double by_offset, by_slope;
    double offset_information, cross_information, slope_information;
} Point;

static double transform(const Axis *axis, double age)
{
    return axis->on_logs ? log(age) : age;
}

static Axis measure_axis(const WlLikelihood *likelihood, bool on_logs)
{
    Axis axis = {.on_logs = on_logs};
    double total = 0, squares = 0;
    for (size_t i = 0; i < likelihood->n_terms && likelihood->terms[i].weight > 0; i++) {
        double weight = likelihood->terms[i].weight;
        double deviation = transform(&axis, likelihood->terms[i].age) - axis.centre;
        squares += weight * deviation * deviation * total / (total + weight);
        total += weight;
        axis.centre += deviation * (weight / total);
    }
    axis.spread = sqrt(squares / total);
    return axis;
}

static Point evaluate(const WlLikelihood *likelihood, const Axis *axis, double offset, double slope)
{
    double failures = likelihood->sample->failures;
    Point point = {
        .offset = offset,
        .slope = slope,
        .log_likelihood = failures * log(slope),
        .by_slope = failures / slope,
        .slope_information = failures / (slope * slope),
    };
    for (size_t i = 0; i < likelihood->n_terms; i++) {
        double weight = likelihood->terms[i].weight;
        double value = (transform(axis, likelihood->terms[i].age) - axis->centre) / axis->spread;
        double deviations = slope * value - offset;
        /* The term, and minus its first two derivatives by the deviations. */
        double term = wl_normal_log_density(deviations), fall = deviations, bend = 1;
        if (i >= likelihood->n_failure_terms) {
            double log_tail = wl_normal_log_tail(deviations);
            fall = deviations < 30 ? exp(term - log_tail) : wl_normal_hazard(deviations);
            bend = fall * (fall - deviations);
            term = log_tail;
        }
        point.log_likelihood += weight * term;
        point.by_offset += weight * fall;
        point.by_slope -= weight * fall * value;
        point.offset_information += weight * bend;
        point.cross_information -= weight * bend * value;
        point.slope_information += weight * bend * value * value;
    }
    return point;
}

/* Newton's method, from the offset and slope in `point`. */
static bool climb(const WlLikelihood *likelihood, const Axis *axis, Point *point)
{
    *point = evaluate(likelihood, axis, point->offset, point->slope);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        /* Entry ages can bend the surface upwards; a ridge then keeps the step uphill. */
        double first = point->offset_information, second = point->slope_information;
        double cross = point->cross_information;
        double least_eigenvalue = (first + second) / 2 - hypot((first - second) / 2, cross);
        double ridge = least_eigenvalue > 0 ? 0 : 1e-9 * fabs(second) - 2 * least_eigenvalue;
        first += ridge;
        second += ridge;

        double determinant = first * second - cross * cross;
        double offset_step = (second * point->by_offset - cross * point->by_slope) / determinant;
        double slope_step = (first * point->by_slope - cross * point->by_offset) / determinant;
        if (ridge == 0 && fabs(slope_step) <= TOLERANCE * point->slope &&
            fabs(offset_step) <= TOLERANCE * (1 + fabs(point->offset)))
            return true;

        /* The last steps gain less than the rounding of the sum. */
        double enough = point->log_likelihood -
                        1e-11 * (fabs(point->log_likelihood) + likelihood->sample->failures);
        Point next = {.log_likelihood = NAN};
        for (int halvings = 0; !(next.log_likelihood >= enough); halvings++) {
            if (halvings == MAX_HALVINGS)
                return false;
            double slope = point->slope + ldexp(slope_step, -halvings);
            if (slope > 0)
                next = evaluate(likelihood, axis, point->offset + ldexp(offset_step, -halvings),
                                slope);
        }
        *point = next;
    }
    return false;
}

bool wl_normal_fit(const WlLikelihood *likelihood, WlFamily family, WlLifeFit *fit)
{
    const WlLikelihood *rough = likelihood->sketch ?: likelihood;
    Axis axis = measure_axis(rough, family == WL_FAMILY_LOGNORMAL);
    Point point = {.offset = 0, .slope = 1};
    if (!climb(rough, &axis, &point) || (rough != likelihood && !climb(likelihood, &axis, &point)))
        return false;

    double deviation = axis.spread / point.slope;
    fit->life = (WlLife){family, .parameters = {axis.centre + point.offset * deviation, deviation}};
    fit->log_likelihood = point.log_likelihood - likelihood->sample->failures * log(axis.spread);
    for (size_t i = 0; axis.on_logs && i < likelihood->n_failure_terms; i++)
        fit->log_likelihood -= likelihood->terms[i].weight * log(likelihood->terms[i].age);

    /* The inverse information, carried over to the mean and the deviation. */
    const double inverse[2][2] = {{point.slope_information, -point.cross_information},
                                  {-point.cross_information, point.offset_information}};
    const double jacobian[2][2] = {{deviation, -deviation * point.offset / point.slope},
                                   {0, -deviation / point.slope}};
    double determinant = inverse[0][0] * inverse[1][1] - inverse[0][1] * inverse[1][0];
    for (int row = 0; row < 2; row++) {
        for (int column = 0; column < 2; column++) {
            double sum = 0;
            for (int i = 0; i < 2; i++)
                for (int j = 0; j < 2; j++)
                    sum += jacobian[row][i] * inverse[i][j] * jacobian[column][j];
            fit->covariance[row][column] = sum / determinant;
        }
    }
    return wl_life_mean(&fit->life) > 0;
}
