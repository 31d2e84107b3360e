#include "fleet/rows.h"
#include "import-helpers.h"
#include "support/wl-test.h"

#include <locale.h>

typedef struct {
    const char *file;
    const char *options;
    const char *expected; /* the end of what describe_import() gives */
} Sample;

/* clang-format off */
static const Sample samples[] = {
    {"workshop-br.csv", NULL,
     "currency\nABC1D23,,2011-09-09,9135,Freios,preventive,39.25,,,R$\n"
     "ABC1D23,,2012-03-21,31200,Freios,corrective,1234.5,,,R$\n"
     "ABC1D23,,2012-11-02,58040,Freios,corrective,980,,,R$\n"
     "XYZ9K88,,2012-01-15,12000,Freios,preventive,410,,,R$\n"},
    {"shop-us.csv", NULL,
     "odometer (mi),component,kind,cost,hours,notes,currency\n"
     "0042,,2024-03-04,118628,Brakes,preventive,1414.5,,,$\n"
     "0042,,2024-07-19,131002,Tires,corrective,260,,\"22.5\"\" rim, bent\",$\n"
     "0107,,2024-11-02,64310,Brakes,corrective,905.25,,\"new 16.5\"\" drum\",$\n"
     "0107,,2024-12-30,70977,Tires,preventive,75,,,$\n"},
    {"one-vehicle.csv", NULL, "? --column vehicle\n? --column component\n? --column kind\n"},
    {"one-vehicle.csv", "set vehicle=van;set kind=preventive;column component=Description",
     "currency\nvan,,2023-02-14,40210,Oil,preventive,23.07,,,€\n"
     "van,,2023-09-03,50480,Oil,preventive,61.5,,,€\n"
     "van,,2024-04-27,60115,Oil,preventive,1064,,,€\n"},
    {"continuation-rows.csv", NULL,
     "notes\nT-1,,2024-01-10,52000,Brakes,preventive,300,,\n"
     "T-1,,2024-01-10,52000,Clutch,corrective,1400,,\n"
     "T-2,,2024-02-15,18000,Brakes,corrective,520,,\n"
     "T-2,,2024-02-15,18000,Battery,preventive,150,,\n"},
    {"ambiguous-dates.csv", NULL, "? --date-order dmy|mdy\n"},
    {"ambiguous-dates.csv", "date-order mdy",
     "(d),component,kind,cost,hours,notes\nV1,,2024-03-04,,brakes,corrective,500,,\n"
     "V2,,2024-05-06,,brakes,corrective,520,,\n"},
    {"unclosed-quote.csv", NULL,
     "notes\nV1,,2024-01-05,1000,brakes,corrective,500,,\n"
     "V1,,2024-06-05,19000,brakes,corrective,510,,\n"
     "V1,,2024-09-05,30000,brakes,preventive,300,,\n! 3\n"},
};
/* clang-format on */

static WlImport *import_data(const char *folder, const char *file, const char *options)
{
    g_autofree char *relative = g_build_filename(folder, file, NULL);
    g_autofree char *path = wl_test_dup_data_path(relative);
    return import_path(path, options);
}

static void test_samples(void)
{
    for (gsize index = 0; index < G_N_ELEMENTS(samples); index++) {
        const Sample *sample = &samples[index];
        g_autoptr(WlImport) import = import_data("imports", sample->file, sample->options);
        g_autofree char *actual = describe_import(import);
        const gsize length = MIN(strlen(actual), strlen(sample->expected));
        g_assert_cmpstr(actual + strlen(actual) - length, ==, sample->expected);
        if (import->questions->len == 0)
            assert_round_trip(import->records);
    }
}

static void test_annex(void)
{
    g_autoptr(WlImport) clean = import_data("published", "bus-components.csv", NULL);
    g_autoptr(WlImport) excel = import_data("imports", "bus-components-excel-br.csv", NULL);
    g_assert_true(clean->unit_assumed);
    g_assert_false(excel->unit_assumed);
    g_assert_cmpstr(excel->records->currency, ==, "R$");
    g_assert_cmpuint(clean->records->rows->len, ==, 240);
    g_assert_cmpuint(excel->records->rows->len, ==, 240);
    for (guint index = 0; index < 240; index++) {
        const WlRecord *expected = wl_records_get(clean->records, index);
        const WlRecord *actual = wl_records_get(excel->records, index);
        g_assert_cmpuint(actual->line, ==, index + 4);
        g_assert_cmpuint(actual->component, ==, expected->component);
        g_assert_cmpint(actual->kind, ==, expected->kind);
        g_assert_cmpfloat(actual->age, ==, expected->age);
        g_assert_cmpfloat(actual->cost, ==, expected->cost);
        g_assert_cmpfloat(actual->hours, ==, expected->hours);
    }
}

static void test_lives(void)
{
    static const struct {
        const char *file;
        const char *lives;
        guint flagged_line;
    } files[] = {
        {"used-vehicle.csv", "F30000 S8000 ?", 0},
        {"reading-typo.csv", "F34000 F431 P23569 ?", 4},
        {"meter-replaced.csv", "F40000 S10000 F36000 ??", 5},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(files); index++) {
        g_autoptr(WlImport) import = import_data("imports", files[index].file, NULL);
        g_autoptr(WlLives) lives = wl_lives_new(import->records, false);
        g_autofree char *found = rows_describe_lives(&lives->components[0]);
        g_assert_cmpstr(found, ==, files[index].lives);
        g_assert_cmpuint(lives->problems->len, ==, files[index].flagged_line != 0);
        if (lives->problems->len == 0)
            continue;
        const guint row = g_array_index(lives->problems, WlProblem, 0).row;
        g_assert_cmpuint(wl_records_get(import->records, row)->line, ==, files[index].flagged_line);
    }
}

static void test_comma_locale(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("pt_BR.ISO-8859-1");
    g_autofree char *folder = g_path_get_dirname(path);
    const char *command[] = {"localedef", "-i", "pt_BR", "-f", "ISO-8859-1", path, NULL};
    int status = -1;
    g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, &status,
                 NULL);
    if (status != 0) {
        g_test_skip("localedef cannot make pt_BR; install the locales package");
        return;
    }
    g_setenv("LOCPATH", folder, TRUE);
    g_assert_nonnull(setlocale(LC_NUMERIC, "pt_BR.ISO-8859-1"));
    g_assert_nonnull(setlocale(LC_TIME, "pt_BR.ISO-8859-1"));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    test_samples();
    test_annex();
    test_lives();
    g_unsetenv("LOCPATH");
    g_assert_nonnull(setlocale(LC_ALL, ""));
}

static void test_public(void)
{
    static const struct {
        const char *file;
        const char *options;
        guint rows;
        guint failures;
        WlUnit unit;
    } files[] = {
        {"public/madison-buses.csv",
         "column vehicle=bus_id;column date=month;column odometer=odometer_miles;column "
         "kind=event;set component=engine;kind engine replaced=corrective;kind purchased=new;kind "
         "last reading=reading",
         448, 124, WL_UNIT_MILES},
        {"public/madison-odometers.csv", NULL, 15568, 0, WL_UNIT_MILES},
        {"public/mining-truck-engines.csv",
         "column vehicle=System;column odometer=Time;column kind=Type;kind -1=corrective;kind "
         "1=preventive;set component=engine;unit h",
         260, 208, WL_UNIT_HOURS},
        {"public/bearing-cage.csv", "unit h", 25, 6, WL_UNIT_HOURS},
        {"public/power-transformer.csv", NULL, 1650, 318, WL_UNIT_KM},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(files); index++) {
        g_autofree char *path = wl_test_dup_extra_path(files[index].file);
        if (path == NULL)
            return;
        g_autoptr(WlImport) import = import_path(path, files[index].options);
        const WlRecords *records = import->records;
        guint failures = 0;
        for (guint row = 0; row < records->rows->len; row++)
            failures += wl_records_get(records, row)->kind == WL_KIND_CORRECTIVE;
        g_assert_cmpuint(records->rows->len, ==, files[index].rows);
        g_assert_cmpuint(failures, ==, files[index].failures);
        g_assert_cmpint(records->unit, ==, files[index].unit);
        assert_round_trip(records);
    }
}

static void test_cancel(void)
{
    g_autofree char *path = wl_test_dup_data_path("imports/shop-us.csv");
    g_autoptr(WlProgress) progress = wl_progress_new();
    g_autoptr(GError) error = NULL;
    wl_progress_cancel(progress);
    g_assert_null(wl_import_read(path, NULL, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/files/samples", test_samples);
    g_test_add_func("/files/annex", test_annex);
    g_test_add_func("/files/lives", test_lives);
    g_test_add_func("/files/comma-locale", test_comma_locale);
    g_test_add_func("/files/public", test_public);
    g_test_add_func("/files/cancel", test_cancel);
    return g_test_run();
}
