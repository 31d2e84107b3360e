#include "base/wl-format.h"
#include "chart/wl-calendar-charts.h"
#include "report/wl-calendar-answer.h"

#include <glib/gi18n.h>
#include <math.h>

/* Fewer than one machine in a thousand gets this far without failing, so few records say how it
 * behaves there. */
#define RARELY_REACHED 1e-3

/* The number of periods where there is none. */
static guint find_first_action(const WlCalendarAnswer *answer)
{
    guint period = 0;
    while (period < answer->input->problem.n_periods &&
           answer->calendar->periods[period].action == WL_CALENDAR_NO_ACTION)
        period++;
    return period;
}

static bool has_work(const WlCalendarAnswer *answer)
{
    return find_first_action(answer) < answer->input->problem.n_periods;
}

static char *dup_outcome(const WlCalendarAnswer *answer)
{
    const char *currency = answer->input->currency;
    const double saving = answer->idle->cost - answer->calendar->cost;
    const bool countable = saving < WL_CALENDAR_MOST_SHOWN;
    g_autofree char *cost = wl_format_money(answer->calendar->cost, currency);
    if (!has_work(answer))
        return g_strdup_printf(answer->proof.proven_optimal
                                   ? _("No action pays for itself. Only repair failures, for "
                                       "about %s.")
                                   : _("No calendar was found that beats only repairing failures, "
                                       "for about %s."),
                               cost);
    if (answer->idle->first_unreliable > 0 && !(saving > 0 && countable))
        return g_strdup_printf(_("This calendar keeps the minimum reliability for %s."), cost);
    if (!countable)
        return g_strdup_printf(
            _("This calendar costs %s. Doing nothing would cost more than can be counted."), cost);
    g_autofree char *amount = wl_format_money(saving, currency);
    g_autofree char *share = wl_format_percent(fmin(saving / answer->idle->cost, 0.99));
    return g_strdup_printf(saving > 0.99 * answer->idle->cost
                               ? _("This calendar saves %s (over %s) against doing nothing.")
                               : _("This calendar saves %s (%s) against doing nothing."),
                           amount, share);
}

/* A saving that rests on ages no machine reaches must not be the figure that gets quoted. */
static bool has_doubtful_saving(const WlCalendarAnswer *answer)
{
    const double saving = answer->idle->cost - answer->calendar->cost;
    return has_work(answer) && saving > 0 && saving < WL_CALENDAR_MOST_SHOWN &&
           answer->idle->lowest_reliability < RARELY_REACHED;
}

static char *dup_headline(const WlCalendarAnswer *answer)
{
    if (!has_doubtful_saving(answer))
        return dup_outcome(answer);
    g_autofree char *cost = wl_format_money(answer->calendar->cost, answer->input->currency);
    return g_strdup_printf(_("This calendar costs %s, with the failures that remain."), cost);
}

static char *dup_quality(const WlCalendarAnswer *answer)
{
    if (answer->proof.proven_optimal)
        return g_strdup(_("It is proved that no calendar costs less."));
    if (answer->proof.lower_bound <= 0)
        return g_strdup(_("It is not proved to be the cheapest."));
    /* Rounded up, so that the promise holds as it is shown. */
    const double gap = answer->calendar->cost - answer->proof.lower_bound;
    const double step = pow(10, floor(log10(gap)) - 1);
    g_autofree char *amount =
        wl_format_money_significant(ceil(gap / step) * step, answer->input->currency, 2);
    return g_strdup_printf(
        _("It is not proved to be the cheapest, but no calendar can save more than %s beyond it."),
        amount);
}

static char *dup_detail(const WlCalendarAnswer *answer)
{
    if (!has_work(answer))
        return dup_quality(answer);
    const guint first = find_first_action(answer);
    g_autofree char *start = g_strdup_printf(
        _("Begin with “%s” at the end of period %u."),
        answer->input->action_names[answer->calendar->periods[first].action], first + 1);
    g_autofree char *quality = dup_quality(answer);
    return g_strjoin(" ", start, quality, NULL);
}

static void add_cautions(WlBrief *brief, const WlCalendarAnswer *answer)
{
    if (answer->proof.cancelled)
        wl_brief_add_text(brief, WL_BRIEF_CAUTION,
                          _("The search was cancelled. This is the best calendar found by then."));
    if (answer->idle->first_unreliable > 0)
        wl_brief_take_text(
            brief, WL_BRIEF_PARAGRAPH,
            g_strdup_printf(_("Doing nothing would break the minimum reliability in period %u."),
                            answer->idle->first_unreliable));
    if (answer->input->problem.life.family == WL_FAMILY_EXPONENTIAL)
        return;
    if (answer->calendar->lowest_reliability < RARELY_REACHED)
        wl_brief_add_text(brief, WL_BRIEF_CAUTION,
                          _("These costs are rough: they assume that wear keeps its pattern at "
                            "ages that almost no machine reaches without failing."));
    else if (answer->idle->lowest_reliability < RARELY_REACHED)
        wl_brief_add_text(brief, WL_BRIEF_CAUTION,
                          _("The cost of doing nothing is rough: it assumes that wear keeps its "
                            "pattern at ages that almost no machine reaches without failing."));
}

WlBrief *wl_calendar_brief_new(const WlCalendarAnswer *answer)
{
    const WlCalendarInput *input = answer->input;
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, dup_headline(answer), dup_detail(answer));
    if (has_doubtful_saving(answer))
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH, dup_outcome(answer));
    add_cautions(brief, answer);
    if (has_work(answer))
        wl_brief_take_chart(brief, wl_calendar_chart_new(input, answer->calendar));
    wl_brief_take_listing(brief, wl_calendar_list_costs(answer));
    if (has_work(answer)) {
        wl_brief_take_chart(brief, wl_calendar_age_chart_new(input, answer->calendar));
        wl_brief_take_listing(brief, wl_calendar_list_work(answer));
    }
    if (input->problem.n_actions > 0)
        wl_brief_take_listing(brief, wl_calendar_list_actions(answer));
    if (input->activities->len > 0)
        wl_brief_take_listing(brief, wl_calendar_list_activities(input));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Effective age is how old the machine behaves. An action takes its "
                        "improvement off that age, and repairing a failure takes off nothing."));
    if (input->problem.min_reliability > 0)
        wl_brief_add_text(brief, WL_BRIEF_NOTE,
                          _("Reliability is the chance that a new machine reaches the effective "
                            "age without failing."));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Nothing after the last period is counted, so the calendar eases off "
                        "towards its end. If the machine stays in use, plan for longer than you "
                        "need."));
    return brief;
}
