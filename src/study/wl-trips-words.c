#include "study/wl-trips-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_DECIMALS 6

/* The fewest decimals, up to `most`, that lose nothing. */
static int count_decimals(double value, int most)
{
    int decimals = 0;
    while (decimals < most && fabs(remainder(value * pow(10, decimals), 1)) > 1e-7)
        decimals++;
    return decimals;
}

static char *format_plain(double value)
{
    if (value > 0 && value < 0.001)
        return wl_format_significant(value, 2);
    return wl_format_number(value, count_decimals(value, value < 100 ? 3 : 1));
}

static char *format_percent(double fraction, int decimals)
{
    g_autofree char *number = wl_format_number(100 * fraction, decimals);
    return g_strconcat(number, "%", NULL);
}

static int count_reliability_decimals(double reliability)
{
    const double wanted = reliability < 1 ? ceil(-log10(1 - reliability)) - 1 : 0;
    return count_decimals(100 * reliability, (int)CLAMP(wanted, 1, MOST_DECIMALS));
}

char *wl_trips_format_reliability(double reliability)
{
    return format_percent(reliability, count_reliability_decimals(reliability));
}

char *wl_trips_format_duration(const WlTripsAnswer *answer, double duration)
{
    g_autofree char *number = format_plain(duration);
    if (answer->unit == WL_N_UNITS || !isfinite(duration))
        return g_steal_pointer(&number);
    return g_strconcat(number, "\u00a0", wl_unit_get_label(WL_UNIT_HOURS), NULL);
}

static bool is_empty(const WlTripsPlan *plan)
{
    for (guint b = 0; b < plan->n_breaks; b++)
        for (guint c = 0; c < plan->n_components; c++)
            if (wl_trips_plan_get(plan, b, c) != WL_TRIPS_NO_ACTION)
                return false;
    return true;
}

static char *dup_cost_headline(const WlTripsAnswer *answer, const char *cost)
{
    const double saving = answer->do_nothing->cost - answer->evaluation->cost;
    g_autofree char *difference = wl_format_money(fabs(saving), answer->currency);
    if (saving > 0) {
        g_autofree char *share = wl_format_percent(saving / answer->do_nothing->cost);
        return g_strdup_printf(_("This plan costs %s, which saves %s (%s) on doing nothing."), cost,
                               difference, share);
    }
    if (answer->do_nothing->n_breaches > 0)
        return g_strdup_printf(_("This plan costs %s. Doing nothing would cost %s less, but would "
                                 "not keep to your limits."),
                               cost, difference);
    return g_strdup_printf(_("This plan costs %s, which is %s more than doing nothing."), cost,
                           difference);
}

char *wl_trips_dup_headline(const WlTripsAnswer *answer)
{
    const WlTripsEvaluation *ours = answer->evaluation;
    g_autofree char *cost = wl_format_money(ours->cost, answer->currency);
    g_autofree char *idle_cost = wl_format_money(answer->do_nothing->cost, answer->currency);
    g_autofree char *reliability = wl_trips_format_reliability(ours->mean_reliability);
    if (is_empty(answer->plan))
        return g_strdup_printf(_("This plan does no work in any stop. It costs %s, and on average "
                                 "%s of trips end without a breakdown."),
                               cost, reliability);
    if (answer->problem->objective == WL_TRIPS_LEAST_COST)
        return dup_cost_headline(answer, cost);
    if (answer->problem->objective == WL_TRIPS_LEAST_TIME) {
        g_autofree char *time = wl_trips_format_duration(answer, ours->time);
        return g_strdup_printf(_("This plan's work takes a time of %s in all. It costs %s, against "
                                 "%s for doing nothing."),
                               time, cost, idle_cost);
    }
    g_autofree char *idle = wl_trips_format_reliability(answer->do_nothing->mean_reliability);
    return g_strdup_printf(_("With this plan %s of trips end without a breakdown, against %s for "
                             "doing nothing. It costs %s, against %s."),
                           reliability, idle, cost, idle_cost);
}

/* Each figure is rounded so as to claim less than is proved. */
static char *dup_bound(const WlTripsAnswer *answer)
{
    if (answer->problem->objective == WL_TRIPS_MOST_RELIABILITY) {
        const int decimals = count_reliability_decimals(answer->bound);
        const double steps = pow(10, decimals + 2);
        g_autofree char *most = format_percent(ceil(answer->bound * steps) / steps, decimals);
        return g_strdup_printf(_("It is the best plan found, and it is proved that no plan within "
                                 "your limits reaches more than %s."),
                               most);
    }
    g_autofree char *gap = format_percent(ceil(1000 * wl_trips_answer_get_gap(answer)) / 1000, 1);
    if (answer->problem->objective == WL_TRIPS_LEAST_COST)
        return g_strdup_printf(_("It is the best plan found, and it is proved that no plan within "
                                 "your limits is more than %s cheaper."),
                               gap);
    return g_strdup_printf(_("It is the best plan found, and it is proved that no plan within your "
                             "limits saves more than %s of that time."),
                           gap);
}

char *wl_trips_dup_verdict(const WlTripsAnswer *answer)
{
    const guint n_breaches = answer->evaluation->n_breaches;
    if (n_breaches > 0)
        return g_strdup_printf(
            ngettext("It breaks %u of your limits.", "It breaks %u of your limits.", n_breaches),
            n_breaches);
    if (answer->is_given)
        return g_strdup(_("It keeps to all your limits. It was scored as given, with no search "
                          "for a better one."));
    if (answer->is_proven_optimal)
        return g_strdup(_("It is proved to be the best plan within your limits."));
    if (answer->problem->objective == WL_TRIPS_MOST_RELIABILITY ? answer->bound < 1
                                                                : answer->bound > 0)
        return dup_bound(answer);
    return g_strdup(_("It is the best plan found, but how near it is to the best is not proved."));
}

static char *dup_shortfall(const WlTripsBreach *breach)
{
    const int decimals = MAX(1, count_reliability_decimals(breach->limit));
    const double steps = pow(10, decimals + 2);
    g_autofree char *value = format_percent(floor(breach->value * steps) / steps, decimals);
    g_autofree char *limit = wl_trips_format_reliability(breach->limit);
    return g_strdup_printf(_("Trip %u has a reliability of %s, below its minimum of %s."),
                           breach->trip + 1, value, limit);
}

char *wl_trips_dup_breach(const WlTripsAnswer *answer, const WlTripsBreach *breach)
{
    if (breach->constraint == WL_TRIPS_MIN_RELIABILITY)
        return dup_shortfall(breach);
    if (breach->constraint == WL_TRIPS_BREAK_LENGTH) {
        g_autofree char *needed = wl_trips_format_duration(answer, breach->value);
        g_autofree char *length = wl_trips_format_duration(answer, breach->limit);
        return g_strdup_printf(_("The work in stop %u takes %s, but the stop lasts only %s."),
                               breach->trip, needed, length);
    }
    g_autofree char *spent = wl_format_money(breach->value, answer->currency);
    g_autofree char *budget = wl_format_money(breach->limit, answer->currency);
    if (breach->constraint == WL_TRIPS_BUDGET)
        return g_strdup_printf(_("The plan costs %s, over the budget of %s."), spent, budget);
    return g_strdup_printf(_("By the end of trip %u the plan has cost %s, but the budget for each "
                             "stop has provided only %s."),
                           breach->trip + 1, spent, budget);
}

static const char *get_action_name(const WlTripsAnswer *answer, guint break_index, guint component)
{
    const int action = wl_trips_plan_get(answer->plan, break_index, component);
    return action == WL_TRIPS_NO_ACTION
               ? NULL
               : answer->problem->components[component].actions[action].name;
}

char *wl_trips_dup_work(const WlTripsAnswer *answer, guint break_index)
{
    const WlTripsProblem *problem = answer->problem;
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    GString *work = g_string_new(NULL);
    for (guint first = 0; first < problem->n_components; first++) {
        const char *action = get_action_name(answer, break_index, first);
        if (action == NULL || !g_hash_table_add(listed, (gpointer)action))
            continue;
        const char *names[WL_TRIPS_MAX_COMPONENTS + 1] = {NULL};
        for (guint c = first, count = 0; c < problem->n_components; c++)
            if (g_strcmp0(action, get_action_name(answer, break_index, c)) == 0)
                names[count++] = problem->components[c].name;
        g_autofree char *list = wl_format_list(names);
        if (work->len > 0)
            g_string_append(work, "; ");
        /* Translators: an action, then the components that get it. */
        g_string_append_printf(work, C_("work", "%s: %s"), action, list);
    }
    return g_string_free(work, work->len == 0);
}
