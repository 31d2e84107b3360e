#include "import/wl-kind-reader.h"

#include "import/wl-findings.h"
#include "import/wl-kind-words.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>

#define MAX_KIND_QUESTIONS 100

struct WlKindReader {
    const WlRow *row;
    GHashTable *stated_kinds; /* folded text -> WlKind */
    GHashTable *kinds;        /* cell -> WlKind, for each spelling met */
    GHashTable *asked;        /* folded text -> place among the questions */
};

static GHashTable *fold_kinds(GHashTable *kinds)
{
    GHashTable *folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GHashTableIter iter;
    gpointer text = NULL;
    gpointer kind = NULL;
    g_hash_table_iter_init(&iter, kinds);
    while (g_hash_table_iter_next(&iter, &text, &kind))
        g_hash_table_insert(folded, wl_name_fold(text), kind);
    return folded;
}

WlKindReader *wl_kind_reader_new(const WlRow *row)
{
    WlKindReader *self = g_new(WlKindReader, 1);
    *self = (WlKindReader){
        .row = row,
        .stated_kinds = fold_kinds(row->options->kinds),
        .kinds = g_hash_table_new(g_str_hash, g_str_equal),
        .asked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    };
    return self;
}

void wl_kind_reader_free(WlKindReader *self)
{
    g_hash_table_unref(self->stated_kinds);
    g_hash_table_unref(self->kinds);
    g_hash_table_unref(self->asked);
    g_free(self);
}

WlKind wl_kind_reader_find(WlKindReader *self, const char *text)
{
    gpointer value = NULL;
    if (g_hash_table_lookup_extended(self->kinds, text, NULL, &value))
        return GPOINTER_TO_UINT(value);
    g_autofree char *folded = wl_name_fold(text);
    WlKind kind = WL_KIND_UNKNOWN;
    if (g_hash_table_lookup_extended(self->stated_kinds, folded, NULL, &value))
        kind = GPOINTER_TO_UINT(value);
    else if (!wl_kind_words_recognise(text, &kind))
        kind = WL_KIND_UNKNOWN;
    g_hash_table_insert(self->kinds, (gpointer)text, GUINT_TO_POINTER(kind));
    return kind;
}

void wl_kind_reader_ask(WlKindReader *self, const char *text)
{
    GArray *questions = self->row->import->questions;
    g_autofree char *folded = wl_name_fold(text);
    gpointer place = NULL;
    if (g_hash_table_lookup_extended(self->asked, folded, NULL, &place)) {
        g_array_index(questions, WlQuestion, GPOINTER_TO_UINT(place)).count++;
        return;
    }
    if (g_hash_table_size(self->asked) == MAX_KIND_QUESTIONS)
        return;
    g_hash_table_insert(self->asked, g_steal_pointer(&folded), GUINT_TO_POINTER(questions->len));
    g_autofree char *excerpt = wl_words_dup_excerpt(text);
    wl_findings_ask(self->row->import,
                    (WlQuestion){
                        .kind = WL_QUESTION_KIND,
                        .field = WL_FIELD_KIND,
                        .subject = g_strdup(text),
                        .count = 1,
                        .text = g_strdup_printf(_("What kind of job is “%s”, first on line %u?"),
                                                excerpt, self->row->line),
                        .option = g_strdup_printf("--kind \"%s=KIND\"", excerpt),
                    });
}
