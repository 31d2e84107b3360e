#include "plan/wl-trips-evaluation.h"

#include <math.h>

static void take_break(const WlTripsProblem *problem, const WlTripsPlan *plan, guint break_index,
                       double *ages, WlTripFigures *figures)
{
    for (guint c = 0; c < problem->n_components; c++) {
        int chosen = wl_trips_plan_get(plan, break_index, c);
        if (chosen == WL_TRIPS_NO_ACTION)
            continue;
        const WlTripsAction *action = &problem->components[c].actions[chosen];
        ages[c] *= action->age_factor;
        figures->time += action->duration;
        figures->action_cost += action->cost;
    }
}

static void make_trip(const WlTripsProblem *problem, guint trip, double *ages,
                      WlTripFigures *figures)
{
    double length = problem->trips[trip].length;
    double repair_cost = 0;
    double all_fail = 1;
    figures->reliability = 1;
    for (guint c = 0; c < problem->n_components; c++) {
        const WlTripsComponent *component = &problem->components[c];
        double failures = wl_life_cumulative_hazard(&component->life, ages[c] + length) -
                          wl_life_cumulative_hazard(&component->life, ages[c]);
        ages[c] += length;
        figures->failures += failures;
        repair_cost += failures * component->repair_cost;
        all_fail *= -expm1(-failures);
        if (c + 1 == problem->n_components || component[1].subsystem != component->subsystem) {
            figures->reliability *= 1 - all_fail;
            all_fail = 1;
        }
    }
    if (trip == 0)
        return;
    figures->repair_cost = repair_cost;
    figures->penalty = problem->failure_penalty * (1 - figures->reliability);
    figures->cost = figures->action_cost + figures->repair_cost + figures->penalty;
}

/* Written so that a value that is not a number is a breach. */
static void check(GArray *breaches, WlTripsConstraint constraint, guint trip, double value,
                  double limit)
{
    bool is_met = constraint == WL_TRIPS_MIN_RELIABILITY
                      ? value >= limit * (1 - WL_TRIPS_TOLERANCE)
                      : value <= limit * (1 + WL_TRIPS_TOLERANCE);
    WlTripsBreach breach = {constraint, trip, value, limit};
    if (!is_met)
        g_array_append_val(breaches, breach);
}

WlTripsEvaluation *wl_trips_evaluate(const WlTripsProblem *problem, const WlTripsPlan *plan)
{
    WlTripsEvaluation *self = g_new0(WlTripsEvaluation, 1);
    self->n_trips = problem->n_trips;
    self->trips = g_new0(WlTripFigures, problem->n_trips);
    GArray *breaches = g_array_new(FALSE, FALSE, sizeof(WlTripsBreach));
    g_autofree double *ages = g_new0(double, problem->n_components);
    for (guint c = 0; c < problem->n_components; c++)
        ages[c] = problem->components[c].age;

    for (guint t = 0; t < problem->n_trips; t++) {
        WlTripFigures *figures = &self->trips[t];
        if (t > 0) {
            take_break(problem, plan, t - 1, ages, figures);
            check(breaches, WL_TRIPS_BREAK_LENGTH, t, figures->time,
                  problem->trips[t - 1].break_after);
        }
        make_trip(problem, t, ages, figures);
        check(breaches, WL_TRIPS_MIN_RELIABILITY, t, figures->reliability,
              problem->trips[t].min_reliability);
        if (t == 0)
            continue;
        self->cost += figures->cost;
        self->action_cost += figures->action_cost;
        self->repair_cost += figures->repair_cost;
        self->penalty += figures->penalty;
        self->time += figures->time;
        self->mean_reliability += figures->reliability;
        check(breaches, WL_TRIPS_BUDGET_PER_BREAK, t, self->cost, t * problem->budget_per_break);
    }
    self->mean_reliability /= plan->n_breaks;
    check(breaches, WL_TRIPS_BUDGET, plan->n_breaks, self->cost, problem->budget);

    self->n_breaches = breaches->len;
    self->breaches = (WlTripsBreach *)g_array_free(breaches, FALSE);
    return self;
}

void wl_trips_evaluation_free(WlTripsEvaluation *self)
{
    if (!self)
        return;
    g_free(self->trips);
    g_free(self->breaches);
    g_free(self);
}

double wl_trips_evaluation_get(const WlTripsEvaluation *self, WlTripsObjective objective)
{
    if (objective == WL_TRIPS_LEAST_COST)
        return self->cost;
    return objective == WL_TRIPS_LEAST_TIME ? self->time : self->mean_reliability;
}
