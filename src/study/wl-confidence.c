#include "study/wl-confidence.h"

#include "base/wl-error.h"
#include "base/wl-threads.h"
#include "policy/wl-random.h"
#include "policy/wl-simulation.h"
#include "policy/wl-strategies.h"
#include "policy/wl-transfer.h"
#include "study/wl-confidence-caveats.h"

#include <glib/gi18n.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Visits simulated for each resample: as many as keep the simulation's own noise to this share of
 * the variance in a pilot, within limits. */
#define FEWEST_VISITS 2000
#define MOST_VISITS 16000
#define NOISE_SHARE 0.1
#define PILOT_RESAMPLES 20
#define MOST_NOISE_REMOVED 0.5 /* past this share, what is left is too unsure to rely on */

#define MOST_DROPPED 0.1
#define ROUNDING 1e-9 /* of a cost */
#define TAIL ((1 - WL_CONFIDENCE_LEVEL) / 2)

enum {
    STREAM_RECORDS,
    STREAM_COSTING,
    STREAM_MISMATCH,
};

/* Per unit of use. The saving is not finite where the resample could not be costed. */
typedef struct {
    double saving, baseline;
    double noise; /* the variance that simulation adds to the saving */
    double mismatch;
    bool complete;
} Outcome;

typedef struct {
    const WlResampling *resampling;
    WlConfidenceOptions options;
    WlTransfer *transfer;
    const WlGrid *fitted;
    guint n_visits;
    WlProgress *progress;
} Run;

static void cost_saving(const Run *run, const WlGrid *grid, guint64 seed, Outcome *outcome)
{
    const WlTransferRule policy = wl_transfer_make_rule(run->transfer, grid);
    const WlAgeRule current = wl_transfer_make_current_rule(grid);
    WlTally tally;
    const double margin =
        wl_simulation_run(&policy.parent, seed, run->n_visits, &tally, run->progress);
    const double cost = wl_tally_get_rate(&tally) / grid->stage;

    if (run->resampling->result->saving.negligible) {
        /* The two may decide alike, and then only meeting the same parts shows that. */
        wl_simulation_run(&current.parent, seed, run->n_visits, &tally, run->progress);
        outcome->baseline = wl_tally_get_rate(&tally) / grid->stage;
    } else {
        const WlSolveOptions quick = {.seed = seed, .coarse = true};
        outcome->baseline =
            wl_strategies_cost_rule(&current.parent, &quick, run->progress).cost_per_unit;
        outcome->noise = pow(margin / grid->stage / 2, 2);
    }
    outcome->saving = outcome->baseline - cost;
    if (fabs(outcome->saving) <= ROUNDING * cost)
        outcome->saving = 0;
}

static Outcome try_resample(const Run *run, guint index)
{
    const guint64 seed = wl_random_branch(run->options.seed, index);
    Outcome outcome = {.saving = NAN};
    /* The repair cost's trend is a guess at the preventive one, not its ceiling. */
    const double strength = index % 2 == 1 ? 0.5 + (double)index / run->options.resamples : 0;
    g_autoptr(WlModel) model =
        wl_resampling_draw_model(run->resampling, wl_random_branch(seed, STREAM_RECORDS), strength,
                                 &outcome.complete, run->progress);
    g_autoptr(WlGrid) grid =
        wl_grid_new(model, model->stage, run->options.published_probabilities, NULL);
    if (grid == NULL || wl_progress_is_cancelled(run->progress))
        return outcome;
    cost_saving(run, grid, wl_random_branch(seed, STREAM_COSTING), &outcome);
    outcome.mismatch = wl_transfer_estimate_mismatch(
        run->fitted, grid, wl_random_branch(seed, STREAM_MISMATCH), run->n_visits);
    return outcome;
}

/* Of Outcome: those of the first `count` resamples that could be costed. */
static GArray *try_resamples(const Run *run, guint count, const char *step)
{
    g_autofree Outcome *outcomes = g_new0(Outcome, count);
    _Atomic guint done = 0;
    wl_progress_report(run->progress, step, 0);
#pragma omp parallel for schedule(dynamic) num_threads(run->options.threads)
    for (guint i = 0; i < count; i++) {
        if (wl_progress_is_cancelled(run->progress))
            continue;
        outcomes[i] = try_resample(run, i);
        wl_progress_report(run->progress, step, (double)++done / count);
    }
    GArray *costed = g_array_new(FALSE, FALSE, sizeof(Outcome));
    for (guint i = 0; i < count; i++)
        if (isfinite(outcomes[i].saving + outcomes[i].noise + outcomes[i].mismatch))
            g_array_append_val(costed, outcomes[i]);
    return costed;
}

/* The share of the savings' variance that is only the simulation's. */
static double find_noise_share(const GArray *outcomes)
{
    g_autofree double *savings = g_new(double, outcomes->len + 1);
    double noise = 0;
    for (guint i = 0; i < outcomes->len; i++) {
        savings[i] = g_array_index(outcomes, Outcome, i).saving;
        noise += g_array_index(outcomes, Outcome, i).noise / outcomes->len;
    }
    return outcomes->len > 1 && noise > 0 ? noise / gsl_stats_variance(savings, 1, outcomes->len)
                                          : 0;
}

static guint choose_visits(const Run *run)
{
    g_autoptr(GArray) pilot = try_resamples(run, PILOT_RESAMPLES, _("Sizing the resampling"));
    const double wanted = run->n_visits * find_noise_share(pilot) / NOISE_SHARE;
    return (guint)CLAMP(wanted, FEWEST_VISITS, MOST_VISITS);
}

/* Resamples of few vehicles spread less than fleets do, and their spread is itself unsure. */
static double find_widening(const WlConfidence *self)
{
    const double count = fmax(self->n_vehicles + self->n_lives, 2);
    return sqrt(count / (count - 1)) * gsl_cdf_tdist_Qinv(TAIL, count - 1) /
           gsl_cdf_ugaussian_Qinv(TAIL);
}

/* Sorts the values. */
static WlSavingRange find_range(double *values, guint count)
{
    gsl_sort(values, 1, count);
    const guint outside = MAX(1, (guint)round(TAIL * (count + 1))) - 1;
    return (WlSavingRange){values[outside], gsl_stats_mean(values, 1, count),
                           values[count - 1 - outside]};
}

static void fill_ranges(WlConfidence *self, const GArray *outcomes)
{
    const guint count = outcomes->len;
    g_array_set_size(self->savings, count);
    double *savings = (double *)self->savings->data;
    g_autofree double *fractions = g_new(double, count);
    double mismatch = 0;
    bool same = true;
    for (guint i = 0; i < count; i++) {
        const Outcome *outcome = &g_array_index(outcomes, Outcome, i);
        savings[i] = outcome->saving;
        mismatch += outcome->mismatch / count;
        same = same && outcome->saving == 0;
        self->n_incomplete += !outcome->complete;
    }

    /* A policy flatters the records that it was made for. A resample stands to these records as
     * they stand to the truth, so the mismatch between the two tells by how much. */
    self->optimism = same ? 0 : fmax(0, mismatch);
    const double middle = find_range(savings, count).middle;
    const double stretch =
        find_widening(self) * sqrt(1 - fmin(find_noise_share(outcomes), MOST_NOISE_REMOVED));
    guint n_saving = 0;
    for (guint i = 0; i < count; i++) {
        const Outcome *outcome = &g_array_index(outcomes, Outcome, i);
        savings[i] = middle + stretch * (outcome->saving - middle) - self->optimism;
        fractions[i] = outcome->baseline > 0 ? savings[i] / outcome->baseline : 0;
        n_saving += savings[i] > 0;
    }
    self->share_saving = (double)n_saving / count;
    self->fraction = find_range(fractions, count);
    const WlSavingRange range = self->per_unit = find_range(savings, count);
    const double use = self->result->study->yearly_use.value;
    self->per_year = (WlSavingRange){range.low * use, range.middle * use, range.high * use};
    self->verdict = same             ? WL_CONFIDENCE_SAME
                    : range.low > 0  ? WL_CONFIDENCE_SAVES
                    : range.high < 0 ? WL_CONFIDENCE_LOSES
                                     : WL_CONFIDENCE_UNCLEAR;
}

static bool resample(WlConfidence *self, const WlResampling *resampling,
                     WlConfidenceOptions options, WlProgress *progress, GError **error)
{
    const WlSolution *solution = self->result->solution;
    options.resamples = options.resamples > 0 ? options.resamples : WL_CONFIDENCE_RESAMPLES;
    options.threads = wl_threads_count(options.threads);
    g_autoptr(WlGrid) fitted = wl_grid_new(solution->model, solution->model->stage,
                                           options.published_probabilities, error);
    if (fitted == NULL)
        return false;
    g_autoptr(WlTransfer) transfer = wl_transfer_new(solution);
    Run run = {resampling, options, transfer, fitted, FEWEST_VISITS, progress};
    run.n_visits = choose_visits(&run);
    g_autoptr(GArray) outcomes =
        try_resamples(&run, options.resamples, _("Resampling the records"));
    if (!wl_progress_check(progress, error))
        return false;

    self->n_dropped = options.resamples - outcomes->len;
    if (self->n_dropped > MOST_DROPPED * options.resamples) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The fits change too wildly with the records to tell how sure the "
                              "saving is. More failures with their costs are needed."));
        return false;
    }
    self->n_vehicles = resampling->vehicles->len;
    self->n_lives = resampling->n_loose_lives;
    fill_ranges(self, outcomes);
    wl_confidence_add_warnings(self, resampling);
    return true;
}

WlConfidence *wl_confidence_new(WlResult *result, const WlConfidenceOptions *options,
                                WlProgress *progress, GError **error)
{
    const WlConfidenceOptions chosen = options != NULL ? *options : (WlConfidenceOptions){0};
    g_return_val_if_fail(chosen.resamples == 0 ||
                             (chosen.resamples >= WL_CONFIDENCE_FEWEST_RESAMPLES &&
                              chosen.resamples <= WL_CONFIDENCE_MOST_RESAMPLES),
                         NULL);
    if (!result->saving.known) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("There is no saving to test, since only the recommended plan was "
                              "worked out. Solve with the simpler strategies too."));
        return NULL;
    }
    const WlSavingRange unknown = {NAN, NAN, NAN};
    g_autoptr(WlConfidence) self = g_new(WlConfidence, 1);
    *self = (WlConfidence){
        .result = wl_result_ref(result),
        .verdict = WL_CONFIDENCE_TYPED,
        .per_unit = unknown,
        .fraction = unknown,
        .per_year = unknown,
        .share_saving = NAN,
        .optimism = NAN,
        .savings = g_array_new(FALSE, FALSE, sizeof(double)),
        .warnings = g_ptr_array_new_with_free_func(g_free),
    };
    g_autoptr(WlResampling) resampling = wl_resampling_new(result);
    if (resampling->varies && (!wl_confidence_check_records(resampling, error) ||
                               !resample(self, resampling, chosen, progress, error)))
        return NULL;
    return g_steal_pointer(&self);
}

void wl_confidence_free(WlConfidence *self)
{
    if (self == NULL)
        return;
    wl_result_unref(self->result);
    g_array_unref(self->savings);
    g_ptr_array_unref(self->warnings);
    g_free(self);
}
