#include "plan/trips-simulated.h"

#include "plan/wl-trips-evaluation.h"

#include <math.h>

static WlTripsProblem *new_problem(WlTripsObjective objective, guint n_components, guint n_breaks,
                                   GRand *random)
{
    WlTripsProblem *self = g_new(WlTripsProblem, 1);
    *self = (WlTripsProblem){
        .objective = objective,
        .failure_penalty = 25,
        .budget = INFINITY,
        .budget_per_break = INFINITY,
        .n_components = n_components,
        .components = g_new0(WlTripsComponent, n_components),
        .n_trips = n_breaks + 1,
        .trips = g_new0(WlTrip, n_breaks + 1),
    };
    for (guint t = 0; t <= n_breaks; t++)
        self->trips[t] = (WlTrip){g_rand_int_range(random, 40, 53), 0, INFINITY};
    return self;
}

static bool happens(GRand *random, double chance)
{
    return g_rand_double(random) < chance;
}

static WlLife draw_life(GRand *random)
{
    const double scale = g_rand_double_range(random, 60, 300);
    const double spread = g_rand_double_range(random, 0.2, 1.5);
    switch (g_rand_int_range(random, 0, 8)) {
    case 0:
        return (WlLife){WL_FAMILY_EXPONENTIAL, .exponential = {scale}};
    case 1:
        return (WlLife){WL_FAMILY_NORMAL, .normal = {scale, scale * spread / 3}};
    case 2:
    case 3:
        return (WlLife){WL_FAMILY_LOGNORMAL, .lognormal = {log(scale), spread}};
    case 4:
        return (WlLife){WL_FAMILY_WEIBULL,
                        .weibull = {spread, scale, g_rand_boolean(random) ? scale / 2 : 0}};
    default:
        return (WlLife){WL_FAMILY_WEIBULL, .weibull = {1 + (2 * spread), scale, 0}};
    }
}

static void draw_actions(WlTripsComponent *component, guint n_actions, GRand *random)
{
    component->n_actions = n_actions;
    component->actions = g_new0(WlTripsAction, n_actions);
    for (guint a = 0; a < n_actions; a++) {
        const double factor = a == 0 ? 0 : g_rand_double_range(random, 0.2, 0.7);
        component->actions[a] = (WlTripsAction){
            .name = g_strdup_printf("A%u", a + 1),
            .age_factor = factor,
            .cost = g_rand_double_range(random, 4, 12) * (1 - factor),
            .duration = g_rand_double_range(random, 0.3, 2) * (1 - factor),
        };
    }
}

static void draw_small_component(WlTripsComponent *component, guint most_actions, GRand *random)
{
    component->life = draw_life(random);
    component->age = happens(random, 0.5) ? g_rand_double_range(random, 0, 200) : 0;
    component->repair_cost = happens(random, 0.9) ? g_rand_double_range(random, 0, 15) : 0;
    draw_actions(component, happens(random, 0.1) ? 0 : most_actions, random);
    for (guint a = 0; a < component->n_actions; a++) {
        WlTripsAction *action = &component->actions[a];
        action->cost *= happens(random, 0.9);
        action->duration *= happens(random, 0.9);
        if (happens(random, 0.2))
            action->age_factor = fmin(g_rand_double_range(random, 0, 1.2), 1);
    }
}

/* Limits near what one plan, drawn at random, achieves: some a little beyond it. */
static void draw_limits(WlTripsProblem *self, GRand *random)
{
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(self);
    for (guint b = 0; b < plan->n_breaks; b++)
        for (guint c = 0; c < self->n_components; c++)
            wl_trips_plan_set(plan, b, c,
                              g_rand_int_range(random, -1, (int)self->components[c].n_actions));
    g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(self, plan);
    const bool has_floors = happens(random, 0.7), has_rooms = happens(random, 0.6);
    for (guint t = 0; t < self->n_trips; t++) {
        if (has_floors && happens(random, t > 0 ? 0.8 : 0.05))
            self->trips[t].min_reliability =
                pow(figures->trips[t].reliability, g_rand_double_range(random, 0.9, 1.5));
        if (has_rooms && t > 0)
            self->trips[t - 1].break_after =
                figures->trips[t].time *
                (happens(random, 0.3) ? 1 : g_rand_double_range(random, 0.8, 1.6));
    }
    if (happens(random, 0.4))
        self->budget = figures->cost * g_rand_double_range(random, 0.8, 1.15);
    if (happens(random, 0.4))
        self->budget_per_break =
            figures->cost / plan->n_breaks * g_rand_double_range(random, 0.85, 1.3);
}

WlTripsProblem *trips_simulate_small(guint32 seed, double most_plans)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const guint n_components = g_rand_int_range(random, 1, 5);
    const guint n_actions = g_rand_int_range(random, 1, 3);
    const guint n_breaks = (guint)fmax(log(most_plans) / log(n_actions + 1) / n_components, 1);
    WlTripsProblem *self = new_problem(seed % 3, n_components, n_breaks, random);
    self->failure_penalty = happens(random, 0.8) ? g_rand_double_range(random, 0, 100) : 0;
    for (guint c = 0; c < n_components; c++) {
        self->n_subsystems += c == 0 || happens(random, 0.5);
        self->components[c].subsystem = self->n_subsystems - 1;
        self->components[c].name = g_strdup_printf("C%u", c + 1);
        draw_small_component(&self->components[c], n_actions, random);
    }
    draw_limits(self, random);
    return self;
}

static void set_rotation_limits(WlTripsProblem *self)
{
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(self);
    for (guint b = 0; b < plan->n_breaks; b++)
        for (guint c = b % 4; c < self->n_components; c += 4)
            wl_trips_plan_set(plan, b, c, 0);
    g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(self, plan);
    for (guint t = 1; t < self->n_trips; t++) {
        if (self->objective != WL_TRIPS_MOST_RELIABILITY)
            self->trips[t].min_reliability = pow(figures->trips[t].reliability, 1.05);
        if (self->objective != WL_TRIPS_LEAST_TIME)
            self->trips[t - 1].break_after = ceil(figures->trips[t].time);
    }
    if (self->objective != WL_TRIPS_LEAST_COST)
        self->budget = ceil(figures->cost);
}

WlTripsProblem *trips_simulate_large(WlTripsObjective objective, guint n_components, guint n_breaks)
{
    static const guint sizes[] = {2, 4, 3, 1, 2, 3};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    WlTripsProblem *self = new_problem(objective, n_components, n_breaks, random);
    guint size = 0, left = 0;
    for (guint c = 0; c < n_components; c++, left--) {
        if (left == 0)
            left = size = sizes[self->n_subsystems++ % G_N_ELEMENTS(sizes)];
        const double scale = g_rand_double_range(random, 1, 2.5) * 1500 / (size * size);
        WlTripsComponent *component = &self->components[c];
        *component = (WlTripsComponent){
            .name = g_strdup_printf("C%u", c + 1),
            .subsystem = self->n_subsystems - 1,
            .life = {WL_FAMILY_WEIBULL, .weibull = {g_rand_double_range(random, 1.4, 2.6), scale}},
        };
        component->repair_cost = g_rand_double_range(random, 0.4, 2.4);
        draw_actions(component, g_rand_int_range(random, 2, 5), random);
    }
    set_rotation_limits(self);
    return self;
}
