#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "report/wl-due-calendar.h"
#include "report/wl-due-json.h"
#include "report/wl-due-listing.h"

#include <glib/gi18n.h>

static bool write_files(const WlArguments *arguments, const WlDueList *list, GError **error)
{
    const WlValue *csv = wl_arguments_get(arguments, WL_OPTION_CSV);
    const WlValue *calendar = wl_arguments_get(arguments, WL_OPTION_ICAL);
    g_autoptr(WlListing) listing = csv != NULL ? wl_due_listing_new(list) : NULL;
    return (csv == NULL || wl_listing_write_csv(listing, csv->text, error)) &&
           (calendar == NULL || wl_due_calendar_write(list, calendar->text, error));
}

static bool run(const WlArguments *arguments, GError **error)
{
    if (!wl_input_check_output(arguments, WL_OPTION_CSV, error) ||
        !wl_input_check_output(arguments, WL_OPTION_ICAL, error))
        return false;
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_RECORDS, error);
    if (input == NULL || !wl_input_fit(input, error) || !wl_input_solve_policy(input, error))
        return false;
    g_autoptr(WlDueList) list = wl_input_dup_due_list(input, error);
    if (list == NULL || !write_files(arguments, list, error))
        return false;
    wl_input_keep_result(input);

    if (wl_arguments_has(arguments, WL_OPTION_JSON)) {
        g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(list);
        wl_console_warn_all(_("Warning"), cautions);
        wl_console_print_json(wl_due_json_write(list));
    } else {
        g_autoptr(WlBrief) brief = wl_due_brief_new(list, false);
        wl_brief_text_print(brief);
    }
    return true;
}

const WlCommand wl_due_command = {
    .name = "due",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_DAY | WL_OPTIONS_CSV | WL_OPTIONS_CALENDAR,
    .summary = N_("List which vehicles should come in, when, and for what"),
    .run = run,
};
