#include "import/wl-date.h"

#include "import/wl-words.h"

#define FIRST_YEAR 1901
#define LAST_YEAR 2099
#define CENTURY_PIVOT 69 /* as in POSIX: 69 is 1969, and 68 is 2068 */
#define MAX_PARTS 3
#define MAX_WORD 16
#define SERIAL_ORIGIN 693594 /* 30 December 1899, from which spreadsheets count */
#define EVE_OF_FIRST_YEAR (SERIAL_ORIGIN + 366)
#define LAST_SERIAL 73050

static const char *const months[] = {
    "jan|january|janeiro|ene|enero",
    "feb|february|fev|fevereiro|febrero",
    "mar|march|março|marÇo|marco|marzo",
    "apr|april|abr|abril",
    "may|mai|maio|mayo",
    "jun|june|junho|junio",
    "jul|july|julho|julio",
    "aug|august|ago|agosto",
    "sep|sept|september|set|setembro|septiembre|setiembre",
    "oct|october|out|outubro|octubre",
    "nov|november|novembro|noviembre",
    "dec|december|dez|dezembro|dic|diciembre",
};

static const char fillers[] =
    "t|de|del|of|at|às|st|nd|rd|th|º|°|mon|monday|tue|tues|tuesday|wed|wednesday|thu|thur|thurs|"
    "thursday|fri|friday|sat|saturday|sun|sunday|seg|segunda|ter|terça|qua|quarta|qui|quinta|sex|"
    "sexta|feira|sáb|sábado|dom|domingo|lun|lunes|martes|mié|miércoles|jue|jueves|vie|viernes";

/* A date's numbers in their order, and the month if it is named. */
typedef struct {
    guint values[MAX_PARTS];
    guint digits[MAX_PARTS];
    guint count;
    guint month;
} Parts;

static bool is_in_word(char character)
{
    return g_ascii_isalpha(character) || (guchar)character >= 0x80;
}

static bool add_word(Parts *parts, const char *start, gsize length)
{
    if (length >= MAX_WORD)
        return false;
    char word[MAX_WORD] = "";
    memcpy(word, start, length);
    if (wl_words_has("t|\u00a0|\u202f", word))
        return true;
    for (guint index = 0; index < G_N_ELEMENTS(months); index++) {
        if (wl_words_has(months[index], word)) {
            const bool is_first = parts->month == 0;
            parts->month = index + 1;
            return is_first;
        }
    }
    return wl_words_has(fillers, word);
}

/* Passes a time of day with its AM or PM and its zone. Only a year may follow, as in C's ctime. */
static const char *skip_time(const char *at, const Parts *parts)
{
    at += strspn(at, "0123456789:.hH");
    if (parts->count + (parts->month != 0) >= MAX_PARTS)
        return strchr(at, '/') == NULL ? at + strlen(at) : at;
    while (*at == ' ' || g_ascii_isupper(*at))
        at++;
    return at;
}

static bool scan_parts(const char *at, Parts *parts)
{
    while (*at != '\0') {
        const char *start = at;
        if (g_ascii_isdigit(*at)) {
            guint value = 0;
            for (; g_ascii_isdigit(*at); at++)
                value = at - start < 8 ? value * 10 + (*at - '0') : value;
            const bool is_full = parts->count == MAX_PARTS || parts->digits[0] == 8;
            const bool is_compact_time = is_full && at - start == 6;
            if (*at == ':' || *at == 'h' || is_compact_time) {
                at = skip_time(at, parts);
                continue;
            }
            if (is_full)
                return false;
            parts->values[parts->count] = value;
            parts->digits[parts->count++] = at - start;
        } else if (is_in_word(*at)) {
            while (is_in_word(*at))
                at++;
            if (!add_word(parts, start, at - start))
                return false;
        } else if (*at == '-' || *at == '/' || strchr("., '", *at) != NULL) {
            at++;
        } else {
            return false;
        }
    }
    return true;
}

static guint get_year(const Parts *parts, guint index)
{
    const guint value = parts->values[index];
    if (parts->digits[index] == 2)
        return value + (value >= CENTURY_PIVOT ? 1900 : 2000);
    return parts->digits[index] == 4 ? value : 0;
}

static guint32 make_day(guint year, guint month, guint day)
{
    /* GDate takes several times as long, and within these years every fourth is a leap year. */
    static const guint starts[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1)
        return 0;
    const guint leap = year % 4 == 0;
    if (day > starts[month] - starts[month - 1] + (month == 2 ? leap : 0))
        return 0;
    const guint years = year - FIRST_YEAR;
    return EVE_OF_FIRST_YEAR + years * 365 + years / 4 + starts[month - 1] +
           (month > 2 ? leap : 0) + day;
}

/* The forms that read one way only. */
static guint32 read_plain(const Parts *parts, const char *cell)
{
    const guint *values = parts->values;
    const bool year_leads = parts->digits[0] == 4;
    if (parts->month != 0 && parts->count == 2)
        return make_day(get_year(parts, year_leads ? 0 : 1), parts->month, values[year_leads]);
    if (parts->month != 0 && parts->count == 1) {
        /* "May-23" is a spreadsheet's month, but "May 23" and "23-May" are days with no year. */
        const bool has_year = year_leads || (is_in_word(*cell) && strpbrk(cell, "-/") != NULL);
        return has_year ? make_day(get_year(parts, 0), parts->month, 1) : 0;
    }
    if (parts->month != 0)
        return 0;
    if (parts->count == 3)
        return make_day(get_year(parts, 0), values[1], values[2]);
    if (parts->count == 2 && (year_leads || parts->digits[1] == 4))
        return make_day(values[!year_leads], values[year_leads], 1);
    if (parts->count == 1 && (parts->digits[0] == 8 || parts->digits[0] == 14))
        return make_day(values[0] / 10000, values[0] / 100 % 100, values[0] % 100);
    return 0;
}

static guint32 read_serial(const char *cell)
{
    const char *rest = cell;
    while (g_ascii_isdigit(*rest))
        rest++;
    if (rest - cell != 5 || *cell == '0')
        return 0;
    if (*rest == '.' || *rest == ',')
        rest += 1 + strspn(rest + 1, "0123456789");
    const guint64 serial = g_ascii_strtoull(cell, NULL, 10);
    return *rest == '\0' && serial <= LAST_SERIAL ? SERIAL_ORIGIN + serial : 0;
}

bool wl_date_is_placeholder(const char *cell)
{
    Parts parts = {0};
    if (!scan_parts(cell, &parts) || parts.count == 0 || parts.month != 0)
        return false;
    const guint *values = parts.values;
    const guint year = MAX(values[0], values[2]);
    const guint sum = values[0] + values[1] + values[2];
    return sum == 0 || year == 9999 || year == 99991231 ||
           (year == 1899 && sum >= year + 12 + 30) ||
           ((year == 1900 || year == 1753) && sum <= year + 2);
}

bool wl_date_scan(const char *cell, WlDate *date)
{
    const guint32 serial = read_serial(cell);
    *date = (WlDate){serial, serial};
    Parts parts = {0};
    if (serial != 0 || !scan_parts(cell, &parts))
        return serial != 0;

    const guint *values = parts.values;
    if (parts.month == 0 && parts.count == 3 && parts.digits[0] <= 2) {
        date->day_first = make_day(get_year(&parts, 2), values[1], values[0]);
        date->month_first = make_day(get_year(&parts, 2), values[0], values[1]);
        date->short_year_first = make_day(get_year(&parts, 0), values[1], values[2]);
    } else {
        date->day_first = date->month_first = read_plain(&parts, cell);
    }
    return date->day_first != 0 || date->month_first != 0;
}
