#include "plan/wl-trips-obstacle.h"

#include "plan/wl-trips-draft.h"
#include "plan/wl-trips-solve.h"

#include <glib/gi18n.h>

/* Shares of the job's effort: to try a number of constraints, and to aim at one. */
#define TRIAL_EFFORT 0.1
#define AIMED_EFFORT 0.4
/* How often aiming may overturn a trial before the trials are believed. */
#define MOST_OVERTURNS 3

typedef struct {
    const WlTripsProblem *problem;
    WlTripsJob job;
    GArray *limits; /* WlTripsObstacle, in order of time */
    guint n_met;    /* how many of them `witness` meets */
    guint8 *witness;
} Inquiry;

bool wl_trips_obstacle_find_at_start(const WlTripsProblem *problem, WlTripsObstacle *obstacle)
{
    g_autofree WlTripsModel *model = wl_trips_model_new(problem);
    const WlTrip *trip = &problem->trips[0];
    double chances[WL_TRIPS_MAX_COMPONENTS];
    for (guint c = 0; c < problem->n_components; c++) {
        const WlTripsComponent *component = &problem->components[c];
        chances[c] =
            -expm1(-wl_trips_count_failures(&component->life, component->age, trip->length));
    }
    const double reliability = wl_trips_model_get_reliability(model, chances);
    *obstacle = (WlTripsObstacle){WL_TRIPS_OBSTACLE_FIRST_TRIP,
                                  0,
                                  trip->min_reliability,
                                  reliability,
                                  reliability,
                                  true,
                                  true};
    return reliability < trip->min_reliability * (1 - WL_TRIPS_TOLERANCE);
}

/* Breaks' lengths are left out: doing nothing meets them all, so they are always taken as given. */
static GArray *list_limits(const WlTripsProblem *problem)
{
    GArray *limits = g_array_new(FALSE, FALSE, sizeof(WlTripsObstacle));
    for (guint t = 1; t < problem->n_trips; t++) {
        const WlTripsObstacle here[] = {
            {WL_TRIPS_OBSTACLE_RELIABILITY, t, problem->trips[t].min_reliability},
            {WL_TRIPS_OBSTACLE_BUDGET_PER_BREAK, t, t * problem->budget_per_break},
            {WL_TRIPS_OBSTACLE_BUDGET, t, t + 1 == problem->n_trips ? problem->budget : INFINITY},
        };
        for (guint i = here[0].limit > 0 ? 0 : 1; i < G_N_ELEMENTS(here); i++)
            if (isfinite(here[i].limit))
                g_array_append_val(limits, here[i]);
    }
    return limits;
}

/* Ends with the trip of limit `aim`, has that limit's figure as its objective, and keeps to the
 * first `n_kept` limits. */
static WlTripsModel *new_model(const Inquiry *self, guint aim, guint n_kept)
{
    const WlTripsObstacle *limits = (const WlTripsObstacle *)self->limits->data;
    const bool is_risk = limits[aim].kind == WL_TRIPS_OBSTACLE_RELIABILITY;
    WlTripsModel *model = wl_trips_model_new(self->problem);
    model->n_legs = limits[aim].trip;
    for (guint l = 0; l < model->n_legs; l++)
        model->legs[l] = (WlTripsLeg){
            .length = model->legs[l].length,
            .per_cost = !is_risk,
            .per_risk = is_risk && l + 1 == model->n_legs,
            .room = model->legs[l].room,
            .cap = INFINITY,
        };
    for (const WlTripsObstacle *limit = limits; limit < limits + n_kept; limit++) {
        WlTripsLeg *leg = &model->legs[limit->trip - 1];
        if (limit->kind == WL_TRIPS_OBSTACLE_RELIABILITY)
            leg->floor = limit->limit * (1 - WL_TRIPS_TOLERANCE);
        else
            leg->cap = fmin(leg->cap, limit->limit * (1 + WL_TRIPS_TOLERANCE));
    }
    return model;
}

static void solve_from_witness(const Inquiry *self, const WlTripsModel *model,
                               const WlTripsJob *job, WlTripsBest *best)
{
    for (guint p = 0; p < model->n_parts; p++)
        memcpy(&best->choices[p * model->n_legs], &self->witness[p * (self->problem->n_trips - 1)],
               model->n_legs);
    wl_trips_solve(model, job, best);
}

static void keep_witness(Inquiry *self, const WlTripsModel *model, const WlTripsBest *best,
                         guint n_met)
{
    const guint n_legs = self->problem->n_trips - 1;
    memset(self->witness, 0, (gsize)model->n_parts * n_legs);
    for (guint p = 0; p < model->n_parts; p++)
        memcpy(&self->witness[p * n_legs], &best->choices[p * model->n_legs], model->n_legs);
    self->n_met = n_met;
}

/* Halves its way to the most limits that some plan is found to meet. */
static void bisect(Inquiry *self)
{
    WlTripsJob job = self->job;
    job.effort *= TRIAL_EFFORT;
    job.any_plan_will_do = true;
    for (guint n_unmet = self->limits->len;
         n_unmet > self->n_met + 1 && !wl_progress_is_cancelled(job.progress);) {
        wl_progress_report(job.progress, _("Finding the constraint that cannot be met"),
                           1 - ((double)(n_unmet - self->n_met) / self->limits->len));
        const guint n = (self->n_met + n_unmet) / 2;
        g_autofree WlTripsModel *model = new_model(self, n - 1, n);
        g_auto(WlTripsBest) best = wl_trips_best_make(model);
        solve_from_witness(self, model, &job, &best);
        if (isfinite(best.value))
            keep_witness(self, model, &best, n);
        else
            n_unmet = n;
    }
}

static bool meets(const WlTripsObstacle *limit, double figure)
{
    return limit->kind == WL_TRIPS_OBSTACLE_RELIABILITY
               ? figure >= limit->limit * (1 - WL_TRIPS_TOLERANCE)
               : figure <= limit->limit * (1 + WL_TRIPS_TOLERANCE);
}

/* Gets as near as it can to the next limit. Returns whether it met it. */
static bool aim(Inquiry *self, WlTripsObstacle *obstacle)
{
    WlTripsJob job = self->job;
    job.effort *= AIMED_EFFORT;
    g_autofree WlTripsModel *model = new_model(self, self->n_met, self->n_met);
    g_auto(WlTripsBest) best = wl_trips_best_make(model);
    solve_from_witness(self, model, &job, &best);

    *obstacle = g_array_index(self->limits, WlTripsObstacle, self->n_met);
    const bool is_risk = obstacle->kind == WL_TRIPS_OBSTACLE_RELIABILITY;
    const double bound = wl_trips_best_is_proved(&best) ? best.value : best.bound;
    obstacle->reached = is_risk ? 1 - best.value : best.value;
    obstacle->bound = is_risk ? 1 - bound : bound;
    obstacle->is_first = !meets(obstacle, obstacle->bound);
    if (!meets(obstacle, obstacle->reached))
        return false;
    keep_witness(self, model, &best, self->n_met + 1);
    return true;
}

bool wl_trips_obstacle_find(const WlTripsProblem *problem, const WlTripsJob *job, WlTripsBest *best,
                            WlTripsObstacle *obstacle)
{
    g_autofree WlTripsModel *model = wl_trips_model_new(problem);
    g_autoptr(GArray) limits = list_limits(problem);
    g_autofree guint8 *witness = g_malloc0(wl_trips_model_count_cells(model));
    Inquiry inquiry = {problem, *job, limits, 0, witness};
    inquiry.job.is_quiet = true;
    for (guint turn = 0; inquiry.n_met < limits->len; turn++) {
        if (turn <= MOST_OVERTURNS)
            bisect(&inquiry);
        else
            inquiry.job.effort = job->effort * TRIAL_EFFORT;
        if (!aim(&inquiry, obstacle)) {
            obstacle->is_proved = obstacle->is_first || isinf(best->bound);
            return !wl_progress_is_cancelled(job->progress);
        }
    }
    g_autoptr(WlTripsDraft) draft = wl_trips_draft_new(model, witness);
    wl_trips_best_offer(best, model, witness, wl_trips_draft_get_value(draft));
    return false;
}
