#include "base/wl-error.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-vehicle-options.h"
#include "report/wl-main-report.h"
#include "report/wl-work-sheet.h"
#include "study/wl-json-writer.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

static bool check_usage(const WlArguments *arguments, GError **error)
{
    const bool has_vehicle = wl_arguments_has(arguments, WL_OPTION_VEHICLE);
    const char *fault = NULL;
    if (!wl_arguments_has(arguments, WL_OPTION_OUTPUT))
        fault = _("Say where to write the report, with --output FILE.pdf.");
    else if (has_vehicle && wl_arguments_has(arguments, WL_OPTION_DUE_WITHIN))
        fault = _("--vehicle asks for one work sheet, and --due-within for many. Drop one.");
    else if (!has_vehicle && wl_arguments_has(arguments, WL_OPTION_FAILED))
        fault = _("--failed is for one vehicle's work sheet. Name it with --vehicle.");
    if (fault != NULL)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE, fault);
    return fault == NULL && wl_input_check_output(arguments, WL_OPTION_OUTPUT, error);
}

/* Each maker gives a sentence on the answer too. */
static WlDocument *make_main_report(WlInput *input, char **answer, GError **error)
{
    if (!wl_input_solve(input, error))
        return NULL;
    g_autoptr(GError) cause = NULL;
    g_autoptr(WlDueList) due = wl_input_dup_due_list(input, &cause);
    if (due == NULL && !g_error_matches(cause, WL_ERROR, WL_ERROR_NO_ANSWER)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    g_autofree char *subject = g_filename_display_basename(input->path);
    *answer = wl_words_dup_saving(input->result);
    return wl_main_report_new(input->result, due, subject, wl_input_get_day(input));
}

static WlDocument *make_work_sheets(WlInput *input, char **answer, GError **error)
{
    WlName name;
    WlSet failed;
    if (!wl_study_check_model(input->study, error) ||
        !wl_vehicle_options_follow(input, &name, error) ||
        !wl_vehicle_options_get_failed(input, &failed, error) ||
        !wl_input_solve_policy(input, error))
        return NULL;
    g_autoptr(WlDueList) due = wl_input_dup_due_list(input, error);
    if (due == NULL)
        return NULL;
    const WlValue *days = wl_arguments_get(input->arguments, WL_OPTION_DUE_WITHIN);
    if (days != NULL) {
        g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(due);
        wl_console_warn_all(_("Warning"), cautions);
        *answer = wl_due_list_dup_headline(due);
        return wl_work_sheet_new_for_due(due, (guint)MIN(days->whole, G_MAXUINT), error);
    }

    const WlDueVehicle *vehicle = wl_due_list_find(due, name);
    if (vehicle == NULL) {
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    _("Vehicle “%s” is not on the due list: on that date it is retired, or has no "
                      "history, or it lies outside the chosen group."),
                    wl_names_get(input->records->vehicles, name));
        return NULL;
    }
    *answer = failed != 0 ? wl_words_dup_verdict(vehicle->result->solution->model,
                                                 wl_due_vehicle_plan_visit(vehicle, failed).service)
                          : wl_due_vehicle_dup_when(vehicle);
    return wl_work_sheet_new(due, vehicle, failed);
}

static bool run(const WlArguments *arguments, GError **error)
{
    if (!check_usage(arguments, error))
        return false;
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error))
        return false;
    g_autofree char *answer = NULL;
    const bool sheets = wl_arguments_has(arguments, WL_OPTION_VEHICLE) ||
                        wl_arguments_has(arguments, WL_OPTION_DUE_WITHIN);
    g_autoptr(WlDocument) report =
        sheets ? make_work_sheets(input, &answer, error) : make_main_report(input, &answer, error);
    const WlValue *output = wl_arguments_get(arguments, WL_OPTION_OUTPUT);
    if (report == NULL ||
        !wl_document_write_pdf(report, output->text, wl_input_get_paper(input->arguments), error))
        return false;
    wl_input_keep_result(input);

    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        JsonNode *object = wl_json_new_object();
        wl_json_set_text(object, "output", output->text);
        wl_json_set_number(object, "cost_per_unit", input->result->solution->cost_per_unit);
        wl_console_print_json(object);
    } else {
        wl_console_print("%s", answer);
        wl_console_print(_("The report is in %s."), output->text);
    }
    return true;
}

const WlCommand wl_report_command = {
    .name = "report",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_REPORT | WL_OPTIONS_PDF | WL_OPTIONS_VEHICLE |
               WL_OPTIONS_DAY,
    .summary = N_("Write the recommended maintenance, or work sheets, as a PDF"),
    .sentences = WL_SENTENCES_LATE,
    .run = run,
};
