#include "plain-iteration.h"

#include <math.h>

#define MOST 6
#define DAMPING 0.9 /* the undamped iteration cycles for ever on a periodic chain */

typedef struct {
    double chance, preventive, corrective, hours;
} Row;

typedef struct {
    const WlModel *model;
    guint limits[MOST];
    gsize strides[MOST]; /* a component's digit is 2 (age - 1) + failed */
    Row *rows[MOST];     /* by age */
    gsize n_states;
} Problem;

static Problem tabulate(const WlModel *model, bool published)
{
    g_assert(model->n_components <= MOST);
    Problem problem = {model, .n_states = 1};
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        guint limit =
            (guint)(component->max_age > 0
                        ? floor(component->max_age / model->stage)
                        : ceil(wl_life_quantile(&component->life, 1 - 1e-6) / model->stage));
        problem.limits[i] = limit;
        problem.strides[i] = problem.n_states;
        problem.n_states *= 2 * limit;
        problem.rows[i] = g_new0(Row, limit + 1);
        for (guint age = 1; age <= limit; age++) {
            double use = age * model->stage;
            double before = wl_life_reliability(&component->life, use - model->stage);
            double failing = before - wl_life_reliability(&component->life, use);
            double conditional = before > 0 ? failing / before : 1;
            problem.rows[i][age] = (Row){
                published ? failing : conditional,
                wl_curve_value(&component->preventive_cost, use),
                wl_curve_value(&component->corrective_cost, use) + component->breakdown_cost,
                wl_curve_value(&component->hours, use),
            };
        }
    }
    return problem;
}

/* The cost of a decision, plus the expected value of the state a stage later. */
static double try_decision(const Problem *problem, const double *values, const guint *ages,
                           guint failed, guint service)
{
    const WlModel *model = problem->model;
    double cost = service != 0 ? model->visit_cost : 0, hours = 0, chances[MOST];
    gsize next = 0;
    for (guint i = 0; i < model->n_components; i++) {
        guint age = ages[i];
        if (wl_set_has(service, i)) {
            const Row *row = &problem->rows[i][age];
            cost += wl_set_has(failed, i) ? row->corrective : row->preventive;
            hours =
                model->downtime == WL_DOWNTIME_SUM ? hours + row->hours : MAX(hours, row->hours);
            age = 0;
        }
        chances[i] = problem->rows[i][age + 1].chance;
        next += 2 * age * problem->strides[i];
    }
    cost += model->downtime_cost_per_hour * hours;

    for (guint failing = 0; failing < 1U << model->n_components; failing++) {
        double chance = 1;
        gsize state = next;
        for (guint i = 0; i < model->n_components; i++) {
            chance *= wl_set_has(failing, i) ? chances[i] : 1 - chances[i];
            state += wl_set_has(failing, i) ? problem->strides[i] : 0;
        }
        cost += chance * values[state];
    }
    return cost;
}

static double find_best(const Problem *problem, const double *values, gsize state)
{
    guint n_components = problem->model->n_components, ages[MOST], failed = 0, compulsory = 0;
    for (guint i = 0; i < n_components; i++) {
        guint digit = (guint)(state / problem->strides[i] % (2 * problem->limits[i]));
        ages[i] = digit / 2 + 1;
        failed |= digit % 2 << i;
        compulsory |= (guint)(digit % 2 == 1 || ages[i] == problem->limits[i]) << i;
    }
    double best = INFINITY;
    for (guint service = compulsory; service < 1U << n_components;
         service = (service + 1) | compulsory)
        best = fmin(best, try_decision(problem, values, ages, failed, service));
    return best;
}

PlainResult plain_iteration_solve(const WlModel *model, bool published, double gap)
{
    Problem problem = tabulate(model, published);
    g_autofree double *values = g_new0(double, problem.n_states);
    g_autofree double *changes = g_new0(double, problem.n_states);
    PlainResult result = {0};
    do {
        double least = INFINITY, most = -INFINITY;
        for (gsize state = 0; state < problem.n_states; state++) {
            changes[state] = find_best(&problem, values, state) - values[state];
            least = MIN(least, changes[state]);
            most = MAX(most, changes[state]);
        }
        for (gsize state = 0; state < problem.n_states; state++)
            values[state] += DAMPING * (changes[state] - changes[0]);
        result = (PlainResult){least / model->stage, most / model->stage, result.sweeps + 1};
    } while (result.upper - result.lower > gap * result.upper);

    for (guint i = 0; i < model->n_components; i++)
        g_free(problem.rows[i]);
    return result;
}
