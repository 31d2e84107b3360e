#include "fleet/wl-overlap.h"

#include <math.h>
#include <stdlib.h>

/* Numbers match to about ten digits, so that the rounding of a unit conversion is not a change. */
#define IGNORED_BITS 18
#define N_KEY_WORDS 8
#define NO_ROW G_MAXUINT
/* Stands for a name that the held records lack. */
#define UNHELD_NAME (WL_NO_NAME - 1)

static guint64 round_number(double number)
{
    if (isnan(number))
        return G_MAXUINT64;
    if (number == 0)
        return 0;
    guint64 bits;
    memcpy(&bits, &number, sizeof bits);
    return (bits + (1u << (IGNORED_BITS - 1))) >> IGNORED_BITS;
}

/* A job in a history is the same job after its note was edited or its vehicle regrouped; counting
 * it again would double its cost. */
static void make_key(const WlRecord *row, guint64 key[N_KEY_WORDS])
{
    const bool is_job = wl_record_is_history(row) && wl_kind_is_job(row->kind);
    key[0] = (guint64)row->vehicle << 32 | row->component;
    key[1] = (guint64)(is_job ? WL_NO_NAME : row->group) << 32 | row->count;
    key[2] = (guint64)row->date << 32 | row->kind;
    key[3] = round_number(row->odometer);
    key[4] = round_number(row->age);
    key[5] = round_number(fmax(row->entry, 0));
    key[6] = round_number(row->cost);
    key[7] = round_number(row->hours);
}

/* In a life table, the note may be all that tells two parts apart. */
static const char *get_telling_notes(const WlRecord *row)
{
    return wl_record_is_history(row) || row->notes == NULL ? "" : row->notes;
}

static guint hash_row(gconstpointer row)
{
    guint64 key[N_KEY_WORDS];
    make_key(row, key);
    guint64 hash = g_str_hash(get_telling_notes(row));
    for (guint index = 0; index < N_KEY_WORDS; index++) {
        hash = (hash ^ key[index]) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
        hash ^= hash >> 32;
    }
    return (guint)hash;
}

static gboolean are_rows_equal(gconstpointer first, gconstpointer second)
{
    guint64 first_key[N_KEY_WORDS], second_key[N_KEY_WORDS];
    make_key(first, first_key);
    make_key(second, second_key);
    return memcmp(first_key, second_key, sizeof first_key) == 0 &&
           g_str_equal(get_telling_notes(first), get_telling_notes(second));
}

static WlName *map_names(const WlNames *from, const WlNames *to)
{
    WlName *map = g_new(WlName, wl_names_get_count(from));
    for (WlName name = 0; name < wl_names_get_count(from); name++) {
        const WlName found = wl_names_find(to, wl_names_get(from, name));
        map[name] = found == WL_NO_NAME ? UNHELD_NAME : found;
    }
    return map;
}

static WlName translate(const WlName *map, WlName name)
{
    return name == WL_NO_NAME ? WL_NO_NAME : map[name];
}

/* The held rows, with equal ones chained in their order. */
typedef struct {
    const WlRecord *rows;
    guint n_records;
    GHashTable *firsts; /* the set of each chain's first row */
    guint *next;        /* by row */
    guint *untried;     /* by first row: where its chain resumes */
    bool *taken;        /* by record */
} Chains;

static int compare_ids(const void *first_row, const void *second_row)
{
    const WlRecord *first = first_row, *second = second_row;
    return (first->id > second->id) - (first->id < second->id);
}

/* The id of a record that equals the row, or once did, and is not yet taken; else 0. */
static guint32 take_match(const Chains *chains, const WlRecord *row)
{
    g_assert(chains->rows != NULL);
    const WlRecord *first = g_hash_table_lookup(chains->firsts, row);
    if (first == NULL)
        return 0;
    guint *untried = &chains->untried[first - chains->rows];
    for (; *untried != NO_ROW; *untried = chains->next[*untried]) {
        const WlRecord *record = &chains->rows[*untried];
        if (*untried >= chains->n_records)
            record = bsearch(record, chains->rows, chains->n_records, sizeof *record, compare_ids);
        if (record != NULL && !chains->taken[record - chains->rows]) {
            chains->taken[record - chains->rows] = true;
            return record->id;
        }
    }
    return 0;
}

guint32 *wl_overlap_match(const WlRecords *held, guint n_records, const WlRecords *incoming,
                          double factor)
{
    guint32 *matches = g_new0(guint32, incoming->rows->len + 1);
    if (n_records == 0)
        return matches;
    WlRecord *rows = &g_array_index(held->rows, WlRecord, 0);
    g_autoptr(GHashTable) firsts = g_hash_table_new(hash_row, are_rows_equal);
    g_autofree guint *next = g_new(guint, held->rows->len);
    g_autofree guint *untried = g_new(guint, held->rows->len);
    g_autofree bool *taken = g_new0(bool, n_records);
    for (guint index = held->rows->len; index-- > 0;) {
        const WlRecord *later = g_hash_table_lookup(firsts, &rows[index]);
        next[index] = later != NULL ? (guint)(later - rows) : NO_ROW;
        untried[index] = index;
        g_hash_table_add(firsts, &rows[index]);
    }
    const Chains chains = {rows, n_records, firsts, next, untried, taken};

    g_autofree WlName *vehicles = map_names(incoming->vehicles, held->vehicles);
    g_autofree WlName *groups = map_names(incoming->groups, held->groups);
    g_autofree WlName *components = map_names(incoming->components, held->components);
    for (guint index = 0; index < incoming->rows->len; index++) {
        WlRecord row = *wl_records_get(incoming, index);
        row.vehicle = translate(vehicles, row.vehicle);
        row.group = translate(groups, row.group);
        row.component = translate(components, row.component);
        row.odometer *= factor;
        row.age *= factor;
        row.entry *= factor;
        matches[index] = take_match(&chains, &row);
    }
    return matches;
}
