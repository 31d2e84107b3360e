#include "base/wl-error.h"
#include "base/wl-format.h"
#include "base/wl-init.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "config.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "wearline-cli"

enum {
    EXIT_USAGE = 2,
    OPTION_WIDTH = 29,
};

static const WlCommand *const commands[] = {
    &wl_import_command, &wl_export_command,     &wl_fit_command,      &wl_model_command,
    &wl_solve_command,  &wl_advise_command,     &wl_due_command,      &wl_forecast_command,
    &wl_report_command, &wl_confidence_command, &wl_predict_command,  &wl_sensitivity_command,
    &wl_trips_command,  &wl_calendar_command,   &wl_interval_command, &wl_budget_command,
};

static const WlCommand *find_command(const char *name)
{
    for (size_t i = 0; name != NULL && i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i]->name, name))
            return commands[i];
    return NULL;
}

static void print_help(void)
{
    wl_console_print(_("Usage: %s COMMAND FILE... [OPTION...]"), PROGRAM);
    wl_console_print("%s\n", _("Finds what to service on a vehicle, and when, at the least cost."));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        wl_console_print("  %-11s %-16s %s", commands[i]->name, commands[i]->operands,
                         _(commands[i]->summary));
    wl_console_print("\n%s", _("SOURCE is a project (.wearline) or a CSV file of service records. "
                               "These also take a\nmodel (.json): model, solve, advise, "
                               "confidence, sensitivity and report."));
    wl_console_print(
        _("“%s COMMAND --help” lists a command's options; --version gives the version."), PROGRAM);
    wl_console_print("%s", _("Exit status: 0 done, 1 bad input or no answer, 2 wrong usage."));
}

static void print_command_help(const WlCommand *command)
{
    wl_console_print(_("Usage: %s %s %s [OPTION...]"), PROGRAM, command->name, command->operands);
    wl_console_print("%s.", _(command->summary));
    const char *last_title = NULL;
    for (WlOption option = 0; option < WL_N_OPTIONS; option++) {
        const WlOptionInfo *info = wl_option_get_info(option);
        if ((info->group & command->options) == 0)
            continue;
        const char *title = wl_option_group_get_title(info->group);
        if (g_strcmp0(title, last_title) != 0)
            wl_console_print("\n%s", title);
        last_title = title;
        g_autofree char *usage = g_strjoin(" ", info->name, info->placeholder, NULL);
        const bool too_wide = strlen(usage) >= OPTION_WIDTH;
        if (too_wide)
            wl_console_print("  --%s", usage);
        wl_console_print("  %s%-*s%s", too_wide ? "  " : "--", OPTION_WIDTH, too_wide ? "" : usage,
                         _(info->description));
    }
}

static bool has_word(char **words, const char *word)
{
    for (size_t i = 0; words[i] != NULL && !g_str_equal(words[i], "--"); i++)
        if (g_str_equal(words[i], word))
            return true;
    return false;
}

static bool run_for_json(const WlCommand *command, WlArguments *arguments, GError **error)
{
    const bool has_document = wl_arguments_has(arguments, WL_OPTION_OUTPUT) ||
                              wl_arguments_has(arguments, WL_OPTION_ICAL);
    if (has_document && command->sentences == WL_SENTENCES_LATE)
        return command->run(arguments, error);

    /* The document gets a run of its own, unless the source is a pipe and can be read only once. */
    if (has_document && !wl_format_is_plain() &&
        g_file_test(arguments->operands[0], G_FILE_TEST_IS_REGULAR)) {
        wl_console_set_muted(true);
        const bool written = command->run(arguments, error);
        wl_console_set_muted(false);
        if (!written)
            return false;
        wl_arguments_drop(arguments, WL_OPTION_OUTPUT);
        wl_arguments_drop(arguments, WL_OPTION_ICAL);
    }
    wl_init_leave_locale();
    return command->run(arguments, error);
}

static bool run_command(const WlCommand *command, char **words, GError **error)
{
    g_autoptr(WlArguments) arguments = wl_arguments_parse(words, command->options, error);
    if (arguments == NULL)
        return false;
    const guint n_operands = g_strv_length(arguments->operands);
    if (n_operands < command->least_operands) {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE, _("A file is missing. Usage: %s %s"),
                    command->name, command->operands);
        return false;
    }
    if (n_operands > command->most_operands) {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                    _("“%s” is one word too many. Put quotes around a value with spaces, and "
                      "repeat an option for each of its values."),
                    arguments->operands[command->most_operands]);
        return false;
    }
    return wl_arguments_has(arguments, WL_OPTION_JSON) ? run_for_json(command, arguments, error)
                                                       : command->run(arguments, error);
}

static bool run(char **words, GError **error)
{
    const bool help_command = g_strcmp0(words[0], "help") == 0;
    const WlCommand *command = find_command(words[help_command ? 1 : 0]);
    if (help_command || has_word(words, "--help") || has_word(words, "-h")) {
        if (command != NULL)
            print_command_help(command);
        else
            print_help();
        return true;
    }
    if (has_word(words, "--version")) {
        wl_console_print("%s %s", PROGRAM, WL_VERSION);
        return true;
    }
    if (command != NULL)
        return run_command(command, words, error);

    g_autoptr(GString) known = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", commands[i]->name);
    if (words[0] == NULL || words[0][0] == '-')
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE, _("Begin with a command: %s."), known->str);
    else
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE, _("There is no command “%s”. Use one of: %s."),
                    words[0], known->str);
    return false;
}

int main(int argc, char **argv)
{
    wl_init();
    g_set_prgname(PROGRAM);
    char **words = argv + MIN(argc, 1);
    g_autoptr(GError) error = NULL;
    if (run(words, &error) && wl_console_finish(&error))
        return EXIT_SUCCESS;

    wl_console_warn("%s: %s", PROGRAM, error->message);
    if (!g_error_matches(error, WL_ERROR, WL_ERROR_USAGE))
        return EXIT_FAILURE;
    const WlCommand *command = find_command(words[0]);
    g_autofree char *help = g_strjoin(" ", PROGRAM, command != NULL ? command->name : NULL, NULL);
    wl_console_warn(_("See “%s --help”."), help);
    return EXIT_USAGE;
}
