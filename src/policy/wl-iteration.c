#include "policy/wl-iteration.h"

#include "base/wl-error.h"
#include "policy/wl-alone.h"
#include "policy/wl-anderson.h"
#include "policy/wl-drift.h"
#include "policy/wl-slices.h"
#include "policy/wl-start.h"

#include <glib/gi18n.h>
#include <math.h>

#define PROMISED_GAP 9e-6
#define FINE_GAP 1e-7 /* sought while sweeps are cheap */
#define FINE_WORK 2e7
#define MOST_WORK 1e11
#define STEPS_IN_WORK 16
#define ROW_STATES 4      /* starting a row takes as long as these */
#define DAMPING 0.85      /* so that values cannot cycle where lives are nearly fixed */
#define PROMPT_SWEEPS 24  /* enough for most models */
#define PATIENCE 12       /* sweeps with no better bounds */
#define QUICK_PATIENCE 20 /* sweeps of the quick way with no headway */
#define HEADWAY 0.7
#define USEFUL_GAP 0.01      /* values this near are kept when the quick way gives up */
#define CHANGE_ROUNDING 1e-9 /* matters only where a gain far too high nearly cancels a change */
#define STAGES_ROUNDING 0.01 /* more than single precision can lose along a diagonal */

typedef enum {
    UNSETTLED,
    SETTLED,
    CANCELLED,
    SHORT_OF_MEMORY
} Outcome;

typedef struct {
    WlSweep *sweep;
    double *values;
    WlOutlook *outlooks;
    WlSlices *slices;
    guint threads;
    WlProgress *progress;
    WlBounds bounds;
    double work;
    double gap, least_gap; /* between the bounds, as a fraction: now, and at best */
} Search;

static double count_states(const WlGrid *grid, guint youngest)
{
    double states = 1;
    for (guint i = 0; i < grid->n_components; i++)
        states *= wl_stages_get_oldest_left(grid->components[i]) + 1 - youngest;
    return states;
}

double wl_iteration_estimate_work(const WlGrid *grid)
{
    if (grid->n_components > WL_LAYOUT_MAX_COMPONENTS)
        return INFINITY;
    double states = count_states(grid, 0) + ROW_STATES * wl_slices_count_rows(grid);
    return states * ((1U << grid->n_components) * (grid->n_components + 4) + 20) / STEPS_IN_WORK;
}

double wl_iteration_estimate_bytes(const WlGrid *grid)
{
    double stored = count_states(grid, 0) - count_states(grid, 1);
    double accelerating = wl_layout_count_anchors(grid) *
                          (WL_ANDERSON_BYTES_EACH + 2 * sizeof(double) + sizeof(gsize));
    return stored * (sizeof(double) + sizeof(WlOutlook)) + wl_slices_estimate_bytes(grid) +
           fmax(accelerating, stored * WL_DRIFT_BYTES_EACH);
}

/* What a sweep changed. */
typedef struct {
    double least, most;
    double least_rate, most_rate, new_rate; /* per stage until the next visit */
} Changes;

/* Over `states`, or all if that is NULL. The others have not changed. */
static Changes measure(const Search *search, const gsize *states, gsize n_states)
{
    Changes changes = {INFINITY, -INFINITY, INFINITY, -INFINITY};
    for (gsize place = 0; place < n_states; place++) {
        gsize state = states != NULL ? states[place] : place;
        double change = search->outlooks[state].value - search->values[state];
        double rate = change / search->outlooks[state].stages;
        if (!isfinite(rate))
            return (Changes){-INFINITY, INFINITY, -INFINITY, INFINITY};
        changes.least = MIN(changes.least, change);
        changes.most = MAX(changes.most, change);
        changes.least_rate = MIN(changes.least_rate, rate);
        changes.most_rate = MAX(changes.most_rate, rate);
        changes.new_rate = rate; /* the vehicle that is all new comes last */
    }
    return changes;
}

/* Returns the gap between them, as a fraction. Visits are a stage or more apart, so no policy
 * beats the gain by more than the least change; and the policy of this sweep exceeds the gain by
 * no more than the greatest change per stage, and what ties give away. */
static double update_bounds(WlBounds *bounds, const WlSweep *sweep, const Changes *changes)
{
    double excess = fmax(changes->most_rate, 0) * (1 + STAGES_ROUNDING) + 2 * sweep->tie;
    double least = fmin(changes->least, 0) * (1 + CHANGE_ROUNDING);
    bounds->lower = fmax(bounds->lower, sweep->gain + least);
    bounds->upper = fmax(bounds->lower, sweep->gain + excess);
    bounds->cost = CLAMP(sweep->gain + changes->new_rate, bounds->lower, bounds->upper);
    return bounds->upper > 0 ? 1 - bounds->lower / bounds->upper : 0;
}

/* Sweeps once, from the `anchors` or else from every state, and sees what that proves. */
static Outcome sweep_once(Search *search, const gsize *anchors, gsize n_states, Changes *changes)
{
    wl_slices_sweep(search->slices, search->outlooks, anchors != NULL ? search->values : NULL,
                    search->progress);
    if (wl_progress_is_cancelled(search->progress))
        return CANCELLED;

    guint sweeps = ++search->bounds.sweeps;
    *changes = measure(search, anchors, n_states);
    search->gap = update_bounds(&search->bounds, search->sweep, changes);
    search->least_gap = fmin(search->least_gap, search->gap);
    wl_progress_report(search->progress, _("Finding the best policy"),
                       fmin(1, log(search->least_gap) / log(PROMISED_GAP)));
    bool cheap = sweeps < 200 && sweeps * search->work < FINE_WORK;
    return search->gap <= (cheap ? FINE_GAP : PROMISED_GAP) ? SETTLED : UNSETTLED;
}

/* The most stages that any policy takes, on average, from a new `across` to the next anchor. With
 * fewer, the gain could overshoot. */
static double find_longest_cycle(const WlSweep *sweep)
{
    const WlStages *across = sweep->grid->components[sweep->layout->across];
    return wl_alone_tally(across, 0, across->last).stages;
}

/* The anchors' values, and then the gain, as a point for Anderson's method. */
typedef struct {
    const gsize *anchors;
    gsize n_anchors;
    double cycle;
    double *point, *move;
} Anchored;

/* Moves the values toward the outlooks, as those would have been with the gain that leaves the
 * new vehicle's value as it is. */
static void move_anchors(Search *search, const Anchored *anchored, WlAnderson *anderson)
{
    WlSweep *sweep = search->sweep;
    const WlLayout *layout = sweep->layout;
    const WlOutlook *outlooks = search->outlooks;
    gsize all_new = layout->n_states - 1, n_anchors = anchored->n_anchors;
    double cycle = fmax(anchored->cycle, outlooks[all_new].stages);
    double step = (outlooks[all_new].value - search->values[all_new]) / cycle;

    guint set = 1;
    for (gsize place = 0; place < n_anchors; place++) {
        gsize state = anchored->anchors[place];
        while (set + 1 < layout->n_sets && state >= layout->tables[set + 1].start)
            set++;
        double stages = wl_set_has(set, layout->across) ? cycle : outlooks[state].stages;
        double move = DAMPING * (outlooks[state].value - step * stages - search->values[state]);
        anchored->move[place] = move;
        anchored->point[place] = search->values[state] + move;
    }
    anchored->move[n_anchors] = step * anchored->cycle * sqrt((double)n_anchors);
    anchored->point[n_anchors] = sweep->gain + step;

    wl_anderson_improve(anderson, anchored->point, anchored->move);
    for (gsize place = 0; place < n_anchors; place++)
        search->values[anchored->anchors[place]] =
            anchored->point[place] - anchored->point[n_anchors - 1];
    wl_sweep_set_gain(sweep, fmax(0, anchored->point[n_anchors]));
}

/* The quick way, which gives up if it stalls. Each sweep spans a whole life of `across`. */
static Outcome hurry(Search *search, const WlSweep *earlier)
{
    WlSweep *sweep = search->sweep;
    gsize n_anchors;
    g_autofree gsize *anchors = wl_layout_list_anchors(sweep->layout, sweep->grid, &n_anchors);
    g_autofree double *room = g_try_new(double, 2 * (n_anchors + 1));
    g_autoptr(WlAnderson) anderson = wl_anderson_new(n_anchors + 1, search->threads);
    if (anchors == NULL || room == NULL || anderson == NULL)
        return SHORT_OF_MEMORY;

    Anchored anchored = {anchors, n_anchors, find_longest_cycle(sweep), room, room + n_anchors + 1};
    wl_start_guess(sweep, search->values, anchors, n_anchors, earlier, search->progress);
    double mark = INFINITY;
    for (guint stalled = 0;; stalled++) {
        Changes changes;
        Outcome outcome = sweep_once(search, anchors, n_anchors, &changes);
        if (outcome != UNSETTLED)
            return outcome;
        double unrest = fmax(changes.most, 0) - fmin(changes.least, 0);
        if (unrest < HEADWAY * mark) {
            mark = unrest;
            stalled = 0;
        }
        if (stalled >= QUICK_PATIENCE || isinf(unrest))
            return search->gap <= PROMISED_GAP ? SETTLED : UNSETTLED;
        move_anchors(search, &anchored, anderson);
    }
}

/* Moves the values toward the outlooks, as those would have been with the gain `step` higher. */
static void update_values(WlSweep *sweep, double *values, const WlOutlook *outlooks, double step)
{
    gsize n_states = sweep->layout->n_states;
    step = fmax(step, -sweep->gain);
    wl_sweep_set_gain(sweep, sweep->gain + step);
    double all_new = outlooks[n_states - 1].value - step * outlooks[n_states - 1].stages;
    for (gsize state = 0; state < n_states; state++) {
        double target = outlooks[state].value - step * outlooks[state].stages - all_new;
        values[state] += DAMPING * (target - values[state]);
    }
}

/* The sure way: damped steps from one visit to the next. */
static Outcome persevere(Search *search)
{
    WlSweep *sweep = search->sweep;
    gsize n_states = sweep->layout->n_states;
    double most_sweeps = CLAMP(MOST_WORK / search->work, 1000, 200000), least_gap = 1;
    g_auto(WlDrift) drift = {0};
    guint improved = 0;
    bool cautious = false;

    if (!(search->gap < USEFUL_GAP))
        wl_start_guess(sweep, search->values, NULL, n_states, NULL, search->progress);
    for (guint sweeps = 1; sweeps <= most_sweeps; sweeps++) {
        Changes changes;
        Outcome outcome = sweep_once(search, NULL, n_states, &changes);
        if (outcome != UNSETTLED)
            return outcome;
        if (search->gap < least_gap) {
            least_gap = search->gap;
            improved = sweeps;
        }

        /* Following the new vehicle is quick but can oscillate. Once it stalls, the gain moves
         * only as far as every state agrees that it should. */
        cautious = cautious || sweeps > improved + PATIENCE;
        update_values(sweep, search->values, search->outlooks,
                      cautious ? fmin(fmax(0, changes.least_rate), changes.most_rate)
                               : changes.new_rate);
        if (sweeps > PROMPT_SWEEPS && sweeps < most_sweeps / 2)
            wl_drift_follow(&drift, search->values, n_states, changes.most - changes.least);
    }
    return UNSETTLED;
}

WlOutlook *wl_iteration_run(WlSweep *sweep, double *values, const WlSweep *earlier, guint threads,
                            WlBounds *bounds, WlProgress *progress, GError **error)
{
    g_autofree WlOutlook *outlooks = g_try_new(WlOutlook, sweep->layout->n_states);
    g_autoptr(WlSlices) slices = wl_slices_new(sweep, threads);
    Search search = {sweep,
                     .outlooks = outlooks,
                     .slices = slices,
                     .threads = threads,
                     .progress = progress,
                     .work = wl_iteration_estimate_work(sweep->grid),
                     .gap = 1,
                     .least_gap = 1};
    search.values = values;

    Outcome outcome =
        values != NULL && outlooks != NULL && slices != NULL ? UNSETTLED : SHORT_OF_MEMORY;
    if (outcome == UNSETTLED && sweep->grid->n_components > 1)
        outcome = hurry(&search, earlier);
    if (outcome == UNSETTLED)
        outcome = persevere(&search);
    *bounds = search.bounds;

    if (outcome == SETTLED)
        return g_steal_pointer(&outlooks);
    if (outcome == CANCELLED)
        wl_progress_check(progress, error);
    else if (outcome == SHORT_OF_MEMORY)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                            _("There is not enough free memory to find the best policy. Choose a "
                              "longer stage, or fewer components."));
    else
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The search for the best policy did not settle, so no advice can be "
                              "given. Try a longer stage, or fewer components."));
    return NULL;
}
