#include "fleet/wl-keyword.h"

#include "fleet/wl-names.h"

#include <string.h>

static char *fold(const char *text, bool keep_stars)
{
    g_autoptr(GString) words = g_string_new(NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    bool in_word = false;
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool is_letter = g_unichar_isalnum(character) || g_unichar_ismark(character);
        if (is_letter || (in_word && keep_stars && character == '*'))
            g_string_append_unichar(words, character);
        if (in_word && !is_letter)
            g_string_append_c(words, WL_KEYWORD_GAP);
        in_word = is_letter;
    }
    if (in_word)
        g_string_append_c(words, WL_KEYWORD_GAP);
    return g_str_is_ascii(words->str) ? g_ascii_strdown(words->str, -1) : wl_name_fold(words->str);
}

char *wl_keyword_fold(const char *keyword)
{
    return fold(keyword, true);
}

char *wl_keyword_fold_text(const char *text)
{
    return fold(text, false);
}

static const char *skip_word(const char *word)
{
    return strchr(word, WL_KEYWORD_GAP) + 1;
}

/* "es" follows only the letters that take it in English, Portuguese or Spanish, so that "tub" does
 * not find "tubes". */
static bool is_same_word(const char *wanted, const char *word)
{
    const size_t stem = skip_word(wanted) - wanted - 2;
    if (strncmp(wanted, word, stem) != 0)
        return false;
    const char last = wanted[stem];
    if (last == '*' || (last == 'y' && g_str_has_prefix(word + stem, "ies/")))
        return true;
    if (word[stem] != last)
        return false;
    const char *ending = word + stem + 1;
    return *ending == WL_KEYWORD_GAP || g_str_has_prefix(ending, "s/") ||
           (strchr("sxzhorln", last) != NULL && g_str_has_prefix(ending, "es/"));
}

static bool begins_with(const char *text, const char *keyword)
{
    for (; *keyword != '\0'; keyword = skip_word(keyword), text = skip_word(text)) {
        /* A word made only of accents folds to nothing. */
        if (*text != *keyword || (*keyword != WL_KEYWORD_GAP && !is_same_word(keyword, text)))
            return false;
    }
    return true;
}

bool wl_keyword_find(const char *folded_keyword, const char *folded_text)
{
    for (const char *word = folded_text; *word != '\0' && *folded_keyword != '\0';
         word = skip_word(word)) {
        if (begins_with(word, folded_keyword))
            return true;
    }
    return false;
}
