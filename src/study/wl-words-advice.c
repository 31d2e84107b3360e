/* The words for decisions, strategies and savings. */
#include "study/wl-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

static char *list_set(const WlModel *model, WlSet set)
{
    const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
    guint count = 0;
    for (guint i = 0; i < model->n_components; i++)
        if (wl_set_has(set, i))
            names[count++] = model->components[i].name;
    return wl_format_list(names);
}

char *wl_words_dup_set(const WlModel *model, WlSet set)
{
    return set == 0 ? g_strdup(_("Nothing")) : list_set(model, set);
}

char *wl_words_dup_verdict(const WlModel *model, WlSet service)
{
    if (service == 0)
        return g_strdup(_("Service nothing yet."));
    g_autofree char *names = list_set(model, service);
    return g_strdup_printf(_("Service %s now."), names);
}

static char *describe_next_service(const WlSolution *solution, const WlState *state)
{
    const WlModel *model = solution->model;
    guint horizon = 0;
    for (guint i = 0; i < model->n_components; i++)
        horizon = MAX(horizon, wl_policy_get_last_age(solution->policy, i));

    WlState later = *state;
    for (guint stages = 1; stages <= horizon; stages++) {
        for (guint i = 0; i < model->n_components; i++)
            later.ages[i] = MIN(later.ages[i], horizon) + 1;
        const WlSet service = wl_policy_decide(solution->policy, &later);
        if (service != 0) {
            g_autofree char *distance = wl_unit_format(model->unit, stages * model->stage);
            g_autofree char *names = list_set(model, service);
            return g_strdup_printf(_("If nothing fails, the next service is in %s: %s."), distance,
                                   names);
        }
    }
    return g_strdup(_("Keep it running until something fails."));
}

char *wl_words_dup_verdict_detail(const WlResult *result, const WlState *state)
{
    const WlSolution *solution = result->solution;
    const WlSet service = wl_policy_decide(solution->policy, state);
    if (service == 0)
        return describe_next_service(solution, state);
    g_autofree char *left = list_set(solution->model, ~service);
    return *left != '\0' ? g_strdup_printf(_("Leave %s."), left) : g_strdup("");
}

char *wl_words_dup_saving(const WlResult *result)
{
    const WlModel *model = result->solution->model;
    const WlSaving *saving = &result->saving;
    const bool against_today = saving->baseline == WL_STRATEGY_CURRENT;
    if (!saving->known) {
        g_autofree char *cost =
            wl_unit_format_rate(model->unit, result->solution->cost_per_unit, model->currency);
        return g_strdup_printf(_("The recommended plan costs %s."), cost);
    }
    if (saving->negligible)
        return g_strdup(against_today
                            ? _("Today's practice costs about the same as the recommended plan.")
                            : _("Repair on failure: extra preventive work does not pay."));

    g_autofree char *rate = wl_unit_format_rate(model->unit, saving->per_unit, model->currency);
    g_autofree char *percent = wl_format_percent(saving->fraction);
    return g_strdup_printf(
        against_today ? _("The recommended plan saves %s (%s) against today's practice.")
                      : _("The recommended plan saves %s (%s) against repairing on failure."),
        rate, percent);
}

static char *describe_yearly_saving(const WlResult *result)
{
    const WlStudy *study = result->study;
    g_autofree char *money =
        wl_format_money_significant(result->saving.per_year, study->currency, 2);
    g_autofree char *use = wl_unit_format_rounded(study->unit, study->yearly_use.value);
    if (study->yearly_use.origin == WL_ORIGIN_TYPED)
        return g_strdup_printf(_("That is about %s a year, at %s a year for the fleet."), money,
                               use);
    return g_strdup_printf(ngettext("That is about %s a year for %u vehicle running %s a year.",
                                    "That is about %s a year for %u vehicles running %s a year "
                                    "together.",
                                    study->n_vehicles),
                           money, study->n_vehicles, use);
}

char *wl_words_dup_saving_detail(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    const WlSaving *saving = &result->saving;
    if (!saving->known)
        return g_strdup("");

    g_autofree char *best =
        wl_unit_format_rate(model->unit, solution->cost_per_unit, model->currency);
    if (saving->negligible)
        return g_strdup_printf(_("The recommended plan costs %s."), best);
    g_autofree char *baseline = wl_unit_format_rate(
        model->unit, solution->strategies[saving->baseline].cost_per_unit, model->currency);
    g_autofree char *costs = g_strdup_printf(_("It costs %s instead of %s."), best, baseline);
    g_autofree char *yearly = isnan(saving->per_year) ? NULL : describe_yearly_saving(result);
    return g_strjoin(" ", costs, yearly, NULL);
}

char *wl_words_dup_recorded_cost(const WlStudy *study)
{
    if (isnan(study->recorded_cost_per_unit))
        return NULL;
    g_autofree char *rate =
        wl_unit_format_rate(study->unit, study->recorded_cost_per_unit, study->currency);
    return g_strdup_printf(_("The jobs in the records cost %s. That figure leaves out downtime, "
                             "visits and breakdowns, so do not compare it with the strategies."),
                           rate);
}

const char *wl_words_get_strategy_name(WlStrategyKind kind)
{
    static const char *const names[WL_N_STRATEGIES] = {
        [WL_STRATEGY_OPTIMAL] = N_("Recommended plan"),
        [WL_STRATEGY_RUN_TO_FAILURE] = N_("Repair on failure"),
        [WL_STRATEGY_SEPARATE] = N_("Each on its own"),
        [WL_STRATEGY_WINDOW] = N_("Group what is nearly due"),
        [WL_STRATEGY_BLOCK] = N_("Everything together"),
        [WL_STRATEGY_CURRENT] = N_("Today's practice"),
        [WL_STRATEGY_TWO_AGE] = N_("Workshop rule"),
    };
    return _(names[kind]);
}

/* "brakes at 40,000 km and wiring on failure". */
static char *list_intervals(const WlSolution *solution, WlStrategyKind kind)
{
    const WlModel *model = solution->model;
    g_auto(GStrv) items = g_new0(char *, model->n_components + 1);
    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        double age = kind == WL_STRATEGY_CURRENT ? component->current_interval
                                                 : solution->plans[i].own_best_age;
        if (component->max_age > 0 && (age == 0 || age > component->max_age))
            age = component->max_age;
        g_autofree char *at = wl_unit_format_rounded(model->unit, age);
        items[i] = age > 0 ? g_strdup_printf(_("%s at %s"), component->name, at)
                           : g_strdup_printf(_("%s on failure"), component->name);
    }
    return wl_format_list((const char *const *)items);
}

static bool has_limits(const WlModel *model)
{
    for (guint i = 0; i < model->n_components; i++)
        if (model->components[i].max_age > 0)
            return true;
    return false;
}

char *wl_words_dup_strategy_rule(const WlSolution *solution, WlStrategyKind kind)
{
    const double parameter = solution->strategies[kind].parameter;
    g_autofree char *distance = wl_unit_format(solution->model->unit, parameter);
    g_autofree char *intervals = list_intervals(solution, kind);
    switch (kind) {
    case WL_STRATEGY_OPTIMAL:
        return g_strdup(_("Decide from all the components' ages together, and use each visit for "
                          "whatever else is worth doing."));
    case WL_STRATEGY_RUN_TO_FAILURE:
        return g_strdup(has_limits(solution->model)
                            ? _("Service a component only when it fails or reaches its mandatory "
                                "limit.")
                            : _("Service a component only when it fails."));
    case WL_STRATEGY_SEPARATE:
        return g_strdup_printf(_("Service each component on a visit of its own: %s."), intervals);
    case WL_STRATEGY_WINDOW:
        if (parameter == 0)
            return g_strdup(
                _("Service each component at its interval, and bring nothing forward."));
        return g_strdup_printf(_("Service each component at its interval. At any visit, also do "
                                 "whatever is due within %s."),
                               distance);
    case WL_STRATEGY_BLOCK:
        if (parameter == 0)
            return g_strdup(_("No fixed interval for everything pays, so this is the same as "
                              "repairing on failure."));
        return g_strdup_printf(_("Service everything every %s, and repair what fails in between."),
                               distance);
    case WL_STRATEGY_CURRENT:
        return g_strdup_printf(_("Service %s."), intervals);
    case WL_STRATEGY_TWO_AGE:
        return g_strdup(_("Give each component two ages: one that brings the vehicle in, and one "
                          "from which it is done at any visit."));
    case WL_N_STRATEGIES:
        break;
    }
    g_assert_not_reached();
}

const char *wl_words_get_cost_part_name(WlCostPart part)
{
    static const char *const names[WL_N_COST_PARTS] = {
        [WL_COST_PREVENTIVE] = N_("Preventive jobs"), [WL_COST_CORRECTIVE] = N_("Repairs"),
        [WL_COST_BREAKDOWN] = N_("Breakdowns"),       [WL_COST_DOWNTIME] = N_("Downtime"),
        [WL_COST_VISITS] = N_("Shop visits"),
    };
    return _(names[part]);
}

char *wl_words_dup_component_rule(const WlSolution *solution, guint component)
{
    const WlComponentPlan *plan = &solution->plans[component];
    g_autofree char *due = wl_unit_format(solution->model->unit, plan->due_age);
    g_autofree char *early = wl_unit_format(solution->model->unit, plan->opportunity_age);
    const bool has_opportunity = solution->model->n_components > 1 && plan->opportunity_age > 0 &&
                                 (plan->due_age == 0 || plan->opportunity_age < plan->due_age);
    if (plan->due_age == 0 && !has_opportunity)
        return g_strdup(_("Repair it on failure; preventive work does not pay."));
    if (plan->due_age == 0)
        return g_strdup_printf(_("Do not bring the vehicle in for it. If it is in the shop anyway, "
                                 "do it from %s."),
                               early);
    if (!has_opportunity)
        return g_strdup_printf(_("Bring the vehicle in at %s."), due);
    return g_strdup_printf(_("Bring the vehicle in at %s. If it is in the shop anyway, do it from "
                             "%s."),
                           due, early);
}
