#include "report/wl-result-json.h"

#include "study/wl-json-writer.h"

#include <math.h>

enum {
    MOST_CHOICES = 64,
};

/* The solver's 0 for "never" is null. */
static void set_age(JsonNode *object, const char *name, double age)
{
    wl_json_set_number(object, name, age > 0 ? age : NAN);
}

const char *wl_result_json_get_part_key(WlCostPart part)
{
    static const char *const keys[WL_N_COST_PARTS] = {
        [WL_COST_PREVENTIVE] = "preventive", [WL_COST_CORRECTIVE] = "corrective",
        [WL_COST_BREAKDOWN] = "breakdown",   [WL_COST_DOWNTIME] = "downtime",
        [WL_COST_VISITS] = "visits",
    };
    return keys[part];
}

static void add_breakdown(JsonNode *object, const WlStrategy *strategy)
{
    JsonNode *parts = wl_json_set(object, "parts", wl_json_new_object());
    for (WlCostPart part = 0; part < WL_N_COST_PARTS; part++)
        wl_json_set_number(parts, wl_result_json_get_part_key(part), strategy->parts[part]);
    wl_json_set_boolean(object, "parts_simulated", strategy->parts_simulated);
    wl_json_set_number(object, "failures_per_unit", strategy->failures_per_unit);
    wl_json_set_number(object, "visits_per_unit", strategy->visits_per_unit);
}

static JsonNode *write_strategies(const WlSolution *solution)
{
    JsonNode *strategies = wl_json_new_object();
    for (WlStrategyKind kind = 0; kind < WL_N_STRATEGIES; kind++) {
        const WlStrategy *strategy = &solution->strategies[kind];
        /* With no intervals, today's practice is to repair on failure. */
        if (kind == WL_STRATEGY_CURRENT && !strategy->evaluated)
            strategy = &solution->strategies[WL_STRATEGY_RUN_TO_FAILURE];
        if (!strategy->evaluated)
            continue;
        JsonNode *object = wl_json_set(strategies, wl_strategy_get_key(kind), wl_json_new_object());
        wl_json_set_number(object, "cost_per_unit", strategy->cost_per_unit);
        wl_json_set_boolean(object, "simulated", strategy->simulated);
        wl_json_set_number(object, "margin", strategy->margin);
        if (kind == WL_STRATEGY_WINDOW)
            wl_json_set_number(object, "window", strategy->parameter);
        if (kind == WL_STRATEGY_BLOCK)
            set_age(object, "interval", strategy->parameter);
        add_breakdown(object, strategy);
    }
    return strategies;
}

static JsonNode *write_saving(const WlSaving *saving)
{
    if (!saving->known)
        return NULL;
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "against", wl_strategy_get_key(saving->baseline));
    wl_json_set_number(object, "per_unit", saving->per_unit);
    wl_json_set_number(object, "fraction", saving->fraction);
    wl_json_set_number(object, "per_year", saving->per_year);
    wl_json_set_number(object, "margin", saving->margin);
    wl_json_set_boolean(object, "negligible", saving->negligible);
    return object;
}

static JsonNode *write_components(const WlSolution *solution)
{
    JsonNode *list = wl_json_new_list();
    for (guint i = 0; i < solution->model->n_components; i++) {
        JsonNode *object = wl_json_append(list, wl_json_new_object());
        wl_json_set_text(object, "name", solution->model->components[i].name);
        const WlComponentPlan *plan = &solution->plans[i];
        set_age(object, "due_age", plan->due_age);
        set_age(object, "opportunity_age", plan->opportunity_age);
        set_age(object, "own_best_age", plan->own_best_age);
        wl_json_set_number(object, "own_cost_per_unit", plan->own_cost_per_unit);
        set_age(object, "barlow_hunter", plan->barlow_hunter);
    }
    return list;
}

static void add_context(JsonNode *root, const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlModel *model = result->solution->model;
    wl_json_set_text(root, "method",
                     result->solution->method == WL_METHOD_BOUNDED ? "bounded" : "exact");
    wl_json_set_number(root, "gap", result->gap);
    wl_json_set_text(root, "unit", wl_unit_get_key(model->unit));
    wl_json_set_text(root, "currency", model->currency);
    wl_json_set_number(root, "stage", model->stage);
    JsonNode *left_out = wl_json_set(root, "left_out", wl_json_new_list());
    for (guint i = 0; i < study->n_components; i++)
        if (wl_model_find(model, study->components[i].name) < 0)
            wl_json_append(left_out, wl_json_new_text(study->components[i].name));
    wl_json_set(root, "assumptions", wl_json_new_texts(study->assumptions));
    wl_json_set(root, "warnings", wl_json_new_texts(result->warnings));
}

JsonNode *wl_result_json_write(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    JsonNode *root = wl_json_new_object();
    wl_json_set_number(root, "cost_per_unit", solution->cost_per_unit);
    wl_json_set_number(root, "lower_bound", solution->lower_bound);
    wl_json_set_number(root, "upper_bound", solution->upper_bound);
    wl_json_set_number(root, "seconds", solution->seconds);
    wl_json_set_boolean(root, "restored", result->restored);
    wl_json_set(root, "saving", write_saving(&result->saving));
    wl_json_set(root, "saving_over_two_age", write_saving(&result->over_rule));
    wl_json_set_number(root, "recorded_cost_per_unit", result->study->recorded_cost_per_unit);
    wl_json_set(root, "strategies", write_strategies(solution));
    wl_json_set(root, "components", write_components(solution));
    add_context(root, result);
    return root;
}

static JsonNode *write_set(const WlModel *model, WlSet set)
{
    JsonNode *names = wl_json_new_list();
    for (guint i = 0; i < model->n_components; i++)
        if (wl_set_has(set, i))
            wl_json_append(names, wl_json_new_text(model->components[i].name));
    return names;
}

JsonNode *wl_result_json_write_advice(const WlResult *result, const double *ages,
                                      const WlState *state)
{
    const WlModel *model = result->solution->model;
    const WlPolicy *policy = result->solution->policy;
    JsonNode *root = wl_json_new_object();
    wl_json_set(root, "service", write_set(model, wl_policy_decide(policy, state)));

    WlChoice choices[MOST_CHOICES];
    const guint n_choices = wl_policy_rank(policy, state, choices, MOST_CHOICES);
    JsonNode *options = wl_json_set(root, "options", wl_json_new_list());
    for (guint i = 0; i < n_choices; i++) {
        JsonNode *option = wl_json_append(options, wl_json_new_object());
        wl_json_set(option, "service", write_set(model, choices[i].service));
        wl_json_set_number(option, "extra_cost", choices[i].extra_cost);
    }
    JsonNode *by_name = wl_json_set(root, "ages", wl_json_new_object());
    for (guint i = 0; i < model->n_components; i++)
        wl_json_set_number(by_name, model->components[i].name, ages[i]);
    wl_json_set(root, "failed", write_set(model, state->failed));
    add_context(root, result);
    return root;
}
