/* The joint policy is not known yet, so a shorter table is tried in small problems that between
 * them span the ways in which a component's age can matter. */
#include "policy/wl-last-age.h"

#include "policy/wl-alone.h"
#include "policy/wl-independent.h"

#include <math.h>

#define TOLERANCE 2e-4
#define SPARE_STATES 30000 /* solved in a few hundredths of a second */
#define SPARE_AGES 40
#define MANY_AGES 3000 /* so that jobs seldom meet in a stage by chance */
#define LONG_TABLE 500
#define N_PROBES 6

typedef struct {
    guint best_age;
    double rate, shared_rate; /* per stage: all costs, and those of visits and downtime */
    double cycle;             /* mean stages between services */
} Alone;

/* The chance that a span of stages, begun at a random time, passes with no failure. */
static double chance_of_gap(const WlStages *stages, guint span)
{
    WlTally life = wl_alone_tally(stages, 0, WL_NEVER);
    WlTally early = wl_alone_tally(stages, 0, span);
    return 1 - early.stages / life.stages;
}

static bool differ(double first, double second)
{
    return fabs(first - second) > 1e-7 * second;
}

static bool hours_vary(const WlStages *stages)
{
    for (guint age = 2; age <= stages->last; age++)
        if (differ(stages->ages[age].downtime, stages->ages[1].downtime))
            return true;
    return false;
}

static bool age_matters(const WlStages *stages)
{
    const WlAge *first = &stages->ages[1];
    for (const WlAge *at = first; at <= &stages->ages[stages->last]; at++)
        if (differ(at->chance, first->chance) || differ(at->preventive, first->preventive) ||
            differ(at->corrective, first->corrective))
            return true;
    return hours_vary(stages);
}

/* The vehicle's downtime per stage if the component is left to fail. Where jobs overlap, it
 * depends on the spread of their hours, and not just on the mean. */
static double measure_overlap(const WlGrid *grid, const Alone *alone, guint component,
                              const WlStages *stages)
{
    guint n_ages = 0;
    for (guint i = 0; i < grid->n_components; i++)
        n_ages += grid->components[i]->last;
    if (n_ages > MANY_AGES || grid->downtime == WL_DOWNTIME_SUM ||
        !hours_vary(grid->components[component]))
        return 0;

    WlGrid trial = *grid;
    trial.components[component] = (WlStages *)stages;
    guint intervals[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++)
        intervals[i] = i == component ? WL_NEVER : alone[i].best_age;
    WlTally tally;
    wl_independent_evaluate(&trial, intervals, &tally);
    return tally.parts[WL_COST_DOWNTIME];
}

/* Costs per stage that a shorter table must reproduce. */
static void probe(const WlGrid *grid, const Alone *alone, guint component, const WlStages *stages,
                  double *costs)
{
    double others_visits = 0, others_savings = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        if (i == component)
            continue;
        others_visits += 1 / alone[i].cycle;
        /* Failures that come in bursts are fewer chances for the others than evenly spread ones. */
        if (alone[i].best_age != WL_NEVER && alone[component].best_age == WL_NEVER)
            others_savings +=
                alone[i].shared_rate * chance_of_gap(stages, alone[i].best_age / 2 + 2) / 2;
    }
    WlTally today = wl_alone_tally(stages, grid->visit_cost, stages->interval);
    costs[0] = wl_alone_solve(stages, grid->visit_cost, 0, NULL);
    costs[1] = wl_alone_solve(stages, grid->visit_cost, fmin(1, others_visits), NULL);
    costs[2] = wl_alone_solve(stages, grid->visit_cost, fmin(1, 4 * others_visits), NULL);
    costs[3] = wl_tally_get_rate(&today);
    costs[4] = others_savings;
    costs[5] =
        alone[component].best_age == WL_NEVER ? measure_overlap(grid, alone, component, stages) : 0;
}

/* Leaves room to put a job off past its own best age, so as to join it with another. */
static guint find_least_last(const WlStages *stages, guint best_age)
{
    if (best_age == WL_NEVER)
        return 1;
    guint last = best_age;
    double survival = wl_stages_get_survival(stages, last);
    while (last < stages->last && last <= best_age + best_age / 2 && survival > 1e-3)
        survival *= 1 - stages->ages[++last].chance;
    return survival > 1e-5 ? MIN(last + 1, stages->last) : 1;
}

static guint choose(const WlGrid *grid, const Alone *alone, guint component, double allowed,
                    const WlProgress *progress)
{
    const WlStages *full = grid->components[component];
    if (full->forced)
        return full->last;
    if (wl_progress_is_cancelled(progress) || !age_matters(full))
        return 1;

    double expected[N_PROBES], found[N_PROBES];
    probe(grid, alone, component, full, expected);
    guint least = find_least_last(full, alone[component].best_age);
    guint last = full->last;
    /* A long table is halved for as long as that does no harm, and then cut by eighths. */
    bool halving = last > LONG_TABLE;
    while (last > least && !wl_progress_is_cancelled(progress)) {
        guint shorter = MAX(least, last - MAX(1, last / (halving ? 2 : 8)));
        g_autoptr(WlStages) trial = wl_stages_resize(full, shorter);
        probe(grid, alone, component, trial, found);
        bool same = true;
        for (guint i = 0; i < N_PROBES; i++)
            same = same && fabs(found[i] - expected[i]) <= allowed;
        if (!same && !halving)
            break;
        last = same ? shorter : last;
        halving = halving && same && last > LONG_TABLE;
    }
    return last;
}

/* With few stages to a life, components often meet in one stage and the probes see less of what
 * matters. Such models are small, so they can have more ages at no cost worth counting. */
static void spend_spare_states(const WlGrid *full, guint *lasts)
{
    double states = 1;
    for (guint i = 0; i < full->n_components; i++)
        states *= lasts[i] + 1;
    for (bool grown = true; grown;) {
        grown = false;
        for (guint i = 0; i < full->n_components; i++) {
            const WlStages *stages = full->components[i];
            double more = states / (lasts[i] + 1) * (lasts[i] + 2);
            if (more <= SPARE_STATES && lasts[i] < MIN(stages->last, SPARE_AGES) &&
                wl_stages_get_survival(stages, lasts[i]) > 1e-3 && age_matters(stages)) {
                lasts[i]++;
                states = more;
                grown = true;
            }
        }
    }
}

void wl_last_age_choose(const WlGrid *full, guint *lasts, const WlProgress *progress)
{
    Alone alone[WL_MAX_COMPONENTS];
    double total = 0;
    for (guint i = 0; i < full->n_components; i++) {
        guint best_age = wl_alone_find_best_age(full->components[i], full->visit_cost);
        WlTally life = wl_alone_tally(full->components[i], full->visit_cost, best_age);
        double shared = life.parts[WL_COST_VISITS] + life.parts[WL_COST_DOWNTIME];
        alone[i] = (Alone){best_age, wl_tally_get_rate(&life), shared / life.stages, life.stages};
        total += alone[i].rate;
    }
    for (guint i = 0; i < full->n_components; i++)
        lasts[i] = choose(full, alone, i, TOLERANCE * total / full->n_components, progress);
    spend_spare_states(full, lasts);
}
