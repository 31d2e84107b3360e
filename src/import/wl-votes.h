/* What a column's cells say of its notation. One that reads only one way is a vote for that way. */
#pragma once

#include "import/wl-import.h"
#include "import/wl-number.h"

/* The two ways to read a cell are numbered as in WlDecimal and WlDateOrder. */
typedef enum {
    WL_WAY_UNKNOWN,
    WL_WAY_FIRST,
    WL_WAY_SECOND,
    WL_WAY_YEAR_FIRST = WL_DATE_ORDER_YEAR_FIRST,
} WlWay;
G_STATIC_ASSERT((int)WL_DECIMAL_POINT == WL_WAY_FIRST && (int)WL_DECIMAL_COMMA == WL_WAY_SECOND);
G_STATIC_ASSERT((int)WL_DATE_ORDER_DAY_FIRST == WL_WAY_FIRST &&
                (int)WL_DATE_ORDER_MONTH_FIRST == WL_WAY_SECOND);

typedef struct {
    guint32 first;
    guint32 last;
    guint count;
} WlDaySpan;

typedef struct {
    guint only_first;
    guint only_second;
    guint either; /* cells that read both ways, differently */
    guint neither;
    guint total;
    guint undated; /* cells that are no date even with the year first */
    guint dashed;
    const char *example;
    WlDaySpan year_last;
    WlDaySpan year_first;
} WlVotes;

/* False where the cell is no number. */
bool wl_votes_add_number(WlVotes *votes, const char *cell, WlNumber *number);
void wl_votes_add_date(WlVotes *votes, const char *cell);
/* The way that has `margin` times the votes of the other, and more. */
WlWay wl_way_elect(guint first, guint second, guint margin);
WlWay wl_votes_elect(const WlVotes *votes);
/* Read with the year last, "24-03-05" and "24-04-28" lie 23 years apart. The year is
 * taken to be last only where that brings the dates closer: much closer, if they have dashes. */
bool wl_votes_may_be_year_first(const WlVotes *votes);
