#include "app/planners/wl-planner-job.h"

#include "study/wl-json-writer.h"

#include <glib/gi18n.h>

typedef struct {
    const WlPlanner *planner;
    char *problem;
    char *origin; /* or NULL */
    GPtrArray *notes;
} Input;

typedef struct {
    const Input *input;
    gpointer plan;
} Answer;

gpointer wl_planner_job_new_input(const WlPlanner *planner, const WlPlannerInputs *inputs)
{
    Input *input = g_new(Input, 1);

    *input = (Input){planner, wl_json_dup_text(inputs->problem),
                     wl_planner_inputs_dup_origin(inputs), g_ptr_array_new_with_free_func(g_free)};
    for (guint i = 0; i < inputs->notes->len; i++)
        g_ptr_array_add(input->notes, g_strdup(g_ptr_array_index(inputs->notes, i)));
    return input;
}

static void free_input(gpointer data)
{
    Input *input = data;

    g_free(input->problem);
    g_free(input->origin);
    g_ptr_array_unref(input->notes);
    g_free(input);
}

static gpointer solve(gpointer data, WlProgress *progress, GError **error)
{
    const Input *input = data;
    g_autoptr(WlJsonReader) reader =
        wl_json_reader_parse(input->problem, strlen(input->problem), error);
    gpointer plan =
        reader ? input->planner->solve(reader, &(WlPlannerOptions){0}, progress, error) : NULL;

    return plan ? g_memdup2(&(Answer){input, plan}, sizeof(Answer)) : NULL;
}

static void free_answer(gpointer data)
{
    Answer *answer = data;

    answer->input->planner->free_answer(answer->plan);
    g_free(answer);
}

static WlBrief *new_brief(gconstpointer data)
{
    const Answer *answer = data;
    const Input *input = answer->input;
    WlBrief *brief = input->planner->new_brief(answer->plan);

    if (input->notes->len > 0)
        wl_brief_add_text(brief, WL_BRIEF_HEADING, _("Where the inputs came from"));
    for (guint i = 0; i < input->notes->len; i++)
        wl_brief_add_text(brief, WL_BRIEF_PARAGRAPH, g_ptr_array_index(input->notes, i));
    return brief;
}

/* The origin comes first, so that nobody takes an example for advice. */
static void complete_for_paper(gconstpointer data, WlBrief *brief)
{
    const Answer *answer = data;

    if (answer->input->origin) {
        const WlBriefItem origin = {WL_BRIEF_NOTE, g_strdup(answer->input->origin)};

        g_array_prepend_val(brief->items, origin);
    }
    answer->input->planner->add_inputs(answer->plan, brief);
}

void wl_planner_job_pick(gconstpointer answer, double x, double y, JsonNode *problem)
{
    const Answer *self = answer;

    self->input->planner->pick(self->plan, x, y, problem);
}

const WlBriefJob wl_planner_job = {solve,       new_brief,          free_input,
                                   free_answer, complete_for_paper, .answers_when_cancelled = true};
