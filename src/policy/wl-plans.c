#include "policy/wl-plans.h"

#include "policy/wl-alone.h"

static guint to_stages(const WlGrid *grid, double age)
{
    return age > 0 ? MAX(1, wl_stages_round(age, grid->stage)) : WL_NEVER;
}

/* Costs are those at the own best age, or else at the mean life, with visit and downtime. */
static double find_barlow_hunter(const WlModel *model, guint index, double best_age)
{
    const WlModelComponent *component = &model->components[index];
    double age = best_age > 0 ? best_age : wl_life_mean(&component->life);
    double shared =
        model->visit_cost + model->downtime_cost_per_hour * wl_curve_value(&component->hours, age);
    double preventive = wl_curve_value(&component->preventive_cost, age) + shared;
    double corrective =
        wl_curve_value(&component->corrective_cost, age) + component->breakdown_cost + shared;
    return wl_alone_barlow_hunter(&component->life, preventive / corrective);
}

WlComponentPlan *wl_plans_new(const WlModel *model, const WlGrid *grid, const WlAgeRule *rule)
{
    WlComponentPlan *plans = g_new0(WlComponentPlan, grid->n_components);
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = wl_alone_find_best_age(grid->components[i], grid->visit_cost);
        WlTally life = wl_alone_tally(grid->components[i], grid->visit_cost, age);
        plans[i] = (WlComponentPlan){
            .own_best_age = wl_grid_to_unit(grid, age),
            .own_cost_per_unit = wl_tally_get_rate(&life) / grid->stage,
            .barlow_hunter = find_barlow_hunter(model, i, wl_grid_to_unit(grid, age)),
            .due_age = wl_grid_to_unit(grid, rule->due[i]),
            .opportunity_age = wl_grid_to_unit(grid, rule->early[i]),
        };
    }
    return plans;
}

WlAgeRule wl_plans_get_rule(const WlComponentPlan *plans, const WlGrid *grid)
{
    guint due[WL_MAX_COMPONENTS], early[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        due[i] = to_stages(grid, plans[i].due_age);
        early[i] = to_stages(grid, plans[i].opportunity_age);
    }
    return wl_age_rule_with_ages(grid, due, early);
}
