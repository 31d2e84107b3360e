#include "study/wl-forecast-trip.h"

#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"

#include <math.h>

#define MEMO_SIZE (1U << 18)
/* Past this cumulative hazard, the share of parts that have failed is too near 1 to invert. */
#define MOST_HAZARD 30
#define SHORTEST_LIFE 0.1 /* in stages, to bound the work */

typedef enum {
    QUESTION_DECIDE, /* in any state */
    QUESTION_CHOOSE, /* at a visit */
    QUESTION_WAIT,
} Question;

struct WlForecastMemo {
    struct {
        guint64 key, answer;
    } entries[MEMO_SIZE];
};

/* Ages, and time from today, are in stages. They are not rounded, as a part that fails is renewed
 * there and then: only the policy sees whole stages. */
typedef struct {
    const WlForecastTrip *trip;
    const WlSolution *solution;
    WlForecastPlan plan;
    double now;
    WlState state;
    double ages[WL_MAX_COMPONENTS], fails_at[WL_MAX_COMPONENTS];
    WlRandom randoms[WL_MAX_COMPONENTS];
} Vehicle;

WlForecastMemo *wl_forecast_memo_new(void)
{
    return g_new0(WlForecastMemo, 1);
}

static guint64 ask_exact(WlForecastMemo *memo, const WlPolicy *policy, Question question,
                         const WlState *state)
{
    guint64 key = wl_random_branch(wl_random_branch((guintptr)policy, question), state->failed);
    for (guint i = 0; i < policy->grid->n_components; i++)
        key = wl_random_next(&(WlRandom){key + state->ages[i]});
    const gsize slot = key % MEMO_SIZE;
    if (memo->entries[slot].key != key) {
        memo->entries[slot].key = key;
        memo->entries[slot].answer =
            question == QUESTION_WAIT     ? wl_exact_find_wait(policy, state->ages)
            : question == QUESTION_CHOOSE ? wl_exact_choose(policy, state)
                                          : wl_policy_decide(policy, state);
    }
    return memo->entries[slot].answer;
}

/* Asking a lookahead at every stage is slow. Once it calls a vehicle in, it all but always goes on
 * doing so, so the first such stage can be found by halving. */
static guint search_wait(const WlPolicy *policy, const guint *ages, guint horizon)
{
    guint not_due = 0, due = WL_NEVER;
    for (guint wait = horizon; wait > not_due; wait = (not_due + MIN(due, horizon)) / 2) {
        WlState state;
        wl_grid_advance(policy->grid, ages, wait, &state);
        if (wl_policy_decide(policy, &state) != 0)
            due = wait;
        else
            not_due = wait;
    }
    return due;
}

static guint64 ask_policy(const Vehicle *self, Question question, guint horizon)
{
    const WlPolicy *policy = self->solution->policy;
    WlState known;
    wl_grid_advance(policy->grid, self->state.ages, 0, &known);
    known.failed = self->state.failed;
    if (self->solution->method == WL_METHOD_EXACT)
        return ask_exact(self->trip->memo, policy, question, &known);
    if (question != QUESTION_WAIT)
        return wl_policy_decide(policy, &known);
    const WlRule *rule = wl_bounded_get_rule(policy);
    return rule->wait != NULL ? rule->wait(rule, known.ages)
                              : search_wait(policy, known.ages, horizon);
}

/* The age at which a component is serviced, whatever the others' are. */
static double get_fixed_age(const Vehicle *self, guint component)
{
    const WlForecastPart *part = &self->trip->group->parts[component];
    return self->plan == WL_FORECAST_POLICY ? part->limit : part->due_today;
}

/* As in the solver, what falls due in the same stage shares a visit. */
static WlSet choose_service(const Vehicle *self)
{
    WlSet service = self->state.failed;
    for (guint i = 0; i < self->solution->model->n_components; i++)
        if (self->ages[i] + 0.5 >= get_fixed_age(self, i))
            service |= wl_set_of(i);
    if (self->plan == WL_FORECAST_POLICY)
        service |= ask_policy(self, self->now == 0 ? QUESTION_DECIDE : QUESTION_CHOOSE, 0);
    return service;
}

/* Given that the part has lasted until now. */
static void draw_failure(Vehicle *self, guint component)
{
    const WlLife *life = &self->trip->truths[component].life;
    const double stage = self->solution->model->stage, age = self->ages[component] * stage;
    const double luck = -log1p(-wl_random_uniform(&self->randoms[component]));
    const double hazard = wl_life_cumulative_hazard(life, age) + luck;
    const double left = hazard < MOST_HAZARD ? wl_life_quantile(life, -expm1(-hazard)) - age
                                             : luck / wl_life_hazard(life, age);
    self->fails_at[component] = self->now + fmax(SHORTEST_LIFE, left / stage);
}

static void visit(Vehicle *self, WlSet service, double *sums)
{
    const WlModel *model = self->solution->model;
    double spend = model->visit_cost, hours_off_road = 0;
    for (WlSet rest = service; rest != 0; rest &= rest - 1) {
        const guint job = (guint)__builtin_ctzll(rest);
        const WlModelComponent *component = &model->components[job];
        const WlForecastPart *part = &self->trip->group->parts[job];
        const WlForecastTruth *truth = &self->trip->truths[job];
        const double age = fmax(self->ages[job], 1) * model->stage;
        const double dearness = wl_forecast_draw_normal(&self->randoms[job]);
        const bool failed = wl_set_has(self->state.failed, job);
        const WlQuantity kind = failed ? WL_QUANTITY_CORRECTIVE_COST : WL_QUANTITY_PREVENTIVE_COST;
        const WlCurve *cost = failed ? &component->corrective_cost : &component->preventive_cost;
        spend += wl_curve_value(cost, age) * wl_forecast_part_get_level(part, truth, kind, age) *
                 wl_forecast_make_factor(part->scatter[kind], dearness);
        spend += failed ? component->breakdown_cost : 0;

        /* Downtime goes by the usual hours, as it does when the policy is solved. */
        const double hours = wl_curve_value(&component->hours, age) *
                             wl_forecast_part_get_level(part, truth, WL_QUANTITY_HOURS, age);
        hours_off_road = wl_grid_join_downtime(self->solution->policy->grid, hours_off_road, hours);
        sums[WL_FORECAST_HOURS] +=
            hours * wl_forecast_make_factor(part->scatter[WL_QUANTITY_HOURS], dearness);
        sums[WL_FORECAST_JOBS]++;
        sums[WL_FORECAST_FAILURES] += failed;
        sums[WL_FORECAST_COMPONENT_JOBS + part->place]++;
        self->state.ages[job] = 0;
        self->ages[job] = 0;
        draw_failure(self, job);
    }
    self->state.failed = 0;
    sums[WL_FORECAST_VISITS]++;
    sums[WL_FORECAST_SPEND] += spend;
    sums[WL_FORECAST_COST] += spend + hours_off_road * model->downtime_cost_per_hour;
}

static guint round_age(double age)
{
    return (guint)fmin(age + 0.5, WL_NEVER - 1);
}

static void start(Vehicle *self)
{
    const WlDueVehicle *vehicle = self->trip->vehicle;
    const double stage = self->solution->model->stage;
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        self->randoms[i].state = wl_random_branch(self->trip->seed, i);
        self->ages[i] =
            wl_set_has(vehicle->unknown, i)
                ? wl_forecast_part_draw_age(&self->trip->group->parts[i],
                                            vehicle->least_ages[i] / stage, &self->randoms[i])
                : vehicle->ages[i] / stage;
        self->state.ages[i] = round_age(self->ages[i]);
        draw_failure(self, i);
    }
}

/* How much older than its rounded age the most pressing part is. Its first planned visit comes
 * that much sooner; else vehicles of like use would all come in on the same few days. */
static double find_lead(const Vehicle *self)
{
    const WlModel *model = self->solution->model;
    double lead = 0, soonest = INFINITY;
    for (guint i = 0; i < model->n_components; i++) {
        const double due_age = self->solution->plans[i].own_best_age / model->stage;
        if (due_age > 0 && due_age - self->ages[i] < soonest) {
            soonest = due_age - self->ages[i];
            lead = self->ages[i] - self->state.ages[i];
        }
    }
    return fmin(lead, 0.5);
}

/* To the next failure or planned visit, or to `end`. */
static void drive(Vehicle *self, double end)
{
    const guint count = self->solution->model->n_components;
    double stop = end;
    for (guint i = 0; i < count; i++)
        stop = fmin(stop,
                    fmin(self->fails_at[i], self->now + (get_fixed_age(self, i) - self->ages[i])));
    guint planned = 0;
    if (self->plan == WL_FORECAST_POLICY) {
        const double from = self->now == 0 ? -find_lead(self) : self->now;
        const guint wait = (guint)ask_policy(self, QUESTION_WAIT, (guint)fmax(0, stop - from));
        const double due = from + MAX(wait, 1);
        if (due < stop) {
            stop = due;
            planned = MAX(wait, 1);
        }
    }
    for (guint i = 0; i < count; i++) {
        self->ages[i] += stop - self->now;
        self->state.ages[i] =
            round_age(planned > 0 ? (double)self->state.ages[i] + planned : self->ages[i]);
        if (self->fails_at[i] <= stop)
            self->state.failed |= wl_set_of(i);
    }
    self->now = stop;
}

void wl_forecast_trip_run(const WlForecastTrip *self, WlForecastPlan plan, double *sums)
{
    Vehicle vehicle = {.trip = self, .solution = self->group->result->solution, .plan = plan};
    const double stages_a_day = self->vehicle->daily_use / vehicle.solution->model->stage;
    const double end = self->month_ends[self->n_months - 1] * stages_a_day;
    start(&vehicle);
    guint month = 0;
    do {
        while (month + 1 < self->n_months && vehicle.now > 0 &&
               vehicle.now >= self->month_ends[month] * stages_a_day)
            month++;
        const WlSet service = choose_service(&vehicle);
        if (service != 0)
            visit(&vehicle, service, sums + (gsize)month * self->n_measures);
        drive(&vehicle, end);
    } while (vehicle.now < end);
}
