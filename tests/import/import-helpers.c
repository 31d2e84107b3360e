#include "import-helpers.h"

#include "import/wl-export.h"
#include "support/wl-test.h"

#include <glib/gstdio.h>

static void apply_option(WlImportOptions *options, const char *option)
{
    g_auto(GStrv) words = g_strsplit(option, " ", 2);
    g_auto(GStrv) pair = g_strsplit(words[1], "=", 2);
    WlField field = WL_N_FIELDS;
    WlKind kind = WL_N_KINDS;
    if (g_str_equal(words[0], "column") && wl_field_parse(pair[0], &field))
        wl_import_options_add_column(options, field, pair[1]);
    else if (g_str_equal(words[0], "set") && wl_field_parse(pair[0], &field))
        wl_import_options_set_value(options, field, pair[1]);
    else if (g_str_equal(words[0], "kind") && wl_kind_parse(pair[1], &kind))
        wl_import_options_set_kind(options, pair[0], kind);
    else if (g_str_equal(words[0], "unit") && wl_unit_parse(pair[0], &options->unit))
        options->has_unit = true;
    else if (g_str_equal(option, "date-order mdy"))
        options->date_order = WL_DATE_ORDER_MONTH_FIRST;
    else if (g_str_equal(option, "date-order dmy"))
        options->date_order = WL_DATE_ORDER_DAY_FIRST;
    else if (g_str_equal(option, "date-order ymd"))
        options->date_order = WL_DATE_ORDER_YEAR_FIRST;
    else if (g_str_equal(option, "decimal point"))
        options->decimal = WL_DECIMAL_POINT;
    else if (g_str_equal(option, "decimal comma"))
        options->decimal = WL_DECIMAL_COMMA;
    else if (g_str_equal(words[0], "encoding"))
        options->encoding = g_strdup(words[1]);
    else
        g_error("Unknown option: %s", option);
}

static WlImport *read_with(const char *path, const char *text, GError **error)
{
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_auto(GStrv) list = g_strsplit(text != NULL ? text : "", ";", -1);
    for (char **option = list; *option != NULL; option++)
        apply_option(options, *option);
    g_autoptr(WlImportOptions) copy = wl_import_options_copy(options);
    return wl_import_read(path, copy, NULL, error);
}

WlImport *import_path(const char *path, const char *options)
{
    g_autoptr(GError) error = NULL;
    WlImport *import = read_with(path, options, &error);
    g_assert_no_error(error);
    return import;
}

WlImport *import_bytes(const char *bytes, gssize length, const char *options, GError **error)
{
    g_autofree char *path = wl_test_dup_scratch_path("input.csv");
    /* Writing in place spares a sync, but does not shorten an older file. */
    g_remove(path);
    g_assert_true(
        g_file_set_contents_full(path, bytes, length, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return error != NULL ? read_with(path, options, error) : import_path(path, options);
}

static GString *export(const WlRecords *records)
{
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    g_assert_true(wl_export_records(records, stream, NULL));
    GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM(stream);
    return g_string_new_len(g_memory_output_stream_get_data(memory),
                            (gssize)g_memory_output_stream_get_data_size(memory));
}

char *describe_import(const WlImport *import)
{
    GString *text = import->questions->len > 0 ? g_string_new(NULL) : export(import->records);
    for (guint index = 0; index < import->questions->len; index++) {
        const char *option = g_array_index(import->questions, WlQuestion, index).option;
        g_string_append_printf(text, "? %.*s\n", (int)strcspn(option, "="), option);
    }
    for (guint index = 0; import->questions->len == 0 && index < import->rejected->len; index++) {
        const WlImportNote *note = &g_array_index(import->rejected, WlImportNote, index);
        g_string_append_printf(text, "! %u%s%s\n", note->line, *note->column ? " " : "",
                               note->column);
    }
    return g_string_free(text, FALSE);
}

static void assert_same_number(double actual, double expected)
{
    if (!isnan(actual) || !isnan(expected))
        g_assert_cmpfloat(actual, ==, expected);
}

void assert_round_trip(const WlRecords *records)
{
    g_autoptr(GString) text = export(records);
    g_autoptr(WlImport) import = import_bytes(text->str, -1, NULL, NULL);
    g_assert_cmpuint(import->questions->len, ==, 0);
    g_assert_false(import->unit_assumed);
    g_assert_cmpstr(import->records->currency, ==, records->currency);
    assert_same_records(import->records, records);
}

void assert_same_records(const WlRecords *copy, const WlRecords *records)
{
    g_assert_cmpint(copy->unit, ==, records->unit);
    g_assert_cmpuint(copy->rows->len, ==, records->rows->len);
    for (guint index = 0; index < copy->rows->len; index++) {
        const WlRecord *after = wl_records_get(copy, index);
        const WlRecord *before = wl_records_get(records, index);
        assert_same_number(after->odometer, before->odometer);
        assert_same_number(after->age, before->age);
        assert_same_number(after->entry, before->entry);
        assert_same_number(after->cost, before->cost);
        assert_same_number(after->hours, before->hours);
        g_assert_cmpuint(after->date, ==, before->date);
        g_assert_cmpuint(after->count, ==, before->count);
        g_assert_cmpint(after->kind, ==, before->kind);
        g_assert_cmpstr(after->notes, ==, before->notes);
        g_assert_cmpstr(wl_names_get(copy->vehicles, after->vehicle), ==,
                        wl_names_get(records->vehicles, before->vehicle));
        g_assert_cmpstr(wl_names_get(copy->groups, after->group), ==,
                        wl_names_get(records->groups, before->group));
        g_assert_cmpstr(wl_names_get(copy->components, after->component), ==,
                        wl_names_get(records->components, before->component));
    }
}
