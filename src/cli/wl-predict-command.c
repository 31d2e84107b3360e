#include "base/wl-error.h"
#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-watch.h"
#include "report/wl-prediction-brief.h"

#include <glib/gi18n.h>

static bool run(const WlArguments *arguments, GError **error)
{
    const WlValue *date = wl_arguments_get(arguments, WL_OPTION_SPLIT);
    const WlValue *reading = wl_arguments_get(arguments, WL_OPTION_SPLIT_READING);
    if (date != NULL && reading != NULL) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE,
                            _("Give either --split or --split-reading, not both."));
        return false;
    }
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_RECORDS, error);
    if (input == NULL || !wl_input_fit(input, error))
        return false;
    const WlSplitPoint point = {date != NULL ? (guint32)date->whole : 0,
                                reading != NULL ? reading->number : 0};
    WlWatch *watch = wl_watch_new();
    g_autoptr(WlPrediction) prediction =
        wl_prediction_new(input->study, point, wl_watch_get_progress(watch), error);
    wl_watch_free(watch);
    if (prediction == NULL)
        return false;
    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        wl_console_print_json(wl_prediction_json_write(prediction));
    } else {
        g_autoptr(WlBrief) brief = wl_prediction_brief_new(prediction);
        wl_brief_text_print(brief);
    }
    return true;
}

const WlCommand wl_predict_command = {
    .name = "predict",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_FIT | WL_OPTIONS_PREDICT,
    .summary = N_("Check whether earlier records predict later failures"),
    .run = run,
};
