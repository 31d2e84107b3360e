/* Over simulated fleets whose truth is known: how often the saving's interval covers the true
 * saving of the policy learnt, and what that policy costs above the true optimum.
 * Usage: bench-learning [FLEETS [FIRST_SEED]] */
#include "base/wl-init.h"
#include "policy/wl-chain.h"
#include "policy/wl-transfer.h"
#include "study/wl-confidence.h"
#include "support/wl-simulated-fleet.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdio.h>

#define N_COMPONENTS 3
#define STAGE 5000
#define DOWNTIME_COST 70
#define VISIT_COST 200
#define BREAKDOWN_COST 800
#define RESAMPLES 120

#define MOST_COVERAGE_ERROR 0.05
#define MOST_EXCESS 0.02 /* at TYPICAL_FLEET vehicles */
#define TYPICAL_FLEET 60

typedef struct {
    WlSimulatedComponent components[N_COMPONENTS];
    WlGrid *grid;
    double best, current; /* costs per km */
} Truth;

typedef struct {
    int side; /* of the interval, on which the true saving lies; 0 for within */
    double excess, width;
    double fitted_error, middle_error; /* like the width, as shares of today's cost */
} Trial;

static WlCurve make_line(WlSimulatedLine line)
{
    return (WlCurve){WL_FORM_LINEAR, line.base, line.per_km};
}

static double cost_exactly(const WlRule *rule)
{
    WlTally tally;
    if (!wl_chain_evaluate(rule, &tally, NULL))
        g_error("The chain is too large to cost exactly");
    return wl_tally_get_rate(&tally) / STAGE;
}

static double cost_policy(const WlSolution *solution, const WlGrid *grid)
{
    g_autoptr(WlTransfer) transfer = wl_transfer_new(solution);
    const WlTransferRule rule = wl_transfer_make_rule(transfer, grid);
    return cost_exactly(&rule.parent);
}

/* The wearing components of the sample buses. Their preventive jobs are all done near one age, so
 * no records can show how the cost of one depends on age; with `level`, it does not. */
static Truth make_truth(bool level)
{
    Truth truth;
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->stage = STAGE;
    model->downtime_cost_per_hour = DOWNTIME_COST;
    model->visit_cost = VISIT_COST;
    for (guint i = 0; i < N_COMPONENTS; i++) {
        WlSimulatedComponent part = wl_simulated_spec_get_sample().components[i];
        if (level)
            part.preventive_cost = (WlSimulatedLine){part.preventive_cost.base +
                                                     part.preventive_cost.per_km * part.interval};
        truth.components[i] = part;
        g_autofree char *name = g_strdup(part.name);
        const WlModelComponent component = {
            .name = name,
            .life = {WL_FAMILY_WEIBULL, .weibull = {part.shape, part.scale, part.location}},
            .corrective_cost = make_line(part.corrective_cost),
            .preventive_cost = make_line(part.preventive_cost),
            .hours = make_line(part.hours),
            .breakdown_cost = BREAKDOWN_COST,
            .current_interval = part.interval,
        };
        wl_model_add(model, &component);
    }
    g_autoptr(WlSolution) solution = wl_solution_new(model, NULL, NULL, NULL);
    truth.grid = wl_grid_new(model, STAGE, false, NULL);
    truth.best = cost_policy(solution, truth.grid);
    truth.current = solution->strategies[WL_STRATEGY_CURRENT].cost_per_unit;
    return truth;
}

static Trial run_trial(const Truth *truth, guint n_vehicles, guint32 seed)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];
    group.n_vehicles = n_vehicles;
    spec.groups = &group;
    spec.n_groups = 1;
    spec.components = truth->components;
    spec.n_components = N_COMPONENTS;
    spec.seed = seed;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);

    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = STAGE;
    settings->downtime_cost_per_hour = DOWNTIME_COST;
    settings->visit_cost = VISIT_COST;
    settings->breakdown_cost = BREAKDOWN_COST;
    g_autoptr(GError) error = NULL;
    g_autoptr(WlStudy) study = wl_study_new(fleet->records, settings, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(WlResult) result =
        wl_result_new(study, &(WlSolveOptions){.threads = 1}, NULL, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(WlConfidence) confidence = wl_confidence_new(
        result, &(WlConfidenceOptions){RESAMPLES, seed, .threads = 1}, NULL, &error);
    g_assert_no_error(error);

    const double cost = cost_policy(result->solution, truth->grid), saving = truth->current - cost;
    const WlSavingRange range = confidence->per_unit;
    return (Trial){
        .side = (saving > range.high) - (saving < range.low),
        .excess = cost / truth->best - 1,
        .width = (range.high - range.low) / truth->current,
        .fitted_error = (result->saving.per_unit - saving) / truth->current,
        .middle_error = (range.middle - saving) / truth->current,
    };
}

/* Prints a line, and returns whether the targets are met. */
static bool sum_up(const char *name, const Trial *trials, guint n_fleets, bool typical)
{
    g_autofree double *excesses = g_new(double, n_fleets);
    guint below = 0, above = 0;
    Trial mean = {0};
    for (guint i = 0; i < n_fleets; i++) {
        below += trials[i].side < 0;
        above += trials[i].side > 0;
        excesses[i] = trials[i].excess;
        mean.excess += trials[i].excess / n_fleets;
        mean.width += trials[i].width / n_fleets;
        mean.fitted_error += trials[i].fitted_error / n_fleets;
        mean.middle_error += trials[i].middle_error / n_fleets;
    }
    const guint covered = n_fleets - below - above;
    const double worst = gsl_stats_max(excesses, 1, n_fleets);
    printf("  %s: covered %u of %u (truth below %u, above %u), width %.1f%%; mean error "
           "as fitted %+.2f%%, of the middle %+.2f%%; excess mean %.2f%%, median %.2f%%, worst "
           "%.2f%%\n",
           name, covered, n_fleets, below, above, 100 * mean.width, 100 * mean.fitted_error,
           100 * mean.middle_error, 100 * mean.excess,
           100 * gsl_stats_median(excesses, 1, n_fleets), 100 * worst);
    return covered >= round((WL_CONFIDENCE_LEVEL - MOST_COVERAGE_ERROR) * n_fleets) &&
           (!typical || mean.excess < MOST_EXCESS);
}

/* The first half of the fleets follow one truth, and the second half the other. */
static bool measure(const Truth truths[2], guint n_vehicles, guint half, guint32 first_seed)
{
    g_autofree Trial *trials = g_new(Trial, 2 * (gsize)half);
#pragma omp parallel for schedule(dynamic)
    for (guint i = 0; i < 2 * half; i++)
        trials[i] = run_trial(&truths[i / half], n_vehicles, first_seed + 10000 * n_vehicles + i);

    printf("Simulated fleets of %u buses\n", n_vehicles);
    sum_up("level", trials, half, false);
    sum_up("rising", trials + half, half, false);
    const bool met = sum_up("both", trials, 2 * half, n_vehicles == TYPICAL_FLEET);
    return fflush(stdout) == 0 && met;
}

int main(int argc, char **argv)
{
    static const guint sizes[] = {20, TYPICAL_FLEET, 200};
    wl_init();
    const guint n_fleets = argc > 1 ? (guint)g_ascii_strtoull(argv[1], NULL, 10) : 100;
    const guint32 first_seed = argc > 2 ? (guint32)g_ascii_strtoull(argv[2], NULL, 10) : 3000;
    const Truth truths[2] = {make_truth(true), make_truth(false)};
    printf("The true optimum saves %.1f%% with level preventive costs, %.1f%% with rising ones\n",
           100 * (1 - truths[0].best / truths[0].current),
           100 * (1 - truths[1].best / truths[1].current));
    bool met = true;
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        met &= measure(truths, sizes[i], MAX(n_fleets / 2, 1), first_seed);
    printf("Target, coverage within 5 points and excess under 2%% at %d vehicles: %s\n",
           TYPICAL_FLEET, met ? "met" : "missed");
    wl_grid_unref(truths[0].grid);
    wl_grid_unref(truths[1].grid);
    return met ? 0 : 1;
}
