#include "base/wl-error.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "report/wl-main-report.h"
#include "study/wl-json-writer.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static bool is_same_file(const char *first_path, const char *second_path)
{
    GStatBuf first, second;
    return g_stat(first_path, &first) == 0 && g_stat(second_path, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool check_output(const WlValue *output, const char *source, GError **error)
{
    if (output == NULL)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE,
                            _("Say where to write the report, with --output FILE.pdf."));
    else if (is_same_file(output->text, source) ||
             (g_file_test(output->text, G_FILE_TEST_IS_REGULAR) && wl_project_sniff(output->text)))
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("The report would overwrite your data in %s. Give --output another name."),
                    output->text);
    else
        return true;
    return false;
}

static WlPaper choose_paper(const WlArguments *arguments)
{
    const WlValue *paper = wl_arguments_get(arguments, WL_OPTION_PAPER);
    if (paper == NULL)
        return wl_paper_get_for_locale();
    return g_str_equal(paper->text, "letter") ? WL_PAPER_LETTER : WL_PAPER_A4;
}

static guint32 get_today(void)
{
    GDate today;
    g_date_clear(&today, 1);
    g_date_set_time_t(&today, time(NULL));
    return g_date_get_julian(&today);
}

static bool run(const WlArguments *arguments, GError **error)
{
    const WlValue *output = wl_arguments_get(arguments, WL_OPTION_OUTPUT);
    if (!check_output(output, arguments->operands[0], error))
        return false;
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve(input, error))
        return false;
    g_autofree char *subject = g_filename_display_basename(input->path);
    g_autoptr(WlDocument) report = wl_main_report_new(input->result, subject, get_today());
    if (!wl_document_write_pdf(report, output->text, choose_paper(arguments), error))
        return false;
    wl_input_keep_result(input);

    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        JsonNode *object = wl_json_new_object();
        wl_json_set_text(object, "output", output->text);
        wl_json_set_number(object, "cost_per_unit", input->result->solution->cost_per_unit);
        wl_console_print_json(object);
    } else {
        wl_console_print_taken(wl_words_dup_saving(input->result));
        wl_console_print(_("The report is in %s."), output->text);
    }
    return true;
}

const WlCommand wl_report_command = {
    .name = "report",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_REPORT,
    .summary = N_("Write the recommended maintenance as a PDF"),
    .writes_document = true,
    .run = run,
};
