#include "base/wl-error.h"
#include "base/wl-format.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-overrides.h"
#include "cli/wl-text-table.h"
#include "cli/wl-vehicle-options.h"
#include "report/wl-result-json.h"
#include "study/wl-fleet-state.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_CHOICES_SHOWN = 5,
};

typedef struct {
    WlName vehicle; /* or WL_NO_NAME */
    double ages[WL_MAX_COMPONENTS];
    WlSet failed;
    WlVehicle read; /* what its records said on the day; its ages are not kept */
    bool carried;
} Question;

static bool add_typed_ages(Question *question, const WlInput *input, const WlModel *model,
                           GError **error)
{
    const WlValue *age = NULL;
    for (guint i = 0; (age = wl_arguments_get_nth(input->arguments, WL_OPTION_AGE, i)) != NULL;
         i++) {
        if (!wl_overrides_check_component(WL_OPTION_AGE, age->name, input->records, input->settings,
                                          error))
            return false;
        const int index = wl_model_find(model, age->name);
        if (index >= 0)
            question->ages[index] = age->number;
        else
            wl_console_warn(_("Warning: %s is not in the advice, so its age plays no part."),
                            age->name);
    }
    return true;
}

static bool check_ages(const Question *question, const WlModel *model, GError **error)
{
    WlSet unknown = 0;
    g_autoptr(GString) remedy = g_string_new(NULL);
    for (guint i = 0; i < model->n_components; i++) {
        if (!isnan(question->ages[i]))
            continue;
        unknown |= wl_set_of(i);
        g_string_append_printf(remedy, " --age \"%s=VALUE\"", model->components[i].name);
    }
    if (unknown == 0)
        return true;
    g_autofree char *names = wl_words_dup_set(model, unknown);
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                question->vehicle == WL_NO_NAME
                    ? _("No age is given for %s. Give the use since the last service, in %s, "
                        "with%s; or, where there are records, name a --vehicle.")
                    : _("This vehicle's records do not show the age of %s. Give the use since the "
                        "last service, in %s, with%s."),
                names, wl_unit_get_label(model->unit), remedy->str);
    return false;
}

static bool add_recorded_ages(Question *question, const WlInput *input, GError **error)
{
    const WlStudy *study = input->study;
    question->read = study->lives->vehicles[question->vehicle];
    if (!wl_arguments_has(input->arguments, WL_OPTION_ON)) {
        wl_study_get_vehicle_ages(study, question->vehicle, question->ages);
        return true;
    }
    g_autoptr(WlFleetState) state = wl_fleet_state_new(study, wl_input_get_day(input));
    if (!state->has_history[question->vehicle]) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("This vehicle has no record by that date. Give --on a later one."));
        return false;
    }
    double least_ages[WL_MAX_COMPONENTS];
    wl_fleet_state_get_ages(state, study->model, question->vehicle, question->ages, least_ages);
    question->read = state->lives->vehicles[question->vehicle];
    question->carried = !isnan(question->read.daily_use);
    return true;
}

/* Runs before solving, so that a slip is not found only after the wait. */
static bool make_question(Question *question, WlInput *input, GError **error)
{
    for (guint i = 0; i < WL_MAX_COMPONENTS; i++)
        question->ages[i] = NAN;
    if (!wl_vehicle_options_follow(input, &question->vehicle, error) ||
        (question->vehicle != WL_NO_NAME && !add_recorded_ages(question, input, error)))
        return false;
    const WlModel *model = input->study->model;
    return add_typed_ages(question, input, model, error) &&
           wl_vehicle_options_get_failed(input, &question->failed, error) &&
           check_ages(question, model, error);
}

static void warn_of_vehicle(const WlStudy *study, const Question *question)
{
    const WlVehicle *vehicle = &question->read;
    g_autofree char *date = wl_format_date(vehicle->reading_date);
    if (vehicle->reading_date != 0)
        wl_console_warn(question->carried
                            ? _("Assumed: The vehicle has run as usual since its reading on %s.")
                            : _("Assumed: The vehicle has not run since its last reading, on %s."),
                        date);
    if (vehicle->reading_date != 0 && !question->carried && !isnan(vehicle->daily_use))
        wl_console_warn("%s", _("To count its use since then, as “due” does, add --on today."));
    if (vehicle->retired)
        wl_console_warn("%s", _("Warning: The records show this vehicle as retired."));
    const WlName group = study->lives->vehicles[question->vehicle].group;
    if (study->group != WL_NO_NAME && group != study->group)
        wl_console_warn("%s", _("Warning: This vehicle is not in the group that was fitted."));
    if (wl_fleet_policies_must_borrow(study, group))
        wl_console_warn(_("Warning: Group “%s” has too few failures for a policy of its own, and "
                          "follows the whole fleet's."),
                        wl_names_get(study->records->groups, group));
}

static void print_advice(const WlResult *result, const Question *question, const WlState *state)
{
    const WlModel *model = result->solution->model;
    const WlSet service = wl_policy_decide(result->solution->policy, state);
    wl_console_print_taken(wl_words_dup_verdict(model, service));
    wl_console_print_taken(wl_words_dup_verdict_detail(result, state));

    g_autoptr(WlTextTable) ages =
        wl_text_table_new("lrl", _("Component"), _("Since service"), _("Decision"));
    for (guint i = 0; i < model->n_components; i++) {
        wl_text_table_add(ages, model->components[i].name);
        wl_text_table_take(ages, wl_unit_format(model->unit, question->ages[i]));
        wl_text_table_add(ages, wl_set_has(state->failed, i) ? _("Repair (failed)")
                                : wl_set_has(service, i)     ? _("Service")
                                                             : _("Leave"));
    }
    wl_text_table_print(ages);

    WlChoice choices[MOST_CHOICES_SHOWN];
    const guint n_choices =
        wl_policy_rank(result->solution->policy, state, choices, MOST_CHOICES_SHOWN);
    const bool estimated = result->solution->method == WL_METHOD_BOUNDED;
    g_autoptr(WlTextTable) others = wl_text_table_new(
        "lr", _("Next best"), estimated ? _("Estimated extra cost") : _("Extra cost"));
    for (guint i = 1; i < n_choices; i++) {
        wl_text_table_take(others, wl_words_dup_difference(model, service, choices[i].service));
        wl_text_table_take(others, wl_format_money(choices[i].extra_cost, model->currency));
    }
    wl_text_table_print(others);
    if (estimated) {
        wl_console_print_gap();
        wl_console_print_taken(wl_words_dup_quality(result));
    }
}

static bool run(const WlArguments *arguments, GError **error)
{
    if (wl_arguments_has(arguments, WL_OPTION_ON) &&
        !wl_arguments_has(arguments, WL_OPTION_VEHICLE)) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE,
                            _("--on carries a vehicle's ages forward. Name one with --vehicle."));
        return false;
    }
    Question question = {0};
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_NOTHING, error);
    if (input == NULL || !wl_input_fit(input, error) ||
        !wl_study_check_model(input->study, error) || !make_question(&question, input, error) ||
        !wl_input_solve_policy(input, error))
        return false;
    wl_input_keep_result(input);
    if (question.vehicle != WL_NO_NAME)
        warn_of_vehicle(input->study, &question);

    const WlState state = wl_result_make_state(input->result, question.ages, question.failed);
    if (wl_arguments_has(arguments, WL_OPTION_JSON))
        wl_console_print_json(wl_result_json_write_advice(input->result, question.ages, &state));
    else
        print_advice(input->result, &question, &state);
    return true;
}

const WlCommand wl_advise_command = {
    .name = "advise",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_SOLVE | WL_OPTIONS_ADVISE | WL_OPTIONS_VEHICLE | WL_OPTIONS_DAY,
    .summary = N_("Say what to service on one vehicle now"),
    .run = run,
};
