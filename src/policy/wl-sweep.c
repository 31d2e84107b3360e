#include "policy/wl-sweep.h"

#include <math.h>

/* The stage ahead of a state, apart from what follows if nothing fails and nothing is done. */
typedef struct {
    double failures; /* expected cost of the cases where something fails */
    double survival; /* the chance that nothing does */
    double visit;    /* the cheapest visit then */
} Stage;

/* The cost of each set's jobs, with the visit, and of its downtime. */
static void sum_sets(const WlGrid *grid, const guint *ages, double *jobs, double *downtime)
{
    jobs[0] = grid->visit_cost;
    downtime[0] = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlAge *at = &grid->components[i]->ages[ages[i]];
        for (guint bit = 1U << i, set = 0; set < bit; set++) {
            jobs[bit | set] = jobs[set] + at->preventive;
            downtime[bit | set] = wl_grid_join_downtime(grid, downtime[set], at->downtime);
        }
    }
}

static guint find_at_limit(const WlGrid *grid, const guint *ages)
{
    guint set = 0;
    for (guint i = 0; i < grid->n_components; i++)
        set |= (guint)(ages[i] > wl_stages_get_oldest_left(grid->components[i])) << i;
    return set;
}

/* Turns each set's price into the least among the sets that contain it. */
static void minimise_over_supersets(double *prices, guint n_sets)
{
    for (guint bit = 1; bit < n_sets; bit *= 2)
        for (guint set = bit; set < n_sets; set = (set + 1) | bit)
            prices[set ^ bit] = MIN(prices[set ^ bit], prices[set]);
}

/* Averages over whether the highest component left fails, into the sets without it. */
static void fold(double *prices, guint bit, double chance)
{
    for (guint set = 0; set < bit; set++)
        prices[set] = (1 - chance) * prices[set] + chance * prices[set | bit];
}

static void add_risk(Stage *stage, const WlStages *stages, guint age)
{
    double chance = stages->ages[age].chance;
    stage->failures += chance * wl_stages_get_penalty(stages, age);
    stage->survival *= 1 - chance;
}

/* `later` is the outlook at the stage's end, or NULL where a limit forces a visit then. */
static inline WlOutlook step_back(const WlSweep *self, const Stage *stage, const WlOutlook *later)
{
    double waiting = later != NULL ? later->value : INFINITY;
    WlOutlook outlook = {
        stage->failures - self->gain + stage->survival * MIN(waiting, stage->visit), 1, 1};
    if (later != NULL && waiting <= stage->visit + self->tie) {
        outlook.stages += (float)stage->survival * later->stages;
        outlook.wait = later->wait == WL_NEVER ? WL_NEVER : later->wait + 1;
    }
    return outlook;
}

/* Where every age is "this or older", a stage with no visit leads back to the same state. */
static WlOutlook settle(const WlSweep *self, const Stage *stage)
{
    double stages = 1 / (1 - stage->survival);
    WlOutlook waiting = {(stage->failures - self->gain) * stages, (float)stages, WL_NEVER};
    return step_back(self, stage, &waiting);
}

void wl_sweep_price_sets(const WlSweep *self, const guint *ages, double *prices)
{
    const WlLayout *layout = self->layout;
    double *downtime = prices + layout->n_sets;
    guint at_limit = find_at_limit(self->grid, ages), renewed = wl_layout_get_new(layout, ages);
    sum_sets(self->grid, ages, prices, downtime);
    prices[0] = INFINITY;
    for (guint set = 1; set < layout->n_sets; set++) {
        if ((set & at_limit) == at_limit)
            prices[set] +=
                downtime[set] + self->values[wl_layout_locate(layout, set | renewed, ages)];
        else
            prices[set] = INFINITY;
    }
}

static Stage price_stage(const WlSweep *self, const guint *ages, double *prices)
{
    const WlGrid *grid = self->grid;
    wl_sweep_price_sets(self, ages, prices);
    minimise_over_supersets(prices, self->layout->n_sets);
    Stage stage = {.survival = 1, .visit = prices[0]};
    prices[0] = 0;
    for (guint i = grid->n_components; i-- > 0;) {
        fold(prices, 1U << i, grid->components[i]->ages[ages[i]].chance);
        add_risk(&stage, grid->components[i], ages[i]);
    }
    stage.failures += prices[0];
    return stage;
}

WlOutlook wl_sweep_step_back(const WlSweep *self, const guint *ages, const WlOutlook *later,
                             double *prices)
{
    Stage stage = price_stage(self, ages, prices);
    if (later == NULL && find_at_limit(self->grid, ages) == 0)
        return settle(self, &stage);
    return step_back(self, &stage, later);
}

WlOutlook wl_sweep_find_outlook(const WlSweep *self, const guint *ages)
{
    const WlGrid *grid = self->grid;
    guint to_limit = WL_NEVER, to_oldest = 1;
    for (guint i = 0; i < grid->n_components; i++) {
        guint remaining = grid->components[i]->last - ages[i];
        to_oldest = MAX(to_oldest, remaining);
        if (grid->components[i]->forced)
            to_limit = MIN(to_limit, remaining);
    }
    g_assert(to_limit > 0);

    g_autofree double *prices = g_new(double, 2 * self->layout->n_sets);
    WlOutlook outlook = {0};
    WlState state;
    for (guint length = MIN(to_limit, to_oldest), step = length; step > 0; step--) {
        wl_grid_advance(grid, ages, step, &state);
        outlook = wl_sweep_step_back(self, state.ages, step < length ? &outlook : NULL, prices);
    }
    return outlook;
}

double wl_sweep_price_waiting(const WlSweep *self, const guint *ages)
{
    return wl_sweep_find_outlook(self, ages).value;
}
