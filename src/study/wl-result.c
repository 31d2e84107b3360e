#include "study/wl-result.h"

#include "base/wl-format.h"
#include "config.h"
#include "study/wl-caveats.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* The solver's grid is only good to about this share of the cost. */
#define SMALLEST_REAL_SAVING 0.001

/* Past this many components, a warning that several share is given once. */
#define MOST_WARNED_OF_SINGLY 4

typedef struct {
    WlResult result;
    char *digest;
} KeptResult;

static char *make_digest(const WlModel *model, const WlSolveOptions *options)
{
    g_autoptr(JsonNode) node = wl_model_json_write(model);
    g_autofree char *json = json_to_string(node, FALSE);
    char window[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_dtostr(window, sizeof window, options->fix_window ? options->window : -1);
    g_autofree char *inputs = g_strdup_printf("%s %d %d %d %s %" G_GUINT64_FORMAT " %s", WL_VERSION,
                                              options->method, options->published_probabilities,
                                              options->optimal_only, window, options->seed, json);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, inputs, -1);
}

static WlSaving work_out_saving(const WlStudy *study, const WlSolution *solution,
                                WlStrategyKind kind)
{
    const WlStrategy *baseline = &solution->strategies[kind];
    if (!baseline->evaluated)
        return (WlSaving){.baseline = kind, .per_unit = NAN, .fraction = NAN, .per_year = NAN};

    const double per_unit = baseline->cost_per_unit - solution->cost_per_unit;
    const double noise = hypot(baseline->margin, solution->strategies[WL_STRATEGY_OPTIMAL].margin);
    return (WlSaving){
        .known = true,
        .baseline = kind,
        .per_unit = per_unit,
        .fraction = baseline->cost_per_unit > 0 ? per_unit / baseline->cost_per_unit : 0,
        .per_year = per_unit * study->yearly_use.value,
        .margin = noise,
        .negligible = per_unit <= MAX(noise, SMALLEST_REAL_SAVING * baseline->cost_per_unit),
    };
}

static bool is_serviced_without_evidence(const WlStudy *study, const WlSolution *solution,
                                         guint index)
{
    const WlComponentPlan *plan = &solution->plans[index];
    const WlComponentStudy *component =
        wl_study_find_component(study, solution->model->components[index].name);
    return (plan->due_age > 0 || plan->opportunity_age > 0) && component->max_age == 0 &&
           component->life_origin == WL_ORIGIN_RECORDS &&
           component->fits->wear != WL_WEAR_WEARS_OUT;
}

/* What follows the component's name; NULL where the warning is about none of the model's. */
static const char *find_remark(const WlModel *model, const char *warning)
{
    for (guint i = 0; i < model->n_components; i++) {
        g_autofree char *opening = wl_caveats_dup_about(model->components[i].name, "");
        if (g_str_has_prefix(warning, opening))
            return warning + strlen(opening);
    }
    return NULL;
}

static void merge_shared_warnings(GPtrArray *warnings, const WlModel *model)
{
    for (guint first = 0; first < warnings->len; first++) {
        g_autofree char *remark = g_strdup(find_remark(model, warnings->pdata[first]));
        const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
        guint count = 0;
        for (guint i = 0; remark != NULL && i < model->n_components; i++) {
            g_autofree char *single = wl_caveats_dup_about(model->components[i].name, remark);
            guint place = 0;
            if (g_ptr_array_find_with_equal_func(warnings, single, g_str_equal, &place) &&
                place >= first) {
                g_ptr_array_remove_index(warnings, place);
                names[count++] = model->components[i].name;
            }
        }
        g_autofree char *list = wl_format_list(names);
        if (count > 0)
            g_ptr_array_insert(warnings, (int)first, wl_caveats_dup_about(list, remark));
    }
}

static GPtrArray *gather_warnings(const WlStudy *study, const WlSolution *solution)
{
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < study->warnings->len; i++)
        g_ptr_array_add(warnings, g_strdup(g_ptr_array_index(study->warnings, i)));
    for (guint i = 0; solution->warnings[i] != NULL; i++)
        g_ptr_array_add(warnings, g_strdup(solution->warnings[i]));
    for (guint i = 0; i < solution->model->n_components; i++)
        if (is_serviced_without_evidence(study, solution, i))
            g_ptr_array_add(warnings,
                            wl_caveats_dup_about(solution->model->components[i].name,
                                                 _("The records do not prove that it wears out, so "
                                                   "servicing it before it fails may not pay.")));
    if (solution->model->n_components > MOST_WARNED_OF_SINGLY)
        merge_shared_warnings(warnings, solution->model);
    return warnings;
}

static double work_out_gap(const WlSolution *solution)
{
    if (solution->upper_bound <= solution->lower_bound)
        return 0;
    return solution->lower_bound > 0 ? solution->upper_bound / solution->lower_bound - 1 : NAN;
}

/* Takes the solution, and passes on a NULL. */
static WlResult *keep(WlStudy *study, const WlSolveOptions *options, WlSolution *solution,
                      bool restored)
{
    if (solution == NULL)
        return NULL;
    const WlStrategyKind baseline = solution->strategies[WL_STRATEGY_CURRENT].evaluated
                                        ? WL_STRATEGY_CURRENT
                                        : WL_STRATEGY_RUN_TO_FAILURE;
    KeptResult *kept = g_atomic_rc_box_new0(KeptResult);
    kept->digest = make_digest(study->model, options);
    kept->result = (WlResult){
        .study = wl_study_ref(study),
        .solution = solution,
        .saving = work_out_saving(study, solution, baseline),
        .over_rule = work_out_saving(study, solution, WL_STRATEGY_TWO_AGE),
        .gap = work_out_gap(solution),
        .restored = restored,
        .warnings = gather_warnings(study, solution),
    };
    return &kept->result;
}

WlResult *wl_result_restore(WlStudy *study, const WlSolveOptions *options, WlProject *project)
{
    g_autofree char *digest = make_digest(study->model, options);
    g_autoptr(GBytes) saved = project != NULL ? wl_project_read_result(project, digest) : NULL;
    return saved != NULL
               ? keep(study, options, wl_solution_restore(study->model, options, saved), true)
               : NULL;
}

WlResult *wl_result_new(WlStudy *study, const WlSolveOptions *options, WlProject *project,
                        WlProgress *progress, GError **error)
{
    static const WlSolveOptions defaults = {0};
    if (options == NULL)
        options = &defaults;
    if (!wl_study_check_model(study, error))
        return NULL;
    WlResult *restored = wl_result_restore(study, options, project);
    if (restored != NULL)
        return restored;
    return keep(study, options, wl_solution_new(study->model, options, progress, error), false);
}

WlResult *wl_result_new_for_group(const WlResult *fleet, WlStudy *study,
                                  const WlSolveOptions *options, WlProject *project,
                                  WlProgress *progress, GError **error)
{
    WlSolveOptions quick = options != NULL ? *options : (WlSolveOptions){0};
    quick.skip_proof = true;
    if (project == NULL || quick.coarse)
        return wl_result_new(study, &quick, NULL, progress, error);

    g_autofree char *digest = make_digest(study->model, &quick);
    g_autofree char *key = g_strjoin("/", ((const KeptResult *)fleet)->digest, digest, NULL);
    g_autoptr(GBytes) saved = wl_project_read_result(project, key);
    WlSolution *restored = saved != NULL ? wl_solution_restore(study->model, &quick, saved) : NULL;
    if (restored != NULL)
        return keep(study, &quick, restored, true);

    WlResult *result = wl_result_new(study, &quick, NULL, progress, error);
    g_autoptr(GBytes) bytes = result != NULL ? wl_solution_save(result->solution) : NULL;
    /* Failing costs only the time to solve again. */
    if (bytes != NULL)
        wl_project_write_result(project, key, bytes, NULL);
    return result;
}

WlResult *wl_result_ref(WlResult *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    KeptResult *kept = data;
    g_free(kept->digest);
    wl_study_unref(kept->result.study);
    wl_solution_free(kept->result.solution);
    g_ptr_array_unref(kept->result.warnings);
}

void wl_result_unref(WlResult *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

bool wl_result_save(const WlResult *self, WlProject *project, GError **error)
{
    if (self->solution->coarse)
        return true;
    g_autoptr(GBytes) bytes = wl_solution_save(self->solution);
    return wl_project_write_result(project, ((const KeptResult *)self)->digest, bytes, error);
}

void wl_result_get_vehicle_ages(const WlResult *self, WlName vehicle,
                                double ages[WL_MAX_COMPONENTS])
{
    wl_study_get_vehicle_ages(self->study, vehicle, ages);
}

WlState wl_result_make_state(const WlResult *self, const double ages[WL_MAX_COMPONENTS],
                             WlSet failed)
{
    WlState state = {.failed = failed};
    for (guint i = 0; i < self->solution->model->n_components; i++) {
        g_assert(!isnan(ages[i]));
        state.ages[i] = wl_policy_round_age(self->solution->policy, ages[i]);
    }
    return state;
}
