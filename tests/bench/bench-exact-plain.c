#include "bench/bench-exact-plain.h"

#include <math.h>

#define MOST 6
#define MOST_SETS (1 << MOST)
#define DAMPING 0.85
#define MOST_SWEEPS 5000

/* A state that follows a visit, and those it ages into. */
typedef struct {
    guint ages[MOST];
    gsize first[MOST_SETS],
        step[MOST_SETS]; /* where each set leads: after one stage, and per stage */
} Diagonal;

typedef struct {
    double value, stages;
} Ahead;

/* Steps back over the diagonal's stage number `stage`. */
static Ahead step_back(const WlSweep *sweep, const Diagonal *diagonal, guint stage, Ahead later)
{
    const WlGrid *grid = sweep->grid;
    double prices[MOST_SETS], downtime[MOST_SETS], chances[MOST], penalties = 0, survival = 1;
    guint n_sets = 1U << grid->n_components, at_limit = 0;
    prices[0] = grid->visit_cost;
    downtime[0] = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = diagonal->ages[i] + stage;
        const WlAge *at = &grid->components[i]->ages[age];
        for (guint bit = 1U << i, set = 0; set < bit; set++) {
            prices[bit | set] = prices[set] + at->preventive;
            downtime[bit | set] = wl_grid_join_downtime(grid, downtime[set], at->downtime);
        }
        at_limit |= (guint)(age == grid->components[i]->last) << i;
        chances[i] = at->chance;
        penalties += at->chance * wl_stages_get_penalty(grid->components[i], age);
        survival *= 1 - at->chance;
    }
    prices[0] = INFINITY;
    for (guint set = 1; set < n_sets; set++) {
        gsize state = diagonal->first[set] + (stage - 1) * diagonal->step[set];
        prices[set] +=
            (set & at_limit) == at_limit ? downtime[set] + sweep->values[state] : INFINITY;
    }

    for (guint bit = 1; bit < n_sets; bit *= 2)
        for (guint set = bit; set < n_sets; set = (set + 1) | bit)
            prices[set ^ bit] = MIN(prices[set ^ bit], prices[set]);
    bool waits = later.value <= prices[0];
    prices[0] = MIN(prices[0], later.value);
    for (guint i = grid->n_components; i-- > 0;)
        for (guint bit = 1U << i, set = 0; set < bit; set++)
            prices[set] += chances[i] * (prices[bit | set] - prices[set]);
    return (Ahead){penalties + prices[0] - sweep->gain, waits ? 1 + survival * later.stages : 1};
}

static Ahead walk(const WlSweep *sweep, gsize state)
{
    const WlLayout *layout = sweep->layout;
    Diagonal diagonal = {0};
    guint table = 1, length = G_MAXUINT, next[MOST] = {0};
    wl_layout_read_ages(layout, state, &table, diagonal.ages);
    for (guint i = 0; i < layout->n_components; i++) {
        length = MIN(length, sweep->grid->components[i]->last - diagonal.ages[i]);
        next[i] = diagonal.ages[i] + 1;
    }
    for (guint set = 1; set < layout->n_sets; set++) {
        diagonal.first[set] = wl_layout_locate(layout, set, next);
        for (guint i = 0; i < layout->n_components; i++)
            diagonal.step[set] += layout->tables[set].strides[i];
    }
    Ahead ahead = {INFINITY, 0};
    for (guint stage = length; stage > 0; stage--)
        ahead = step_back(sweep, &diagonal, stage, ahead);
    return ahead;
}

WlBounds bench_exact_plain_solve(const WlGrid *grid, double gap)
{
    g_assert(grid->n_components <= MOST);
    for (guint i = 0; i < grid->n_components; i++)
        g_assert(grid->components[i]->forced);
    g_autofree WlLayout *layout = wl_layout_new(grid);
    gsize n_states = layout->n_states;
    g_autofree double *values = g_new0(double, n_states);
    g_autofree Ahead *ahead = g_new(Ahead, n_states);
    WlSweep sweep = {grid, layout, values};

    for (guint sweeps = 1; sweeps <= MOST_SWEEPS; sweeps++) {
        double least = 0, most = 0;
#pragma omp parallel for schedule(dynamic, 256) reduction(min : least) reduction(max : most)
        for (gsize state = 0; state < n_states; state++) {
            ahead[state] = walk(&sweep, state);
            least = MIN(least, ahead[state].value - values[state]);
            most = MAX(most, ahead[state].value - values[state]);
        }
        if (most - least <= gap * (sweep.gain + most))
            return (WlBounds){sweep.gain, sweep.gain + least, sweep.gain + most, sweeps};

        double step = ahead[n_states - 1].value / ahead[n_states - 1].stages;
        sweep.gain += step;
        for (gsize state = 0; state < n_states; state++)
            values[state] +=
                DAMPING * (ahead[state].value - step * ahead[state].stages - values[state]);
    }
    g_error("The baseline did not settle");
}
