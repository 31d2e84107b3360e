/* The words for strategies and savings. */
#include "study/wl-words.h"

#include "base/wl-count.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

/* Past this many components, a rule does not list their intervals. */
#define MOST_INTERVALS_LISTED 4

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
    /* Only an exact policy is sure to be no worse than any simpler one. */
    if (saving->negligible &&
        (result->solution->method == WL_METHOD_BOUNDED || result->solution->coarse))
        return g_strdup(against_today
                            ? _("No clear saving was found against today's practice.")
                            : _("No clear saving was found against repairing on failure."));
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
    return g_strdup_printf(ngettext("That is about %s a year for %s vehicle running %s a year.",
                                    "That is about %s a year for %s vehicles running %s a year "
                                    "together.",
                                    study->n_vehicles),
                           money, wl_count(study->n_vehicles).text, use);
}

char *wl_words_dup_saving_detail(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;
    const WlSaving *saving = &result->saving;
    g_autofree char *quality = solution->method == WL_METHOD_BOUNDED || solution->coarse
                                   ? wl_words_dup_quality(result)
                                   : NULL;
    if (!saving->known)
        return g_strdup(quality != NULL ? quality : "");

    g_autofree char *best =
        wl_unit_format_rate(model->unit, solution->cost_per_unit, model->currency);
    if (saving->negligible && quality == NULL)
        return g_strdup_printf(_("The recommended plan costs %s."), best);
    g_autofree char *baseline = wl_unit_format_rate(
        model->unit, solution->strategies[saving->baseline].cost_per_unit, model->currency);
    g_autofree char *costs =
        g_strdup_printf(saving->negligible ? _("The recommended plan costs %s, against %s.")
                                           : _("It costs %s instead of %s."),
                        best, baseline);
    if (saving->negligible || isnan(saving->per_year))
        return g_strjoin(" ", costs, quality, NULL);
    g_autofree char *yearly = describe_yearly_saving(result);
    return g_strjoin(" ", costs, yearly, quality, NULL);
}

char *wl_words_dup_margin(const WlStrategy *strategy)
{
    g_autofree char *margin = wl_format_significant(strategy->margin, 1);
    return strategy->simulated ? g_strconcat("±\u00a0", margin, NULL) : NULL;
}

char *wl_words_dup_quality(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    if (solution->coarse)
        return g_strdup(_("This is a rough first answer; its figures may change."));
    if (solution->method != WL_METHOD_BOUNDED)
        return g_strdup(_("On these figures, no plan costs less."));
    if (!isfinite(result->gap))
        return g_strdup(_("How near the plan comes to the best possible could not be proved."));
    /* Rounded up, so as never to claim more than was proved. */
    g_autofree char *percent = wl_format_number(fmax(ceil(100 * result->gap), 1), 0);
    return g_strdup_printf(_("On these figures, the plan is within %s%% of the best possible."),
                           percent);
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
    const bool listed = solution->model->n_components <= MOST_INTERVALS_LISTED;
    switch (kind) {
    case WL_STRATEGY_OPTIMAL:
        if (solution->model->n_components == 1)
            return wl_words_dup_component_rule(solution, 0);
        return g_strdup(_("Decide from all the components' ages together, and use each visit for "
                          "whatever else is worth doing."));
    case WL_STRATEGY_RUN_TO_FAILURE:
        return g_strdup(has_limits(solution->model)
                            ? _("Service a component only when it fails or reaches its mandatory "
                                "limit.")
                            : _("Service a component only when it fails."));
    case WL_STRATEGY_TWO_AGE:
        return g_strdup(_("Two ages for each component: one to bring the vehicle in, and one to do "
                          "it if it is in anyway."));
    case WL_STRATEGY_SEPARATE:
        if (!listed)
            return g_strdup(
                _("Service each component at its own best age, on a visit of its own."));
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
        if (!listed)
            return g_strdup(
                _("Service each component at today's interval, or on failure where it has none."));
        return g_strdup_printf(_("Service %s."), intervals);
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
