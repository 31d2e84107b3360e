#include "import/wl-words.h"

#include "fleet/wl-names.h"

#define EXCERPT_LETTERS 40

static void end_word(GStrvBuilder *words, GString *word)
{
    if (word->len == 0)
        return;
    g_autofree char *folded = wl_name_fold(word->str);
    g_strv_builder_add(words, folded);
    g_string_truncate(word, 0);
}

GStrv wl_words_split(const char *text)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    g_autoptr(GString) word = g_string_new(NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    gunichar previous = 0;
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool is_letter = g_unichar_isalnum(character) || g_unichar_ismark(character);
        if (!is_letter || (g_unichar_islower(previous) && g_unichar_isupper(character)))
            end_word(words, word);
        if (is_letter)
            g_string_append_unichar(word, character);
        previous = character;
    }
    end_word(words, word);
    return g_strv_builder_end(words);
}

int wl_words_find(const char *list, const char *word)
{
    const gsize length = strlen(word);
    for (int place = 0;; place++) {
        const gsize item = strcspn(list, "|");
        if (item == length && g_ascii_strncasecmp(list, word, length) == 0)
            return place;
        if (list[item] == '\0')
            return -1;
        list += item + 1;
    }
}

bool wl_words_has(const char *list, const char *word)
{
    return wl_words_find(list, word) >= 0;
}

static bool is_padding(const char *at)
{
    if ((guchar)*at < 0x80)
        return *at <= ' ';
    const gunichar character = g_utf8_get_char(at);
    return g_unichar_isspace(character) || g_unichar_type(character) == G_UNICODE_FORMAT;
}

void wl_words_trim(const char **text, gsize *length)
{
    const char *start = *text;
    const char *end = start + *length;
    while (start < end && is_padding(start))
        start = g_utf8_next_char(start);
    while (start < end) {
        const char *last = (guchar)end[-1] < 0x80 ? end - 1 : g_utf8_prev_char(end);
        if (!is_padding(last))
            break;
        end = last;
    }
    *text = start;
    *length = end - start;
}

bool wl_words_says_empty(const char *cell)
{
    return wl_words_has("na|n/a|n.a.|n/d|null|#n/a|#n/d|\\n|-|--|–|—", cell);
}

char *wl_words_dup_excerpt(const char *cell)
{
    g_autofree char *valid = g_utf8_make_valid(cell, -1);
    const bool is_long = g_utf8_strlen(valid, -1) > EXCERPT_LETTERS;
    if (is_long)
        *g_utf8_offset_to_pointer(valid, EXCERPT_LETTERS) = '\0';
    for (char *at = valid; *at != '\0'; at++) {
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    }
    return g_strconcat(valid, is_long ? "…" : "", NULL);
}
