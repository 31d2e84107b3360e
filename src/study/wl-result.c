#include "study/wl-result.h"

#include "config.h"
#include "study/wl-caveats.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

/* The solver's grid is only good to about this share of the cost. */
#define SMALLEST_REAL_SAVING 0.001

typedef struct {
    WlResult result;
    char *digest;
} KeptResult;

/* The language counts as an input because a solution holds sentences. */
static char *make_digest(const WlModel *model, const WlSolveOptions *options)
{
    g_autoptr(JsonNode) node = wl_model_json_write(model);
    g_autofree char *json = json_to_string(node, FALSE);
    char window[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_dtostr(window, sizeof window, options->fix_window ? options->window : -1);
    g_autofree char *inputs = g_strdup_printf("%s %s %d %d %d %s %" G_GUINT64_FORMAT " %s",
                                              WL_VERSION, _("Fitting lives and costs"),
                                              options->method, options->published_probabilities,
                                              options->optimal_only, window, options->seed, json);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, inputs, -1);
}

static WlSaving work_out_saving(const WlStudy *study, const WlSolution *solution)
{
    const WlStrategyKind kind = solution->strategies[WL_STRATEGY_CURRENT].evaluated
                                    ? WL_STRATEGY_CURRENT
                                    : WL_STRATEGY_RUN_TO_FAILURE;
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
    return warnings;
}

WlResult *wl_result_new(WlStudy *study, const WlSolveOptions *options, WlProject *project,
                        WlProgress *progress, GError **error)
{
    static const WlSolveOptions defaults = {0};
    if (options == NULL)
        options = &defaults;
    if (!wl_study_check_model(study, error))
        return NULL;

    g_autofree char *digest = make_digest(study->model, options);
    g_autoptr(GBytes) saved = project != NULL ? wl_project_read_result(project, digest) : NULL;
    WlSolution *solution = saved != NULL ? wl_solution_restore(study->model, options, saved) : NULL;
    const bool restored = solution != NULL;
    if (!restored)
        solution = wl_solution_new(study->model, options, progress, error);
    if (solution == NULL)
        return NULL;

    KeptResult *kept = g_atomic_rc_box_new0(KeptResult);
    kept->digest = g_steal_pointer(&digest);
    kept->result = (WlResult){
        .study = wl_study_ref(study),
        .solution = solution,
        .saving = work_out_saving(study, solution),
        .restored = restored,
        .warnings = gather_warnings(study, solution),
    };
    return &kept->result;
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
    g_autoptr(GBytes) bytes = wl_solution_save(self->solution);
    return wl_project_write_result(project, ((const KeptResult *)self)->digest, bytes, error);
}

void wl_result_get_vehicle_ages(const WlResult *self, WlName vehicle,
                                double ages[WL_MAX_COMPONENTS])
{
    const WlModel *model = self->solution->model;
    const double *recorded = self->study->lives->vehicles[vehicle].ages;
    for (guint i = 0; i < model->n_components; i++) {
        const WlName name =
            wl_names_find(self->study->records->components, model->components[i].name);
        ages[i] = name != WL_NO_NAME ? recorded[name] : NAN;
    }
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
