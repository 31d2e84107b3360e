#include "cli/wl-arguments.h"

#include "base/wl-error.h"
#include "study/wl-due.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    MOST_NAMES_LISTED = 30,
};

static void free_value(gpointer data)
{
    WlValue *value = data;
    g_free(value->name);
    g_free(value->text);
    g_free(value);
}

/* Each check gives NULL, or the remedy. */
static char *check_number(WlValue *value, bool positive)
{
    char *end = NULL;
    value->number = g_ascii_strtod(value->text, &end);
    if (end == value->text || strspn(value->text, "0123456789.eE+-") != strlen(value->text) ||
        *end != '\0' || !isfinite(value->number))
        return g_strdup(_("Write a plain number, such as 12000 or 7.5, with no thousands mark."));
    if (positive && value->number <= 0)
        return g_strdup(_("Give a number above zero."));
    return value->number < 0 ? g_strdup(_("Give a number, zero or more.")) : NULL;
}

static char *check_choice(WlValue *value, const char *placeholder)
{
    g_auto(GStrv) choices = g_strsplit(placeholder, "|", -1);
    for (char *letter = value->text; *letter != '\0'; letter++)
        *letter = g_ascii_tolower(*letter);
    if (g_strv_contains((const char *const *)choices, value->text))
        return NULL;
    g_autofree char *list = g_strjoinv(", ", choices);
    return g_strdup_printf(_("Use one of: %s."), list);
}

static char *check_date(WlValue *value)
{
    if (g_str_equal(value->text, "today")) {
        value->whole = wl_due_get_today();
        return NULL;
    }
    g_autofree char *noon = g_strconcat(value->text, "T12:00:00Z", NULL);
    g_autoptr(GDateTime) time = g_pattern_match_simple("???\?-?\?-??", value->text)
                                    ? g_date_time_new_from_iso8601(noon, NULL)
                                    : NULL;
    if (time == NULL)
        return g_strdup(_("Write a date as year, month and day, such as 2026-03-31, or “today”."));
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, g_date_time_get_day_of_month(time), g_date_time_get_month(time),
                   g_date_time_get_year(time));
    value->whole = g_date_get_julian(&date);
    return NULL;
}

static char *check_named(WlValue *value, const WlOptionInfo *info)
{
    char *sign =
        info->type == WL_VALUE_NAMED_TEXT ? strchr(value->text, '=') : strrchr(value->text, '=');
    if (sign == NULL)
        return g_strdup_printf(_("Write it as %s."), info->placeholder);
    *sign = '\0';
    value->name = g_strstrip(value->text);
    value->text = g_strstrip(g_strdup(sign + 1));
    return info->type == WL_VALUE_NAMED_NUMBER ? check_number(value, false) : NULL;
}

static char *check_value(WlValue *value, const WlOptionInfo *info)
{
    switch (info->type) {
    case WL_VALUE_NONE:
        return NULL;
    case WL_VALUE_TEXT:
    case WL_VALUE_PATH:
        return *value->text == '\0' ? g_strdup(_("Give it a value.")) : NULL;
    case WL_VALUE_CHOICE:
        return check_choice(value, info->placeholder);
    case WL_VALUE_WHOLE:
        return g_ascii_string_to_unsigned(value->text, 10, 0, G_MAXUINT64, &value->whole, NULL)
                   ? NULL
                   : g_strdup(_("Give a whole number, zero or more."));
    case WL_VALUE_DATE:
        return check_date(value);
    case WL_VALUE_NUMBER:
    case WL_VALUE_POSITIVE:
        return check_number(value, info->type == WL_VALUE_POSITIVE);
    default:
        return check_named(value, info);
    }
}

static bool add_value(WlArguments *self, WlOption option, const char *typed, GError **error)
{
    const WlOptionInfo *info = wl_option_get_info(option);
    WlValue *value = g_new0(WlValue, 1);
    g_ptr_array_add(self->values[option], value);
    /* UTF-8 is taken as such in any locale, since scripts often run in C. */
    value->text = info->type == WL_VALUE_PATH || g_utf8_validate(typed, -1, NULL)
                      ? g_strdup(typed)
                      : g_locale_to_utf8(typed, -1, NULL, NULL, NULL);
    g_autofree char *remedy =
        value->text != NULL ? check_value(value, info) : g_strdup(_("Write it in UTF-8."));
    if (remedy != NULL)
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE, _("--%s cannot be “%s”. %s"), info->name,
                    typed, remedy);
    return remedy == NULL;
}

static bool split_words(char **words, const GOptionEntry *entries, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    g_auto(GStrv) copy = g_strdupv(words);
    g_autoptr(GError) cause = NULL;
    if (g_option_context_parse_strv(context, &copy, &cause))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_USAGE, "%s.", cause->message);
    return false;
}

WlArguments *wl_arguments_parse(char **words, WlOptionGroups groups, GError **error)
{
    g_autoptr(WlArguments) self = g_new0(WlArguments, 1);
    gboolean flags[WL_N_OPTIONS] = {FALSE};
    GStrv typed[WL_N_OPTIONS] = {NULL};
    /* As file names, values arrive unconverted. */
    GOptionEntry entries[WL_N_OPTIONS + 2] = {
        {G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY, .arg_data = &self->operands},
    };
    guint n_entries = 1;
    for (WlOption option = 0; option < WL_N_OPTIONS; option++) {
        const WlOptionInfo *info = wl_option_get_info(option);
        self->values[option] = g_ptr_array_new_with_free_func(free_value);
        if ((info->group & groups) == 0)
            continue;
        const bool is_flag = info->type == WL_VALUE_NONE;
        entries[n_entries++] = (GOptionEntry){
            .long_name = info->name,
            .arg = is_flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_FILENAME_ARRAY,
            .arg_data = is_flag ? (gpointer)&flags[option] : (gpointer)&typed[option],
        };
    }
    if (!split_words(words, entries, error))
        return NULL;
    if (self->operands == NULL)
        self->operands = g_new0(char *, 1);

    bool valid = true;
    for (WlOption option = 0; option < WL_N_OPTIONS; option++) {
        if (flags[option])
            add_value(self, option, "", NULL);
        for (size_t i = 0; valid && typed[option] != NULL && typed[option][i] != NULL; i++)
            valid = add_value(self, option, typed[option][i], error);
        g_strfreev(typed[option]);
    }
    return valid ? g_steal_pointer(&self) : NULL;
}

void wl_arguments_free(WlArguments *self)
{
    g_strfreev(self->operands);
    for (WlOption option = 0; option < WL_N_OPTIONS; option++)
        g_ptr_array_unref(self->values[option]);
    g_free(self);
}

const WlValue *wl_arguments_get_nth(const WlArguments *self, WlOption option, guint index)
{
    const GPtrArray *values = self->values[option];
    return index < values->len ? g_ptr_array_index(values, index) : NULL;
}

void wl_arguments_drop(WlArguments *self, WlOption option)
{
    g_ptr_array_set_size(self->values[option], 0);
}

bool wl_arguments_has(const WlArguments *self, WlOption option)
{
    return self->values[option]->len > 0;
}

const WlValue *wl_arguments_get(const WlArguments *self, WlOption option)
{
    return wl_arguments_has(self, option)
               ? wl_arguments_get_nth(self, option, self->values[option]->len - 1)
               : NULL;
}

bool wl_arguments_refuse_name(WlOption option, const char *sentence, const GPtrArray *known,
                              GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(known->len, MOST_NAMES_LISTED); i++)
        g_string_append_printf(list, "%s%s", i > 0 ? ", " : "", (const char *)known->pdata[i]);
    if (known->len > MOST_NAMES_LISTED)
        g_string_append_printf(list, _(" and %u more"), known->len - MOST_NAMES_LISTED);
    g_autofree char *remedy = known->len > 0 ? g_strdup_printf(_("Use one of: %s."), list->str)
                                             : g_strdup(_("The records name none."));
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT, "--%s: %s %s", wl_option_get_info(option)->name,
                sentence, remedy);
    return false;
}
