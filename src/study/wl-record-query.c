#include "study/wl-record-query.h"

#include <math.h>

#define ROWS_BETWEEN_CHECKS 4096

/* Searching and sorting work on a form of each cell's text, made once for each distinct text. */
typedef char *(*TextForm)(const char *text);

static gconstpointer get_text_id(const WlRecord *row, guint column)
{
    return column == WL_FIELD_NOTES
               ? (gconstpointer)row->notes
               : GUINT_TO_POINTER((guint)wl_record_cells_get_value(row, column));
}

static const char *get_form(GHashTable *forms, TextForm make_form, const WlRecords *records,
                            guint row, guint column)
{
    gconstpointer id = get_text_id(wl_records_get(records, row), column);
    char *form = g_hash_table_lookup(forms, id);

    if (!form) {
        g_autofree char *text = wl_record_cells_dup_text(records, row, column);

        form = make_form(text);
        g_hash_table_insert(forms, (gpointer)id, form);
    }
    return form;
}

static GHashTable *new_forms(guint column)
{
    if (column == WL_FIELD_NOTES)
        return g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    return g_hash_table_new_full(NULL, NULL, NULL, g_free);
}

typedef struct {
    char *folded;
    char *digits; /* without marks, where the word is a number; else NULL */
} Word;

static void clear_word(gpointer data)
{
    Word *word = data;

    g_free(word->folded);
    g_free(word->digits);
}

static GArray *split_words(const char *search)
{
    g_auto(GStrv) parts = g_strsplit(search, " ", -1);
    GArray *words = g_array_new(FALSE, FALSE, sizeof(Word));

    g_array_set_clear_func(words, clear_word);
    for (char **part = parts; *part; part++) {
        if (**part == '\0')
            continue;

        Word word = {wl_name_fold(*part), NULL};
        if (g_ascii_isdigit(**part) && strspn(*part, "0123456789.,") == strlen(*part)) {
            g_auto(GStrv) groups = g_strsplit_set(*part, ".,", -1);

            word.digits = g_strjoinv("", groups);
        }
        g_array_append_val(words, word);
    }
    return words;
}

/* Whether the number, as shown but without its marks, begins with these digits. */
static bool begins_with(double value, guint column, const char *digits)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    g_snprintf(text, sizeof text, "%.0f", fabs(value) * (column == WL_FIELD_COST ? 100 : 1));
    return g_str_has_prefix(text, digits);
}

static bool has_word(GHashTable *const *forms, const WlRecords *records, guint row,
                     const Word *word)
{
    for (guint column = 0; column < WL_N_FIELDS; column++) {
        double value = wl_record_cells_get_value(wl_records_get(records, row), column);

        if (isnan(value) || column == WL_FIELD_COUNT || column == WL_FIELD_HOURS)
            continue;
        if (wl_record_cells_is_text(column) || column == WL_FIELD_DATE) {
            if (strstr(get_form(forms[column], wl_name_fold, records, row, column), word->folded))
                return true;
        } else if (word->digits && begins_with(value, column, word->digits)) {
            return true;
        }
    }
    return false;
}

static GArray *find_rows(const WlRecords *records, const char *search, WlProgress *progress)
{
    g_autoptr(GArray) words = split_words(search);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    GHashTable *forms[WL_N_FIELDS];

    for (guint column = 0; column < WL_N_FIELDS; column++)
        forms[column] = new_forms(column);
    for (guint row = 0; row < records->rows->len; row++) {
        bool matches = true;

        if (row % ROWS_BETWEEN_CHECKS == 0 && wl_progress_is_cancelled(progress))
            break;
        for (guint i = 0; matches && i < words->len; i++)
            matches = has_word(forms, records, row, &g_array_index(words, Word, i));
        if (matches)
            g_array_append_val(rows, row);
    }
    for (guint column = 0; column < WL_N_FIELDS; column++)
        g_hash_table_unref(forms[column]);
    return rows;
}

typedef struct {
    double value;
    const char *text; /* compared in place of the value, unless NULL */
    guint row;
} SortKey;

/* Puts "Bus 9" before "Bus 10". */
static char *make_collation_key(const char *text)
{
    g_autofree char *folded = g_utf8_casefold(text, -1);

    return g_utf8_collate_key_for_filename(folded, -1);
}

static int compare_keys(gconstpointer first_key, gconstpointer second_key, gpointer descending)
{
    const SortKey *first = first_key, *second = second_key;

    if (isnan(first->value) || isnan(second->value))
        return !!isnan(first->value) - !!isnan(second->value);

    int order = first->text ? strcmp(first->text, second->text)
                            : (first->value > second->value) - (first->value < second->value);
    return *(bool *)descending ? -order : order;
}

static void sort_rows(GArray *rows, const WlRecords *records, guint column, bool descending)
{
    g_autoptr(GHashTable) forms = new_forms(column);
    g_autoptr(GArray) keys = g_array_sized_new(FALSE, FALSE, sizeof(SortKey), rows->len);

    for (guint i = 0; i < rows->len; i++) {
        guint row = g_array_index(rows, guint, i);
        SortKey key = {wl_record_cells_get_value(wl_records_get(records, row), column), NULL, row};

        if (column == WL_COLUMN_LINE)
            key.value = row;
        else if (wl_record_cells_is_text(column) && !isnan(key.value))
            key.text = get_form(forms, make_collation_key, records, row, column);
        g_array_append_val(keys, key);
    }
    g_array_sort_with_data(keys, compare_keys, &descending);
    for (guint i = 0; i < rows->len; i++)
        g_array_index(rows, guint, i) = g_array_index(keys, SortKey, i).row;
}

GArray *wl_record_query_run(const WlRecords *records, const char *search, guint column,
                            bool descending, WlProgress *progress, GError **error)
{
    g_autoptr(GArray) rows = find_rows(records, search, progress);

    if (!wl_progress_check(progress, error))
        return NULL;
    if (column != WL_COLUMN_LINE || descending)
        sort_rows(rows, records, column, descending);
    return g_steal_pointer(&rows);
}
