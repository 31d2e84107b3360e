/* Temporal differences: after each step, the value of the ages before it moves towards the price of
 * the best choice after it, less the gain. */
#include "policy/wl-learning.h"

#include "policy/wl-random.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_LANES 2 /* vehicles that learn side by side, and pool their values after each round */
#define N_ROUNDS 30
#define STEPS_A_PAIR 30000
#define FEWEST_STEPS 200000
#define MOST_STEPS 1500000
#define FIRST_RATE 0.5
#define LAST_RATE 0.02
#define GAIN_RATE 0.005 /* as a share of the values' rate */
#define STRAY_CHANCE 0.2

typedef struct {
    double *weights;
    double gain;
    guint ages[WL_MAX_COMPONENTS];
    WlRandom random;
} Lane;

/* Runs a step, and returns the part of its cost that is luck with failures. */
static double run_step(const WlLookahead *lookahead, Lane *lane, WlState *state)
{
    double luck = 0;
    wl_grid_advance(lookahead->grid, lane->ages, 1, state);
    for (guint i = 0; i < lookahead->grid->n_components; i++) {
        double chance = lookahead->grid->components[i]->ages[state->ages[i]].chance;
        bool failed = wl_random_uniform(&lane->random) < chance;
        state->failed |= (WlSet)failed << i;
        luck += (failed - chance) * lookahead->parts[i].guest->ages[state->ages[i]].shock;
    }
    return luck;
}

/* A choice that is nearly the best, so that the values of its rivals are learnt as well. */
static WlSet stray(const WlLookahead *lookahead, Lane *lane, const WlState *state, WlPrices *prices)
{
    const WlGrid *grid = lookahead->grid;
    if (wl_grid_get_compulsory(grid, state) == 0 && wl_random_uniform(&lane->random) < 0.5)
        return 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlAge *at = &grid->components[i]->ages[state->ages[i]];
        double doubt = 0.3 * (grid->visit_cost + at->downtime) + 0.1 * at->preventive;
        prices->jobs[i] += doubt * (2 * wl_random_uniform(&lane->random) - 1);
    }
    return wl_lookahead_choose(lookahead, prices).service;
}

static void learn(const WlLookahead *lookahead, Lane *shared, guint steps, double rate,
                  const WlProgress *progress)
{
    Lane lane = *shared;
    for (guint step = 0; step < steps; step++) {
        if (step % 1024 == 0 && wl_progress_is_cancelled(progress))
            return;
        WlState state;
        WlPrices prices;
        double luck = run_step(lookahead, &lane, &state);
        wl_lookahead_price(lookahead, lane.weights, &state, &prices);
        WlChoice best = wl_lookahead_choose(lookahead, &prices);
        double target = prices.value + best.extra_cost - luck - lane.gain;
        lane.gain +=
            GAIN_RATE * rate * wl_lookahead_teach(lookahead, lane.weights, lane.ages, target, rate);

        if (wl_random_uniform(&lane.random) < STRAY_CHANCE)
            best.service = stray(lookahead, &lane, &state, &prices);
        for (guint i = 0; i < lookahead->grid->n_components; i++)
            lane.ages[i] = wl_set_has(best.service, i) ? 0 : state.ages[i];
    }
    *shared = lane;
}

/* False if the values have run away. */
static bool pool(WlLookahead *lookahead, const Lane *lanes)
{
    bool sound = true;
    for (gsize i = 0; i < lookahead->n_weights; i++) {
        double sum = 0;
        for (guint lane = 0; lane < N_LANES; lane++)
            sum += lanes[lane].weights[i];
        lookahead->weights[i] = sum / N_LANES;
        sound = sound && fabs(sum) < 1e150;
    }
    return sound;
}

void wl_learning_run(WlLookahead *lookahead, double gain, guint64 seed, guint threads,
                     WlProgress *progress)
{
    const gsize size = lookahead->n_weights * sizeof(double);
    guint steps = CLAMP(STEPS_A_PAIR * lookahead->n_pairs, FEWEST_STEPS, MOST_STEPS) / N_ROUNDS;
    Lane lanes[N_LANES];
    for (guint lane = 0; lane < N_LANES; lane++)
        lanes[lane] = (Lane){g_malloc(size), gain * lookahead->stages_per_step,
                             .random = {wl_random_branch(seed, lane)}};

    for (guint round = 0; round < N_ROUNDS && !wl_progress_is_cancelled(progress); round++) {
        double done = (double)round / (N_ROUNDS - 1);
        double rate = FIRST_RATE * pow(LAST_RATE / FIRST_RATE, done * done);
        wl_progress_report(progress, _("Improving the policy"), done);
#pragma omp parallel for num_threads(MIN(threads, N_LANES))
        for (guint lane = 0; lane < N_LANES; lane++) {
            memcpy(lanes[lane].weights, lookahead->weights, size);
            learn(lookahead, &lanes[lane], steps, rate, progress);
        }
        if (!pool(lookahead, lanes)) {
            memset(lookahead->weights, 0, size);
            break;
        }
    }
    for (guint lane = 0; lane < N_LANES; lane++)
        g_free(lanes[lane].weights);
}
