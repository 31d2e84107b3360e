/* Reads a cell as a date both ways, day first and month first. Which way holds is for its column
 * to decide. The locale plays no part. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* GDate Julian days; 0 where the cell cannot be read that way. */
typedef struct {
    guint32 day_first;
    guint32 month_first;
    guint32 short_year_first; /* "24-03-15" as a day in 2024: taken only when stated */
} WlDate;

/* False where it reads neither day first nor month first.
 * A time is dropped; a month alone is its first day. */
bool wl_date_scan(const char *cell, WlDate *date);

/* Whether it is what a database writes for no date, such as "00.00.0000" or "9999-12-31". */
bool wl_date_is_placeholder(const char *cell);
