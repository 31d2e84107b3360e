#include "study/wl-sensitivity.h"

#include "base/wl-error.h"

#include <glib/gi18n.h>

#define LOSS_THAT_MATTERS 0.01

static const double MULTIPLIERS[WL_N_TRIALS] = {0.5, 2};

double wl_factor_get_loss(const WlFactor *self, WlTrial trial)
{
    const WlRevision *revision = &self->trials[trial];
    const double revised = revision->kept_cost - revision->extra_cost;
    return revised > 0 ? revision->extra_cost / revised : 0;
}

WlTrial wl_factor_get_worst(const WlFactor *self)
{
    return wl_factor_get_loss(self, WL_TRIAL_HALF) > wl_factor_get_loss(self, WL_TRIAL_DOUBLE)
               ? WL_TRIAL_HALF
               : WL_TRIAL_DOUBLE;
}

static void add_factor(GArray *factors, WlFactorKind kind, WlSet components, WlFigure figure)
{
    const WlFactor factor = {kind, components, figure.origin, figure.value};
    if (components != 0)
        g_array_append_val(factors, factor);
}

static void add_assumed_cost(GArray *factors, WlFactorKind kind, guint index,
                             const WlComponentStudy *component, WlQuantity which)
{
    const WlQuantityStudy *quantity = &component->quantities[which];
    if (quantity->origin != WL_ORIGIN_ASSUMED)
        return;
    const double typical =
        wl_curve_value(&quantity->curve, wl_life_quantile(&component->life, 0.5));
    add_factor(factors, kind, wl_set_of(index), (WlFigure){typical, WL_ORIGIN_ASSUMED});
}

static GArray *list_factors(const WlStudy *study, const WlModel *model)
{
    GArray *factors = g_array_new(FALSE, FALSE, sizeof(WlFactor));
    WlSet all = 0, own = 0, untimed = 0;
    WlFigure hours = {0, WL_ORIGIN_ASSUMED}, own_costs = {0, WL_ORIGIN_TYPED};
    for (guint i = 0; i < model->n_components; i++) {
        const WlComponentStudy *component =
            wl_study_find_component(study, model->components[i].name);
        const double breakdown =
            wl_settings_get_component(study->settings, component->name)->breakdown_cost;
        all |= wl_set_of(i);
        if (!isnan(breakdown)) {
            own_costs.value = own == 0 || own_costs.value == breakdown ? breakdown : NAN;
            own |= wl_set_of(i);
        }
        if (component->quantities[WL_QUANTITY_HOURS].origin == WL_ORIGIN_ASSUMED) {
            hours.value = component->quantities[WL_QUANTITY_HOURS].curve.a;
            untimed |= wl_set_of(i);
        }
        add_assumed_cost(factors, WL_FACTOR_CORRECTIVE_COST, i, component,
                         WL_QUANTITY_CORRECTIVE_COST);
        add_assumed_cost(factors, WL_FACTOR_PREVENTIVE_COST, i, component,
                         WL_QUANTITY_PREVENTIVE_COST);
    }
    add_factor(factors, WL_FACTOR_BREAKDOWN_COST, all & ~own, study->breakdown_cost);
    add_factor(factors, WL_FACTOR_OWN_BREAKDOWN_COSTS, own, own_costs);
    add_factor(factors, WL_FACTOR_DOWNTIME_COST, all, study->downtime_cost_per_hour);
    add_factor(factors, WL_FACTOR_VISIT_COST, all, study->visit_cost);
    add_factor(factors, WL_FACTOR_HOURS, untimed, hours);
    return factors;
}

static void scale_curve(WlCurve *curve, double multiplier)
{
    curve->a *= multiplier;
    if (curve->form != WL_FORM_EXPONENTIAL && curve->form != WL_FORM_POWER)
        curve->b *= multiplier;
}

static WlModel *change_model(const WlModel *source, const WlFactor *factor, double multiplier)
{
    WlModel *model = wl_model_copy(source);
    if (factor->kind == WL_FACTOR_DOWNTIME_COST)
        model->downtime_cost_per_hour *= multiplier;
    if (factor->kind == WL_FACTOR_VISIT_COST)
        model->visit_cost *= multiplier;
    for (guint i = 0; i < model->n_components; i++) {
        WlModelComponent *component = &model->components[i];
        if (!wl_set_has(factor->components, i))
            continue;
        if (factor->kind == WL_FACTOR_BREAKDOWN_COST ||
            factor->kind == WL_FACTOR_OWN_BREAKDOWN_COSTS)
            component->breakdown_cost *= multiplier;
        else if (factor->kind == WL_FACTOR_HOURS)
            scale_curve(&component->hours, multiplier);
        else if (factor->kind == WL_FACTOR_CORRECTIVE_COST)
            scale_curve(&component->corrective_cost, multiplier);
        else if (factor->kind == WL_FACTOR_PREVENTIVE_COST)
            scale_curve(&component->preventive_cost, multiplier);
    }
    return model;
}

double wl_factor_get_worst_loss(const WlFactor *self)
{
    return wl_factor_get_loss(self, wl_factor_get_worst(self));
}

static int compare_factors(gconstpointer first_factor, gconstpointer second_factor)
{
    const WlFactor *first = first_factor, *second = second_factor;
    if (first->origin != second->origin)
        return first->origin == WL_ORIGIN_ASSUMED ? -1 : 1;
    const double first_loss = wl_factor_get_worst_loss(first),
                 second_loss = wl_factor_get_worst_loss(second);
    return (first_loss < second_loss) - (first_loss > second_loss);
}

WlSensitivity *wl_sensitivity_new(WlResult *result, const WlSolveOptions *options,
                                  WlProgress *progress, GError **error)
{
    static const WlSolveOptions defaults = {0};
    const WlSolution *solution = result->solution;
    /* Against a rule that was only guessed, any tuning would look like the cost's doing. */
    if (solution->coarse || !solution->strategies[WL_STRATEGY_TWO_AGE].evaluated) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("Which costs matter can be told only from a full solution, with its "
                              "workshop rule. Solve with the simpler strategies too."));
        return NULL;
    }
    g_autoptr(WlSensitivity) self = g_new0(WlSensitivity, 1);
    self->result = wl_result_ref(result);
    self->factors = list_factors(result->study, solution->model);
    const guint n_revisions = self->factors->len * WL_N_TRIALS;
    for (guint i = 0; i < self->factors->len; i++) {
        WlFactor *factor = &g_array_index(self->factors, WlFactor, i);
        if (factor->value == 0)
            continue;
        for (WlTrial trial = 0; trial < WL_N_TRIALS; trial++) {
            wl_progress_report(progress, _("Halving and doubling each cost"),
                               (double)(i * WL_N_TRIALS + trial) / n_revisions);
            g_autoptr(WlModel) model = change_model(solution->model, factor, MULTIPLIERS[trial]);
            if (!wl_revision_find(solution, model, options != NULL ? options : &defaults,
                                  n_revisions, &factor->trials[trial], progress, error))
                return NULL;
        }
        const double loss = wl_factor_get_worst_loss(factor);
        factor->effect = loss >= LOSS_THAT_MATTERS ? WL_EFFECT_MATTERS
                         : loss > 0                ? WL_EFFECT_SLIGHT
                                                   : WL_EFFECT_NONE;
    }
    g_array_sort(self->factors, compare_factors);
    return g_steal_pointer(&self);
}

void wl_sensitivity_free(WlSensitivity *self)
{
    wl_result_unref(self->result);
    g_array_unref(self->factors);
    g_free(self);
}
