#include "base/wl-error.h"
#include "base/wl-format.h"
#include "plan/wl-calendar-search.h"

#include <glib/gi18n.h>
#include <math.h>

#define QUICK_BOUND_WORK 1.2e7
#define BOUND_WORK 3e7
/* Divided by the work of extending one part-schedule. */
#define QUICK_SEARCH_WORK 1e6
#define SEARCH_WORK 9e6
/* Under a rising hazard more room nearly always ends in a proof, and is seldom needed. */
#define RISING_ROOM 18

/* No schedule keeps the machine younger in any period. */
static WlCalendar *new_youngest(const WlCalendarProblem *problem)
{
    int strongest = WL_CALENDAR_NO_ACTION;
    double most = 0;
    for (guint action = 0; action < problem->n_actions; action++) {
        if (problem->actions[action].improvement > most) {
            most = problem->actions[action].improvement;
            strongest = (int)action;
        }
    }
    g_autofree int *schedule = g_new(int, problem->n_periods);
    for (guint period = 0; period < problem->n_periods; period++)
        schedule[period] = period + 1 < problem->n_periods ? strongest : WL_CALENDAR_NO_ACTION;
    return wl_calendar_new(problem, schedule);
}

/* With enough digits to tell 99.96% from 100%. */
static char *dup_reliability(double reliability)
{
    return wl_format_significant(reliability, reliability > 0.99 ? 6 : 3);
}

static void refuse_unreliable(const WlCalendarProblem *problem, const WlCalendar *youngest,
                              GError **error)
{
    const guint period = youngest->first_unreliable;
    g_autofree char *wanted = dup_reliability(problem->min_reliability);
    g_autofree char *reached = dup_reliability(youngest->periods[period - 1].reliability);
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                period == 1
                    ? _("The minimum reliability of %s cannot be met in period %u: it falls to %s "
                        "before any action can be taken. Lower the minimum, or shorten the period.")
                    : _("The minimum reliability of %s cannot be met in period %u: it falls to %s "
                        "even with the strongest action in every period. Lower the minimum, "
                        "shorten the period, or add a stronger action."),
                wanted, period, reached);
}

/* The better of the two extremes. */
static WlCalendar *new_first_calendar(const WlCalendarProblem *problem, GError **error)
{
    g_autoptr(WlCalendar) youngest = new_youngest(problem);
    if (youngest->first_unreliable > 0) {
        refuse_unreliable(problem, youngest, error);
        return NULL;
    }
    g_autoptr(WlCalendar) idle = wl_calendar_new(problem, NULL);
    const bool idle_wins = idle->first_unreliable == 0 && idle->cost <= youngest->cost;
    if (!isfinite((idle_wins ? idle : youngest)->cost)) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The expected failures are too many to count, whatever is done. "
                              "Check that the life, the age and the period are in the same unit."));
        return NULL;
    }
    return idle_wins ? g_steal_pointer(&idle) : g_steal_pointer(&youngest);
}

/* Where the hazard never rises, an action can only add failures. */
static bool is_plainly_best(const WlCalendarProblem *problem, const WlCalendar *calendar)
{
    const WlLife *life = &problem->life;
    if (calendar->cost == 0 || problem->n_actions == 0)
        return true;
    /* A lognormal's hazard always rises at first, however briefly. */
    if (life->family == WL_FAMILY_LOGNORMAL || wl_life_hazard_rises(life))
        return false;
    g_autoptr(WlCalendar) idle = wl_calendar_new(problem, NULL);
    return idle->first_unreliable == 0;
}

static double find_oldest_age(const WlCalendarProblem *problem, const WlCalendar *calendar)
{
    double oldest = 0;
    for (guint period = 0; period < problem->n_periods; period++)
        oldest = fmax(oldest, calendar->periods[period].age);
    return oldest;
}

/* Returns a cost that no schedule is under, unless `*best` itself is. */
static double run_round(const WlCalendarProblem *problem, double focus, double bound_work,
                        double search_work, WlCalendar **best, WlProgress *progress)
{
    g_autoptr(WlCalendarBound) bound = wl_calendar_bound_new(problem, focus, bound_work, progress);
    if (!bound)
        return 0;
    const double room =
        search_work / (problem->n_actions + 6) * (focus > 0 && bound->rising ? RISING_ROOM : 1);
    return fmax(bound->any[wl_calendar_bound_find_cell(bound, problem->age)],
                wl_calendar_search(problem, bound, room, best, progress));
}

/* A quick round finds a good schedule. The second looks closely at the ages that this one visits,
 * and rules out whatever cannot beat it. */
static double improve(const WlCalendarProblem *problem, double effort, WlCalendar **best,
                      WlProgress *progress)
{
    const double least = run_round(problem, 0, effort * QUICK_BOUND_WORK,
                                   effort * QUICK_SEARCH_WORK, best, progress);
    if (least >= (*best)->cost)
        return least;
    const double focus = fmax(find_oldest_age(problem, *best), problem->period);
    return fmax(least, run_round(problem, focus, effort * BOUND_WORK, effort * SEARCH_WORK, best,
                                 progress));
}

WlCalendar *wl_calendar_solve(const WlCalendarProblem *problem, double effort,
                              WlCalendarProof *proof, WlProgress *progress, GError **error)
{
    WlCalendar *best = new_first_calendar(problem, error);
    if (!best)
        return NULL;
    const double least =
        is_plainly_best(problem, best) ? best->cost : improve(problem, effort, &best, progress);
    proof->proven_optimal = least >= best->cost * (1 - WL_CALENDAR_TOLERANCE / 2);
    proof->lower_bound = proof->proven_optimal ? best->cost : least;
    proof->cancelled = !proof->proven_optimal && wl_progress_is_cancelled(progress);
    return best;
}
