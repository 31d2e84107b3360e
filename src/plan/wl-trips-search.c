#include "plan/wl-trips-search.h"

#include "base/wl-error.h"
#include "base/wl-threads.h"
#include "plan/wl-trips-obstacle.h"
#include "plan/wl-trips-solve.h"

static WlTripsSolution *make_solution(const WlTripsProblem *problem, const WlTripsModel *model,
                                      const WlTripsBest *best)
{
    WlTripsSolution *self = g_new0(WlTripsSolution, 1);
    self->plan = wl_trips_plan_new(problem);
    for (guint p = 0; p < model->n_parts; p++)
        for (guint l = 0; l < model->n_legs; l++) {
            const guint choice = best->choices[(p * model->n_legs) + l];
            wl_trips_plan_set(self->plan, l, p, model->parts[p].options[choice].action);
        }
    self->proven_optimal = wl_trips_best_is_proved(best);
    self->objective = best->value;
    self->bound = self->proven_optimal ? best->value : best->bound;
    if (problem->objective == WL_TRIPS_MOST_RELIABILITY) {
        self->objective = 1 - (self->objective / model->n_legs);
        self->bound = 1 - (self->bound / model->n_legs);
    }
    return self;
}

static bool find_plan(const WlTripsProblem *problem, const WlTripsModel *model,
                      const WlTripsJob *job, WlTripsBest *best, WlTripsObstacle *obstacle)
{
    if (wl_trips_obstacle_find_at_start(problem, obstacle))
        return false;
    wl_trips_solve(model, job, best);
    if (isinf(best->value) && !wl_trips_obstacle_find(problem, job, best, obstacle) &&
        isfinite(best->value))
        wl_trips_solve(model, job, best);
    return isfinite(best->value);
}

WlTripsSolution *wl_trips_search(const WlTripsProblem *problem, const WlTripsSearchOptions *options,
                                 WlProgress *progress, GError **error)
{
    const WlTripsJob job = {
        .seed = options->seed,
        .threads = wl_threads_count(options->threads),
        .effort = options->effort > 0 ? options->effort : 1,
        .progress = progress,
    };
    g_autofree WlTripsModel *model = wl_trips_model_new(problem);
    g_auto(WlTripsBest) best = wl_trips_best_make(model);
    WlTripsObstacle obstacle;
    if (!find_plan(problem, model, &job, &best, &obstacle)) {
        if (wl_progress_check(progress, error)) {
            g_autofree char *message = wl_trips_obstacle_describe(&obstacle, options->currency);
            g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER, message);
        }
        if (options->obstacle)
            *options->obstacle = obstacle;
        return NULL;
    }
    WlTripsSolution *self = make_solution(problem, model, &best);
    self->cancelled = !self->proven_optimal && wl_progress_is_cancelled(progress);
    return self;
}

void wl_trips_solution_free(WlTripsSolution *self)
{
    if (!self)
        return;
    wl_trips_plan_free(self->plan);
    g_free(self);
}
