#include "import/wl-measure.h"

#include "import/wl-words.h"

static const struct {
    WlMeasure measure;
    const char *words;
} measures[] = {
    [WL_UNIT_KM] = {{WL_UNIT_KM, 1},
                    "km|kms|kilometer|kilometers|kilometre|kilometres|quilometros|kilometros"},
    [WL_UNIT_MILES] = {{WL_UNIT_MILES, 1}, "mi|mile|miles|milhas|millas"},
    [WL_UNIT_HOURS] = {{WL_UNIT_HOURS, 1}, "h|hr|hrs|hs|hour|hours|hora|horas"},
    [WL_UNIT_DAYS] = {{WL_UNIT_DAYS, 1}, "d|day|days|dias|días"},
    {{WL_UNIT_HOURS, 1.0 / 60}, "min|mins|minutes|minutos"},
    {{WL_UNIT_DAYS, 7}, "weeks|semanas"},
    {{WL_UNIT_DAYS, 365.25 / 12}, "months|meses"},
    {{WL_UNIT_DAYS, 365.25}, "years|yrs|anos|años"},
};

/* The spellings that can stand for each currency. */
static const char *const currencies[] = {
    "USD|$|US$|U$|U$S|dollars",
    "BRL|R$|$|reais",
    "EUR|€|euro|euros",
    "GBP|£",
    "CAD|$|C$|CA$",
    "AUD|$|A$|AU$",
    "NZD|$|NZ$",
    "MXN|$|MX$|pesos",
    "ARS|$|AR$|pesos",
    "CLP|$|pesos",
    "COP|$|pesos",
    "UYU|$|$U|pesos",
    "PEN|S/",
    "PYG|₲",
    "BOB|Bs",
    "CRC|₡",
    "CHF|Fr",
    "SEK|kr",
    "NOK|kr",
    "DKK|kr",
    "PLN|zł",
    "CZK|Kč",
    "INR|₹|Rs",
    "JPY|¥",
    "CNY|¥",
    "KRW|₩",
    "ZAR",
    "AOA|Kz",
    "MZN",
    "SGD|$|S$",
    "HKD|$|HK$",
    "PHP|₱",
    "NGN|₦",
    "KES|KSh",
    "AED",
    "IDR|Rp",
    "MYR|RM",
    "THB|฿",
    "ILS|₪",
};

const WlMeasure *wl_measure_find(const char *word)
{
    for (gsize index = 0; index < G_N_ELEMENTS(measures); index++) {
        if (wl_words_has(measures[index].words, word))
            return &measures[index].measure;
    }
    return NULL;
}

const WlMeasure *wl_measure_get(WlUnit unit)
{
    return &measures[unit].measure;
}

const char *wl_measure_find_currency(const char *word)
{
    for (gsize index = 0; index < G_N_ELEMENTS(currencies); index++) {
        const int place = wl_words_find(currencies[index], word);
        if (place < 0)
            continue;
        if (place > 0 && strlen(word) < strlen("euro"))
            return g_intern_string(word);
        char code[sizeof "USD"];
        g_strlcpy(code, currencies[index], sizeof code);
        return g_intern_string(wl_words_has("pesos|dollars", word) ? "$" : code);
    }
    const bool is_symbol = *word != '\0' && *g_utf8_next_char(word) == '\0' &&
                           g_unichar_type(g_utf8_get_char(word)) == G_UNICODE_CURRENCY_SYMBOL;
    return is_symbol ? g_intern_string(word) : NULL;
}

bool wl_measure_is_same_currency(const char *first, const char *second)
{
    if (g_ascii_strcasecmp(first, second) == 0)
        return true;
    for (gsize index = 0; index < G_N_ELEMENTS(currencies); index++) {
        if (wl_words_has(currencies[index], first) && wl_words_has(currencies[index], second))
            return true;
    }
    return false;
}
