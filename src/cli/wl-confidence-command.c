#include "base/wl-error.h"
#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-watch.h"
#include "report/wl-confidence-brief.h"
#include "report/wl-confidence-json.h"

#include <glib/gi18n.h>

static bool read_options(const WlArguments *arguments, WlConfidenceOptions *options, GError **error)
{
    const WlValue *resamples = wl_arguments_get(arguments, WL_OPTION_RESAMPLES);
    const WlValue *seed = wl_arguments_get(arguments, WL_OPTION_SEED);
    const WlValue *threads = wl_arguments_get(arguments, WL_OPTION_THREADS);
    if (resamples != NULL && (resamples->whole < WL_CONFIDENCE_FEWEST_RESAMPLES ||
                              resamples->whole > WL_CONFIDENCE_MOST_RESAMPLES)) {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                    _("--resamples takes a whole number from %d to %d."),
                    WL_CONFIDENCE_FEWEST_RESAMPLES, WL_CONFIDENCE_MOST_RESAMPLES);
        return false;
    }
    *options = (WlConfidenceOptions){
        .resamples = resamples != NULL ? (guint)resamples->whole : 0,
        .seed = seed != NULL ? seed->whole : 0,
        .threads = threads != NULL ? (guint)MIN(threads->whole, g_get_num_processors()) : 0,
        .published_probabilities = wl_arguments_has(arguments, WL_OPTION_PUBLISHED_PROBABILITIES),
    };
    return true;
}

static WlConfidence *resample(WlResult *result, const WlConfidenceOptions *options, GError **error)
{
    g_autoptr(WlWatch) watch = wl_watch_new();
    return wl_confidence_new(result, options, wl_watch_get_progress(watch), error);
}

static bool run(const WlArguments *arguments, GError **error)
{
    WlConfidenceOptions options;
    if (!read_options(arguments, &options, error))
        return false;
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve(input, error))
        return false;
    g_autoptr(WlConfidence) confidence = resample(input->result, &options, error);
    if (confidence == NULL)
        return false;
    wl_input_keep_result(input);
    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        wl_console_print_json(wl_confidence_json_write(confidence));
        return true;
    }
    g_autoptr(WlBrief) brief = wl_confidence_brief_new(confidence);
    wl_brief_text_print(brief);
    return true;
}

const WlCommand wl_confidence_command = {
    .name = "confidence",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_CONFIDENCE,
    .summary = N_("Tell how sure the saving is"),
    .run = run,
};
