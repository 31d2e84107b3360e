#include "stats/wl-weibull-fit.h"

#include "stats/wl-root.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <math.h>

#define MIN_SHAPE 0.02
#define MAX_SHAPE 1e8
#define MAX_ITERATIONS 200
#define SHAPE_TOLERANCE 1e-10

/* A location is searched for by its closeness: minus the log of its gap to the first failure, as
 * a share of that age. Closeness 0 is location 0. */
#define MAX_CLOSENESS 23.0
#define CLOSENESS_STEP 0.125
#define CLOSENESS_TOLERANCE 1e-8
#define SETTLED_CLOSENESS 4.0
#define SETTLED_DOMINANCE 4.0

/* The likelihood at one location, maximised over shape and scale. */
typedef struct {
    const WlLikelihood *likelihood;
    double *logs;   /* by term: ln of the age past the location, over the oldest's */
    double *powers; /* by term: weight exp(shape log); 0 for a term before the location */
    double location, shape, scale;
    double log_likelihood;
    double slope; /* of the log-likelihood, by location */
    double rise;  /* the part of that slope that survival adds; failures take away the rest */
} Profile;

static Profile profile_make(const WlLikelihood *likelihood, double shape)
{
    return (Profile){
        .likelihood = likelihood,
        .logs = g_new(double, likelihood->n_terms),
        .powers = g_new(double, likelihood->n_terms),
        .shape = shape,
    };
}

static void profile_clear(Profile *profile)
{
    g_free(profile->logs);
    g_free(profile->powers);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Profile, profile_clear)

/* With the scale solved for, the likelihood is concave in the shape, entry ages or not, so Newton
 * steps kept inside a bracket find its one maximum. Returns the sum of the powers there, or NAN. */
static double solve_shape(Profile *profile, double mean_failure_log)
{
    const WlLikelihood *likelihood = profile->likelihood;
    double lower = MIN_SHAPE, upper = MAX_SHAPE, shape = profile->shape;

    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        double sum = 0, first = 0, second = 0;
        for (size_t i = 0; i < likelihood->n_terms; i++) {
            const WlTerm *term = &likelihood->terms[i];
            double deviation = profile->logs[i] - mean_failure_log;
            double power = profile->powers[i] =
                term->age > profile->location ? term->weight * exp(shape * profile->logs[i]) : 0;
            sum += power;
            first += power * deviation;
            second += power * deviation * deviation;
        }
        double mean = first / sum;
        double score = 1 / shape - mean;
        double step = score / (1 / (shape * shape) + second / sum - mean * mean);
        *(score > 0 ? &lower : &upper) = shape;

        if (fabs(step) <= SHAPE_TOLERANCE * shape || upper - lower <= SHAPE_TOLERANCE * shape) {
            if (!(shape > 1.01 * MIN_SHAPE && shape < MAX_SHAPE / 1.01 && sum > 0))
                return NAN;
            profile->shape = shape;
            return sum;
        }
        shape += step;
        if (!(shape > lower && shape < upper))
            shape = sqrt(lower * upper);
    }
    return NAN;
}

/* Starts from the shape last found. */
static bool profile_move(Profile *profile, double location)
{
    const WlLikelihood *likelihood = profile->likelihood;
    const WlTerm *terms = likelihood->terms;
    double failures = likelihood->sample->failures;
    double span = likelihood->oldest - location;
    double failure_logs = 0, failure_reciprocals = 0;

    profile->location = location;
    for (size_t i = 0; i < likelihood->n_terms; i++) {
        double past = terms[i].age - location;
        profile->logs[i] = past > 0 ? log(past / span) : 0;
        if (i < likelihood->n_failure_terms) {
            failure_logs += terms[i].weight * profile->logs[i];
            failure_reciprocals += terms[i].weight / past;
        }
    }
    double sum = solve_shape(profile, failure_logs / failures);
    if (isnan(sum))
        return false;

    double shape = profile->shape, power_reciprocals = 0;
    for (size_t i = 0; i < likelihood->n_terms; i++)
        if (terms[i].age > location)
            power_reciprocals += profile->powers[i] / (terms[i].age - location);
    profile->scale = span * pow(sum / failures, 1 / shape);
    profile->log_likelihood =
        failures * (log(shape / span * failures / sum) - 1) + (shape - 1) * failure_logs;
    profile->rise = shape * failures * power_reciprocals / sum;
    profile->slope = profile->rise - (shape - 1) * failure_reciprocals;
    return isnormal(profile->scale);
}

/* Inverts the observed information of the first `n_free` parameters. */
static bool finish_fit(const Profile *profile, size_t n_free, WlLifeFit *fit)
{
    const WlLikelihood *likelihood = profile->likelihood;
    double shape = profile->shape, scale = profile->scale;
    double failures = likelihood->sample->failures;
    double log_scale = log(scale / (likelihood->oldest - profile->location));
    double power_to_hazard = exp(-shape * log_scale);

    /* The lower triangle, with the parameters measured in these units to keep it well scaled. */
    const double units[3] = {shape, scale / shape, scale / shape};
    double information[3][3] = {{failures}, {failures}};
    for (size_t i = 0; i < likelihood->n_terms; i++) {
        const WlTerm *term = &likelihood->terms[i];
        if (term->age <= profile->location)
            continue;
        double hazard = profile->powers[i] * power_to_hazard;
        double log_hazard = shape * (profile->logs[i] - log_scale);
        double nearness = scale / (term->age - profile->location);
        double failed = i < likelihood->n_failure_terms ? term->weight : 0;
        information[0][0] += hazard * log_hazard * log_hazard;
        information[1][0] -= hazard * (log_hazard + 1);
        information[1][1] += hazard;
        information[2][0] += (failed - hazard * (log_hazard + 1)) * nearness;
        information[2][1] += hazard * nearness;
        information[2][2] += (1 - 1 / shape) * (failed / shape + hazard) * nearness * nearness;
    }

    gsl_matrix_view matrix = gsl_matrix_view_array_with_tda(information[0], n_free, n_free, 3);
    if (gsl_linalg_cholesky_decomp1(&matrix.matrix) != GSL_SUCCESS ||
        gsl_linalg_cholesky_invert(&matrix.matrix) != GSL_SUCCESS)
        return false;
    for (size_t row = 0; row < n_free; row++)
        for (size_t column = 0; column < n_free; column++)
            fit->covariance[row][column] = information[row][column] * units[row] * units[column];
    fit->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {shape, scale, profile->location}};
    fit->log_likelihood = profile->log_likelihood;
    return true;
}

static double guess_shape(const WlLikelihood *likelihood, double location)
{
    if (!likelihood->sketch)
        return 1;
    g_auto(Profile) rough = profile_make(likelihood->sketch, 1);
    profile_move(&rough, location);
    return rough.shape;
}

bool wl_weibull_fit_at(const WlLikelihood *likelihood, double location, WlLifeFit *fit)
{
    g_assert(location < likelihood->first_failure);
    g_auto(Profile) profile = profile_make(likelihood, guess_shape(likelihood, location));
    return profile_move(&profile, location) && finish_fit(&profile, 2, fit);
}

static double slope_at(double closeness, void *data)
{
    Profile *profile = data;
    double location = -profile->likelihood->first_failure * expm1(-closeness);
    return profile_move(profile, location) ? profile->slope : NAN;
}

/* The closeness of the highest local maximum, or NAN. */
static double scan(Profile *profile)
{
    double previous_slope = slope_at(0, profile);
    /* A peak lower than the two-parameter fit is no improvement on it. */
    double best_height = isnan(previous_slope) ? -INFINITY : profile->log_likelihood;
    double best = NAN;

    for (int step = 1; step * CLOSENESS_STEP <= MAX_CLOSENESS; step++) {
        double closeness = step * CLOSENESS_STEP;
        double slope = slope_at(closeness, profile);
        if (previous_slope > 0 && slope <= 0) {
            double peak = wl_root_find((gsl_function){slope_at, profile},
                                       closeness - CLOSENESS_STEP, closeness, CLOSENESS_TOLERANCE);
            /* Below shape 1 the only peaks are cusps, at the age of a suspension. */
            if (!isnan(peak) && !isnan(slope_at(peak, profile)) && profile->shape > 1 &&
                profile->log_likelihood > best_height) {
                best = peak;
                best_height = profile->log_likelihood;
            }
        }
        /* From here the shape only falls, and the likelihood climbs without bound. */
        if (profile->shape < 0.8)
            break;
        /* The first failure now rules the slope, which can turn only once more, and upwards. */
        if (closeness >= SETTLED_CLOSENESS && -slope > SETTLED_DOMINANCE * fabs(profile->rise))
            break;
        previous_slope = slope;
    }
    return best;
}

/* Walks uphill from a sketch's peak, in growing strides, to the true one. */
static double refine(Profile *profile, double start)
{
    double slope = slope_at(start, profile);
    double stride = copysign(1e-4, slope);

    while (!isnan(slope)) {
        double next = CLAMP(start + stride, 0, MAX_CLOSENESS);
        if (next == start)
            break;
        slope = slope_at(next, profile);
        if (slope * stride <= 0)
            return wl_root_find((gsl_function){slope_at, profile}, fmin(start, next),
                                fmax(start, next), CLOSENESS_TOLERANCE);
        start = next;
        stride *= 4;
    }
    return NAN;
}

bool wl_weibull_fit_location(const WlLikelihood *likelihood, WlLifeFit *fit)
{
    g_auto(Profile) rough = profile_make(likelihood->sketch ?: likelihood, 1);
    double peak = scan(&rough);
    if (isnan(peak) || isnan(slope_at(peak, &rough)))
        return false;

    g_auto(Profile) profile = profile_make(likelihood, rough.shape);
    if (likelihood->sketch)
        peak = refine(&profile, peak);
    return peak > 0 && !isnan(slope_at(peak, &profile)) && profile.shape > 1 &&
           finish_fit(&profile, 3, fit);
}
