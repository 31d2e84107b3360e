#include "plan/wl-calendar.h"

#include <math.h>

static double count_failures(const WlLife *life, double age, double hazard_at_end)
{
    if (!isfinite(hazard_at_end))
        return INFINITY;
    return fmax(hazard_at_end - wl_life_cumulative_hazard(life, age), 0);
}

static double price_failures(const WlCalendarProblem *problem, double failures)
{
    return problem->failure_cost > 0 ? problem->failure_cost * failures : 0;
}

static bool is_reliable(const WlCalendarProblem *problem, double hazard_at_end)
{
    return problem->min_reliability <= 0 || exp(-hazard_at_end) >= problem->min_reliability;
}

bool wl_calendar_allows_age(const WlCalendarProblem *problem, double age)
{
    return is_reliable(problem, wl_life_cumulative_hazard(&problem->life, age + problem->period));
}

double wl_calendar_price_period(const WlCalendarProblem *problem, double age)
{
    const double hazard = wl_life_cumulative_hazard(&problem->life, age + problem->period);
    if (!is_reliable(problem, hazard))
        return INFINITY;
    return price_failures(problem, count_failures(&problem->life, age, hazard));
}

WlCalendar *wl_calendar_new(const WlCalendarProblem *problem, const int *schedule)
{
    WlCalendar *self = g_new0(WlCalendar, 1);
    self->periods = g_new(WlCalendarPeriod, problem->n_periods);
    self->lowest_reliability = 1;
    double age = problem->age;
    for (guint index = 0; index < problem->n_periods; index++) {
        const int chosen = schedule ? schedule[index] : WL_CALENDAR_NO_ACTION;
        const WlCalendarAction action =
            chosen == WL_CALENDAR_NO_ACTION ? (WlCalendarAction){0} : problem->actions[chosen];
        const double hazard = wl_life_cumulative_hazard(&problem->life, age + problem->period);
        const double failures = count_failures(&problem->life, age, hazard);
        const double failure_cost = price_failures(problem, failures);
        self->periods[index] =
            (WlCalendarPeriod){chosen, age, failures, exp(-hazard), failure_cost + action.cost};
        self->failures += failures;
        self->lowest_reliability = fmin(self->lowest_reliability, exp(-hazard));
        self->failure_cost += failure_cost;
        self->action_cost += action.cost;
        if (self->first_unreliable == 0 && !is_reliable(problem, hazard))
            self->first_unreliable = index + 1;
        age = (1 - action.improvement) * (age + problem->period);
    }
    self->cost = self->action_cost + self->failure_cost;
    return self;
}

void wl_calendar_free(WlCalendar *self)
{
    if (!self)
        return;
    g_free(self->periods);
    g_free(self);
}
