#include "policy/wl-bounded.h"

#include "policy/wl-learning.h"
#include "policy/wl-random.h"
#include "policy/wl-simulation.h"

#include <math.h>

#define TRIAL_VISITS 60000

typedef struct {
    WlRule parent;
    const WlLookahead *lookahead;
} LookaheadRule;

typedef struct {
    WlPolicy parent;
    WlLookahead *lookahead; /* prices the other choices, whichever rule is followed */
    LookaheadRule by_lookahead;
    WlAgeRule by_ages;
    bool looks_ahead;
} Bounded;

/* The weights follow it. */
typedef struct {
    guint looks_ahead;
    guint due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
} Saved;

/* For any state of `grid`, which may have shorter stages than the lookahead's. */
static void price_state(const WlLookahead *lookahead, const WlGrid *grid, const WlState *state,
                        WlPrices *prices)
{
    WlState known;
    WlSet compulsory = wl_grid_get_compulsory(grid, state);
    known.failed = state->failed & compulsory;
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = MIN(state->ages[i], grid->components[i]->last);
        if (lookahead->stages_per_step > 1)
            age /= lookahead->stages_per_step;
        known.ages[i] = MIN(age, lookahead->grid->components[i]->last);
    }
    wl_lookahead_price(lookahead, lookahead->weights, &known, prices);
    prices->compulsory = compulsory | (prices->compulsory & lookahead->wearing);
}

static WlSet rule_choose(const WlRule *rule, const WlState *state)
{
    const WlLookahead *lookahead = ((const LookaheadRule *)rule)->lookahead;
    WlPrices prices;
    price_state(lookahead, rule->grid, state, &prices);
    return wl_lookahead_choose(lookahead, &prices).service;
}

/* The stages until the lookahead could see another state, or WL_NEVER. */
static guint find_next_change(const WlRule *rule, const WlState *state)
{
    guint step = ((const LookaheadRule *)rule)->lookahead->stages_per_step, next = WL_NEVER;
    for (guint i = 0; i < rule->grid->n_components && next > 1; i++) {
        guint age = state->ages[i], last = rule->grid->components[i]->last;
        if (age < last)
            next = MIN(next, MIN(step - age % step, last - age));
    }
    return next;
}

static guint rule_wait_within(const WlRule *rule, const guint *ages, guint horizon)
{
    for (guint wait = 1; wait < horizon;) {
        WlState state;
        wl_grid_advance(rule->grid, ages, wait, &state);
        if (rule_choose(rule, &state) != 0)
            return wait;
        guint next = find_next_change(rule, &state);
        if (next == WL_NEVER)
            break;
        wait += next;
    }
    return WL_NEVER;
}

/* Keeps `choices` in order and free of repeats, and the first in its place. */
static guint offer(WlChoice *choices, guint count, guint most, WlChoice choice)
{
    for (guint i = 0; i < count; i++)
        if (choices[i].service == choice.service)
            return count;
    guint place = count;
    for (; place > 1 && choices[place - 1].extra_cost > choice.extra_cost; place--)
        if (place < most)
            choices[place] = choices[place - 1];
    if (place < most)
        choices[place] = choice;
    return MIN(count + 1, most);
}

/* The rivals are the least that is permitted, the cheapest visit, and the advice or that visit with
 * one job more or less. */
static guint bounded_rank(const WlPolicy *policy, const WlState *state, WlChoice *choices,
                          guint most)
{
    const Bounded *self = (const Bounded *)policy;
    if (most == 0)
        return 0;
    WlSet advice = self->looks_ahead ? rule_choose(&self->by_lookahead.parent, state)
                                     : wl_age_rule_decide(&self->by_ages, state);
    choices[0] = (WlChoice){advice, 0};
    if (most == 1)
        return 1;

    WlPrices prices;
    price_state(self->lookahead, policy->grid, state, &prices);
    WlSet compulsory = wl_grid_get_compulsory(policy->grid, state);
    WlSet visit = wl_lookahead_find_visit(self->lookahead, &prices).service;
    WlSet rivals[2 + 2 * WL_MAX_COMPONENTS] = {0, visit};
    guint n_rivals = 2, count = 1;
    for (guint i = 0; i < policy->grid->n_components; i++) {
        rivals[n_rivals++] = advice ^ wl_set_of(i);
        rivals[n_rivals++] = visit ^ wl_set_of(i);
    }
    double advised = wl_lookahead_price_set(self->lookahead, &prices, advice);
    for (guint i = 0; i < n_rivals; i++) {
        WlSet service = rivals[i] | compulsory;
        double extra = wl_lookahead_price_set(self->lookahead, &prices, service) - advised;
        count = offer(choices, count, most, (WlChoice){service, fmax(0, extra)});
    }
    return count;
}

static GBytes *bounded_save(const WlPolicy *policy)
{
    const Bounded *self = (const Bounded *)policy;
    Saved saved = {self->looks_ahead};
    memcpy(saved.due, self->by_ages.due, sizeof saved.due);
    memcpy(saved.early, self->by_ages.early, sizeof saved.early);
    GByteArray *bytes = g_byte_array_new();
    g_byte_array_append(bytes, (const guint8 *)&saved, sizeof saved);
    g_byte_array_append(bytes, (const guint8 *)self->lookahead->weights,
                        (guint)(self->lookahead->n_weights * sizeof(double)));
    return g_byte_array_free_to_bytes(bytes);
}

static void bounded_free(WlPolicy *policy)
{
    Bounded *self = (Bounded *)policy;
    wl_lookahead_free(self->lookahead);
    g_free(self);
}

WlPolicy *wl_bounded_new(const WlModel *model, WlGrid *grid, bool published, const WlAgeRule *rule)
{
    static const WlPolicyClass class = {
        .rank = bounded_rank, .save = bounded_save, .free = bounded_free};
    Bounded *self = g_new0(Bounded, 1);
    self->parent = (WlPolicy){&class, wl_grid_ref(grid)};
    self->lookahead = wl_lookahead_new(model, grid, published);
    self->by_lookahead =
        (LookaheadRule){{grid, NULL, rule_choose, rule_wait_within}, self->lookahead};
    wl_bounded_follow(&self->parent, rule);
    return &self->parent;
}

void wl_bounded_improve(WlPolicy *policy, guint64 seed, guint threads, WlProgress *progress)
{
    Bounded *self = (Bounded *)policy;
    if (self->lookahead->wearing == 0 || policy->grid->n_components == 1)
        return;
    WlTally by_ages, by_lookahead;
    wl_simulation_run(&self->by_ages.parent, seed, TRIAL_VISITS, &by_ages, progress);
    wl_learning_run(self->lookahead, wl_tally_get_rate(&by_ages), wl_random_branch(seed, WL_NEVER),
                    threads, progress);
    wl_simulation_run(&self->by_lookahead.parent, seed, TRIAL_VISITS, &by_lookahead, progress);
    self->looks_ahead = wl_tally_get_rate(&by_lookahead) < wl_tally_get_rate(&by_ages) * (1 - 1e-4);
}

void wl_bounded_follow(WlPolicy *policy, const WlAgeRule *rule)
{
    Bounded *self = (Bounded *)policy;
    self->by_ages = *rule;
    self->by_ages.parent.grid = policy->grid;
    self->looks_ahead = false;
}

const WlRule *wl_bounded_get_rule(const WlPolicy *policy)
{
    const Bounded *self = (const Bounded *)policy;
    return self->looks_ahead ? &self->by_lookahead.parent : &self->by_ages.parent;
}

WlPolicy *wl_bounded_restore(const WlModel *model, WlGrid *grid, bool published, GBytes *saved)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(saved, &size);
    Saved header;
    if (size < sizeof header)
        return NULL;
    memcpy(&header, data, sizeof header);
    WlAgeRule rule = wl_age_rule_with_ages(grid, header.due, header.early);
    g_autoptr(WlPolicy) policy = wl_bounded_new(model, grid, published, &rule);

    Bounded *self = (Bounded *)policy;
    if (size - sizeof header != self->lookahead->n_weights * sizeof(double))
        return NULL;
    memcpy(self->lookahead->weights, data + sizeof header, size - sizeof header);
    for (gsize i = 0; i < self->lookahead->n_weights; i++)
        if (!(fabs(self->lookahead->weights[i]) < 1e150))
            return NULL;
    self->looks_ahead = header.looks_ahead != 0;
    return g_steal_pointer(&policy);
}
