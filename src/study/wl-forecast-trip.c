#include "study/wl-forecast-trip.h"

#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"

#include <float.h>
#include <math.h>

#define MEMO_SIZE (1U << 18)
/* Past this cumulative hazard, the share of parts that have failed is too near 1 to invert. */
#define MOST_HAZARD 30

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

/* Time is in stages from today. */
typedef struct {
    const WlForecastTrip *trip;
    const WlSolution *solution;
    WlForecastPlan plan;
    guint now;
    WlState state;
    guint fails_at[WL_MAX_COMPONENTS];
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
                              : rule->wait_within(rule, known.ages, horizon);
}

/* The age at which a component is serviced, whatever the others' are. */
static guint get_fixed_age(const Vehicle *self, guint component)
{
    const WlForecastPart *part = &self->trip->group->parts[component];
    return self->plan == WL_FORECAST_POLICY ? part->limit : part->due_today;
}

static WlSet choose_service(const Vehicle *self)
{
    WlSet service = self->state.failed;
    for (guint i = 0; i < self->solution->model->n_components; i++)
        if (self->state.ages[i] >= get_fixed_age(self, i))
            service |= wl_set_of(i);
    if (self->plan == WL_FORECAST_POLICY)
        service |= ask_policy(self, self->now == 0 ? QUESTION_DECIDE : QUESTION_CHOOSE, 0);
    return service;
}

/* The stages until the next visit, or `most`. */
static guint find_wait(const Vehicle *self, guint most)
{
    guint wait = most;
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        wait = MIN(wait, self->fails_at[i] - self->now);
        wait = MIN(wait, get_fixed_age(self, i) - self->state.ages[i]);
    }
    if (self->plan == WL_FORECAST_POLICY) {
        const guint planned = (guint)ask_policy(self, QUESTION_WAIT, wait);
        wait = MIN(wait, planned);
    }
    return MAX(wait, 1);
}

/* Given that the part has lasted until now. */
static void draw_failure(Vehicle *self, guint component)
{
    const WlLife *life = &self->trip->truths[component].life;
    const double stage = self->solution->model->stage, age = self->state.ages[component] * stage;
    const double luck = -log1p(-wl_random_uniform(&self->randoms[component]));
    const double hazard = wl_life_cumulative_hazard(life, age) + luck;
    const double left = hazard < MOST_HAZARD ? wl_life_quantile(life, -expm1(-hazard)) - age
                                             : luck / wl_life_hazard(life, age);
    self->fails_at[component] = (guint)fmin(self->now + fmax(1, ceil(left / stage)), WL_NEVER);
}

static void visit(Vehicle *self, WlSet service, double *sums)
{
    const WlModel *model = self->solution->model;
    double spend = model->visit_cost, hours_off_road = 0;
    for (WlSet rest = service; rest != 0; rest &= rest - 1) {
        const guint job = (guint)__builtin_ctzll(rest);
        const WlModelComponent *component = &model->components[job];
        const WlForecastPart *part = &self->trip->group->parts[job];
        const double *levels = self->trip->truths[job].levels;
        const double age = MAX(self->state.ages[job], 1) * model->stage;
        const double dearness = wl_forecast_draw_normal(&self->randoms[job]);
        const bool failed = wl_set_has(self->state.failed, job);
        const WlQuantity kind = failed ? WL_QUANTITY_CORRECTIVE_COST : WL_QUANTITY_PREVENTIVE_COST;
        const WlCurve *cost = failed ? &component->corrective_cost : &component->preventive_cost;
        spend += wl_curve_value(cost, age) * levels[kind] *
                 wl_forecast_make_factor(part->scatter[kind], dearness);
        spend += failed ? component->breakdown_cost : 0;

        /* Downtime goes by the usual hours, as it does when the policy is solved. */
        const double hours = wl_curve_value(&component->hours, age) * levels[WL_QUANTITY_HOURS];
        hours_off_road = wl_grid_join_downtime(self->solution->policy->grid, hours_off_road, hours);
        sums[WL_FORECAST_HOURS] +=
            hours * wl_forecast_make_factor(part->scatter[WL_QUANTITY_HOURS], dearness);
        sums[WL_FORECAST_JOBS]++;
        sums[WL_FORECAST_FAILURES] += failed;
        sums[WL_FORECAST_COMPONENT_JOBS + part->place]++;
        self->state.ages[job] = 0;
        draw_failure(self, job);
    }
    self->state.failed = 0;
    sums[WL_FORECAST_VISITS]++;
    sums[WL_FORECAST_SPEND] += spend;
    sums[WL_FORECAST_COST] += spend + hours_off_road * model->downtime_cost_per_hour;
}

static void start(Vehicle *self)
{
    const WlForecastTrip *trip = self->trip;
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        self->randoms[i].state = wl_random_branch(trip->seed, i);
        self->state.ages[i] =
            wl_set_has(trip->vehicle->unknown, i)
                ? wl_forecast_part_draw_age(&trip->group->parts[i], &self->randoms[i])
                : wl_policy_round_age(self->solution->policy, trip->vehicle->ages[i]);
        draw_failure(self, i);
    }
}

static void drive(Vehicle *self, guint stages)
{
    self->now += stages;
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        self->state.ages[i] = (guint)MIN((guint64)self->state.ages[i] + stages, WL_NEVER - 1);
        if (self->fails_at[i] == self->now)
            self->state.failed |= wl_set_of(i);
    }
}

/* How many stages sooner than the grid says its planned visits fall. With none, vehicles of like
 * use would all come in on the same few days, and some months would get two rounds of them. */
static double find_lead(const Vehicle *self, double chance)
{
    const WlDueVehicle *vehicle = self->trip->vehicle;
    double lead = chance, soonest = INFINITY;
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        const double due_age = self->solution->plans[i].due_age;
        const double left = due_age > 0 ? due_age - vehicle->ages[i] : DBL_MAX;
        if (!wl_set_has(vehicle->unknown, i) && left < soonest) {
            soonest = left;
            lead = vehicle->ages[i] / self->solution->model->stage - self->state.ages[i];
        }
    }
    return CLAMP(lead, -0.5, 1);
}

void wl_forecast_trip_run(const WlForecastTrip *self, WlForecastPlan plan, double *sums)
{
    Vehicle vehicle = {.trip = self, .solution = self->group->result->solution, .plan = plan};
    const double stages_a_day = self->vehicle->daily_use / vehicle.solution->model->stage;
    const guint end = (guint)(self->month_ends[self->n_months - 1] * stages_a_day) + 2;
    /* A failure comes some way before the end of its stage. */
    const double earliness = wl_random_uniform(&(WlRandom){self->seed});
    start(&vehicle);
    const double lead = find_lead(&vehicle, earliness);
    for (guint month = 0; vehicle.now < end;) {
        const double time = vehicle.now - (vehicle.state.failed != 0 ? earliness : lead);
        while (vehicle.now > 0 && time > 0 && time >= self->month_ends[month] * stages_a_day)
            if (++month == self->n_months)
                return;
        const WlSet service = choose_service(&vehicle);
        if (service != 0)
            visit(&vehicle, service, sums + (gsize)month * self->n_measures);
        drive(&vehicle, find_wait(&vehicle, end - vehicle.now));
    }
}
