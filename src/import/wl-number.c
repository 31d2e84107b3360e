#include "import/wl-number.h"

#include "import/wl-words.h"

#include <math.h>

#define MAX_BODY 64
#define MAX_AFFIX 16
#define EXACT_DIGITS 15

/* What surrounds the digits. */
typedef struct {
    guint minus;
    guint opened;
    guint closed;
} Signs;

static bool is_minus(gunichar character)
{
    return character == '-' || character == 0x2212 || character == 0x2013;
}

static bool is_gap(gunichar character)
{
    return g_unichar_isspace(character) || character == '\'' || character == 0x2019;
}

static bool starts_body(const char *at)
{
    return g_ascii_isdigit(*at) || ((*at == '.' || *at == ',') && g_ascii_isdigit(at[1]));
}

static bool is_in_affix(const char *at)
{
    const gunichar character = g_utf8_get_char(at);
    return *at != '\0' && !g_ascii_isdigit(*at) && strchr("()+.,", *at) == NULL &&
           !is_minus(character) && !is_gap(character);
}

/* Reads signs, a unit and a currency up to the next digits or the end. NULL for anything else. */
static const char *scan_affixes(const char *at, Signs *signs, WlNumber *number)
{
    while (*at != '\0' && !starts_body(at)) {
        if (!is_in_affix(at)) {
            if (*at == '.' || *at == ',')
                return NULL;
            signs->minus += is_minus(g_utf8_get_char(at));
            signs->opened += *at == '(';
            signs->closed += *at == ')';
            at = g_utf8_next_char(at);
            continue;
        }
        const char *start = at;
        while (is_in_affix(at))
            at = g_utf8_next_char(at);
        char word[MAX_AFFIX] = "";
        if (at - start >= MAX_AFFIX || number->measure != NULL || number->currency != NULL)
            return NULL;
        memcpy(word, start, at - start);
        number->measure = g_ascii_isalpha(*word) ? wl_measure_find(word) : NULL;
        number->currency = number->measure == NULL ? wl_measure_find_currency(word) : NULL;
        if (number->measure == NULL && number->currency == NULL)
            return NULL;
        at += *at == '.' && g_ascii_isalpha(at[-1]);
    }
    return at;
}

/* Copies digits, marks and any exponent, with a plain space for each gap between digits. */
static const char *scan_body(const char *at, char *body)
{
    gsize length = 0;
    while (*at != '\0' && length < MAX_BODY - 3) {
        if (g_ascii_isdigit(*at) || *at == '.' || *at == ',') {
            body[length++] = *at++;
        } else if ((*at == 'e' || *at == 'E') &&
                   g_ascii_isdigit(at[1 + (at[1] == '-' || at[1] == '+')])) {
            body[length++] = 'e';
            body[length++] = at[1];
            at += 2;
        } else if (is_gap(g_utf8_get_char(at)) && g_ascii_isdigit(*g_utf8_next_char(at))) {
            body[length++] = ' ';
            at = g_utf8_next_char(at);
        } else {
            break;
        }
    }
    body[length] = '\0';
    return at;
}

/* Plain digits with perhaps a point and an exponent. */
static double evaluate(const char *plain)
{
    /* Few digits over a power of ten are both exact, so their quotient is correctly rounded. */
    double digits = 0;
    double divisor = 1;
    bool in_fraction = false;
    for (const char *at = plain; *at != '\0'; at++) {
        if (*at == '.' && !in_fraction) {
            in_fraction = true;
        } else if (g_ascii_isdigit(*at) && at - plain < EXACT_DIGITS) {
            digits = digits * 10 + (*at - '0');
            divisor *= in_fraction ? 10 : 1;
        } else {
            char *end = NULL;
            const double value = g_ascii_strtod(plain, &end);
            return *end == '\0' && isfinite(value) ? value : NAN;
        }
    }
    return digits / divisor;
}

/* The whole part is bare, or in groups of three (in India, of two before the last) by one mark. */
static double read_body(const char *body, char decimal)
{
    char plain[MAX_BODY];
    gsize length = 0;
    char group_mark = '\0';
    guint run = 0;
    guint middle_run = 0;
    const char *at = body;
    for (; *at != '\0' && *at != decimal && *at != 'e'; at++) {
        if (g_ascii_isdigit(*at)) {
            plain[length++] = *at;
            run++;
            continue;
        }
        if (group_mark == '\0') {
            if (run < 1 || run > 3 || *body == '0')
                return NAN;
        } else {
            const bool fits = run == 3 || (run == 2 && *at == ',');
            if (*at != group_mark || !fits || (middle_run != 0 && run != middle_run))
                return NAN;
            middle_run = run;
        }
        group_mark = *at;
        run = 0;
    }
    if (group_mark != '\0' && (run != 3 || *at == 'e'))
        return NAN;
    for (; *at != '\0'; at++) {
        if (*at != decimal && (*at == '.' || *at == ',' || *at == ' '))
            return NAN;
        plain[length++] = *at == decimal ? '.' : *at;
    }
    plain[length] = '\0';
    return evaluate(plain);
}

static bool scan_sixtieths(const char **at, double *value)
{
    const char *digits = *at;
    if (!g_ascii_isdigit(digits[0]) || digits[0] > '5' || !g_ascii_isdigit(digits[1]))
        return false;
    *value = (digits[0] - '0') * 10 + (digits[1] - '0');
    *at += 2;
    return true;
}

static bool scan_duration(const char *cell, WlNumber *number)
{
    const char *at = cell + strspn(cell, "0123456789");
    if (at == cell || *at == '\0' || strchr(":hH", *at) == NULL)
        return false;
    at += 1 + strspn(at + 1, " ");
    double minutes = 0;
    double seconds = 0;
    if (!scan_sixtieths(&at, &minutes))
        return false;
    if (*at == ':') {
        at++;
        if (!scan_sixtieths(&at, &seconds))
            return false;
    }
    const double hours = (double)g_ascii_strtoull(cell, NULL, 10) + minutes / 60 + seconds / 3600;
    *number = (WlNumber){hours, hours, wl_measure_get(WL_UNIT_HOURS)};
    return wl_words_has("|h|hr|hrs|m|min", at + strspn(at, " "));
}

/* Most cells are a few digits, perhaps with a mark that cannot part thousands. */
static bool scan_simple(const char *cell, WlNumber *number)
{
    guint64 digits = 0;
    guint64 divisor = 1;
    char mark = '\0';
    for (const char *at = cell; *at != '\0'; at++) {
        if (*at >= '0' && *at <= '9' && at - cell < EXACT_DIGITS) {
            digits = digits * 10 + (*at - '0');
            divisor *= mark != '\0' ? 10 : 1;
        } else if ((*at == '.' || *at == ',') && mark == '\0' && g_ascii_isdigit(at[1])) {
            mark = *at;
        } else {
            return false;
        }
    }
    const double value = (double)digits / (double)divisor;
    *number = (WlNumber){mark == ',' ? NAN : value, mark == '.' ? NAN : value};
    return *cell != '\0' && divisor != 1000;
}

bool wl_number_scan(const char *cell, WlNumber *number)
{
    if (scan_simple(cell, number) || scan_duration(cell, number))
        return true;

    *number = (WlNumber){NAN, NAN};
    Signs signs = {0};
    char body[MAX_BODY];
    const char *at = scan_affixes(cell, &signs, number);
    if (at == NULL || *at == '\0' || signs.closed > 0)
        return false;
    at = scan_body(at, body);
    if (strchr(at, '+') != NULL)
        return false;
    /* "120,-" is a round sum, not a negative one. */
    at += *at == '-' && (at[-1] == ',' || at[-1] == '.');
    at = scan_affixes(at, &signs, number);
    if (at == NULL || *at != '\0' || signs.opened != signs.closed || signs.minus + signs.opened > 1)
        return false;

    const double sign = signs.minus + signs.opened > 0 ? -1 : 1;
    /* Adding zero turns -0 into 0. */
    number->with_point = sign * read_body(body, '.') + 0.0;
    number->with_comma = sign * read_body(body, ',') + 0.0;
    return !isnan(number->with_point) || !isnan(number->with_comma);
}
