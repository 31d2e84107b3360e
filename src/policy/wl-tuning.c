/* Picks the best of some first guesses, and then moves all its ages at once towards the better of
 * many random variations, so that every simulation tells something about every age. */
#include "policy/wl-tuning.h"

#include "policy/wl-guest.h"
#include "policy/wl-random.h"
#include "policy/wl-simulation.h"

#include <math.h>

#define N_RULES 32 /* tried side by side */
#define N_GENERATIONS 28
#define FIRST_SPREAD 0.3 /* of an age, as a fraction of it */
#define LAST_SPREAD 0.08
#define FEWEST_VISITS 100

typedef struct {
    const WlGrid *grid;
    const WlTuning *tuning;
    const WlProgress *progress;
    const WlSimulation *simulation;
    WlHosts hosts[WL_MAX_COMPONENTS];
    WlSet wearing;
    WlRandom random;
    WlAgeRule rules[N_RULES];
    double costs[N_RULES];
} Tuner;

/* Ages that need not be whole. */
typedef struct {
    double due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
} Ages;

/* Runs the first `count` rules on the same new numbers, with `part` of all the effort. Returns the
 * cheapest, and the first of any that tie. */
static guint compare(Tuner *self, guint count, double part)
{
    guint64 seed = wl_random_next(&self->random);
    guint visits = (guint)fmax(FEWEST_VISITS, part * self->tuning->visits / count), best = 0;
#pragma omp parallel for schedule(dynamic)                                                         \
    num_threads(MIN(self->tuning->threads, count)) if (visits > 5000)
    for (guint i = 0; i < count; i++)
        self->costs[i] = wl_progress_is_cancelled(self->progress)
                             ? 0
                             : wl_simulation_try(self->simulation, &self->rules[i], seed, visits);
    for (guint i = 1; i < count; i++)
        if (self->costs[i] < self->costs[best] * (1 - 1e-9))
            best = i;
    return best;
}

/* Each as a guest that pays `share` of its own visits, with opportunities `often` times as usual.
 */
static WlAgeRule guess(const WlGrid *grid, const WlHosts *hosts, double share, double often)
{
    guint due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        WlHosts host = hosts[i];
        host.opportunity = 1 - pow(1 - host.opportunity, often);
        g_autoptr(WlGuest) guest = wl_guest_new(grid, i, &host, share * (1 - hosts[i].opportunity));
        due[i] = grid->n_components > 1 ? guest->due : host.best_age;
        early[i] = grid->n_components > 1 ? guest->early : host.best_age;
    }
    return wl_age_rule_with_ages(grid, due, early);
}

WlAgeRule wl_tuning_guess(const WlGrid *grid)
{
    WlHosts hosts[WL_MAX_COMPONENTS];
    wl_guest_find_hosts(grid, hosts);
    return guess(grid, hosts, 1, 1);
}

/* Visits at a base interval, with each job at the multiple of it that is nearest its usual age. */
static WlAgeRule guess_multiples(const Tuner *self, const WlAgeRule *usual, double base,
                                 double slack)
{
    guint due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
    for (guint i = 0; i < self->grid->n_components; i++) {
        double age = usual->early[i], multiple = fmax(1, round(age / base + 0.4));
        bool never = usual->early[i] == WL_NEVER;
        due[i] = never ? WL_NEVER : multiple > 1 ? usual->due[i] : wl_stages_round(base, 1);
        early[i] = never ? WL_NEVER : wl_stages_round((multiple - slack) * base, 1);
    }
    return wl_age_rule_with_ages(self->grid, due, early);
}

static WlAgeRule choose_start(Tuner *self)
{
    const WlGrid *grid = self->grid;
    guint count = 0, own[WL_MAX_COMPONENTS], today[WL_MAX_COMPONENTS];
    double shortest = INFINITY;
    for (guint i = 0; i < grid->n_components; i++) {
        own[i] = self->hosts[i].best_age;
        today[i] = wl_set_has(self->wearing, i) ? grid->components[i]->interval : WL_NEVER;
        if (wl_set_has(self->wearing, i))
            shortest = fmin(shortest, self->hosts[i].cycle);
    }
    self->rules[count++] = guess(grid, self->hosts, 1, 1);
    self->rules[count++] = guess(grid, self->hosts, 0.5, 1);
    self->rules[count++] = guess(grid, self->hosts, 1, 0.4);
    self->rules[count++] = wl_age_rule_with_ages(grid, own, own);
    self->rules[count++] = wl_age_rule_with_ages(grid, today, self->rules[0].early);
    if (self->tuning->start != NULL)
        self->rules[count++] = *self->tuning->start;
    for (guint step = 0; step < 8; step++) {
        double base = fmax(1, round(shortest * 0.55 * pow(1.18, step)));
        self->rules[count++] = guess_multiples(self, &self->rules[0], base, 0.4);
        self->rules[count++] = guess_multiples(self, &self->rules[0], base, 0.95);
    }
    return self->rules[compare(self, count, 0.08)];
}

/* The age that stands for never, or for the limit: a little past the last. */
static double get_far_age(const Tuner *self, guint component)
{
    return 1.2 * self->grid->components[component]->last + 1;
}

static WlAgeRule round_ages(const Tuner *self, const Ages *ages)
{
    guint due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
    for (guint i = 0; i < self->grid->n_components; i++) {
        bool wears = wl_set_has(self->wearing, i);
        due[i] = wears ? MAX(1, wl_stages_round(ages->due[i], 1)) : WL_NEVER;
        early[i] = wears ? wl_stages_round(ages->early[i], 1) : WL_NEVER;
    }
    return wl_age_rule_with_ages(self->grid, due, early);
}

static double draw_step(Tuner *self, double age, double spread)
{
    return (2 * wl_random_uniform(&self->random) - 1) * fmax(0.9, spread * age);
}

/* Variations come in opposite pairs, and pull on the centre by their rank. */
static void evolve(Tuner *self, Ages *centre, double spread, double pull, double part)
{
    const guint count = self->grid->n_components;
    g_autofree Ages *varied = g_new(Ages, N_RULES);
    for (guint rule = 0; rule < N_RULES; rule += 2)
        for (guint i = 0; i < count; i++) {
            double due = draw_step(self, centre->due[i], spread);
            double early = draw_step(self, centre->early[i], spread);
            varied[rule].due[i] = centre->due[i] + due;
            varied[rule].early[i] = centre->early[i] + early;
            varied[rule + 1].due[i] = centre->due[i] - due;
            varied[rule + 1].early[i] = centre->early[i] - early;
        }
    for (guint rule = 0; rule < N_RULES; rule++)
        self->rules[rule] = round_ages(self, &varied[rule]);
    compare(self, N_RULES, part);

    Ages moved = *centre;
    for (guint rule = 0; rule < N_RULES; rule++) {
        double lead = 0;
        for (guint other = 0; other < N_RULES; other++)
            lead +=
                (self->costs[rule] < self->costs[other]) - (self->costs[rule] > self->costs[other]);
        double weight = pull * lead / (N_RULES * N_RULES);
        for (guint i = 0; i < count; i++) {
            moved.due[i] += weight * (varied[rule].due[i] - centre->due[i]);
            moved.early[i] += weight * (varied[rule].early[i] - centre->early[i]);
        }
    }
    for (guint i = 0; i < count; i++) {
        centre->due[i] = fmax(1, fmin(moved.due[i], get_far_age(self, i)));
        centre->early[i] = fmax(1, fmin(moved.early[i], centre->due[i] + 1));
    }
}

WlAgeRule wl_tuning_run(const WlGrid *grid, const WlTuning *tuning, const WlProgress *progress)
{
    g_autofree Tuner *self = g_new0(Tuner, 1);
    *self = (Tuner){grid, tuning, progress, .random = {tuning->seed}};
    wl_guest_find_hosts(grid, self->hosts);
    for (guint i = 0; i < grid->n_components; i++)
        self->wearing |= (WlSet)wl_guest_wears(grid, i) << i;
    if (grid->n_components == 1 || self->wearing == 0)
        return guess(grid, self->hosts, 1, 1);

    g_autoptr(WlSimulation) simulation = wl_simulation_new(grid);
    self->simulation = simulation;
    WlAgeRule finalists[4] = {choose_start(self)};
    Ages centre = {0};
    for (guint i = 0; i < grid->n_components; i++) {
        centre.due[i] = fmin(finalists[0].due[i], get_far_age(self, i));
        centre.early[i] = fmin(finalists[0].early[i], get_far_age(self, i));
    }
    for (guint generation = 0; generation < N_GENERATIONS; generation++) {
        double done = (double)generation / (N_GENERATIONS - 1);
        evolve(self, &centre, FIRST_SPREAD * pow(LAST_SPREAD / FIRST_SPREAD, done), 3 - 1.5 * done,
               0.8 * (0.4 + 1.2 * done) / N_GENERATIONS);
        /* The centres of the last three generations go through. */
        finalists[1 + generation % 3] = round_ages(self, &centre);
    }
    memcpy(self->rules, finalists, sizeof finalists);
    return finalists[compare(self, G_N_ELEMENTS(finalists), 0.12)];
}
