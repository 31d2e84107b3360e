#include "policy/wl-lower-bound.h"

#include "policy/wl-alone.h"

#include <math.h>

/* wl_alone_find_best_age() passes over savings of up to a tenth of this. */
#define ALONE_SLACK 1e-6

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

double wl_lower_bound_find(const WlGrid *grid, double target_per_stage, guint threads,
                           const WlProgress *progress)
{
    return bound_by_one_payer(grid);
}
