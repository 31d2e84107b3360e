#include "import/wl-csv-writer.h"

#include "import/wl-words.h"

#include <csv.h>
#include <math.h>

static bool needs_guard(const char *text)
{
    text += strspn(text, "'");
    return *text != '\0' && (strchr("=+-@ \t\r\n", *text) != NULL || wl_words_is_empty(text));
}

void wl_csv_append_text(GString *out, const char *text)
{
    if (text == NULL)
        return;
    g_autofree char *guarded = needs_guard(text) ? g_strconcat("'", text, NULL) : NULL;
    const char *cell = guarded != NULL ? guarded : text;
    if (strpbrk(cell, ",;|\"\t\r\n") == NULL) {
        g_string_append(out, cell);
        return;
    }
    const gsize start = out->len;
    const gsize size = csv_write(NULL, 0, cell, strlen(cell));
    g_string_set_size(out, start + size);
    csv_write(out->str + start, size, cell, strlen(cell));
}

void wl_csv_append_unguarded(GString *out, const char *cell)
{
    const gsize length = strlen(cell);
    if (g_str_has_prefix(cell, "=\"") && strchr(cell + 2, '"') == cell + length - 1)
        g_string_append_len(out, cell + 2, (gssize)length - 3);
    else
        g_string_append(out, cell + (*cell == '\'' && needs_guard(cell)));
}

void wl_csv_append_number(GString *out, double value)
{
    if (!isfinite(value))
        return;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    for (gsize index = 0; index < G_N_ELEMENTS(formats); index++) {
        g_ascii_formatd(text, sizeof text, formats[index], value + 0.0);
        if (g_ascii_strtod(text, NULL) == value)
            break;
    }
    g_string_append(out, text);
    const char *point = strchr(text, '.');
    if (point != NULL && strlen(point + 1) == 3 && fabs(value) >= 1 && fabs(value) < 1000)
        g_string_append_c(out, '0');
}

void wl_csv_append_date(GString *out, guint32 day)
{
    if (day == 0)
        return;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, day);
    g_string_append_printf(out, "%04d-%02d-%02d", g_date_get_year(&date), g_date_get_month(&date),
                           g_date_get_day(&date));
}
