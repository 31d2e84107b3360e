#include "policy/wl-sizing.h"

#include "base/wl-error.h"
#include "policy/wl-alone.h"
#include "policy/wl-iteration.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    double work, bytes;
} Budget;

static const Budget INSTANT = {2e7, 100e6};
static const Budget BRISK = {1e8, 200e6};    /* about a second on two cores */
static const Budget PATIENT = {1.05e9, 5e8}; /* about ten */
static const Budget UTMOST = {6e10, 4e9};

#define FEW_COMPONENTS 6  /* more are seldom quick, and take a while to size up */
#define COARSE_AGES 20000 /* in all the service cycles of a coarse solution */
#define MANY_STAGES 2000  /* in a life, and the same goes */

/* What is being sized. */
typedef struct {
    const WlModel *model;
    bool published;
    const WlProgress *progress;
    GError **error;
} Job;

static WlGrid *make_grid(const Job *job, double stage)
{
    g_autoptr(WlGrid) grid = wl_grid_new(job->model, stage, job->published, job->error);
    if (grid == NULL)
        return NULL;
    wl_grid_trim(grid, job->progress);
    return wl_progress_check(job->progress, job->error) ? g_steal_pointer(&grid) : NULL;
}

/* A sweep looks one visit ahead, so more are needed where a life spans many visits. */
static double estimate_extra_sweeps(const WlGrid *grid)
{
    double shortest_cycle = INFINITY, oldest = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *stages = grid->components[i];
        guint best_age = wl_alone_find_best_age(stages, grid->visit_cost);
        shortest_cycle = fmin(shortest_cycle, wl_alone_tally(stages, 0, best_age).stages);
        oldest = fmax(oldest, stages->last);
    }
    return fmax(1, oldest / shortest_cycle / 10);
}

static bool fits(const WlGrid *grid, const Budget *budget)
{
    return wl_iteration_estimate_work(grid) * estimate_extra_sweeps(grid) <= budget->work &&
           wl_iteration_estimate_bytes(grid) <= budget->bytes;
}

/* Round stages stand on a ladder: ... 100, 200, 250, 500, 1000 ... */
static double get_rung(int rung)
{
    static const double steps[] = {1, 2, 2.5, 5};
    int decade = (int)floor(rung / 4.0);
    double step = steps[rung - 4 * decade];
    return decade < 0 ? step / pow(10, -decade) : step * pow(10, decade);
}

static int find_rung_within(double length)
{
    length = fmin(fmax(length, 1e-30), 1e30);
    int rung = 4 * ((int)floor(log10(length)) + 1);
    while (get_rung(rung) > length * (1 + 1e-9))
        rung--;
    return rung;
}

/* A component at its own best age, in the model's unit. */
typedef struct {
    double rate, cycle, failure_rate, shared_cost;
} Alone;

static Alone measure_alone(const WlModel *model, guint component, double stage)
{
    g_autoptr(WlStages) stages = wl_stages_new(model, component, stage, false);
    WlTally life = wl_alone_tally(stages, model->visit_cost,
                                  wl_alone_find_best_age(stages, model->visit_cost));
    double cycle = life.stages * stage;
    double downtime = model->downtime == WL_DOWNTIME_SUM ? 0 : life.parts[WL_COST_DOWNTIME];
    return (Alone){wl_tally_get_cost(&life) / cycle, cycle, life.failures / cycle,
                   model->visit_cost + downtime};
}

/* At a stage that suits the component, whatever the vehicle's. */
static Alone measure_finely(const WlModel *model, guint component)
{
    const WlModelComponent *source = &model->components[component];
    double span = fmin(wl_life_mean(&source->life), wl_life_quantile(&source->life, 0.9));
    if (source->max_age > 0)
        span = fmin(span, source->max_age);
    return measure_alone(model, component, span > 0 ? span / 200 : source->max_age / 200 + 1e-9);
}

static double estimate_cost(const WlModel *model, double stage)
{
    Alone alone[WL_MAX_COMPONENTS];
    double cost = 0;
    for (guint i = 0; i < model->n_components; i++) {
        alone[i] = measure_alone(model, i, stage);
        cost += alone[i].rate;
        /* A failure shares a visit with whatever else falls in the same stage. */
        for (guint j = 0; j < i; j++)
            cost -= stage * alone[i].failure_rate * alone[j].failure_rate *
                    fmin(alone[i].shared_cost, alone[j].shared_cost);
    }
    return cost;
}

double wl_sizing_estimate_stage_error(const WlModel *model, double stage)
{
    double finer = estimate_cost(model, stage / 2);
    return finer > 0 ? fabs(estimate_cost(model, stage) / finer - 1) : 0;
}

/* Whether limits and today's intervals fall on whole stages, near enough. */
static bool suits_intervals(const WlModel *model, double stage)
{
    for (guint i = 0; i < model->n_components; i++) {
        double limit = model->components[i].max_age, today = model->components[i].current_interval;
        if (wl_stages_within(limit, stage) * stage < 0.99 * limit ||
            fabs(wl_stages_round(today, stage) * stage - today) > 0.03 * today)
            return false;
    }
    return true;
}

static double find_shortest_cycle(const WlModel *model)
{
    double shortest = INFINITY;
    for (guint i = 0; i < model->n_components; i++)
        shortest = fmin(shortest, measure_finely(model, i).cycle);
    return shortest;
}

/* The grid at the model's stage, or else at the best round one of which the shortest service cycle
 * has at least `fewest`. It may not fit the budget. */
static WlGrid *choose_exact_stage(const Job *job, const Budget *budget, guint fewest)
{
    const WlModel *model = job->model;
    if (model->stage > 0)
        return make_grid(job, model->stage);

    double shortest = find_shortest_cycle(model);
    int coarsest = find_rung_within(shortest / fewest);
    g_autoptr(WlGrid) smallest = make_grid(job, get_rung(coarsest));
    if (smallest == NULL || !fits(smallest, budget))
        return g_steal_pointer(&smallest);

    int rung = find_rung_within(shortest / 20);
    for (int finest = rung - 8;
         rung > finest && wl_sizing_estimate_stage_error(model, get_rung(rung)) > 0.003;)
        rung--;

    /* Coarser stages are taken first for speed, and then so as to fit at all. */
    int coarsest_for_speed = find_rung_within(shortest / 6);
    g_autoptr(WlGrid) suited = NULL;
    for (;; rung++) {
        g_autoptr(WlGrid) grid = make_grid(job, get_rung(rung));
        if (grid == NULL)
            return NULL;
        bool suits = suits_intervals(model, grid->stage);
        if (rung >= coarsest || fits(grid, rung < coarsest_for_speed ? &BRISK : budget))
            return suits || suited == NULL ? g_steal_pointer(&grid) : g_steal_pointer(&suited);
        g_clear_pointer(&suited, wl_grid_unref);
        if (suits && fits(grid, &(Budget){3 * BRISK.work, PATIENT.bytes}))
            suited = g_steal_pointer(&grid);
    }
}

/* Takes components, costliest first, for as long as they fit. One always does. */
static WlGrid *choose_costliest(const Job *job)
{
    const WlModel *model = job->model;
    double rates[WL_MAX_COMPONENTS];
    for (guint i = 0; i < model->n_components; i++)
        rates[i] = measure_finely(model, i).rate;

    g_autoptr(WlGrid) chosen = NULL;
    WlSet kept = 0;
    for (guint count = 0; count < MIN(model->n_components, WL_LAYOUT_MAX_COMPONENTS); count++) {
        int next = -1;
        for (guint i = 0; i < model->n_components; i++)
            if (!wl_set_has(kept, i) && (next < 0 || rates[i] > rates[next]))
                next = (int)i;
        kept |= wl_set_of((guint)next);
        g_autoptr(WlModel) part = wl_model_copy_subset(model, kept);
        const Job smaller = {part, job->published, job->progress, job->error};
        g_autoptr(WlGrid) grid = make_grid(
            &smaller, part->stage > 0 ? part->stage
                                      : get_rung(find_rung_within(find_shortest_cycle(part) / 3)));
        if (grid == NULL)
            return NULL;
        if (count > 0 && !fits(grid, &UTMOST))
            break;
        g_clear_pointer(&chosen, wl_grid_unref);
        chosen = g_steal_pointer(&grid);
    }
    return g_steal_pointer(&chosen);
}

/* The finest round stage, above `stage`, at which the whole model fits; or 0. */
static double find_stage_that_fits(const Job *job, double stage)
{
    const WlModel *model = job->model;
    const Job trial = {model, job->published, job->progress};
    if (model->n_components > WL_LAYOUT_MAX_COMPONENTS)
        return 0;
    double longest = 0;
    for (guint i = 0; i < model->n_components; i++)
        longest = fmax(longest, measure_finely(model, i).cycle);
    for (int rung = find_rung_within(stage) + 1; rung <= find_rung_within(longest / 3); rung++) {
        g_autoptr(WlGrid) grid = make_grid(&trial, get_rung(rung));
        if (grid != NULL && fits(grid, &UTMOST))
            return grid->stage;
    }
    return 0;
}

static void refuse(const Job *job)
{
    g_autoptr(WlGrid) part = choose_costliest(job);
    if (part == NULL)
        return;
    guint count = part->n_components;
    double stage = find_stage_that_fits(job, part->stage);
    if (!wl_progress_check(job->progress, job->error))
        return;
    GError **error = job->error;
    g_autofree char *length = wl_unit_format(job->model->unit, stage);
    if (stage > 0)
        g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    ngettext("This model is too large to solve exactly. It would fit with a stage "
                             "of %s, or with only its %u costliest component.",
                             "This model is too large to solve exactly. It would fit with a stage "
                             "of %s, or with only its %u costliest components.",
                             count),
                    length, count);
    else
        g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    ngettext("This model is too large to solve exactly. It would fit with only "
                             "its %u costliest component.",
                             "This model is too large to solve exactly. It would fit with only "
                             "its %u costliest components.",
                             count),
                    count);
}

/* Fewer ages make for a closer bound, so this is the coarsest stage that is accurate enough. */
static double choose_bounded_stage(const WlModel *model)
{
    if (model->stage > 0)
        return model->stage;
    double shortest = find_shortest_cycle(model);
    int rung = find_rung_within(shortest / 7);
    while (rung > find_rung_within(shortest / 20) &&
           (!suits_intervals(model, get_rung(rung)) ||
            wl_sizing_estimate_stage_error(model, get_rung(rung)) > 0.005))
        rung--;
    return get_rung(rung);
}

static WlGrid *choose_coarse(const Job *job, WlMethod asked, WlMethod *method)
{
    const WlModel *model = job->model;
    double shortest = find_shortest_cycle(model), total = 0;
    for (guint i = 0; i < model->n_components; i++)
        total += measure_finely(model, i).cycle;
    double finest =
        get_rung(find_rung_within(CLAMP(total / COARSE_AGES, shortest / 10, shortest / 2)));
    WlGrid *grid = make_grid(job, model->stage > finest / 2.5 ? model->stage : finest);
    bool exact = grid != NULL && asked != WL_METHOD_BOUNDED &&
                 model->n_components <= FEW_COMPONENTS && fits(grid, &INSTANT);
    *method = exact ? WL_METHOD_EXACT : WL_METHOD_BOUNDED;
    return grid;
}

WlGrid *wl_sizing_choose(const WlModel *model, const WlSolveOptions *options, WlMethod *method,
                         WlProgress *progress, GError **error)
{
    const Job job = {model, options->published_probabilities, progress, error};
    if (options->coarse)
        return choose_coarse(&job, options->method, method);

    bool insists = options->method == WL_METHOD_EXACT;
    const Budget *budget = insists ? &UTMOST : &PATIENT;
    g_autoptr(WlGrid) grid = NULL;
    if (options->method != WL_METHOD_BOUNDED && model->n_components <= WL_LAYOUT_MAX_COMPONENTS) {
        grid = choose_exact_stage(&job, budget, insists ? 3 : 6);
        *method = WL_METHOD_EXACT;
        if (grid == NULL || fits(grid, budget))
            return g_steal_pointer(&grid);
    }
    if (insists) {
        refuse(&job);
        return NULL;
    }
    *method = WL_METHOD_BOUNDED;
    double stage = choose_bounded_stage(model);
    return grid != NULL && grid->stage == stage ? g_steal_pointer(&grid) : make_grid(&job, stage);
}

bool wl_sizing_is_slow(const WlModel *model, const WlSolveOptions *options)
{
    if (model->n_components == 1)
        return false;
    if (model->n_components > FEW_COMPONENTS || options->method == WL_METHOD_BOUNDED ||
        (model->stage > 0 && find_shortest_cycle(model) > MANY_STAGES * model->stage))
        return true;
    const Job job = {model, options->published_probabilities};
    g_autoptr(WlGrid) grid = choose_exact_stage(&job, &BRISK, 6);
    return grid != NULL && !fits(grid, &BRISK);
}
