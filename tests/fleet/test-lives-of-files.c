/* Lives from whole files, through the importer. */
#include "fleet/rows.h"
#include "import/wl-import.h"
#include "support/wl-test.h"

static WlRecords *read_records(const char *path, const WlImportOptions *options)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlImport) import = wl_import_read(path, options, NULL, &error);
    g_assert_no_error(error);
    wl_import_check(import, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(import->rejected->len, ==, 0);
    return wl_records_ref(import->records);
}

static void test_awkward_files(void)
{
    static const char *const cases[][3] = {
        {"imports/used-vehicle.csv", "F30000 S8000 ?", ""},
        {"imports/reading-typo.csv", "F34000 F431 P23569 ?", "typo@2"},
        {"imports/meter-replaced.csv", "F40000 S10000 F36000 ??", "drop@3"},
    };
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autofree char *path = wl_test_dup_data_path(cases[index][0]);
        g_autoptr(WlRecords) records = read_records(path, options);
        g_autoptr(WlLives) lives = wl_lives_new(records, false);
        g_autofree char *found = rows_describe_lives(&lives->components[0]);
        g_autofree char *problems = rows_describe_problems(lives);
        g_assert_cmpstr(found, ==, cases[index][1]);
        g_assert_cmpstr(problems, ==, cases[index][2]);
    }
}

static void assert_counts(const char *path, const WlImportOptions *options, bool from_new,
                          guint failures, guint suspensions)
{
    g_autoptr(WlRecords) records = read_records(path, options);
    g_autoptr(WlLives) lives = wl_lives_new(records, from_new);
    guint n_failed = 0, n_lives = 0;
    for (guint component = 0; component < lives->n_components; component++) {
        const GArray *spans = lives->components[component].spans;
        for (guint index = 0; index < spans->len; index++)
            n_failed += g_array_index(spans, WlSpan, index).ending == WL_KIND_CORRECTIVE;
        n_lives += spans->len;
        g_assert_cmpuint(lives->components[component].left_out->len, ==, 0);
    }
    g_assert_cmpuint(lives->problems->len, ==, 0);
    g_assert_cmpuint(n_failed, ==, failures);
    g_assert_cmpuint(n_lives - n_failed, ==, suspensions);
}

static void test_simulated_buses(void)
{
    g_autofree char *path = wl_test_dup_sample_path("simulated-buses.csv");
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    /* The file's corrective rows; its preventive rows, and four running parts on each bus. */
    assert_counts(path, options, false, 708, 548 + 4 * 60);
}

static WlImportOptions *make_madison_options(void)
{
    WlImportOptions *options = wl_import_options_new();
    wl_import_options_add_column(options, WL_FIELD_VEHICLE, "bus_id");
    wl_import_options_add_column(options, WL_FIELD_DATE, "month");
    wl_import_options_add_column(options, WL_FIELD_ODOMETER, "odometer_miles");
    return options;
}

static void test_madison(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/madison-buses.csv");
    if (path == NULL)
        return;
    g_autoptr(WlImportOptions) options = make_madison_options();
    wl_import_options_add_column(options, WL_FIELD_KIND, "event");
    wl_import_options_set_value(options, WL_FIELD_COMPONENT, "engine");
    wl_import_options_set_kind(options, "engine replaced", WL_KIND_CORRECTIVE);
    wl_import_options_set_kind(options, "purchased", WL_KIND_NEW);
    wl_import_options_set_kind(options, "last reading", WL_KIND_READING);
    assert_counts(path, options, false, 124, 162);
}

/* Fifteen thousand real monthly readings, with idle spells, raise no false alarm. */
static void test_madison_readings(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/madison-odometers.csv");
    if (path == NULL)
        return;
    g_autoptr(WlImportOptions) options = make_madison_options();
    wl_import_options_set_value(options, WL_FIELD_KIND, "reading");
    assert_counts(path, options, false, 0, 0);
}

static void test_mining_trucks(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/mining-truck-engines.csv");
    if (path == NULL)
        return;
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    options->has_unit = true;
    options->unit = WL_UNIT_HOURS;
    wl_import_options_add_column(options, WL_FIELD_VEHICLE, "System");
    wl_import_options_add_column(options, WL_FIELD_ODOMETER, "Time");
    wl_import_options_add_column(options, WL_FIELD_KIND, "Type");
    wl_import_options_set_value(options, WL_FIELD_COMPONENT, "engine");
    wl_import_options_set_kind(options, "-1", WL_KIND_CORRECTIVE);
    wl_import_options_set_kind(options, "1", WL_KIND_PREVENTIVE);
    assert_counts(path, options, true, 208, 52);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/lives-of-files/awkward", test_awkward_files);
    g_test_add_func("/lives-of-files/simulated-buses", test_simulated_buses);
    g_test_add_func("/lives-of-files/madison", test_madison);
    g_test_add_func("/lives-of-files/mining-trucks", test_mining_trucks);
    g_test_add_func("/lives-of-files/madison-readings", test_madison_readings);
    return g_test_run();
}
