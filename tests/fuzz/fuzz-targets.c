#include "fuzz-targets.h"

#include "import/wl-date.h"
#include "import/wl-export.h"
#include "import/wl-import.h"
#include "import/wl-number.h"
#include "study/wl-model-json.h"

#include <glib/gstdio.h>
#include <math.h>
#include <unistd.h>

static bool is_text(const char *text)
{
    return text != NULL && g_utf8_validate(text, -1, NULL);
}

/* A failure comes with a message that can be shown, and a success with none. */
static bool check_outcome(bool succeeded, const GError *error)
{
    g_assert_true(succeeded ? error == NULL : error != NULL && is_text(error->message));
    return succeeded;
}

static WlImport *read_bytes(const char *bytes, size_t length, GError **error)
{
    g_autofree char *path = NULL;
    const int file = g_file_open_tmp("wearline-fuzz-XXXXXX", &path, NULL);
    g_assert_cmpint(write(file, bytes, length), ==, length);
    close(file);
    WlImport *import = wl_import_read(path, NULL, NULL, error);
    g_remove(path);
    return import;
}

bool fuzz_dialects(const char *bytes, size_t length)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlImport) import = read_bytes(bytes, length, &error);
    if (!check_outcome(import != NULL, error))
        return false;
    for (guint index = 0; index < import->rejected->len; index++)
        g_assert_true(is_text(g_array_index(import->rejected, WlImportNote, index).reason));
    const bool is_usable = wl_import_check(import, &error);
    if (!check_outcome(is_usable, error))
        return false;
    for (guint index = 0; index < import->records->rows->len; index++) {
        const WlRecord *record = wl_records_get(import->records, index);
        g_assert_false(isinf(record->odometer) || isinf(record->age) || isinf(record->cost) ||
                       isinf(record->hours) || record->odometer < 0 || record->age < 0);
        g_assert_cmpuint(record->kind, <, WL_N_KINDS);
    }
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    g_assert_true(wl_export_records(import->records, stream, NULL));
    GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM(stream);
    g_assert_true(g_utf8_validate_len(g_memory_output_stream_get_data(memory),
                                      g_memory_output_stream_get_data_size(memory), NULL));
    return true;
}

bool fuzz_numbers(const char *bytes, size_t length)
{
    g_autofree char *cell = g_strndup(length > 0 ? bytes : "", length);
    WlNumber number;
    if (!is_text(cell) || !wl_number_scan(cell, &number))
        return false;
    g_assert_false(isinf(number.with_point) || isinf(number.with_comma));
    g_assert_false(isnan(number.with_point) && isnan(number.with_comma));
    g_assert_true(number.currency == NULL || is_text(number.currency));
    return true;
}

bool fuzz_dates(const char *bytes, size_t length)
{
    g_autofree char *cell = g_strndup(length > 0 ? bytes : "", length);
    WlDate date;
    if (!is_text(cell) || !wl_date_scan(cell, &date))
        return false;
    g_assert_true(g_date_valid_julian(date.day_first) || g_date_valid_julian(date.month_first));
    return true;
}

bool fuzz_models(const char *bytes, size_t length)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlModel) model = wl_model_json_parse(bytes, length, &error);
    if (!check_outcome(model != NULL, error))
        return false;
    g_autoptr(JsonNode) node = wl_model_json_write(model);
    g_autofree char *text = json_to_string(node, FALSE);
    g_autoptr(WlModel) copy = wl_model_json_parse(text, strlen(text), &error);
    g_assert_no_error(error);
    g_assert_nonnull(copy);
    return true;
}
