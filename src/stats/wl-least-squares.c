#include "stats/wl-least-squares.h"

#include "stats/wl-root.h"

#include <math.h>

/* Past this many failures in all, those tied at one age share points. */
#define MAX_SPREAD_POINTS 100000.0
#define MIN_LOG_SHAPE (-3.0)
#define MAX_LOG_SHAPE 14.0
#define LOG_SHAPE_STRIDE 0.5

typedef struct {
    double age, weight;
    double log_hazard; /* ln W, less the last point's, so that no power overflows */
    double power;      /* W^(1/shape), likewise */
} Point;

typedef struct {
    GArray *points;
    double last_log_hazard;
    bool held;
    WlLife life;
} Problem;

static void place_points(Problem *problem, const WlSample *sample)
{
    g_autoptr(GArray) ranks = wl_sample_ranks(sample);
    double share = fmin(1, MAX_SPREAD_POINTS / sample->failures);

    for (guint i = 0; i < ranks->len; i++) {
        const WlRank *rank = &g_array_index(ranks, WlRank, i);
        int pieces = (int)ceil(rank->failures * share);
        for (int piece = 0; piece < pieces; piece++) {
            double weight = rank->failures / pieces;
            double from_middle = (piece - (pieces - 1) / 2.0) * weight * rank->spacing;
            Point point = {rank->age, weight, log(-log(rank->reliability - from_middle))};
            problem->last_log_hazard = point.log_hazard;
            g_array_append_val(problem->points, point);
        }
    }
    for (guint i = 0; i < problem->points->len; i++)
        g_array_index(problem->points, Point, i).log_hazard -= problem->last_log_hazard;
}

/* Fits the line for one shape. The result has the sign of the squared error's slope by shape. */
static double error_slope(double log_shape, void *data)
{
    Problem *problem = data;
    Point *points = &g_array_index(problem->points, Point, 0);
    guint n_points = problem->points->len;
    double shape = exp(log_shape), total = 0, ages = 0, powers = 0;

    for (guint i = 0; i < n_points; i++) {
        points[i].power = exp(points[i].log_hazard / shape);
        total += points[i].weight;
        ages += points[i].weight * points[i].age;
        powers += points[i].weight * points[i].power;
    }
    /* The line turns about the means, or about the held location. */
    double pivot_age = problem->held ? problem->life.weibull.location : ages / total;
    double pivot_power = problem->held ? 0 : powers / total;
    double products = 0, squares = 0;
    for (guint i = 0; i < n_points; i++) {
        double power = points[i].power - pivot_power;
        products += points[i].weight * power * (points[i].age - pivot_age);
        squares += points[i].weight * power * power;
    }
    double gradient = products / squares, slope = 0;
    for (guint i = 0; i < n_points; i++) {
        double residual = points[i].age - pivot_age - gradient * (points[i].power - pivot_power);
        slope += points[i].weight * residual * points[i].power * points[i].log_hazard;
    }

    problem->life.weibull.shape = shape;
    problem->life.weibull.scale = gradient * exp(-problem->last_log_hazard / shape);
    problem->life.weibull.location = pivot_age - gradient * pivot_power;
    return slope;
}

bool wl_least_squares_fit(const WlSample *sample, double location, WlLife *life)
{
    g_autoptr(GArray) points = g_array_new(false, false, sizeof(Point));
    Problem problem = {
        .points = points,
        .held = !isnan(location),
        .life = {WL_FAMILY_WEIBULL, .weibull.location = location},
    };
    place_points(&problem, sample);

    /* Walk downhill from a common shape until the slope turns. */
    double from = 1;
    double stride = -copysign(LOG_SHAPE_STRIDE, error_slope(from, &problem));
    while (!(error_slope(from + stride, &problem) * stride >= 0)) {
        from += stride;
        if (from < MIN_LOG_SHAPE || from > MAX_LOG_SHAPE)
            return false;
    }
    double log_shape = wl_root_find((gsl_function){error_slope, &problem},
                                    fmin(from, from + stride), fmax(from, from + stride), 1e-10);
    error_slope(log_shape, &problem);
    *life = problem.life;
    return isnormal(life->weibull.scale) && life->weibull.scale > 0;
}
