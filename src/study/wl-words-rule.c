/* The words for the two-age rule. */
#include "study/wl-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

static bool has_own_opportunity(const WlSolution *solution, guint component)
{
    const WlComponentPlan *plan = &solution->plans[component];
    return solution->model->n_components > 1 && plan->opportunity_age > 0 &&
           (plan->due_age == 0 || plan->opportunity_age < plan->due_age);
}

char *wl_words_dup_component_rule(const WlSolution *solution, guint component)
{
    const WlComponentPlan *plan = &solution->plans[component];
    g_autofree char *due = wl_unit_format(solution->model->unit, plan->due_age);
    g_autofree char *early = wl_unit_format(solution->model->unit, plan->opportunity_age);
    const bool has_opportunity = has_own_opportunity(solution, component);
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

static bool shows_column(const WlModel *model, WlRuleColumn column)
{
    if (column != WL_RULE_COLUMN_TODAY)
        return column != WL_RULE_COLUMN_OPPORTUNITY || model->n_components > 1;
    for (guint i = 0; i < model->n_components; i++)
        if (model->components[i].current_interval > 0)
            return true;
    return false;
}

void wl_words_get_rule_headings(const WlModel *model, const char *headings[WL_N_RULE_COLUMNS + 1])
{
    static const char *const titles[WL_N_RULE_COLUMNS] = {
        [WL_RULE_COLUMN_NAME] = N_("Component"),
        [WL_RULE_COLUMN_DUE] = N_("Bring the vehicle in at"),
        [WL_RULE_COLUMN_OPPORTUNITY] = N_("If in the shop anyway, do it from"),
        [WL_RULE_COLUMN_TODAY] = N_("Interval until now"),
    };
    guint count = 0;
    for (WlRuleColumn column = 0; column < WL_N_RULE_COLUMNS; column++)
        if (shows_column(model, column))
            headings[count++] = _(titles[column]);
    headings[count] = NULL;
}

static char *dup_age(WlUnit unit, double age)
{
    return age > 0 ? wl_unit_format(unit, age) : g_strdup(_("on failure"));
}

GStrv wl_words_dup_rule_cells(const WlSolution *solution, guint component)
{
    const WlModel *model = solution->model;
    const WlComponentPlan *plan = &solution->plans[component];
    const double today = model->components[component].current_interval;
    GStrv cells = g_new0(char *, WL_N_RULE_COLUMNS + 1);
    guint count = 0;
    cells[count++] = g_strdup(model->components[component].name);
    cells[count++] = dup_age(model->unit, plan->due_age);
    if (shows_column(model, WL_RULE_COLUMN_OPPORTUNITY))
        cells[count++] = has_own_opportunity(solution, component)
                             ? wl_unit_format(model->unit, plan->opportunity_age)
                             : dup_age(model->unit, plan->due_age);
    if (shows_column(model, WL_RULE_COLUMN_TODAY))
        cells[count] =
            today > 0 ? wl_unit_format_rounded(model->unit, today) : dup_age(model->unit, 0);
    return cells;
}

const char *wl_words_get_rule_guide(const WlSolution *solution)
{
    const WlModel *model = solution->model;
    bool any_early = false;
    for (guint i = 0; i < model->n_components; i++)
        any_early = any_early || solution->plans[i].due_age > 0 || has_own_opportunity(solution, i);
    if (!any_early)
        return _("Repair whatever fails; under this rule, preventive work does not pay.");
    return model->n_components > 1
               ? _("Count from each component's last service. Bring the vehicle in when any one "
                   "fails or reaches its first figure. While it is in, also do every component "
                   "that has reached its second.")
               : _("Count from the last service. Repair a failure at once.");
}

char *wl_words_dup_rule_cost(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    const WlSaving *extra = &result->over_rule;
    if (!extra->known || model->n_components == 1)
        return NULL;
    if (extra->negligible) {
        g_autofree char *cost = wl_unit_format_rate(
            model->unit, solution->strategies[WL_STRATEGY_TWO_AGE].cost_per_unit, model->currency);
        return g_strdup_printf(
            _("Following this simple rule costs %s, about the same as the full recommended plan."),
            cost);
    }
    g_autofree char *rate = wl_unit_format_rate(model->unit, extra->per_unit, model->currency);
    g_autofree char *percent = wl_format_percent(extra->per_unit / solution->cost_per_unit);
    if (isnan(extra->per_year))
        return g_strdup_printf(
            _("Following this simple rule costs %s (%s) more than the full recommended plan."),
            rate, percent);
    g_autofree char *yearly = wl_format_money_significant(extra->per_year, model->currency, 2);
    return g_strdup_printf(_("Following this simple rule costs %s (%s) more than the full "
                             "recommended plan, or about %s a year for the fleet."),
                           rate, percent, yearly);
}
