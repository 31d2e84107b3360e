#include "fleet/wl-names.h"

struct WlNames {
    GPtrArray *spellings;
    GHashTable *by_folded;
    GHashTable *by_text; /* spares folding a spelling that was met before */
};

WlNames *wl_names_new(void)
{
    WlNames *self = g_new(WlNames, 1);
    self->spellings = g_ptr_array_new_with_free_func(g_free);
    self->by_folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->by_text = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return self;
}

void wl_names_free(WlNames *self)
{
    g_ptr_array_unref(self->spellings);
    g_hash_table_unref(self->by_folded);
    g_hash_table_unref(self->by_text);
    g_free(self);
}

static WlName look_up(GHashTable *table, const char *key)
{
    gpointer value = NULL;
    return g_hash_table_lookup_extended(table, key, NULL, &value) ? GPOINTER_TO_UINT(value)
                                                                  : WL_NO_NAME;
}

WlName wl_names_add(WlNames *self, const char *text)
{
    if (text == NULL || *text == '\0')
        return WL_NO_NAME;
    WlName name = look_up(self->by_text, text);
    if (name != WL_NO_NAME)
        return name;

    g_autofree char *folded = wl_name_fold(text);
    if (*folded == '\0')
        return WL_NO_NAME;
    name = look_up(self->by_folded, folded);
    if (name == WL_NO_NAME) {
        name = self->spellings->len;
        g_ptr_array_add(self->spellings, g_strstrip(g_strdup(text)));
        g_hash_table_insert(self->by_folded, g_steal_pointer(&folded), GUINT_TO_POINTER(name));
    }
    g_hash_table_insert(self->by_text, g_strdup(text), GUINT_TO_POINTER(name));
    return name;
}

WlName wl_names_find(const WlNames *self, const char *text)
{
    if (text == NULL)
        return WL_NO_NAME;
    g_autofree char *folded = wl_name_fold(text);
    return look_up(self->by_folded, folded);
}

const char *wl_names_get(const WlNames *self, WlName name)
{
    return name == WL_NO_NAME ? "" : g_ptr_array_index(self->spellings, name);
}

guint wl_names_get_count(const WlNames *self)
{
    return self->spellings->len;
}

/* Only the accents of Latin, Greek and Cyrillic: in other scripts a mark makes another word. */
static bool is_accent(gunichar character)
{
    return character >= 0x300 && character <= 0x36f;
}

char *wl_name_fold(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *lower = g_utf8_casefold(valid, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
    GString *folded = g_string_new(NULL);
    for (const char *at = decomposed; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (!is_accent(character) && !g_unichar_isspace(character) &&
            g_unichar_type(character) != G_UNICODE_FORMAT)
            g_string_append_unichar(folded, character);
    }
    return g_string_free(folded, FALSE);
}

bool wl_name_equal(const char *first, const char *second)
{
    g_autofree char *first_folded = wl_name_fold(first);
    g_autofree char *second_folded = wl_name_fold(second);
    return g_str_equal(first_folded, second_folded);
}
