#include "app/answers/wl-typed-number.h"

#include "base/wl-format.h"

#include <math.h>
#include <string.h>

#define MOST_VALUE 1e15

enum {
    DIGITS = 6,
};

bool wl_typed_number_parse(const char *text, double *value)
{
    const bool decimal_comma = wl_format_has_decimal_comma();
    const char *pattern =
        decimal_comma ? "^\\s*([0-9]*|[1-9][0-9]{0,2}([.'’\\p{Zs}][0-9]{3})+)(,[0-9]*)?\\s*$"
                      : "^\\s*([0-9]*|[1-9][0-9]{0,2}([,'’\\p{Zs}][0-9]{2,3})*[,'’\\p{Zs}][0-9]{3})"
                        "(\\.[0-9]*)?\\s*$";
    if (!g_regex_match_simple(pattern, text, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT))
        return false;

    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at++) {
        if (g_ascii_isdigit(*at))
            g_string_append_c(plain, *at);
        else if (*at == (decimal_comma ? ',' : '.'))
            g_string_append_c(plain, '.');
    }
    *value = plain->len > 0 ? g_ascii_strtod(plain->str, NULL) : NAN;
    return !g_str_equal(plain->str, ".") && !(*value > MOST_VALUE);
}

char *wl_typed_number_format(double value)
{
    if (!isfinite(value))
        return g_strdup("");
    int decimals = value != 0 ? MAX(0, DIGITS - 1 - (int)floor(log10(fabs(value)))) : 0;
    while (decimals > 0 && fmod(round(value * pow(10, decimals)), 10) == 0)
        decimals--;
    return wl_format_number(value, decimals);
}
