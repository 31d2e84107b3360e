#include "fleet/wl-overlap.h"

#include <math.h>

/* Numbers match to about ten digits, so that the rounding of a unit conversion is not a change. */
#define IGNORED_BITS 18
#define N_KEY_WORDS 8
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

GArray *wl_overlap_list_new_rows(const WlRecords *held, const WlRecords *incoming, double factor)
{
    /* The set holds the first of each run of equal rows, under whose index they are counted. */
    g_autoptr(GHashTable) distinct = g_hash_table_new(hash_row, are_rows_equal);
    g_autofree guint *counts = g_new0(guint, held->rows->len);
    WlRecord *held_rows = (WlRecord *)held->rows->data;
    for (guint index = 0; index < held->rows->len; index++) {
        const WlRecord *first = g_hash_table_lookup(distinct, &held_rows[index]);
        if (first == NULL)
            g_hash_table_add(distinct, &held_rows[index]);
        counts[first == NULL ? index : first - held_rows]++;
    }

    g_autofree WlName *vehicles = map_names(incoming->vehicles, held->vehicles);
    g_autofree WlName *groups = map_names(incoming->groups, held->groups);
    g_autofree WlName *components = map_names(incoming->components, held->components);
    GArray *new_rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint index = 0; index < incoming->rows->len; index++) {
        WlRecord row = *wl_records_get(incoming, index);
        row.vehicle = translate(vehicles, row.vehicle);
        row.group = translate(groups, row.group);
        row.component = translate(components, row.component);
        row.odometer *= factor;
        row.age *= factor;
        row.entry *= factor;
        const WlRecord *match = held->rows->len > 0 ? g_hash_table_lookup(distinct, &row) : NULL;
        if (match != NULL && counts[match - held_rows] > 0)
            counts[match - held_rows]--;
        else
            g_array_append_val(new_rows, index);
    }
    return new_rows;
}
