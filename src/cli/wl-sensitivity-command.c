#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-watch.h"
#include "report/wl-sensitivity-brief.h"
#include "report/wl-sensitivity-json.h"

#include <glib/gi18n.h>

static bool run(const WlArguments *arguments, GError **error)
{
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve(input, error))
        return false;
    const WlSolveOptions options = wl_input_make_solve_options(arguments);
    WlWatch *watch = wl_watch_new();
    g_autoptr(WlSensitivity) sensitivity =
        wl_sensitivity_new(input->result, &options, wl_watch_get_progress(watch), error);
    wl_watch_free(watch);
    if (sensitivity == NULL)
        return false;
    wl_input_keep_result(input);
    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        wl_console_print_json(wl_sensitivity_json_write(sensitivity));
    } else {
        g_autoptr(WlBrief) brief = wl_sensitivity_brief_new(sensitivity);
        wl_brief_text_print(brief);
    }
    return true;
}

const WlCommand wl_sensitivity_command = {
    .name = "sensitivity",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE,
    .summary = N_("Show which assumed costs change the advice"),
    .run = run,
};
