#include "study/wl-due-visit.h"

#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"

#define MOST_VISITS_AHEAD 200

/* Where unknown ages are tried, from the least that they can be to the oldest that the policy tells
 * apart. The wait is longest at or near the young end. */
static const double TRIALS[] = {0, 0.04, 0.08, 0.14, 0.2, 0.3, 0.45, 0.65, 1};

static guint find_wait(const WlSolution *solution, const WlState *state)
{
    if (solution->method == WL_METHOD_EXACT)
        return wl_exact_find_wait(solution->policy, state->ages);
    return wl_rule_find_wait(wl_bounded_get_rule(solution->policy), state->ages, WL_NEVER);
}

static void advance(const WlSolution *solution, WlState *state, guint stages)
{
    const WlState before = *state;
    wl_grid_advance(solution->policy->grid, before.ages, stages, state);
}

/* Moves `state` on by a stage or more, to its next visit. Returns the stages, or WL_NEVER. */
static guint go_to_visit(const WlSolution *solution, WlState *state, WlSet *service)
{
    *service = 0;
    guint total = 0;
    /* A second turn is taken only where waiting and servicing tie. */
    while (*service == 0) {
        const guint wait = find_wait(solution, state);
        if (wait == WL_NEVER || total > WL_MAX_STAGES)
            return WL_NEVER;
        advance(solution, state, wait);
        total += wait;
        *service = wl_policy_decide(solution->policy, state);
    }
    return total;
}

static WlState make_trial(const WlDueVehicle *vehicle, double share)
{
    const WlSolution *solution = vehicle->result->solution;
    WlState state = wl_result_make_state(vehicle->result, vehicle->least_ages, 0);
    advance(solution, &state, 0);
    for (guint i = 0; i < solution->model->n_components; i++) {
        const guint last = wl_policy_get_last_age(solution->policy, i);
        if (wl_set_has(vehicle->unknown, i) && state.ages[i] < last)
            state.ages[i] += (guint)lround(share * (last - state.ages[i]));
    }
    return state;
}

/* Leaves `state` as it is on arrival. Returns the use until then. */
static double find_visit(const WlSolution *solution, WlState *state, WlSet *service)
{
    *service = wl_policy_decide(solution->policy, state);
    if (*service != 0)
        return 0;
    const guint wait = go_to_visit(solution, state, service);
    return wait == WL_NEVER ? INFINITY : wait * solution->model->stage;
}

typedef struct {
    double soonest, latest;
    WlSet always, ever;
} Trials;

static Trials run_trials(const WlDueVehicle *vehicle, WlSet failed)
{
    Trials trials = {.soonest = INFINITY, .always = ~(WlSet)0};
    const guint count = vehicle->unknown != 0 ? G_N_ELEMENTS(TRIALS) : 1;
    for (guint i = 0; i < count; i++) {
        WlState state = make_trial(vehicle, TRIALS[i]);
        state.failed = failed;
        WlSet service;
        const double after = find_visit(vehicle->result->solution, &state, &service);
        trials.soonest = fmin(trials.soonest, after);
        trials.latest = fmax(trials.latest, after);
        trials.always &= service;
        trials.ever |= service;
    }
    return trials;
}

/* What is serviced, whatever the unknown ages, if the vehicle comes in after `use`. */
static Trials run_trials_after(const WlDueVehicle *vehicle, double use)
{
    const WlSolution *solution = vehicle->result->solution;
    Trials trials = {.always = ~(WlSet)0};
    for (guint i = 0; i < G_N_ELEMENTS(TRIALS); i++) {
        WlState state = make_trial(vehicle, TRIALS[i]);
        advance(solution, &state, wl_policy_round_age(solution->policy, use));
        const WlSet service = wl_policy_decide(solution->policy, &state);
        trials.always &= service;
        trials.ever |= service;
    }
    return trials;
}

void wl_due_visit_find(WlDueVehicle *vehicle)
{
    Trials trials = run_trials(vehicle, 0);
    const bool agree = trials.soonest == trials.latest;
    vehicle->due_in = agree ? trials.latest : NAN;
    vehicle->due_by = agree || isfinite(trials.latest) ? trials.latest : NAN;
    if (!agree && isfinite(trials.latest))
        trials = run_trials_after(vehicle, trials.latest);
    vehicle->service = trials.always;
    vehicle->perhaps = trials.ever & ~trials.always;
}

/* Follows the vehicle from `state`, at which `service` is done, through the visits after it. */
static void follow(const WlSolution *solution, WlState state, WlSet service, double *left_for)
{
    const guint count = solution->model->n_components;
    for (guint i = 0; i < count; i++)
        left_for[i] = INFINITY;
    double use = 0;
    guint waiting = count;
    for (guint visit = 0; visit < MOST_VISITS_AHEAD && waiting > 0; visit++) {
        for (guint i = 0; i < count; i++)
            if (wl_set_has(service, i))
                state.ages[i] = 0;
        const guint wait = go_to_visit(solution, &state, &service);
        if (wait == WL_NEVER)
            return;
        use += wait * solution->model->stage;
        for (guint i = 0; i < count; i++) {
            if (wl_set_has(service, i) && isinf(left_for[i])) {
                left_for[i] = use;
                waiting--;
            }
        }
    }
    for (guint i = 0; i < count; i++)
        if (isinf(left_for[i]) && solution->plans[i].due_age > 0)
            left_for[i] = NAN;
}

WlDueVisit wl_due_vehicle_plan_visit(const WlDueVehicle *self, WlSet failed)
{
    const WlSolution *solution = self->result->solution;
    WlDueVisit visit = {failed, self->service, self->perhaps, self->due_by};
    if (failed != 0) {
        const Trials trials = run_trials(self, failed);
        visit = (WlDueVisit){failed, trials.always, trials.ever & ~trials.always, 0};
    }

    const guint count = solution->model->n_components;
    for (guint i = 0; i < count; i++)
        visit.left_for[i] = isinf(visit.after) ? INFINITY : NAN;
    if (!isfinite(visit.after))
        return visit;

    /* Parts of unknown age are taken at their youngest here, so the others' waits are estimates. */
    WlState state = make_trial(self, 0);
    advance(solution, &state, wl_policy_round_age(solution->policy, visit.after));
    follow(solution, state, visit.service | wl_grid_get_compulsory(solution->policy->grid, &state),
           visit.left_for);
    for (guint i = 0; i < count; i++)
        if (wl_set_has(self->unknown & ~visit.service, i) && !isinf(visit.left_for[i]))
            visit.left_for[i] = NAN;
    return visit;
}
