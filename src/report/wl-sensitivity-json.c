#include "report/wl-sensitivity-json.h"

#include "study/wl-json-writer.h"

const char *wl_factor_kind_get_key(WlFactorKind kind)
{
    static const char *const keys[] = {
        [WL_FACTOR_DOWNTIME_COST] = "downtime_cost_per_hour",
        [WL_FACTOR_VISIT_COST] = "visit_cost",
        [WL_FACTOR_BREAKDOWN_COST] = "breakdown_cost",
        [WL_FACTOR_OWN_BREAKDOWN_COSTS] = "own_breakdown_costs",
        [WL_FACTOR_HOURS] = "hours",
        [WL_FACTOR_CORRECTIVE_COST] = "corrective_cost",
        [WL_FACTOR_PREVENTIVE_COST] = "preventive_cost",
    };
    return keys[kind];
}

const char *wl_effect_get_key(WlEffect effect)
{
    static const char *const keys[] = {[WL_EFFECT_UNTESTED] = "untested",
                                       [WL_EFFECT_NONE] = "none",
                                       [WL_EFFECT_SLIGHT] = "slight",
                                       [WL_EFFECT_MATTERS] = "matters"};
    return keys[effect];
}

const char *wl_trial_get_key(WlTrial trial)
{
    return trial == WL_TRIAL_HALF ? "half" : "double";
}

static JsonNode *write_move(double from, double to)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "from", from > 0 ? from : NAN);
    wl_json_set_number(node, "to", to > 0 ? to : NAN);
    return node;
}

static JsonNode *write_trial(const WlResult *result, const WlFactor *factor, WlTrial trial)
{
    const WlSolution *solution = result->solution;
    const WlRevision *revision = &factor->trials[trial];
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "cost_per_unit", revision->kept_cost);
    wl_json_set_number(node, "extra_per_unit", revision->extra_cost);
    wl_json_set_number(node, "extra_fraction", wl_factor_get_loss(factor, trial));
    wl_json_set_number(node, "extra_per_year",
                       revision->extra_cost * result->study->yearly_use.value);
    wl_json_set_number(node, "margin", revision->margin);
    JsonNode *moves = wl_json_set(node, "moves", wl_json_new_list());
    for (guint i = 0; i < solution->model->n_components; i++) {
        if (!wl_set_has(revision->moved, i))
            continue;
        JsonNode *move = wl_json_append(moves, wl_json_new_object());
        wl_json_set_text(move, "component", solution->model->components[i].name);
        wl_json_set(move, "due_age", write_move(solution->plans[i].due_age, revision->due_ages[i]));
        wl_json_set(move, "opportunity_age",
                    write_move(solution->plans[i].opportunity_age, revision->opportunity_ages[i]));
    }
    return node;
}

JsonNode *wl_sensitivity_json_write(const WlSensitivity *sensitivity)
{
    const WlResult *result = sensitivity->result;
    const WlModel *model = result->solution->model;
    JsonNode *node = wl_json_new_object();
    wl_json_set_text(node, "unit", wl_unit_get_key(model->unit));
    wl_json_set_text(node, "currency", model->currency);
    JsonNode *figures = wl_json_set(node, "figures", wl_json_new_list());
    for (guint index = 0; index < sensitivity->factors->len; index++) {
        const WlFactor *factor = &g_array_index(sensitivity->factors, WlFactor, index);
        JsonNode *figure = wl_json_append(figures, wl_json_new_object());
        wl_json_set_text(figure, "figure", wl_factor_kind_get_key(factor->kind));
        JsonNode *names = wl_json_set(figure, "components", wl_json_new_list());
        for (guint i = 0; i < model->n_components; i++)
            if (wl_set_has(factor->components, i))
                wl_json_append(names, wl_json_new_text(model->components[i].name));
        wl_json_set_boolean(figure, "assumed", factor->origin == WL_ORIGIN_ASSUMED);
        wl_json_set_number(figure, "value", factor->value);
        wl_json_set_text(figure, "effect", wl_effect_get_key(factor->effect));
        for (WlTrial trial = 0; trial < WL_N_TRIALS; trial++)
            wl_json_set(figure, wl_trial_get_key(trial),
                        factor->effect != WL_EFFECT_UNTESTED ? write_trial(result, factor, trial)
                                                             : NULL);
    }
    return node;
}
