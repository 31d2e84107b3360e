#include "report/wl-interval-brief.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <math.h>

static gpointer solve(WlJsonReader *problem, const WlPlannerOptions *options, WlProgress *progress,
                      GError **error)
{
    return wl_interval_study_new(problem, progress, error);
}

static void free_answer(gpointer answer)
{
    wl_interval_study_free(answer);
}

static JsonNode *new_by_criterion(const double *figures)
{
    JsonNode *node = wl_json_new_object();
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_json_set_number(node, wl_criterion_keys[c], figures[c]);
    return node;
}

static JsonNode *new_alternative(const WlIntervalStudy *study, guint place)
{
    const WlIntervalProblem *problem = &study->problem;
    const WlAlternative *alternative = wl_interval_ranking_get(study->ranking, place);
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "interval", alternative->interval);
    JsonNode *choices = wl_json_set(node, "choices", wl_json_new_object());
    for (guint i = 0; i < problem->n_options; i++)
        wl_json_set_text(choices, problem->options[i].name,
                         wl_interval_get_choice(problem, alternative->crew, i)->name);
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_json_set_number(node, wl_criterion_keys[c], alternative->of[c]);
    wl_json_set_number(node, "score", alternative->score);
    return node;
}

static JsonNode *new_cheapest(const WlCheapest *cheapest)
{
    if (isnan(cheapest->interval))
        return NULL;
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "interval", cheapest->interval);
    wl_json_set_number(node, "cost", cheapest->cost);
    wl_json_set_boolean(node, "at_min_reliability", cheapest->kind == WL_CHEAPEST_AT_LIMIT);
    return node;
}

static JsonNode *new_json(gconstpointer answer)
{
    const WlIntervalStudy *study = answer;
    JsonNode *root = wl_json_new_object();
    wl_json_set_text(root, "weighting", wl_weighting_keys[study->weighting]);
    wl_json_set_text(root, "scaling", wl_scaling_keys[study->scaling]);
    wl_json_set(root, "weights", new_by_criterion(study->weights[study->weighting].of));
    wl_json_set(root, "ahp_weights", new_by_criterion(study->weights[WL_WEIGHTING_AHP].of));
    wl_json_set(root, "anp_weights",
                study->has_anp ? new_by_criterion(study->weights[WL_WEIGHTING_ANP].of) : NULL);
    wl_json_set_number(root, "consistency_ratio", study->consistency_ratio);
    wl_json_set(root, "cheapest", new_cheapest(&study->cheapest));
    wl_json_set(root, "best", new_alternative(study, 0));
    wl_json_set_boolean(root, "proven_optimal", true);
    wl_json_set_number(root, "alternatives", study->ranking->n_scored);
    JsonNode *ranking = wl_json_set(root, "ranking", wl_json_new_list());
    for (guint place = 0; place < study->ranking->leaders->len; place++)
        wl_json_append(ranking, new_alternative(study, place));
    g_autoptr(GPtrArray) warnings = wl_interval_study_dup_warnings(study);
    wl_json_set(root, "warnings", wl_json_new_texts(warnings));
    return root;
}

static WlBrief *new_brief(gconstpointer answer)
{
    return wl_interval_brief_new(answer);
}

static void add_inputs(gconstpointer answer, WlBrief *brief)
{
    wl_interval_brief_add_inputs(answer, brief);
}

static JsonNode *new_from_project(const WlPlannerSource *source, GPtrArray *notes, GError **error)
{
    return wl_interval_json_from_project(source->study, source->component, notes, error);
}

const WlPlanner wl_interval_planner = {
    .key = "interval",
    .question = N_("Which interval and crew suit what matters most to us?"),
    .summary = N_("For one part, when time on the road and reliability count as well as cost."),
    .about_one_component = true,
    .solve = solve,
    .free_answer = free_answer,
    .new_json = new_json,
    .new_brief = new_brief,
    .add_inputs = add_inputs,
    .new_from_project = new_from_project,
};
