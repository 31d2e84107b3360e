#include "policy/wl-lower-bound.h"

#include "policy/wl-alone.h"
#include "policy/wl-bound-search.h"

#include <math.h>

/* wl_alone_find_best_age() passes over savings of up to a tenth of this. */
#define ALONE_SLACK 1e-6
#define CLOSE_ENOUGH 0.003 /* to the target */
#define ROUNDING 1e-9      /* relative; more than the arithmetic can lose */
#define MOST_SOLVES 250    /* in a climb, on average */
#define SHARPENING 0.35    /* of the blur, from one climb to the next */

typedef struct {
    double work;         /* states solved in all; some four million take a second */
    guint fewest_solves; /* with work for fewer than this, prices are not worth trying */
    guint n_climbs;
    double first_blur; /* in a component's share of the cost of visits per stage */
} Effort;

static const Effort quick = {4e5, 10, 1, 0.5};
static const Effort thorough = {6e7, 200, 5, 0.5};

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

/* Each climb starts from the last one's prices, with choices less blurred. */
static double raise_by_prices(const WlBoundTiers *tiers, double bound, double enough,
                              const Effort *effort, guint threads, const WlProgress *progress)
{
    double states = 0, setup_rate = 0;
    for (guint tier = 0; tier < tiers->count; tier++) {
        states += wl_bound_hub_count_states(&tiers->hubs[tier]);
        setup_rate += tiers->hubs[tier].setup_rate;
    }
    double solves = fmin(effort->work / states, MOST_SOLVES * effort->n_climbs);
    if (solves < effort->fewest_solves || !(setup_rate > ALONE_SLACK * bound))
        return bound;

    g_autoptr(WlBoundSearch) search = wl_bound_search_new(tiers, threads, progress);
    double blur = effort->first_blur * setup_rate / tiers->hubs[0].grid->n_components;
    double size = bound + setup_rate;
    for (guint left = effort->n_climbs; left > 0 && solves >= left; left--) {
        if (bound >= enough || wl_progress_is_cancelled(progress))
            break;
        solves -= wl_bound_search_improve(search, blur, (guint)(solves / left), 3e-7 * size);
        double proved = wl_bound_search_prove(search, 1e-6 * size) - ROUNDING * size;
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

    g_autoptr(WlBoundTiers) whole = wl_bound_tiers_new(grid, 1);
    if (!(target_per_stage > 0))
        return raise_by_prices(whole, bound, enough, &quick, threads, progress);
    bound = raise_by_prices(whole, bound, enough, &thorough, threads, progress);

    /* Tiers take longer. They usually prove more, but not always. */
    g_autoptr(WlBoundTiers) split = wl_bound_tiers_new(grid, WL_BOUND_MAX_TIERS);
    return split->count > 1 ? raise_by_prices(split, bound, enough, &thorough, threads, progress)
                            : bound;
}
