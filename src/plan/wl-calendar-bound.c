#include "plan/wl-calendar-bound.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_CELLS_PER_BAND (1U << 20)
#define MOST_CELLS 40000
/* How often cells double in width as the age doubles past the focus. */
#define FOCUS_HALVINGS 5
/* Bands allowed for the starting age. One cell holds all that is older. */
#define SPARE_BANDS 1000
/* Keeps rounding from spilling a cell's image into a neighbour that it only touches. */
#define SLIVER 1e-9

typedef struct {
    guint first, last; /* first > last where it leads to no allowed age */
} Image;

/* Just past the last age at which `holds` does, given that it never does again. */
static double find_last_age(const WlCalendarProblem *problem, double oldest,
                            bool (*holds)(const WlCalendarProblem *problem, double age))
{
    double low = 0, high = oldest;
    if (holds(problem, high))
        return high;
    for (int step = 0; step < 100; step++) {
        const double middle = low + (high - low) / 2;
        *(holds(problem, middle) ? &low : &high) = middle;
    }
    return high;
}

static bool cost_rises(const WlCalendarProblem *problem, double age)
{
    return problem->failure_cost == 0 || wl_life_hazard(&problem->life, age + problem->period) >=
                                             wl_life_hazard(&problem->life, age);
}

/* No less than h'(t + period) - h'(t), for any t up to `oldest`, before which the hazard h rises.
 */
static double bound_bend(const WlCalendarProblem *problem, double oldest)
{
    const WlLife *life = &problem->life;
    if (life->family == WL_FAMILY_NORMAL)
        return pow(life->normal.sd, -2);
    if (life->family == WL_FAMILY_LOGNORMAL) {
        /* The standard normal's hazard has a slope under 1, and under 2 density(z) (0.8 - z) for
         * negative z. */
        const double sigma = life->lognormal.sigma;
        return exp(2 * (sigma * sigma - life->lognormal.mu)) * (1.2 + 1.6 * sigma) /
               (sigma * sigma);
    }
    if (life->family != WL_FAMILY_WEIBULL)
        return INFINITY;
    const double shape = life->weibull.shape, scale = life->weibull.scale;
    if (shape < 2)
        return shape >= 1 && life->weibull.location == 0 ? 0 : INFINITY;
    const double past = fmax(oldest + problem->period - life->weibull.location, 0);
    return shape * (shape - 1) * pow(past / scale, shape - 2) / (scale * scale);
}

static void place_fence(WlCalendarBound *self, const WlCalendarProblem *problem, double oldest,
                        double focus)
{
    const double peak = find_last_age(problem, oldest, cost_rises);
    self->rising = peak >= oldest;
    self->margin = problem->period / 16;
    const double near = fmin(peak, 2 * focus + problem->period);
    /* A change of age that is j periods old has shrunk to at most near / (j period) of itself, or
     * the machine would be older than `near`. The squares of those shares sum to less than this. */
    const double echoes = 2 * near / problem->period;
    self->curvature = focus > 0 && near > 2 * self->margin
                          ? problem->failure_cost * bound_bend(problem, near) * echoes
                          : INFINITY;
    if (isfinite(self->curvature))
        self->fence = near - self->margin;
    else
        self->fence = self->rising ? INFINITY : peak;
}

/* Bands one period wide are each cut into a power of two of cells, fewer with age. A period
 * without action then takes a cell into a single cell, so that no error builds up. Returns the
 * number of cells, and fills `edges` unless that is NULL. */
static guint cut_cells(const WlCalendarProblem *problem, double oldest, double focus, guint finest,
                       double *edges)
{
    const double fine_bands = focus / problem->period + 1;
    guint count = 0;
    for (guint band = 0; band <= problem->n_periods + SPARE_BANDS; band++) {
        const double halvings = log2((band + 1) / fine_bands) * (focus > 0 ? FOCUS_HALVINGS : 1);
        const guint parts = MAX(finest >> (guint)CLAMP(halvings, 0, 31), 1);
        for (guint part = 0; part < parts; part++) {
            const double edge = (band + (double)part / parts) * problem->period;
            if (count > 0 && edge >= oldest)
                return count;
            if (edges)
                edges[count] = edge;
            count++;
        }
    }
    return count;
}

static void lay_out_cells(WlCalendarBound *self, const WlCalendarProblem *problem, double focus,
                          double work)
{
    const double reach = problem->age + problem->n_periods * problem->period;
    const double oldest = find_last_age(problem, reach, wl_calendar_allows_age);
    place_fence(self, problem, oldest, focus);

    const double wanted = fmin(work / problem->n_periods / (problem->n_actions + 3), MOST_CELLS);
    guint finest = 1;
    while (finest < MOST_CELLS_PER_BAND &&
           cut_cells(problem, oldest, focus, 2 * finest, NULL) <= wanted)
        finest *= 2;
    self->n_cells = cut_cells(problem, oldest, focus, finest, NULL);
    self->edges = g_new0(double, self->n_cells + 1);
    cut_cells(problem, oldest, focus, finest, self->edges);
    self->edges[self->n_cells] = oldest;
}

guint wl_calendar_bound_find_cell(const WlCalendarBound *self, double age)
{
    guint low = 0, high = self->n_cells;
    while (high - low > 1) {
        const guint middle = low + (high - low) / 2;
        *(self->edges[middle] <= age ? &low : &high) = middle;
    }
    return low;
}

/* For each cell, where no action takes it, and then where each action does. */
static Image *new_images(const WlCalendarBound *self, const WlCalendarProblem *problem)
{
    Image *images = g_new0(Image, (gsize)self->n_cells * (problem->n_actions + 1));
    Image *image = images;
    for (guint cell = 0; cell < self->n_cells; cell++) {
        for (guint choice = 0; choice <= problem->n_actions; choice++, image++) {
            const double kept = choice == 0 ? 1 : 1 - problem->actions[choice - 1].improvement;
            const double from = kept * (self->edges[cell] + problem->period);
            const double to = kept * (self->edges[cell + 1] + problem->period);
            const double sliver = SLIVER * fmin(to - from, problem->period);
            *image = from > self->edges[self->n_cells] * (1 + SLIVER)
                         ? (Image){1, 0}
                         : (Image){wl_calendar_bound_find_cell(self, from + sliver),
                                   wl_calendar_bound_find_cell(self, to - sliver)};
        }
    }
    return images;
}

/* The last edge may lie a hair past the minimum reliability, which must not rule out its cell. */
static double *new_least_prices(const WlCalendarBound *self, const WlCalendarProblem *problem)
{
    WlCalendarProblem unlimited = *problem;
    unlimited.min_reliability = 0;
    double *prices = g_new0(double, self->n_cells);
    for (guint cell = 0; cell < self->n_cells; cell++)
        prices[cell] = fmin(wl_calendar_price_period(&unlimited, self->edges[cell]),
                            wl_calendar_price_period(&unlimited, self->edges[cell + 1]));
    return prices;
}

static double find_least_ahead(const WlCalendarProblem *problem, const Image *images,
                               const double *next_row)
{
    double least = INFINITY;
    for (guint choice = 0; choice <= problem->n_actions; choice++) {
        const double cost = choice == 0 ? 0 : problem->actions[choice - 1].cost;
        for (guint cell = images[choice].first; cell <= images[choice].last; cell++)
            least = MIN(least, cost + next_row[cell]);
    }
    return least;
}

static void fill_row(WlCalendarBound *self, const WlCalendarProblem *problem, const Image *images,
                     const double *prices, guint period)
{
    const gsize row = (gsize)period * self->n_cells, next = row + self->n_cells;
    const bool last = period + 1 == problem->n_periods;
    for (guint cell = 0; cell < self->n_cells; cell++, images += problem->n_actions + 1) {
        self->any[row + cell] =
            prices[cell] + (last ? 0 : find_least_ahead(problem, images, self->any + next));
        if (!self->past_fence)
            continue;
        if (self->edges[cell + 1] >= self->fence)
            self->past_fence[row + cell] = self->any[row + cell];
        else if (last)
            self->past_fence[row + cell] = INFINITY;
        else
            self->past_fence[row + cell] =
                prices[cell] + find_least_ahead(problem, images, self->past_fence + next);
    }
}

WlCalendarBound *wl_calendar_bound_new(const WlCalendarProblem *problem, double focus, double work,
                                       WlProgress *progress)
{
    g_autoptr(WlCalendarBound) self = g_new0(WlCalendarBound, 1);
    lay_out_cells(self, problem, focus, work);
    const gsize size = (gsize)problem->n_periods * self->n_cells;
    self->any = g_new(double, size);
    self->past_fence = isfinite(self->fence) ? g_new(double, size) : NULL;

    g_autofree Image *images = new_images(self, problem);
    g_autofree double *prices = new_least_prices(self, problem);
    for (guint done = 0; done < problem->n_periods; done++) {
        if (wl_progress_is_cancelled(progress))
            return NULL;
        wl_progress_report(progress, _("Estimating the cost of each age"),
                           (double)done / problem->n_periods);
        fill_row(self, problem, images, prices, problem->n_periods - 1 - done);
    }
    return g_steal_pointer(&self);
}

void wl_calendar_bound_free(WlCalendarBound *self)
{
    if (!self)
        return;
    g_free(self->edges);
    g_free(self->any);
    g_free(self->past_fence);
    g_free(self);
}
