#include "plan/wl-trips-model.h"

/* Stands for a hazard that overflows, and leaves room to multiply it by prices. */
#define MOST_FAILURES 1e100
/* Plans that differ by less than this share of the objective count as equal. */
#define RESOLUTION 1e-9

static bool never_improves(const WlLife *life)
{
    if (life->family == WL_FAMILY_WEIBULL)
        return life->weibull.shape >= 1;
    return life->family != WL_FAMILY_LOGNORMAL;
}

static bool never_worsens(const WlLife *life)
{
    if (life->family == WL_FAMILY_WEIBULL)
        return life->weibull.shape <= 1 && life->weibull.location <= 0;
    return life->family == WL_FAMILY_EXPONENTIAL;
}

static bool is_as_good(const WlTripsPart *part, const WlTripsAction *one,
                       const WlTripsAction *other)
{
    return one->cost <= other->cost && one->duration <= other->duration &&
           (part->never_improves ? one->age_factor <= other->age_factor
                                 : one->age_factor == other->age_factor);
}

static bool could_be_of_use(const WlTripsPart *part, const WlTripsComponent *component, guint index)
{
    const WlTripsAction *action = &component->actions[index];
    if (action->age_factor == 1 || never_worsens(&part->life))
        return false;
    for (guint a = 0; a < component->n_actions; a++) {
        const WlTripsAction *rival = &component->actions[a];
        if (is_as_good(part, rival, action) && (a < index || !is_as_good(part, action, rival)))
            return false;
    }
    return true;
}

static void add_part(WlTripsModel *self, const WlTripsComponent *component, double first_length)
{
    WlTripsPart *part = &self->parts[self->n_parts++];
    *part = (WlTripsPart){
        .life = component->life,
        .never_improves = never_improves(&component->life),
        .age = component->age + first_length,
        .repair_cost = component->repair_cost,
        .subsystem = component->subsystem,
        .n_options = 1,
        .options = {{WL_TRIPS_NO_ACTION, 1, 0, 0}},
    };
    self->starts[component->subsystem + 1] = self->n_parts;
    for (guint a = 0; a < component->n_actions; a++) {
        const WlTripsAction *action = &component->actions[a];
        if (could_be_of_use(part, component, a))
            part->options[part->n_options++] =
                (WlTripsOption){(int)a, action->age_factor, action->cost, action->duration};
    }
}

WlTripsModel *wl_trips_model_new(const WlTripsProblem *problem)
{
    WlTripsModel *self = g_new0(WlTripsModel, 1);
    self->penalty = problem->failure_penalty;
    self->n_subsystems = problem->n_subsystems;
    self->n_legs = problem->n_trips - 1;
    for (guint c = 0; c < problem->n_components; c++)
        add_part(self, &problem->components[c], problem->trips[0].length);
    for (guint l = 0; l < self->n_legs; l++) {
        const double budget = l + 1 == self->n_legs ? problem->budget : INFINITY;
        self->legs[l] = (WlTripsLeg){
            .length = problem->trips[l + 1].length,
            .per_cost = problem->objective == WL_TRIPS_LEAST_COST,
            .per_time = problem->objective == WL_TRIPS_LEAST_TIME,
            .per_risk = problem->objective == WL_TRIPS_MOST_RELIABILITY,
            .floor = problem->trips[l + 1].min_reliability * (1 - WL_TRIPS_TOLERANCE),
            .room = problem->trips[l].break_after * (1 + WL_TRIPS_TOLERANCE),
            .cap = fmin(budget, (l + 1) * problem->budget_per_break) * (1 + WL_TRIPS_TOLERANCE),
        };
    }
    return self;
}

double wl_trips_count_failures(const WlLife *life, double age, double length)
{
    const double failures =
        wl_life_cumulative_hazard(life, age + length) - wl_life_cumulative_hazard(life, age);
    return failures < MOST_FAILURES ? MAX(failures, 0) : MOST_FAILURES;
}

double wl_trips_model_get_reliability(const WlTripsModel *self, const double *chances)
{
    double reliability = 1;
    for (guint s = 0; s < self->n_subsystems; s++) {
        double all_fail = 1;
        for (guint p = self->starts[s]; p < self->starts[s + 1]; p++)
            all_fail *= chances[p];
        reliability *= 1 - all_fail;
    }
    return reliability;
}

WlTripsBest wl_trips_best_make(const WlTripsModel *model)
{
    return (WlTripsBest){g_malloc0(wl_trips_model_count_cells(model)), INFINITY, 0};
}

void wl_trips_best_clear(WlTripsBest *self)
{
    g_clear_pointer(&self->choices, g_free);
}

void wl_trips_best_offer(WlTripsBest *self, const WlTripsModel *model, const guint8 *choices,
                         double value)
{
    if (value < self->value) {
        self->value = value;
        memcpy(self->choices, choices, wl_trips_model_count_cells(model));
    }
}

double wl_trips_best_get_cutoff(const WlTripsBest *self)
{
    return self->value * (1 - RESOLUTION);
}

bool wl_trips_best_is_proved(const WlTripsBest *self)
{
    return self->bound >= wl_trips_best_get_cutoff(self);
}

bool wl_trips_job_is_over(const WlTripsJob *job, const WlTripsBest *best)
{
    return wl_trips_best_is_proved(best) || (job->any_plan_will_do && isfinite(best->value)) ||
           wl_progress_is_cancelled(job->progress);
}

void wl_trips_job_report(const WlTripsJob *job, const char *step, double fraction)
{
    if (!job->is_quiet)
        wl_progress_report(job->progress, step, fraction);
}
