#include "app/planners/wl-form-value.h"

#include "app/answers/wl-typed-number.h"
#include "app/planners/wl-json-path.h"
#include "base/wl-format.h"
#include "fleet/wl-unit.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_CHARACTERS = 26,
    MOST_EXACT_DIGITS = 11,
};

static bool is_numeric(const WlFormField *field)
{
    return field->kind >= WL_EDIT_NUMBER && field->kind <= WL_EDIT_PERCENT;
}

/* A figure that someone could have typed is shown whole, cents and all; a computed one is cut. */
static char *format_size(double size)
{
    for (int decimals = 0; decimals < MOST_EXACT_DIGITS; decimals++) {
        const double digits = size * pow(10, decimals);

        if (digits < pow(10, MOST_EXACT_DIGITS) && fabs(digits - round(digits)) <= 1e-15 * digits)
            return wl_format_number(size, decimals);
    }
    return wl_typed_number_format(size);
}

static char *format_number(double value)
{
    if (!isfinite(value) || fabs(value) > 1e15 || (value != 0 && fabs(value) < 1e-15))
        return g_strdup_printf("%g", value);
    g_autofree char *size = format_size(fabs(value));
    return g_strconcat(value < 0 ? "-" : "", size, NULL);
}

char *wl_form_value_dup_text(const WlFormField *field, JsonNode *node)
{
    const char *text = wl_json_path_get_text(node, "");
    const double number = wl_json_path_get_number(node, "");

    if (text)
        return g_utf8_make_valid(text, -1);
    if (isnan(number))
        return g_strdup(node ? "?" : "");
    return format_number(field->kind == WL_EDIT_PERCENT ? 100 * number : number);
}

/* 23.71 gives 0.2371, which dividing alone would miss in the last place. */
static double to_fraction(double percent)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    return g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.15g", percent / 100), NULL);
}

JsonNode *wl_form_value_parse(const WlFormField *field, const char *text)
{
    g_autofree char *bare = g_strstrip(g_strdup(text));
    const bool negative = *bare == '-', percent = field->kind == WL_EDIT_PERCENT;
    double size;

    if (*bare == '\0')
        return NULL;
    if (!is_numeric(field))
        return wl_json_new_text(bare);
    if (percent && g_str_has_suffix(bare, "%"))
        bare[strlen(bare) - 1] = '\0';
    if (!wl_typed_number_parse(bare + negative, &size) || isnan(size))
        return wl_json_new_text(text);
    if (percent)
        size = to_fraction(size);
    return wl_json_new_number(negative && size > 0 ? -size : size);
}

static const char *get_range_refusal(const WlFormField *field, double number)
{
    if (field->kind == WL_EDIT_PERCENT)
        return number >= 0 && number <= 1 ? NULL : _("Type a percentage from 0 to 100.");
    if (field->kind == WL_EDIT_COUNT)
        return number >= 1 && number == trunc(number) ? NULL : _("Type a whole number above zero.");
    switch (field->range) {
    case WL_JSON_NOT_NEGATIVE:
        return number >= 0 ? NULL : _("Type a number, zero or more.");
    case WL_JSON_POSITIVE:
        return number > 0 ? NULL : _("Type a number above zero.");
    case WL_JSON_FRACTION:
        return number >= 0 && number <= 1 ? NULL : _("Type a number from 0 to 1.");
    case WL_JSON_ANY:
        break;
    }
    return NULL;
}

char *wl_form_value_dup_refusal(const WlFormField *field, JsonNode *node)
{
    const double number = wl_json_path_get_number(node, "");
    const char *text = wl_json_path_get_text(node, "");

    if (!node)
        return NULL;
    if (!is_numeric(field))
        return text ? NULL : g_strdup(_("This is not stored as text. Enter it again."));
    g_autoptr(JsonNode) retyped = text ? wl_form_value_parse(field, text) : NULL;
    if (!isnan(wl_json_path_get_number(retyped, "")))
        return g_strdup(_("This is not stored as a number. Type it again."));
    if (isfinite(number) || field->kind != WL_EDIT_NUMBER)
        return g_strdup(get_range_refusal(field, number));
    g_autofree char *example = wl_format_number(1234.5, 1);
    return g_strdup_printf(_("Type a number, such as %s."), example);
}

const char *wl_form_value_get_unit(const WlFormField *field, JsonNode *problem)
{
    const char *key = wl_json_path_get_text(problem, "unit");
    const char *currency = wl_json_path_get_text(problem, "currency");
    WlUnit unit;

    if (field->kind == WL_EDIT_PERCENT)
        return "%";
    if (field->measure == WL_IN_HOURS)
        return wl_unit_get_label(WL_UNIT_HOURS);
    if (field->measure == WL_IN_AGE && key && wl_unit_parse(key, &unit))
        return wl_unit_get_label(unit);
    if (field->measure == WL_IN_MONEY && currency && g_utf8_validate(currency, -1, NULL))
        return currency;
    return "";
}

char *wl_form_value_shorten(const char *text)
{
    g_autofree char *valid = g_strdelimit(g_utf8_make_valid(text, -1), "\r\n", ' ');
    const glong length = g_utf8_strlen(valid, -1), half = MOST_CHARACTERS / 2;

    if (length <= MOST_CHARACTERS)
        return g_steal_pointer(&valid);
    g_autofree char *head = g_utf8_substring(valid, 0, half);
    return g_strconcat(head, "…", g_utf8_offset_to_pointer(valid, length - half), NULL);
}
