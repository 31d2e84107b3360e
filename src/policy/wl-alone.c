#include "policy/wl-alone.h"

#include <math.h>

static void add_service(WlTally *tally, const WlStages *stages, double visit_cost, guint age,
                        double preventive, double corrective)
{
    double visits = preventive + corrective;
    wl_tally_add_jobs(tally, stages, age, preventive, corrective);
    tally->parts[WL_COST_DOWNTIME] += visits * wl_stages_at(stages, age)->downtime;
    tally->parts[WL_COST_VISITS] += visits * visit_cost;
    tally->visits += visits;
}

/* Runs the stage that ends at `age`, and returns the share of parts still alive. */
static double run_stage(WlTally *tally, const WlStages *stages, double visit_cost, guint age,
                        double alive)
{
    double chance = stages->ages[age].chance;
    tally->stages += alive;
    add_service(tally, stages, visit_cost, age, 0, alive * chance);
    return alive * (1 - chance);
}

WlTally wl_alone_tally(const WlStages *stages, double visit_cost, guint interval)
{
    WlTally tally = {0};
    double alive = 1;
    for (guint age = 1; age <= MIN(interval, stages->last); age++)
        alive = run_stage(&tally, stages, visit_cost, age, alive);

    if (!stages->forced && interval > stages->last) {
        double chance = stages->ages[stages->last].chance;
        double failing = alive;
        if (interval != WL_NEVER)
            failing *= -expm1((interval - stages->last) * log1p(-chance));
        tally.stages += failing / chance;
        add_service(&tally, stages, visit_cost, stages->last, 0, failing);
        alive -= failing;
    }
    add_service(&tally, stages, visit_cost, interval, alive, 0);
    return tally;
}

guint wl_alone_find_best_age(const WlStages *stages, double visit_cost)
{
    WlTally left = wl_alone_tally(stages, visit_cost, WL_NEVER);
    double worthwhile = wl_tally_get_rate(&left) * (1 - 1e-7);
    double least = INFINITY, alive = 1;
    guint best = stages->forced ? stages->last : WL_NEVER;
    WlTally run = {0};
    for (guint age = 1; age <= stages->last; age++) {
        alive = run_stage(&run, stages, visit_cost, age, alive);
        WlTally serviced = run;
        add_service(&serviced, stages, visit_cost, age, alive, 0);
        double rate = wl_tally_get_rate(&serviced);
        if (rate < worthwhile && rate <= least) {
            least = rate;
            best = age;
        }
    }
    return best;
}

/* The cost until the next service, less the gain, and the stages until then. */
typedef struct {
    double value, stages;
} Outlook;

typedef struct {
    const WlStages *stages;
    double visit_cost, opportunity, gain;
} Problem;

/* Of a part about to run the stage that ends at `age`. `later` applies if it is then left, and is
 * NULL where it would be back at the same age. */
static Outlook look_ahead(const Problem *problem, guint age, const Outlook *later)
{
    const WlAge *at = &problem->stages->ages[age];
    double shared = problem->visit_cost + at->downtime;
    double failure = at->chance * (at->corrective + problem->stages->breakdown + shared);
    /* Service it never, only when that is cheap, or in any case. */
    const double serviced[] = {0, problem->opportunity, 1};
    const double paying[] = {0, 0, 1 - problem->opportunity};
    bool forced = problem->stages->forced && age == problem->stages->last;

    Outlook best = {INFINITY, 1};
    for (guint i = forced ? 2 : 0; i < G_N_ELEMENTS(serviced); i++) {
        double ending = at->chance + (1 - at->chance) * serviced[i];
        double value = failure - problem->gain +
                       (1 - at->chance) * (serviced[i] * at->preventive + paying[i] * shared);
        Outlook outlook = later == NULL ? (Outlook){value / ending, 1 / ending}
                                        : (Outlook){value + (1 - ending) * later->value,
                                                    1 + (1 - ending) * later->stages};
        if (outlook.value < best.value)
            best = outlook;
    }
    return best;
}

double wl_alone_solve(const WlStages *stages, double visit_cost, double opportunity, double *values)
{
    WlTally left = wl_alone_tally(stages, visit_cost, WL_NEVER);
    Problem problem = {stages, visit_cost, opportunity, wl_tally_get_rate(&left)};

    /* Policy iteration: each round moves the gain to the cost of a better policy. */
    for (guint round = 0; round < 200; round++) {
        Outlook outlook = look_ahead(&problem, stages->last, NULL);
        for (guint age = stages->last + 1; age-- > 0;) {
            if (age + 1 < stages->last)
                outlook = look_ahead(&problem, age + 1, &outlook);
            if (values != NULL)
                values[age] = outlook.value;
        }
        double step = outlook.value / outlook.stages;
        problem.gain = fmax(0, problem.gain + step);
        if (fabs(step) <= 1e-13 * problem.gain)
            break;
    }
    return problem.gain;
}

double wl_alone_barlow_hunter(const WlLife *life, double cost_ratio)
{
    if (life->family != WL_FAMILY_WEIBULL || life->weibull.shape <= 1 ||
        !(cost_ratio > 0 && cost_ratio < 1))
        return 0;
    double shape = life->weibull.shape;
    return life->weibull.location + life->weibull.scale * pow(cost_ratio / (shape - 1), 1 / shape);
}
