#include "policy/wl-lower-bound.h"

#include "policy/wl-alone.h"
#include "policy/wl-bound-prices.h"

#include <math.h>

/* wl_alone_find_best_age() passes over savings of up to a tenth of this. */
#define ALONE_SLACK 1e-6
#define CLOSE_ENOUGH 0.003 /* to the target */
#define ROUNDING 1e-9
#define SHARPENING 0.35 /* of the blur, from one search to the next */

typedef struct {
    double work;         /* states solved in all; some four million take a second */
    guint fewest_solves; /* with work for fewer than this, prices are not worth trying */
    guint n_searches;
    double first_blur; /* in a component's share of the cost of visits per stage */
} Effort;

static const Effort quick = {4e5, 10, 1, 0.5};
static const Effort thorough = {1e8, 300, 6, 1.5};

static double cost_alone(const WlStages *stages, double visit_cost)
{
    WlTally life = wl_alone_tally(stages, visit_cost, wl_alone_find_best_age(stages, visit_cost));
    return wl_tally_get_rate(&life) * (1 - ALONE_SLACK);
}

static double cost_as_guest(const WlGrid *grid, const WlStages *stages)
{
    g_autoptr(WlStages) guest =
        g_memdup2(stages, sizeof *stages + (stages->last + 1) * sizeof(WlAge));
    if (grid->downtime == WL_DOWNTIME_LONGEST)
        for (guint age = 0; age <= guest->last; age++)
            guest->ages[age].downtime = 0;
    return cost_alone(guest, 0);
}

/* One component pays for its own visits, and the rest come and go free. */
static double bound_by_one_payer(const WlGrid *grid)
{
    double guests = 0, extra = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        double guest = cost_as_guest(grid, grid->components[i]);
        guests += guest;
        extra = fmax(extra, cost_alone(grid->components[i], grid->visit_cost) - guest);
    }
    return guests + extra;
}

/* Each search starts from the last one's prices, with choices less blurred. */
static double raise_by_prices(const WlGrid *grid, double bound, double enough, const Effort *effort,
                              guint threads, const WlProgress *progress)
{
    WlBoundHub hub = wl_bound_hub_make(grid);
    double solves = fmin(effort->work / wl_bound_hub_count_states(&hub), 250 * effort->n_searches);
    if (solves < effort->fewest_solves || !(hub.setup_rate > ALONE_SLACK * bound))
        return bound;

    g_autoptr(WlBoundPrices) prices = wl_bound_prices_new(&hub, threads, progress);
    double blur = effort->first_blur * hub.setup_rate / grid->n_components;
    double size = bound + hub.setup_rate;
    for (guint left = effort->n_searches;
         left > 0 && solves >= left && bound < enough && !wl_progress_is_cancelled(progress);
         left--) {
        solves -= wl_bound_prices_improve(prices, blur, (guint)(solves / left), 3e-7 * size);
        double proved = wl_bound_prices_prove(prices, 1e-6 * size) - ROUNDING * size;
        if (isfinite(proved))
            bound = fmax(bound, proved);
        blur *= SHARPENING;
    }
    return bound;
}

double wl_lower_bound_find(const WlGrid *grid, double target_per_stage, guint threads,
                           const WlProgress *progress)
{
    double bound = bound_by_one_payer(grid);
    double enough = target_per_stage > 0 ? (1 - CLOSE_ENOUGH) * target_per_stage : INFINITY;
    if (grid->n_components < 2 || bound >= enough)
        return bound;
    return raise_by_prices(grid, bound, enough, target_per_stage > 0 ? &thorough : &quick, threads,
                           progress);
}
