#include "fleet/wl-sorter.h"

#include "fleet/wl-keyword.h"

#include <string.h>

#define MOST_WORDS 12
#define SHORTEST_WORD 3
#define NO_RULE G_MAXUINT

/* Words that name no part, in the languages whose headers are recognised. */
#define IDLE_WORDS                                                                                 \
    "/and/the/for/not/with/from/out/off/has/all/new/left/right/front/rear/replace/replaced/"       \
    "repair/repairs/repaired/change/changed/changeout/check/fit/fix/broken/leak/leaks/leaking/"    \
    "blown/damaged/fault/com/dos/das/para/por/troca/trocar/reparo/con/del/los/las/cambiar/"

typedef struct {
    WlName name; /* among the sorter's names; WL_NO_NAME where dropped */
    guint rule;
    bool is_left;
} Place;

typedef struct {
    const WlSorting *sorting;
    const WlRecords *records;
    WlNames *names;
    GPtrArray *keywords; /* folded, by rule */
    WlName *rule_names;
    Place *places; /* by the records' component */
} Sorter;

static void free_sorter(Sorter *self)
{
    wl_names_free(self->names);
    g_ptr_array_unref(self->keywords);
    g_free(self->rule_names);
    g_free(self->places);
    g_free(self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sorter, free_sorter)

static bool try_rules(const Sorter *self, const char *text, Place *place)
{
    if (self->keywords->len == 0)
        return false;
    g_autofree char *folded = wl_keyword_fold_text(text);
    for (guint rule = 0; rule < self->keywords->len; rule++) {
        if (wl_keyword_find(g_ptr_array_index(self->keywords, rule), folded)) {
            *place = (Place){self->rule_names[rule], rule, false};
            return true;
        }
    }
    return false;
}

static const WlSortingStep *find_renaming(GHashTable *renamings, const char *text)
{
    if (text == NULL || g_hash_table_size(renamings) == 0)
        return NULL;
    g_autofree char *folded = wl_name_fold(text);
    return g_hash_table_lookup(renamings, folded);
}

static Sorter *new_sorter(const WlSorting *sorting, const WlRecords *records)
{
    const guint n_texts = wl_names_get_count(records->components);
    Sorter *self = g_new(Sorter, 1);
    *self = (Sorter){sorting,
                     records,
                     wl_names_new(),
                     g_ptr_array_new_with_free_func(g_free),
                     g_new(WlName, sorting->rules->len),
                     g_new(Place, n_texts)};
    g_autoptr(GHashTable) renamings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < sorting->renamings->len; i++) {
        WlSortingStep *step = g_ptr_array_index(sorting->renamings, i);
        g_hash_table_insert(renamings, wl_name_fold(step->text), step);
        wl_names_add(self->names, step->component);
    }
    for (guint i = 0; i < sorting->rules->len; i++) {
        const WlSortingStep *rule = g_ptr_array_index(sorting->rules, i);
        const WlSortingStep *renaming = find_renaming(renamings, rule->component);
        g_ptr_array_add(self->keywords, wl_keyword_fold(rule->text));
        self->rule_names[i] = wl_names_add(self->names, (renaming ? renaming : rule)->component);
    }
    const guint n_named = wl_names_get_count(self->names);
    for (WlName index = 0; index < n_texts; index++) {
        const char *text = wl_names_get(records->components, index);
        const WlSortingStep *renaming = find_renaming(renamings, text);
        Place *place = &self->places[index];
        if (renaming != NULL) {
            *place = (Place){wl_names_add(self->names, renaming->component), NO_RULE, false};
        } else if (!try_rules(self, text, place)) {
            const WlName name = wl_names_add(self->names, text);
            const bool is_left = name >= n_named;
            *place = (Place){is_left && sorting->drop_rest ? WL_NO_NAME : name, NO_RULE, is_left};
        }
    }
    return self;
}

static guint count_jobs(const WlRecord *row)
{
    return wl_kind_is_job(row->kind) || !isnan(row->age) ? 1 : 0;
}

static bool reads_notes(const Sorter *self, const WlRecord *row)
{
    return row->notes != NULL && count_jobs(row) > 0 &&
           (row->component == WL_NO_NAME || self->sorting->search_notes);
}

static Place place_row(const Sorter *self, const WlRecord *row)
{
    Place place = row->component != WL_NO_NAME ? self->places[row->component]
                                               : (Place){WL_NO_NAME, NO_RULE, true};
    if (place.is_left && reads_notes(self, row))
        try_rules(self, row->notes, &place);
    return place;
}

void wl_sorter_apply(const WlSorting *sorting, WlRecords *records)
{
    if (wl_sorting_is_empty(sorting))
        return;
    g_autoptr(Sorter) self = new_sorter(sorting, records);
    /* A name that no row ends up with must not become a component. */
    WlNames *used = wl_names_new();
    for (guint index = 0; index < records->rows->len; index++) {
        WlRecord *row = &g_array_index(records->rows, WlRecord, index);
        row->component = wl_names_add(used, wl_names_get(self->names, place_row(self, row).name));
    }
    wl_names_free(records->components);
    records->components = used;
}

static void clear_count(gpointer data)
{
    g_free(((WlTextCount *)data)->text);
}

static int compare_counts(gconstpointer first, gconstpointer second)
{
    const WlTextCount *one = first, *other = second;
    if (one->jobs != other->jobs)
        return one->jobs > other->jobs ? -1 : 1;
    return g_ascii_strcasecmp(one->text, other->text);
}

static GArray *list_counts(const WlNames *names, const guint *jobs)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(WlTextCount));
    g_array_set_clear_func(list, clear_count);
    for (WlName name = 0; name < wl_names_get_count(names); name++) {
        if (jobs[name] > 0)
            g_array_append_vals(list,
                                &(WlTextCount){g_strdup(wl_names_get(names, name)), jobs[name]}, 1);
    }
    g_array_sort(list, compare_counts);
    return list;
}

typedef struct {
    WlNames *names;
    GArray *jobs; /* of guint, by name */
} Words;

static bool is_telling(const char *word)
{
    g_autofree char *between_gaps = g_strconcat("/", word, "/", NULL);
    return g_utf8_strlen(word, -1) >= SHORTEST_WORD && !g_ascii_isdigit(*word) &&
           strstr(IDLE_WORDS, between_gaps) == NULL;
}

static void count_words(const Words *words, const char *text, guint jobs)
{
    g_autofree char *folded = wl_keyword_fold_text(text);
    g_auto(GStrv) list = g_strsplit(folded, (const char[]){WL_KEYWORD_GAP, '\0'}, -1);
    for (char **word = list; *word != NULL; word++) {
        const bool comes_again = g_strv_contains((const char *const *)word + 1, *word);
        if (comes_again || !is_telling(*word))
            continue;
        const WlName name = wl_names_add(words->names, *word);
        g_array_set_size(words->jobs, wl_names_get_count(words->names));
        g_array_index(words->jobs, guint, name) += jobs;
    }
}

WlSortingCounts *wl_sorter_count(const WlSorting *sorting, const WlRecords *records)
{
    g_autoptr(Sorter) self = new_sorter(sorting, records);
    g_autofree guint *by_name = g_new0(guint, wl_names_get_count(self->names));
    g_autofree guint *left_by_text = g_new0(guint, wl_names_get_count(records->components));
    g_autoptr(WlNames) word_names = wl_names_new();
    g_autoptr(GArray) word_jobs = g_array_new(FALSE, TRUE, sizeof(guint));
    const Words words = {word_names, word_jobs};
    WlSortingCounts *counts = g_new0(WlSortingCounts, 1);
    counts->rule_jobs = g_new0(guint, sorting->rules->len);

    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (count_jobs(row) == 0)
            continue;
        const Place place = place_row(self, row);
        counts->jobs++;
        counts->left_jobs += place.is_left;
        if (place.name != WL_NO_NAME)
            by_name[place.name]++;
        else
            counts->dropped_jobs++;
        if (place.rule != NO_RULE)
            counts->rule_jobs[place.rule]++;
        if (place.is_left && row->component != WL_NO_NAME)
            left_by_text[row->component]++;
        if (place.is_left && reads_notes(self, row))
            count_words(&words, row->notes, 1);
    }
    counts->components = list_counts(self->names, by_name);
    counts->left = list_counts(records->components, left_by_text);
    for (guint i = 0; i < counts->left->len; i++) {
        const WlTextCount *left = &g_array_index(counts->left, WlTextCount, i);
        count_words(&words, left->text, left->jobs);
    }
    counts->words = list_counts(word_names, (const guint *)word_jobs->data);
    g_array_set_size(counts->words, MIN(counts->words->len, MOST_WORDS));
    return counts;
}

void wl_sorting_counts_free(WlSortingCounts *self)
{
    g_array_unref(self->components);
    g_array_unref(self->left);
    g_array_unref(self->words);
    g_free(self->rule_jobs);
    g_free(self);
}

GHashTable *wl_sorter_list_gone(const WlSorting *before, const WlSorting *after,
                                const WlRecords *records)
{
    typedef struct {
        bool is_used;
        WlName heir;
    } Fate;
    g_autoptr(Sorter) earlier = new_sorter(before, records);
    g_autoptr(Sorter) later = new_sorter(after, records);
    g_autofree Fate *fates = g_new0(Fate, wl_names_get_count(earlier->names));
    g_autoptr(WlNames) remaining = wl_names_new();
    for (guint index = 0; index < records->rows->len; index++) {
        const WlName from = place_row(earlier, wl_records_get(records, index)).name;
        const WlName to = place_row(later, wl_records_get(records, index)).name;
        wl_names_add(remaining, wl_names_get(later->names, to));
        if (from != WL_NO_NAME)
            fates[from] =
                (Fate){true, !fates[from].is_used || fates[from].heir == to ? to : WL_NO_NAME};
    }
    GHashTable *gone = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (WlName name = 0; name < wl_names_get_count(earlier->names); name++) {
        const char *text = wl_names_get(earlier->names, name);
        const WlName heir = fates[name].heir;
        if (fates[name].is_used && wl_names_find(remaining, text) == WL_NO_NAME)
            g_hash_table_insert(gone, g_strdup(text),
                                heir != WL_NO_NAME ? g_strdup(wl_names_get(later->names, heir))
                                                   : NULL);
    }
    return gone;
}
