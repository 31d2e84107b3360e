#include "import/wl-votes.h"

#include "import/wl-date.h"

#include <math.h>
#include <string.h>

#define SLACK_DAYS 3650  /* a few dates can lie this close by chance */
#define CLEAR_MAJORITY 4 /* to one: the few are then slips, not a second notation */

static void vote(WlVotes *votes, const char *cell, bool reads_first, bool reads_second, bool differ)
{
    votes->total++;
    votes->only_first += reads_first && !reads_second;
    votes->only_second += reads_second && !reads_first;
    votes->neither += !reads_first && !reads_second;
    if (reads_first && reads_second && differ ? votes->either++ == 0
                                              : votes->example == NULL && differ)
        votes->example = cell;
}

bool wl_votes_add_number(WlVotes *votes, const char *cell, WlNumber *number)
{
    if (!wl_number_scan(cell, number)) {
        vote(votes, cell, false, false, false);
        return false;
    }
    const double point = number->with_point;
    const double comma = number->with_comma;
    /* A price has no third decimal, so the mark in "$1,250" parts thousands. */
    const bool is_price = number->currency != NULL;
    vote(votes, cell, !isnan(point) && !(is_price && fabs(point) < fabs(comma)),
         !isnan(comma) && !(is_price && fabs(comma) < fabs(point)), point != comma);
    return true;
}

static void widen(WlDaySpan *span, guint32 day)
{
    if (day == 0)
        return;
    span->first = span->count++ == 0 ? day : MIN(span->first, day);
    span->last = MAX(span->last, day);
}

void wl_votes_add_date(WlVotes *votes, const char *cell)
{
    WlDate date;
    if (!wl_date_scan(cell, &date) && wl_date_is_placeholder(cell))
        return;
    votes->dashed += date.short_year_first != 0 && strchr(cell, '-') != NULL;
    votes->undated += date.day_first == 0 && date.month_first == 0 && date.short_year_first == 0;
    if (votes->example == NULL && date.short_year_first != 0)
        votes->example = cell;
    vote(votes, cell, date.day_first != 0, date.month_first != 0,
         date.day_first != date.month_first);
    widen(&votes->year_last, date.day_first != 0 ? date.day_first : date.month_first);
    widen(&votes->year_first, date.short_year_first);
}

WlWay wl_way_elect(guint first, guint second, guint margin)
{
    if (first > second && first >= margin * second)
        return WL_WAY_FIRST;
    return second > first && second >= margin * first ? WL_WAY_SECOND : WL_WAY_UNKNOWN;
}

WlWay wl_votes_elect(const WlVotes *votes)
{
    return wl_way_elect(votes->only_first, votes->only_second,
                        votes->either > 0 ? CLEAR_MAJORITY : 1);
}

bool wl_votes_may_be_year_first(const WlVotes *votes)
{
    const WlDaySpan *first = &votes->year_first;
    const WlDaySpan *last = &votes->year_last;
    if (first->count == 0 || first->count + votes->undated < votes->total)
        return false;
    const guint32 spread = first->last - first->first;
    const guint32 usual_spread = last->last - last->first;
    return last->count < first->count || spread < usual_spread ||
           (votes->dashed > 0 && spread <= 2 * usual_spread + SLACK_DAYS);
}
