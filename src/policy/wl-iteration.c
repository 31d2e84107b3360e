#include "policy/wl-iteration.h"

#include "base/wl-error.h"
#include "policy/wl-alone.h"
#include "policy/wl-drift.h"

#include <glib/gi18n.h>
#include <math.h>

#define PROMISED_GAP 9e-6
#define FINE_GAP 1e-7 /* sought while sweeps are cheap */
#define FINE_WORK 3e8
#define DAMPING 0.85         /* so that values cannot cycle where lives are nearly fixed */
#define PROMPT_SWEEPS 24     /* enough for most models */
#define PATIENCE 12          /* sweeps with no better bounds */
#define STAGES_ROUNDING 0.01 /* more than single precision can lose along a diagonal */

static double count_states(const WlGrid *grid, guint youngest)
{
    double states = 1;
    for (guint i = 0; i < grid->n_components; i++)
        states *= wl_stages_get_oldest_left(grid->components[i]) + 1 - youngest;
    return states;
}

double wl_iteration_estimate_work(const WlGrid *grid)
{
    if (grid->n_components > WL_LAYOUT_MAX_COMPONENTS)
        return INFINITY;
    return count_states(grid, 0) * ((1U << grid->n_components) * (grid->n_components + 4) + 20);
}

double wl_iteration_estimate_bytes(const WlGrid *grid)
{
    double stored = count_states(grid, 0) - count_states(grid, 1);
    return stored * (3 * sizeof(double) + 2 * sizeof(WlOutlook));
}

/* Starts from each component on its own, which is the answer where visits share nothing. */
static void start(WlSweep *sweep, double *values)
{
    const WlGrid *grid = sweep->grid;
    const WlLayout *layout = sweep->layout;
    memset(values, 0, layout->n_states * sizeof *values);
    double gain = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        guint oldest = wl_stages_get_oldest_left(grid->components[i]);
        g_autofree double *own = g_new(double, grid->components[i]->last + 1);
        gain += wl_alone_solve(grid->components[i], grid->visit_cost, 0, own);
        for (guint set = 1; set + 1 < layout->n_sets; set++) {
            const WlLayoutTable *table = &layout->tables[set];
            gsize size = wl_set_has(set, i) ? 0 : table[1].start - table->start;
            for (gsize state = 0; state < size; state++)
                values[table->start + state] += own[1 + state / table->strides[i] % oldest];
        }
    }
    wl_sweep_set_gain(sweep, gain);
}

/* What a sweep changed. */
typedef struct {
    double least, most;
    double least_rate, most_rate, new_rate; /* per stage until the next visit */
} Changes;

static Changes measure(const WlSweep *sweep, const WlOutlook *outlooks)
{
    Changes changes = {INFINITY, -INFINITY, INFINITY, -INFINITY};
    for (gsize state = 0; state < sweep->layout->n_states; state++) {
        double change = outlooks[state].value - sweep->values[state];
        double rate = change / outlooks[state].stages;
        changes.least = MIN(changes.least, change);
        changes.most = MAX(changes.most, change);
        changes.least_rate = MIN(changes.least_rate, rate);
        changes.most_rate = MAX(changes.most_rate, rate);
        changes.new_rate = rate; /* the vehicle that is all new comes last */
    }
    return changes;
}

/* Returns the gap between them, as a fraction. Visits are a stage or more apart, so no policy
 * beats the gain by more than the least change; and the policy of this sweep exceeds the gain by
 * no more than the greatest change per stage, and what ties give away. */
static double update_bounds(WlBounds *bounds, const WlSweep *sweep, const Changes *changes)
{
    double excess = fmax(changes->most_rate, 0) * (1 + STAGES_ROUNDING) + 2 * sweep->tie;
    bounds->lower = fmax(bounds->lower, sweep->gain + fmin(changes->least, 0));
    bounds->upper = fmax(bounds->lower, sweep->gain + excess);
    bounds->cost = CLAMP(sweep->gain + changes->new_rate, bounds->lower, bounds->upper);
    return bounds->upper > 0 ? 1 - bounds->lower / bounds->upper : 0;
}

/* Moves the values toward the outlooks, as those would have been with the gain `step` higher. */
static void update_values(WlSweep *sweep, double *values, const WlOutlook *outlooks, double step)
{
    gsize n_states = sweep->layout->n_states;
    step = fmax(step, -sweep->gain);
    wl_sweep_set_gain(sweep, sweep->gain + step);
    double all_new = outlooks[n_states - 1].value - step * outlooks[n_states - 1].stages;
    for (gsize state = 0; state < n_states; state++) {
        double target = outlooks[state].value - step * outlooks[state].stages - all_new;
        values[state] += DAMPING * (target - values[state]);
    }
}

bool wl_iteration_run(WlSweep *sweep, double *values, WlOutlook *outlooks, guint threads,
                      WlBounds *bounds, WlProgress *progress, GError **error)
{
    double work = wl_iteration_estimate_work(sweep->grid), least_gap = 1;
    double most_sweeps = CLAMP(5e11 / work, 1000, 200000);
    g_auto(WlDrift) drift = {0};
    guint improved = 0;
    bool cautious = false;

    start(sweep, values);
    *bounds = (WlBounds){0};
    while (bounds->sweeps++ < most_sweeps) {
        wl_sweep_run(sweep, outlooks, threads, progress);
        if (!wl_progress_check(progress, error))
            return false;

        Changes changes = measure(sweep, outlooks);
        double gap = update_bounds(bounds, sweep, &changes);
        bool cheap = bounds->sweeps < 200 && bounds->sweeps * work < FINE_WORK;
        if (gap <= (cheap ? FINE_GAP : PROMISED_GAP))
            return true;
        if (gap < least_gap) {
            least_gap = gap;
            improved = bounds->sweeps;
        }
        wl_progress_report(progress, _("Finding the best policy"),
                           log(least_gap) / log(PROMISED_GAP));

        /* Following the new vehicle is quick but can oscillate. Once it stalls, the gain moves
         * only as far as every state agrees that it should. */
        cautious = cautious || bounds->sweeps > improved + PATIENCE;
        update_values(sweep, values, outlooks,
                      cautious ? fmin(fmax(0, changes.least_rate), changes.most_rate)
                               : changes.new_rate);
        if (bounds->sweeps > PROMPT_SWEEPS && bounds->sweeps < most_sweeps / 2)
            wl_drift_follow(&drift, values, sweep->layout->n_states, changes.most - changes.least);
    }
    g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                        _("The search for the best policy did not settle, so no advice can be "
                          "given. Try a longer stage, or fewer components."));
    return false;
}
