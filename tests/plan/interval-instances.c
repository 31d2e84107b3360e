#include "plan/interval-instances.h"

static WlLife simulate_life(GRand *random)
{
    const double spread = g_rand_double_range(random, 0.1, 1.5);
    switch (g_rand_int_range(random, 0, 5)) {
    case 0:
        return (WlLife){WL_FAMILY_EXPONENTIAL, .exponential = {2000 * spread}};
    case 1:
        return (WlLife){WL_FAMILY_LOGNORMAL, .lognormal = {7, spread}};
    case 2:
        return (WlLife){WL_FAMILY_NORMAL, .normal = {1000, 300 * spread}};
    case 3:
        return (WlLife){WL_FAMILY_WEIBULL, .weibull = {1 / spread, 1000, 200}};
    default:
        return (WlLife){WL_FAMILY_WEIBULL, .weibull = {1 / spread, 1000, 0}};
    }
}

WlIntervalProblem interval_simulate(GRand *random, guint n_intervals, guint n_options,
                                    guint least_choices, guint most_choices)
{
    WlIntervalProblem problem = {.horizon = 50000, .n_intervals = n_intervals};
    problem.life = simulate_life(random);
    problem.preventive_cost = g_rand_double_range(random, 50, 1500);
    problem.corrective_cost = g_rand_double_range(random, 100, 3000);
    problem.incident_cost = g_rand_boolean(random) ? 8000 : 0;
    problem.repair_time = g_rand_double_range(random, 1, 50);
    problem.intervals = g_new(double, n_intervals);
    for (guint i = 0; i < n_intervals; i++)
        problem.intervals[i] = 300 + 600 * (i + g_rand_double(random)) / n_intervals;

    problem.n_options = n_options;
    for (guint i = 0; i < n_options; i++) {
        WlCrewOption *option = &problem.options[i];
        option->n_choices = g_rand_int_range(random, (int)least_choices, (int)most_choices + 1);
        option->choices = g_new0(WlCrewChoice, option->n_choices);
        for (guint k = 0; k < option->n_choices; k++) {
            const double effort = g_rand_double_range(random, 1, 1.4);
            option->choices[k].cost_factor = effort;
            option->choices[k].time_factor = g_rand_double_range(random, 0.9, 1.1) / effort;
        }
    }
    return problem;
}

WlAlternative interval_evaluate(const WlIntervalProblem *problem, double interval,
                                const guint *choices)
{
    double service = problem->preventive_cost, stop = problem->repair_time;
    guint crew = 0;
    for (guint i = 0; i < problem->n_options; i++) {
        service *= problem->options[i].choices[choices[i]].cost_factor;
        stop *= problem->options[i].choices[choices[i]].time_factor;
        crew = crew * problem->options[i].n_choices + choices[i];
    }
    const double reliability = wl_life_reliability(&problem->life, interval);
    const double failure = problem->corrective_cost + problem->incident_cost;
    const double cost =
        problem->horizon / interval * (service * reliability + failure * (1 - reliability));
    return (WlAlternative){interval, crew, {cost, interval / (interval + stop), reliability}};
}
