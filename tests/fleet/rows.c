#include "fleet/rows.h"

static const char kind_letters[WL_N_KINDS + 1] = "FPORNXS";

static double parse_number(const char *text)
{
    return g_str_equal(text, "-") ? NAN : g_ascii_strtod(text, NULL);
}

static WlName parse_name(WlNames *names, const char *text)
{
    return g_str_equal(text, "-") ? WL_NO_NAME : wl_names_add(names, text);
}

static void parse_extra(WlRecords *records, WlRecord *row, const char *word)
{
    const char *value = strchr(word, '=') + 1;
    if (g_str_has_prefix(word, "cost="))
        row->cost = parse_number(value);
    else if (g_str_has_prefix(word, "hours="))
        row->hours = parse_number(value);
    else if (g_str_has_prefix(word, "age="))
        row->age = parse_number(value);
    else if (g_str_has_prefix(word, "entry="))
        row->entry = parse_number(value);
    else if (g_str_has_prefix(word, "count="))
        row->count = (guint32)parse_number(value);
    else if (g_str_has_prefix(word, "group="))
        row->group = parse_name(records->groups, value);
    else if (g_str_has_prefix(word, "confirmed="))
        row->confirmed =
            g_str_equal(value, "meter") ? WL_CONFIRMED_NEW_METER : WL_CONFIRMED_READING;
    else if (g_str_has_prefix(word, "notes="))
        row->notes = value;
    else
        g_assert_not_reached();
}

WlRecords *rows_parse(WlUnit unit, const char *text)
{
    WlRecords *records = wl_records_new(unit);
    g_auto(GStrv) lines = g_strsplit(text, ";", -1);
    for (guint index = 0; lines[index] != NULL; index++) {
        g_auto(GStrv) words = g_strsplit(g_strstrip(lines[index]), " ", -1);
        g_assert_cmpuint(g_strv_length(words), >=, 5);
        WlRecord row = wl_record_blank();
        const double day = parse_number(words[1]);
        row.line = index + 2;
        row.vehicle = parse_name(records->vehicles, words[0]);
        row.date = isnan(day) ? 0 : (guint32)(ROWS_DAY_ZERO + day);
        row.odometer = parse_number(words[2]);
        row.component = parse_name(records->components, words[3]);
        row.kind = (WlKind)(strchr(kind_letters, words[4][0]) - kind_letters);
        for (char **word = words + 5; *word != NULL; word++)
            parse_extra(records, &row, *word);
        wl_records_add(records, &row);
    }
    return records;
}

char *rows_describe_lives(const WlComponentLives *lives)
{
    GString *text = g_string_new(NULL);
    for (guint index = 0; index < lives->spans->len; index++) {
        const WlSpan *span = &g_array_index(lives->spans, WlSpan, index);
        g_string_append_printf(text, "%c%.0f ", kind_letters[span->ending], span->age);
    }
    for (guint index = 0; index < lives->left_out->len; index++)
        g_string_append_c(text, '?');
    return g_strchomp(g_string_free(text, FALSE));
}

char *rows_describe_problems(const WlLives *lives)
{
    static const char *const words[] = {
        [WL_PROBLEM_READING_OUT_OF_LINE] = "typo",
        [WL_PROBLEM_METER_DROPPED] = "drop",
        [WL_PROBLEM_READING_INTERPOLATED] = "guess",
        [WL_PROBLEM_READING_MISSING] = "missing",
        [WL_PROBLEM_ZERO_LIFE] = "zero",
        [WL_PROBLEM_METER_JUMPED] = "jump",
    };
    GString *text = g_string_new(NULL);
    for (guint index = 0; index < lives->problems->len; index++) {
        const WlProblem *problem = &g_array_index(lives->problems, WlProblem, index);
        g_string_append_printf(text, "%s@%u ", words[problem->kind], problem->row);
    }
    return g_strchomp(g_string_free(text, FALSE));
}
