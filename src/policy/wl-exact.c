#include "policy/wl-exact.h"

#include "policy/wl-slices.h"

#include <math.h>

typedef struct {
    WlRule parent;
    const WlSweep *sweep;
    guint *waits;   /* by state */
    double *prices; /* room to work */
} ExactRule;

typedef struct {
    WlPolicy parent;
    WlLayout *layout;
    double *values; /* by state, then the gain, for saving */
    WlSweep sweep;
    ExactRule rule;
} Exact;

/* The cheapest set that holds `compulsory`; of those that tie, one with the fewest jobs. */
static guint find_cheapest(const WlSweep *sweep, const double *prices, guint compulsory)
{
    guint n_sets = sweep->layout->n_sets, best = n_sets;
    double least = INFINITY;
    for (guint set = compulsory; set < n_sets; set = (set + 1) | compulsory)
        least = MIN(least, prices[set]);
    for (guint set = compulsory; set < n_sets; set = (set + 1) | compulsory)
        if (prices[set] <= least + sweep->tie &&
            (best == n_sets || __builtin_popcount(set) < __builtin_popcount(best)))
            best = set;
    return best;
}

static guint exact_rank(const WlPolicy *policy, const WlState *state, WlChoice *choices, guint most)
{
    const Exact *self = (const Exact *)policy;
    guint compulsory = (guint)wl_grid_get_compulsory(policy->grid, state);
    WlState known;
    wl_grid_advance(policy->grid, state->ages, 0, &known);

    g_autofree double *prices = g_new(double, 2 * self->layout->n_sets);
    wl_sweep_price_sets(&self->sweep, known.ages, prices);
    if (compulsory == 0)
        prices[0] = wl_sweep_price_waiting(&self->sweep, known.ages);

    guint count = MIN(most, self->layout->n_sets >> __builtin_popcount(compulsory));
    double best = 0, extra = 0;
    for (guint i = 0; i < count; i++) {
        guint set = find_cheapest(&self->sweep, prices, compulsory);
        if (i == 0)
            best = prices[set];
        if (prices[set] > best + self->sweep.tie)
            extra = fmax(extra, prices[set] - best);
        choices[i] = (WlChoice){set, extra};
        prices[set] = INFINITY;
    }
    return count;
}

static gsize get_saved_size(const Exact *self)
{
    return (self->layout->n_states + 1) * sizeof(double);
}

static GBytes *exact_save(const WlPolicy *policy)
{
    const Exact *self = (const Exact *)policy;
    return g_bytes_new(self->values, get_saved_size(self));
}

static void exact_free(WlPolicy *policy)
{
    Exact *self = (Exact *)policy;
    g_free(self->rule.waits);
    g_free(self->rule.prices);
    g_free(self->values);
    g_free(self->layout);
    g_free(self);
}

static const WlPolicyClass EXACT_CLASS = {exact_rank, exact_save, exact_free};

static Exact *exact_new(WlGrid *grid)
{
    Exact *self = g_new0(Exact, 1);
    self->parent = (WlPolicy){&EXACT_CLASS, wl_grid_ref(grid)};
    self->layout = wl_layout_new(grid);
    self->values = g_try_new0(double, self->layout->n_states + WL_SLICES_PADDING);
    self->sweep = (WlSweep){grid, self->layout, self->values};
    return self;
}

static guint rule_wait(const WlRule *rule, const guint *ages)
{
    const ExactRule *self = (const ExactRule *)rule;
    return self->waits[wl_layout_locate_ages(self->sweep->layout, ages)];
}

static WlSet rule_choose(const WlRule *rule, const WlState *state)
{
    const ExactRule *self = (const ExactRule *)rule;
    wl_sweep_price_sets(self->sweep, state->ages, self->prices);
    return find_cheapest(self->sweep, self->prices, (guint)state->failed);
}

WlPolicy *wl_exact_solve(WlGrid *grid, guint threads, WlBounds *bounds, WlProgress *progress,
                         GError **error)
{
    return wl_exact_solve_from(grid, NULL, threads, bounds, progress, error);
}

WlPolicy *wl_exact_solve_from(WlGrid *grid, const WlPolicy *start, guint threads, WlBounds *bounds,
                              WlProgress *progress, GError **error)
{
    Exact *self = exact_new(grid);
    g_autoptr(WlPolicy) policy = &self->parent;
    gsize n_states = self->layout->n_states;
    bool suits = start != NULL && start->class == &EXACT_CLASS &&
                 start->grid->n_components == grid->n_components;
    const WlSweep *earlier = suits ? &((const Exact *)start)->sweep : NULL;
    g_autofree WlOutlook *outlooks =
        wl_iteration_run(&self->sweep, self->values, earlier, threads, bounds, progress, error);
    if (outlooks == NULL)
        return NULL;

    self->values[n_states] = self->sweep.gain;
    self->rule = (ExactRule){{grid, rule_wait, rule_choose},
                             &self->sweep,
                             g_new(guint, n_states),
                             g_new(double, 2 * self->layout->n_sets)};
    for (gsize state = 0; state < n_states; state++)
        self->rule.waits[state] = outlooks[state].wait;
    return g_steal_pointer(&policy);
}

WlPolicy *wl_exact_restore(WlGrid *grid, GBytes *saved)
{
    if (isinf(wl_iteration_estimate_work(grid)))
        return NULL;
    Exact *self = exact_new(grid);
    g_autoptr(WlPolicy) policy = &self->parent;
    if (self->values == NULL || g_bytes_get_size(saved) != get_saved_size(self))
        return NULL;

    memcpy(self->values, g_bytes_get_data(saved, NULL), get_saved_size(self));
    for (gsize i = 0; i <= self->layout->n_states; i++)
        if (!isfinite(self->values[i]))
            return NULL;
    wl_sweep_set_gain(&self->sweep, fmax(0, self->values[self->layout->n_states]));
    return g_steal_pointer(&policy);
}

const WlRule *wl_exact_get_rule(const WlPolicy *policy)
{
    const Exact *self = (const Exact *)policy;
    g_assert(self->rule.waits != NULL);
    return &self->rule.parent;
}

guint wl_exact_find_wait(const WlPolicy *policy, const guint *ages)
{
    return wl_sweep_find_outlook(&((const Exact *)policy)->sweep, ages).wait;
}

WlSet wl_exact_choose(const WlPolicy *policy, const WlState *state)
{
    const Exact *self = (const Exact *)policy;
    g_autofree double *prices = g_new(double, 2 * self->layout->n_sets);
    wl_sweep_price_sets(&self->sweep, state->ages, prices);
    return find_cheapest(&self->sweep, prices, (guint)state->failed);
}
