#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#define NO_VALUE "–"
#define NO_BREAK_SPACE "\u00a0"

enum {
    MOST_DECIMALS = 15,
};

bool wl_format_has_decimal_comma(void)
{
    if (g_str_equal(nl_langinfo(RADIXCHAR), ","))
        return true;
    /* Translators: "." or ",", for when the computer's locale is C, which has no conventions. */
    return *nl_langinfo(THOUSEP) == '\0' && g_str_equal(C_("decimal mark", "."), ",");
}

static const char *get_thousands_mark(void)
{
    const char *mark = nl_langinfo(THOUSEP);
    if (*mark != '\0' && g_utf8_validate(mark, -1, NULL))
        return mark;
    return wl_format_has_decimal_comma() ? "." : ",";
}

char *wl_format_number(double value, int decimals)
{
    if (!isfinite(value))
        return g_strdup(NO_VALUE);

    g_autofree char *digits =
        g_strdup_printf("%.*f", CLAMP(decimals, 0, MOST_DECIMALS), fabs(value));
    const size_t whole = strspn(digits, "0123456789");
    const bool negative = value < 0 && strpbrk(digits, "123456789") != NULL;
    GString *text = g_string_new(negative ? "-" : "");
    for (size_t i = 0; i < whole; i++) {
        if (i > 0 && (whole - i) % 3 == 0)
            g_string_append(text, get_thousands_mark());
        g_string_append_c(text, digits[i]);
    }
    const char *fraction = strpbrk(digits + whole, "0123456789");
    if (fraction != NULL)
        g_string_append_printf(text, "%c%s", wl_format_has_decimal_comma() ? ',' : '.', fraction);
    return g_string_free(text, FALSE);
}

static int count_decimals(double value, int digits)
{
    return digits - 1 - (int)floor(log10(fabs(value)));
}

char *wl_format_significant(double value, int digits)
{
    if (!isnormal(value))
        return wl_format_number(value, 0);
    const double step = pow(10, -count_decimals(value, digits));
    const double rounded = round(value / step) * step;
    if (!isnormal(rounded))
        return wl_format_number(value, 0);
    return wl_format_number(rounded, count_decimals(rounded * (1 + 1e-12), digits));
}

char *wl_format_percent(double fraction)
{
    if (!isfinite(fraction))
        return g_strdup(NO_VALUE);
    const bool whole = fabs(fraction) >= 0.2 || fraction == 0;
    g_autofree char *number = wl_format_number(100 * fraction, whole ? 0 : 1);
    return g_strconcat(number, "%", NULL);
}

static const char *get_currency_symbol(const char *currency)
{
    static const char *const symbols[][2] = {
        {"USD", "$"}, {"BRL", "R$"}, {"EUR", "€"}, {"GBP", "£"}, {"INR", "₹"}, {"JPY", "¥"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++)
        if (g_ascii_strcasecmp(currency, symbols[i][0]) == 0)
            return symbols[i][1];
    return currency;
}

static char *add_currency(const char *number, const char *currency)
{
    if (currency == NULL || *currency == '\0' || g_str_equal(number, NO_VALUE))
        return g_strdup(number);
    const char *symbol = get_currency_symbol(currency);
    const char *gap = g_utf8_strlen(symbol, -1) > 1 ? NO_BREAK_SPACE : "";
    const bool negative = *number == '-';
    return g_strconcat(negative ? "-" : "", symbol, gap, negative ? number + 1 : number, NULL);
}

char *wl_format_money(double value, const char *currency)
{
    g_autofree char *number = wl_format_number(value, fabs(value) >= 1000 ? 0 : 2);
    return add_currency(number, currency);
}

char *wl_format_money_exact(double value, const char *currency)
{
    g_autofree char *number = wl_format_number(value, 2);
    return add_currency(number, currency);
}

char *wl_format_money_significant(double value, const char *currency, int digits)
{
    /* Money is never written with one decimal. */
    const bool one_decimal = isnormal(value) && count_decimals(value, digits) == 1;
    g_autofree char *number =
        one_decimal ? wl_format_number(value, 2) : wl_format_significant(value, digits);
    return add_currency(number, currency);
}

static const char *get_date_format(void)
{
    /* Translators: a date, as in "9 Sep 2011". xgettext:no-c-format */
    return _("%-d %b %Y");
}

bool wl_format_is_month_first(void)
{
    /* A date must read back as it was shown, whatever the locale says. */
    const char *format = strchr(get_date_format(), 'm') ? get_date_format() : nl_langinfo(D_FMT);
    const char *month = strchr(format, 'm'), *day = strpbrk(format, "de");
    return month != NULL && day != NULL && month < day;
}

char *wl_format_date(guint32 day)
{
    if (!g_date_valid_julian(day))
        return g_strdup("");
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, day);
    g_autoptr(GDateTime) time = g_date_time_new_utc(g_date_get_year(&date), g_date_get_month(&date),
                                                    g_date_get_day(&date), 0, 0, 0);
    return time != NULL ? g_date_time_format(time, get_date_format()) : g_strdup("");
}

bool wl_format_is_plain(void)
{
    g_autofree char *number = wl_format_number(1234.5, 1);
    g_autofree char *first_day = wl_format_date(1);
    return g_str_equal(number, "1,234.5") && g_str_equal(first_day, "1 Jan 1");
}

char *wl_format_list(const char *const *items)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; items[i] != NULL; i++) {
        if (i > 0)
            /* Translators: joins the last two items of a list. */
            g_string_append(text, items[i + 1] != NULL ? ", " : _(" and "));
        g_string_append(text, items[i]);
    }
    return g_string_free(text, FALSE);
}
