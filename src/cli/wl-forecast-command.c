#include "base/wl-error.h"
#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-watch.h"
#include "report/wl-forecast-brief.h"
#include "report/wl-forecast-json.h"

#include <glib/gi18n.h>

static bool check_usage(const WlArguments *arguments, GError **error)
{
    const WlValue *months = wl_arguments_get(arguments, WL_OPTION_MONTHS);
    if (months != NULL && (months->whole < 1 || months->whole > WL_FORECAST_MOST_MONTHS)) {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE, _("--months takes a number from 1 to %d."),
                    WL_FORECAST_MOST_MONTHS);
        return false;
    }
    return wl_input_check_output(arguments, WL_OPTION_CSV, error) &&
           wl_input_check_output(arguments, WL_OPTION_OUTPUT, error);
}

static WlForecast *make_forecast(const WlInput *input, GError **error)
{
    g_autoptr(WlDueList) due = wl_input_dup_due_list(input, error);
    if (due == NULL)
        return NULL;
    const WlValue *months = wl_arguments_get(input->arguments, WL_OPTION_MONTHS);
    const WlForecastOptions options = {
        .months = months != NULL ? (guint)months->whole : 0,
        .seed = input->solved_with.seed,
        .threads = input->solved_with.threads,
    };
    WlWatch *watch = wl_watch_new();
    WlForecast *forecast = wl_forecast_new(due, &options, wl_watch_get_progress(watch), error);
    wl_watch_free(watch);
    return forecast;
}

static bool write_files(const WlInput *input, const WlForecast *forecast, GError **error)
{
    const WlValue *csv = wl_arguments_get(input->arguments, WL_OPTION_CSV);
    const WlValue *pdf = wl_arguments_get(input->arguments, WL_OPTION_OUTPUT);
    g_autofree char *subject = g_filename_display_basename(input->path);
    g_autoptr(WlListing) listing = csv != NULL ? wl_forecast_listing_new(forecast) : NULL;
    g_autoptr(WlDocument) document =
        pdf != NULL ? wl_forecast_document_new(forecast, subject) : NULL;
    return (csv == NULL || wl_listing_write_csv(listing, csv->text, error)) &&
           (pdf == NULL || wl_document_write_pdf(document, pdf->text,
                                                 wl_input_get_paper(input->arguments), error));
}

static bool run(const WlArguments *arguments, GError **error)
{
    if (!check_usage(arguments, error))
        return false;
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_RECORDS, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve_policy(input, error))
        return false;
    g_autoptr(WlForecast) forecast = make_forecast(input, error);
    if (forecast == NULL || !write_files(input, forecast, error))
        return false;
    wl_input_keep_result(input);

    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        wl_console_warn_all(_("Warning"), forecast->warnings);
        wl_console_print_json(wl_forecast_json_write(forecast));
    } else {
        g_autoptr(WlBrief) brief = wl_forecast_brief_new(forecast);
        wl_brief_text_print(brief);
    }
    return true;
}

const WlCommand wl_forecast_command = {
    .name = "forecast",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_DAY | WL_OPTIONS_FORECAST | WL_OPTIONS_CSV |
               WL_OPTIONS_PDF,
    .summary = N_("Forecast jobs, shop hours and spend by month"),
    .run = run,
};
