#include "samples.h"

#include "support/wl-test.h"

#include <string.h>

static WlSample *sample_from_array(const GArray *lives)
{
    return wl_sample_new((const WlObservation *)lives->data, lives->len);
}

static double number_after(const char *word, char mark, double fallback)
{
    const char *found = strchr(word, mark);
    return found ? g_ascii_strtod(found + 1, NULL) : fallback;
}

WlSample *sample_parse(const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    g_autoptr(GArray) lives = g_array_new(false, false, sizeof(WlObservation));
    for (char **word = words; *word; word++) {
        WlObservation life = {g_ascii_strtod(*word, NULL), number_after(*word, '@', 0),
                              number_after(*word, '*', 1), !strchr(*word, 's')};
        g_array_append_val(lives, life);
    }
    return sample_from_array(lives);
}

/* Of tables from header to field. A header's unit, after a space, is dropped. */
static GPtrArray *read_rows(const char *path, const char *component)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
    g_auto(GStrv) headers = g_strsplit(g_strstrip(lines[0]), ",", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);

    for (char **line = lines + 1; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, ",", -1);
        if (component && !g_str_equal(fields[0], component))
            continue;
        GHashTable *row = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
        for (guint i = 0; headers[i]; i++)
            g_hash_table_insert(row, g_strndup(headers[i], strcspn(headers[i], " ")),
                                g_strdup(fields[i]));
        g_ptr_array_add(rows, row);
    }
    return rows;
}

static double get_number(GHashTable *row, const char *header, double fallback)
{
    const char *field = g_hash_table_lookup(row, header);
    return field ? g_ascii_strtod(field, NULL) : fallback;
}

static bool is_kind(GHashTable *row, const char *kind)
{
    return g_strcmp0(g_hash_table_lookup(row, "kind"), kind) == 0;
}

WlSample *sample_read(const char *path, const char *component)
{
    g_autoptr(GPtrArray) rows = read_rows(path, component);
    g_autoptr(GArray) lives = g_array_new(false, false, sizeof(WlObservation));
    for (guint i = 0; i < rows->len; i++) {
        GHashTable *row = rows->pdata[i];
        WlObservation life = {get_number(row, "age", NAN), get_number(row, "entry", 0),
                              get_number(row, "count", 1),
                              is_kind(row, "failure") || is_kind(row, "corrective")};
        g_array_append_val(lives, life);
    }
    return sample_from_array(lives);
}

WlSample *sample_read_annex(const char *component)
{
    g_autofree char *path = wl_test_dup_data_path("published/bus-components.csv");
    return sample_read(path, component);
}

GArray *points_read_annex(const char *component, const char *kind, const char *column)
{
    g_autofree char *path = wl_test_dup_data_path("published/bus-components.csv");
    g_autoptr(GPtrArray) rows = read_rows(path, component);
    GArray *points = g_array_new(false, false, sizeof(WlPoint));
    for (guint i = 0; i < rows->len; i++) {
        GHashTable *row = rows->pdata[i];
        WlPoint point = {get_number(row, "age", NAN), get_number(row, column, NAN), 1};
        if (!kind || is_kind(row, kind))
            g_array_append_val(points, point);
    }
    return points;
}

WlSample *sample_simulate(Simulation simulation, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GArray) lives = g_array_new(false, false, sizeof(WlObservation));
    while (lives->len < simulation.n_lives) {
        double age = wl_life_quantile(&simulation.life, g_rand_double(random));
        double entry = g_rand_boolean(random) ? g_rand_double(random) * simulation.max_entry : 0;
        double end = simulation.max_watch > 0 ? entry + g_rand_double(random) * simulation.max_watch
                                              : INFINITY;
        WlObservation life = {fmin(age, end), entry, 1, age <= end};
        if (age > entry)
            g_array_append_val(lives, life);
    }
    return sample_from_array(lives);
}

WlSample *sample_rescale(const WlSample *sample, double factor)
{
    g_autofree WlObservation *lives =
        g_memdup2(sample->observations, sample->n_observations * sizeof(WlObservation));
    for (size_t i = 0; i < sample->n_observations; i++) {
        lives[i].age *= factor;
        lives[i].entry *= factor;
    }
    return wl_sample_new(lives, sample->n_observations);
}
