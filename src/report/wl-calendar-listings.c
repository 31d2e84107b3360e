#include "base/wl-format.h"
#include "report/wl-calendar-answer.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* The same action at even steps, with no other between. */
typedef struct {
    guint first, last, step, times;
} Run;

static double as_shown(double value)
{
    return value < WL_CALENDAR_MOST_SHOWN ? value : NAN;
}

static void add_money(WlListing *listing, const WlCalendarInput *input, double amount)
{
    wl_listing_take_number(listing, wl_format_money(as_shown(amount), input->currency), amount);
}

static void add_count(WlListing *listing, guint count)
{
    wl_listing_take_number(listing, wl_format_number(count, 0), count);
}

static char *dup_percent(double fraction)
{
    g_autofree char *number = wl_format_number(100 * fraction, 2);
    /* Translators: a percentage. */
    return g_strdup_printf(_("%s%%"), number);
}

static void add_percent(WlListing *listing, double fraction)
{
    wl_listing_take_number(listing, dup_percent(fraction), fraction);
}

static Run find_run(const WlCalendarAnswer *answer, guint first)
{
    const WlCalendarPeriod *periods = answer->calendar->periods;
    Run run = {first, first, 0, 1};
    for (guint next = first + 1; next < answer->input->problem.n_periods; next++) {
        if (periods[next].action == WL_CALENDAR_NO_ACTION)
            continue;
        if (periods[next].action != periods[first].action ||
            (run.times > 1 && next - run.last != run.step))
            break;
        run = (Run){first, next, next - run.last, run.times + 1};
    }
    return run;
}

static char *dup_run(Run run)
{
    if (run.times == 1)
        return g_strdup_printf("%u", run.first + 1);
    if (run.times == 2)
        return g_strdup_printf(_("%u and %u"), run.first + 1, run.last + 1);
    if (run.step == 1)
        return g_strdup_printf(_("%u to %u, every period"), run.first + 1, run.last + 1);
    return g_strdup_printf(
        ngettext("%u to %u, every %u period", "%u to %u, every %u periods", run.step),
        run.first + 1, run.last + 1, run.step);
}

WlListing *wl_calendar_list_work(const WlCalendarAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("The work, in order"));
    wl_listing_add_column(listing, NULL, _("At the end of period"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "first_period", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "last_period", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "every", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "action", _("Action"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "times", _("Times"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost"), WL_LISTING_FIGURES);
    guint period = 0;
    while (period < answer->input->problem.n_periods) {
        const int action = answer->calendar->periods[period].action;
        if (action == WL_CALENDAR_NO_ACTION) {
            period++;
            continue;
        }
        const Run run = find_run(answer, period);
        wl_listing_take_words(listing, dup_run(run), "");
        add_count(listing, run.first + 1);
        add_count(listing, run.last + 1);
        wl_listing_take_number(listing, NULL, run.times > 1 ? (double)run.step : NAN);
        wl_listing_add_name(listing, answer->input->action_names[action]);
        add_count(listing, run.times);
        add_money(listing, answer->input, run.times * answer->input->problem.actions[action].cost);
        period = run.last + 1;
    }
    return listing;
}

static void add_costs(WlListing *listing, const WlCalendarInput *input, const WlCalendar *calendar)
{
    wl_listing_take_number(listing, wl_format_significant(as_shown(calendar->failures), 3),
                           calendar->failures);
    add_percent(listing, calendar->lowest_reliability);
    add_money(listing, input, calendar->failure_cost);
    add_money(listing, input, calendar->action_cost);
    add_money(listing, input, calendar->cost);
}

WlListing *wl_calendar_list_costs(const WlCalendarAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("Expected costs"));
    wl_listing_add_column(listing, "plan", _("Plan"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "failures", _("Failures"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "lowest_reliability",
                          answer->input->problem.min_reliability > 0 ? _("Lowest reliability")
                                                                     : NULL,
                          WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failure_cost", _("Repairs"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "action_cost", _("Actions"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Total"), WL_LISTING_FIGURES);
    wl_listing_take_words(listing, g_strdup(_("This calendar")), "calendar");
    add_costs(listing, answer->input, answer->calendar);
    wl_listing_emphasise_row(listing);
    wl_listing_take_words(listing, g_strdup(_("Doing nothing")), "do_nothing");
    add_costs(listing, answer->input, answer->idle);
    return listing;
}

WlListing *wl_calendar_list_actions(const WlCalendarAnswer *answer)
{
    const WlCalendarInput *input = answer->input;
    WlListing *listing = wl_listing_new(_("The actions"));
    wl_listing_add_column(listing, "action", _("Action"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "origin", _("Improvement from"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "improvement", _("Improvement"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost each"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "times", _("Times used"), WL_LISTING_FIGURES);
    for (guint action = 0; action < input->problem.n_actions; action++) {
        bool worked_out = false;
        for (guint row = 0; row < input->activities->len; row++)
            worked_out |=
                g_array_index(input->activities, WlCalendarActivity, row).action == action;
        guint times = 0;
        for (guint period = 0; period < input->problem.n_periods; period++)
            times += answer->calendar->periods[period].action == (int)action;
        wl_listing_add_name(listing, input->action_names[action]);
        wl_listing_take_words(listing,
                              g_strdup(worked_out ? _("its activities") : _("your figure")),
                              worked_out ? "activities" : "given");
        add_percent(listing, input->problem.actions[action].improvement);
        add_money(listing, input, input->problem.actions[action].cost);
        add_count(listing, times);
    }
    return listing;
}

WlListing *wl_calendar_list_activities(const WlCalendarInput *input)
{
    WlListing *listing = wl_listing_new(_("How the improvements were worked out"));
    wl_listing_add_column(listing, "action", _("Action"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "activity", _("Activity"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "subsystem", _("Subsystem"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "share", _("Share of downtime"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "gain", _("× gain"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "improvement", _("= improvement"), WL_LISTING_FIGURES);
    for (guint row = 0; row < input->activities->len; row++) {
        const WlCalendarActivity *activity =
            &g_array_index(input->activities, WlCalendarActivity, row);
        wl_listing_add_name(listing, input->action_names[activity->action]);
        wl_listing_add_name(listing, activity->name);
        wl_listing_add_name(listing, activity->subsystem);
        add_percent(listing, activity->share);
        add_percent(listing, activity->gain);
        add_percent(listing, activity->share * activity->gain);
    }
    return listing;
}

static void take_input(WlListing *listing, const char *name, char *value)
{
    wl_listing_add_name(listing, name);
    wl_listing_add_name(listing, value);
    g_free(value);
}

WlListing *wl_calendar_list_inputs(const WlCalendarInput *input)
{
    const WlCalendarProblem *problem = &input->problem;
    WlListing *listing = wl_listing_new(_("The problem"));
    wl_listing_add_column(listing, "input", _("Input"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "value", _("Value"), WL_LISTING_WORDS);
    take_input(listing, _("Life"), wl_words_dup_life(&problem->life, input->unit));
    take_input(listing, _("Age at the start"), wl_unit_format(input->unit, problem->age));
    take_input(listing, _("Use in a period"), wl_unit_format(input->unit, problem->period));
    take_input(listing, _("Periods"), wl_format_number(problem->n_periods, 0));
    take_input(listing, _("Cost of a failure"),
               wl_format_money(problem->failure_cost, input->currency));
    if (problem->min_reliability > 0)
        take_input(listing, _("Minimum reliability"), dup_percent(problem->min_reliability));
    return listing;
}
