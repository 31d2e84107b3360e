#include "policy/wl-solver-notes.h"

#include "base/wl-format.h"
#include "policy/wl-sizing.h"

#include <glib/gi18n.h>
#include <math.h>

static void note_stage(GPtrArray *notes, const WlModel *model)
{
    double error = wl_sizing_estimate_stage_error(model, model->stage);
    if (!(error > 0.005))
        return;
    g_autofree char *stage = wl_unit_format(model->unit, model->stage);
    g_autofree char *percent = wl_format_percent(error);
    g_ptr_array_add(notes, g_strdup_printf(_("Ages are counted in stages of %s. A stage half as "
                                             "long would move the costs by about %s."),
                                           stage, percent));
}

static void note_component(GPtrArray *notes, const WlModel *model, guint index,
                           const WlStages *stages, bool published)
{
    const WlModelComponent *component = &model->components[index];
    if (component->max_age > 0 && stages->limit <= WL_MAX_STAGES &&
        stages->limit * model->stage < component->max_age * (1 - 1e-9)) {
        g_autofree char *age = wl_unit_format(model->unit, stages->limit * model->stage);
        g_ptr_array_add(notes, g_strdup_printf(_("The mandatory limit of “%s” is not a whole "
                                                 "number of stages, so it is applied at %s."),
                                               component->name, age));
    }
    if (published && !stages->forced)
        g_ptr_array_add(notes, g_strdup_printf(_("The published probabilities need a mandatory "
                                                 "limit, so “%s” keeps the usual ones."),
                                               component->name));

    if (wl_life_mean(&component->life) < model->stage)
        g_ptr_array_add(notes, g_strdup_printf(_("“%s” lasts less than one stage, and only one "
                                                 "failure a stage is counted, so its cost is far "
                                                 "too low. Choose a shorter stage."),
                                               component->name));

    double horizon = WL_MAX_STAGES * model->stage;
    bool age_matters = wl_life_hazard_rises(&component->life) || component->max_age > 0 ||
                       component->current_interval > 0;
    if (!stages->forced && age_matters && wl_life_reliability(&component->life, horizon) > 1e-3) {
        g_autofree char *age = wl_unit_format(model->unit, horizon);
        g_ptr_array_add(notes, g_strdup_printf(_("“%s” lasts too long for this stage: no service "
                                                 "is planned or costed for it past %s. Choose a "
                                                 "longer stage to plan it."),
                                               component->name, age));
    }
}

GStrv wl_solver_notes_list(const WlSolution *solution, const WlGrid *grid,
                           const WlSolveOptions *options)
{
    GPtrArray *notes = g_ptr_array_new();
    note_stage(notes, solution->model);
    for (guint i = 0; i < grid->n_components; i++)
        note_component(notes, solution->model, i, grid->components[i],
                       options->published_probabilities);
    g_ptr_array_add(notes, NULL);
    return (GStrv)g_ptr_array_free(notes, FALSE);
}
