/* Numbers, money, dates and lists as people read them, by the locale. Results are owned.
 * A number that is not finite shows as a dash. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The locale's choice or, in the C locale, the language's. */
bool wl_format_has_decimal_comma(void);
/* "12,345.68". A locale with no thousands mark, such as C, gets commas. */
char *wl_format_number(double value, int decimals);
/* Rounded to `digits` significant digits: "0.120", "12,300". */
char *wl_format_significant(double value, int digits);
/* "11.2%" from 0.112; whole percents from 20% up. */
char *wl_format_percent(double fraction);
/* "R$ 7.40", or "$1,235" from 1,000 up. `currency` is an ISO code, a symbol, "" or NULL. */
char *wl_format_money(double value, const char *currency);
/* To the cent at any size, for amounts that were recorded. */
char *wl_format_money_exact(double value, const char *currency);
/* Money to `digits` significant digits, for rates and estimates: "$0.120", "$14,000". */
char *wl_format_money_significant(double value, const char *currency, int digits);
/* A GDate Julian day; "" for 0. */
char *wl_format_date(guint32 day);
/* The order of a date that is typed in digits alone. */
bool wl_format_is_month_first(void);
/* Whether the language and the formats are those of the C locale. */
bool wl_format_is_plain(void);
/* "a, b and c", from a NULL-terminated list. */
char *wl_format_list(const char *const *items);
