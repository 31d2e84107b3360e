#include "base/wl-init.h"
#include "cli/wl-brief-text.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-watch.h"
#include "report/wl-brief-document.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <signal.h>

static WlProgress *interruptible;

static void on_interrupt(int number)
{
    wl_progress_cancel(interruptible);
}

/* A problem that is no object is left for the planner to refuse. */
static bool apply_options(const WlArguments *arguments, JsonNode *problem, GError **error)
{
    if (!JSON_NODE_HOLDS_OBJECT(problem))
        return true;
    const WlValue *value;
    if ((value = wl_arguments_get(arguments, WL_OPTION_WEIGHTS)) != NULL)
        wl_json_set_text(problem, "weights", value->text);
    if ((value = wl_arguments_get(arguments, WL_OPTION_SCALING)) != NULL)
        wl_json_set_text(problem, "scaling", value->text);
    if ((value = wl_arguments_get(arguments, WL_OPTION_BUDGET)) != NULL)
        wl_json_set_number(problem, "budget", value->number);
    if ((value = wl_arguments_get(arguments, WL_OPTION_EVALUATE)) != NULL) {
        g_autoptr(WlJsonReader) plan = wl_json_reader_open(value->text, error);
        if (plan == NULL)
            return false;
        JsonNode *root = wl_json_reader_get_root(plan).node;
        /* A null would read as no plan given, and start a search. */
        wl_json_set(problem, "evaluate",
                    JSON_NODE_HOLDS_NULL(root) ? wl_json_new_object() : json_node_copy(root));
    }
    return true;
}

/* Ctrl+C ends the search with the best plan so far; a second one ends the program. */
static gpointer solve(const WlPlanner *planner, WlJsonReader *problem, const WlArguments *arguments,
                      GError **error)
{
    const WlValue *seed = wl_arguments_get(arguments, WL_OPTION_SEED);
    const WlValue *threads = wl_arguments_get(arguments, WL_OPTION_THREADS);
    const WlPlannerOptions options = {
        .seed = seed != NULL ? seed->whole : 0,
        .threads = threads != NULL ? (guint)MIN(threads->whole, g_get_num_processors()) : 0,
    };
    WlWatch *watch = wl_watch_new();
    interruptible = wl_watch_get_progress(watch);
    struct sigaction before;
    sigaction(
        SIGINT,
        &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESETHAND | SA_RESTART},
        &before);
    gpointer answer = planner->solve(problem, &options, interruptible, error);
    sigaction(SIGINT, &before, NULL);
    wl_watch_free(watch);
    return answer;
}

static bool write_pdf(const WlPlanner *planner, gconstpointer answer, const WlArguments *arguments,
                      GError **error)
{
    const WlValue *output = wl_arguments_get(arguments, WL_OPTION_OUTPUT);
    if (output == NULL)
        return true;
    WlBrief *brief = planner->new_brief(answer);
    planner->add_inputs(answer, brief);
    g_autofree char *subject = g_filename_display_basename(arguments->operands[0]);
    g_autoptr(WlDocument) document = wl_brief_document_new(_(planner->question), subject, brief);
    return wl_document_write_pdf(document, output->text, wl_input_get_paper(arguments), error);
}

static bool run(const WlPlanner *planner, const WlArguments *arguments, GError **error)
{
    if (!wl_input_check_output(arguments, WL_OPTION_OUTPUT, error))
        return false;
    g_autoptr(WlJsonReader) problem = wl_json_reader_open(arguments->operands[0], error);
    if (problem == NULL || !apply_options(arguments, wl_json_reader_get_root(problem).node, error))
        return false;
    gpointer answer = solve(planner, problem, arguments, error);
    if (answer == NULL)
        return false;

    const bool written = write_pdf(planner, answer, arguments, error);
    if (written && wl_arguments_has(arguments, WL_OPTION_JSON)) {
        wl_init_leave_locale();
        wl_console_print_json(planner->new_json(answer));
    } else if (written) {
        g_autoptr(WlBrief) brief = planner->new_brief(answer);
        wl_brief_text_print(brief);
    }
    planner->free_answer(answer);
    return written;
}

static bool run_trips(const WlArguments *arguments, GError **error)
{
    return run(&wl_trips_planner, arguments, error);
}

const WlCommand wl_trips_command = {
    .name = "trips",
    .operands = "FILE.json",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_PLANNER | WL_OPTIONS_TRIPS,
    .summary = N_("Plan what to do in each stop between trips"),
    .sentences = WL_SENTENCES_LATE,
    .run = run_trips,
};

static bool run_calendar(const WlArguments *arguments, GError **error)
{
    return run(&wl_calendar_planner, arguments, error);
}

const WlCommand wl_calendar_command = {
    .name = "calendar",
    .operands = "FILE.json",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_PLANNER,
    .summary = N_("Plan in which periods to service or overhaul"),
    .sentences = WL_SENTENCES_LATE,
    .run = run_calendar,
};

static bool run_interval(const WlArguments *arguments, GError **error)
{
    return run(&wl_interval_planner, arguments, error);
}

const WlCommand wl_interval_command = {
    .name = "interval",
    .operands = "FILE.json",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_PLANNER | WL_OPTIONS_INTERVAL,
    .summary = N_("Choose an interval and a crew by what matters most"),
    .sentences = WL_SENTENCES_LATE,
    .run = run_interval,
};

static bool run_budget(const WlArguments *arguments, GError **error)
{
    return run(&wl_budget_planner, arguments, error);
}

const WlCommand wl_budget_command = {
    .name = "budget",
    .operands = "FILE.json",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_PLANNER | WL_OPTIONS_BUDGET,
    .summary = N_("Share a budget for care among vehicles"),
    .sentences = WL_SENTENCES_LATE,
    .run = run_budget,
};
