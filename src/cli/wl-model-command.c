#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>

static bool run(const WlArguments *arguments, GError **error)
{
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error))
        return false;
    g_autoptr(WlModel) model = wl_study_dup_draft_model(input->study);
    if (model->n_components == 0)
        return wl_study_check_model(input->study, error);
    wl_console_warn_all(_("Assumed"), input->study->assumptions);
    wl_console_warn_all(_("Warning"), input->study->warnings);
    if (model->n_components > input->study->model->n_components)
        wl_console_warn("%s", _("Warning: Unknown costs are written as null; fill them in before "
                                "solving. Any other figure that neither the records nor an option "
                                "gave is a guess, so check it too."));
    wl_console_print_json(wl_model_json_write(model));
    return true;
}

const WlCommand wl_model_command = {
    .name = "model",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_MODEL,
    .summary = N_("Print the decision model as JSON, to edit and solve"),
    .run = run,
};
