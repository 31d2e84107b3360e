#include "base/wl-error.h"
#include "fleet/rows.h"
#include "store/wl-project.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

static WlProjectImport add_records(WlProject *project, const WlRecords *records)
{
    g_autoptr(GError) error = NULL;
    WlProjectImport outcome;
    wl_project_add_records(project, records, "rows.csv", &outcome, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(outcome.added + outcome.duplicates, ==, records->rows->len);
    return outcome;
}

static WlProjectImport add(WlProject *project, WlUnit unit, const char *rows)
{
    g_autoptr(WlRecords) records = rows_parse(unit, rows);
    return add_records(project, records);
}

static guint count_rows(WlProject *project)
{
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    return records->rows->len;
}

static void assert_refused(WlProject *project, const WlRecords *records, const char *words)
{
    const guint before = count_rows(project);
    g_autoptr(GError) error = NULL;
    g_assert_false(wl_project_add_records(project, records, "rows.csv", NULL, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, words));
    g_assert_cmpuint(count_rows(project), ==, before);
}

static void test_round_trip(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_assert_cmpuint(add_records(project, fleet->records).duplicates, ==, 0);
    g_assert_cmpuint(add_records(project, fleet->records).added, ==, 0);

    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_autofree char *written = wl_simulated_fleet_dup_csv(fleet);
    g_autofree char *read = wl_simulated_fleet_dup_csv(&(WlSimulatedFleet){.records = records});
    g_assert_true(g_str_equal(read, written));
    g_assert_cmpstr(records->currency, ==, "$");
}

static void test_overlap(void)
{
    static const struct {
        const char *rows;
        guint added;
    } steps[] = {
        {"v 1 100 freio F cost=5; v 1 100 freio F cost=5; v 2 200 - R", 3},
        {"v 2 200 - R; V 1 100 FRÉIO F cost=5", 0},
        {"v 1 100 freio F cost=5; v 1 100 freio F cost=5; v 1 100 freio F cost=5", 1},
        {"v 1 100 freio F cost=5 notes=edited group=g", 0},
        {"v 2 200 - R group=g; v 2 200 other R; w 2 200 - R", 3},
        {"v 1 100 freio F cost=5.01; v 1 100 freio F; v 1 100 freio F cost=0", 3},
        {"v 1 101 freio F cost=5; v 2 100 freio F cost=5; v 1 100 freio P cost=5", 3},
        {"v 1 100 freio F cost=5 hours=1", 1},
        {"- - - b F age=7 notes=left; - - - b F age=8", 2},
        {"- - - b F age=7 notes=right; - - - b F age=8 count=2; - - - b F age=8 entry=1", 3},
    };
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    guint total = 0;
    for (gsize index = 0; index < G_N_ELEMENTS(steps); index++) {
        g_assert_cmpuint(add(project, WL_UNIT_KM, steps[index].rows).added, ==, steps[index].added);
        total += steps[index].added;
        g_assert_cmpuint(count_rows(project), ==, total);
    }
}

static void test_units(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    WlUnit unit;
    g_assert_false(wl_project_get_unit(project, &unit));
    add(project, WL_UNIT_DAYS, "v 0 - - N");
    add(project, WL_UNIT_KM, "v 9 1609.344 b F");
    g_assert_cmpuint(add(project, WL_UNIT_MILES, "v 9 1000 b F; - - - b F age=10 entry=5").added,
                     ==, 1);
    add(project, WL_UNIT_DAYS, "v 5 - b P");
    g_assert_true(wl_project_get_unit(project, &unit));
    g_assert_cmpint(unit, ==, WL_UNIT_KM);

    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    wl_assert_close(wl_records_get(records, 2)->age, 16.09344, 1e-14);
    wl_assert_close(wl_records_get(records, 2)->entry, 8.04672, 1e-14);
    g_assert_true(isnan(wl_records_get(records, 3)->odometer));

    g_autoptr(WlRecords) hours = rows_parse(WL_UNIT_HOURS, "v 20 70 b F");
    g_autoptr(WlRecords) days = rows_parse(WL_UNIT_DAYS, "- - - b F age=30");
    assert_refused(project, hours, "do not convert");
    assert_refused(project, days, "do not convert");

    g_autoptr(WlProject) dated = wl_project_new_in_memory();
    add(dated, WL_UNIT_DAYS, "v 5 - b P");
    add_records(dated, hours);
    g_assert_true(wl_project_get_unit(dated, &unit) && unit == WL_UNIT_HOURS);
}

static void set_currency(WlRecords *records, const char *currency)
{
    g_free(records->currency);
    records->currency = g_strdup(currency);
}

static void test_currency(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    add(project, WL_UNIT_KM, "v 1 100 b F cost=5");
    g_autoptr(WlRecords) records = rows_parse(WL_UNIT_KM, "v 2 200 b F cost=6");
    set_currency(records, "R$");
    const guint32 id = add_records(project, records).id;
    set_currency(records, "BRL");
    const guint32 repeat = add_records(project, records).id;
    set_currency(records, "€");
    assert_refused(project, records, "R$");
    g_assert_true(wl_project_undo_import(project, id, NULL));
    assert_refused(project, records, "BRL");
    g_assert_true(wl_project_undo_import(project, repeat, NULL));
    add_records(project, records);
    g_autoptr(WlRecords) loaded = wl_project_load_records(project, NULL);
    g_assert_cmpstr(loaded->currency, ==, "€");
}

static void test_currency_spellings(void)
{
    static const char *const pairs[][2] = {{"zł", "PLN"}, {"CAD", "C$"}, {"US$", "$"}};

    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_autoptr(WlProject) project = wl_project_new_in_memory();
        g_autoptr(WlRecords) records = rows_parse(WL_UNIT_KM, "v 2 200 b F cost=6");
        set_currency(records, pairs[i][0]);
        add_records(project, records);
        set_currency(records, pairs[i][1]);
        g_assert_cmpuint(add_records(project, records).duplicates, ==, 1);
        set_currency(records, "R$");
        assert_refused(project, records, pairs[i][0]);
    }
}

static void test_undo(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    const guint32 first = add(project, WL_UNIT_KM, "v 1 100 b F").id;
    const guint32 second = add(project, WL_UNIT_KM, "v 1 100 b F; w 2 200 c F").id;
    g_assert_true(wl_project_undo_import(project, second, NULL));
    g_assert_cmpuint(count_rows(project), ==, 1);
    g_autoptr(GError) error = NULL;
    g_assert_false(wl_project_undo_import(project, second, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_INPUT);
    g_assert_true(wl_project_undo_import(project, first, NULL));

    const guint32 third = add(project, WL_UNIT_HOURS, "x 3 30 d F").id;
    g_assert_cmpuint(third, >, second);
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_assert_cmpint(records->unit, ==, WL_UNIT_HOURS);
    g_assert_cmpuint(wl_names_get_count(records->vehicles), ==, 1);
    g_assert_cmpuint(wl_records_get(records, 0)->id, ==, 3);
    g_assert_cmpuint(wl_records_get(records, 0)->import_id, ==, third);
    g_autoptr(GArray) imports = wl_project_list_imports(project, NULL);
    g_assert_cmpuint(imports->len, ==, 1);
}

static void test_undo_keeps_repeated_rows(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    const guint32 first = add(project, WL_UNIT_KM, "v 1 100 b F; v 2 200 b F; v 3 300 b F").id;
    const guint32 second = add(project, WL_UNIT_KM, "v 4 400 b F; v 2 200 b F; v 3 300 b F").id;
    const guint32 third = add(project, WL_UNIT_KM, "v 3 300 b F; v 4 400 b F").id;
    g_assert_true(wl_project_undo_import(project, first, NULL));
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_assert_cmpuint(records->rows->len, ==, 3);
    const WlRecord *row = wl_records_get(records, 1);
    g_assert_true(row->odometer == 300 && row->import_id == second && row->line == 4);
    g_autoptr(GArray) imports = wl_project_list_imports(project, NULL);
    const WlProjectImport *heir = &g_array_index(imports, WlProjectImport, 0);
    g_assert_true(heir->added == 3 && heir->duplicates == 0);

    g_assert_true(wl_project_undo_import(project, second, NULL));
    g_assert_cmpuint(count_rows(project), ==, 2);
    g_assert_true(wl_project_undo_import(project, third, NULL));
    g_assert_cmpuint(count_rows(project), ==, 0);
}

static void test_undo_of_readings_restores_days(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    add(project, WL_UNIT_DAYS, "v 5 - b P");
    g_assert_true(wl_project_undo_import(project, add(project, WL_UNIT_KM, "v 9 70 - R").id, NULL));
    WlUnit unit;
    g_assert_true(wl_project_get_unit(project, &unit) && unit == WL_UNIT_DAYS);
}

static void test_edits_outlast_imports(void)
{
    static const char rows[] = "v 1 100 b F cost=5; v 2 200 b F; v 2 200 b F";
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    const guint32 import = add(project, WL_UNIT_KM, rows).id;
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    const WlRecord *before = wl_records_get(records, 0);
    WlRecord reading = *before, cost = *before;
    reading.odometer = 110;
    reading.confirmed = WL_CONFIRMED_READING;
    cost.cost = NAN;
    /* Two editors of one row each change only their own fields. */
    g_assert_true(wl_project_update_record(project, records, before, &reading, NULL));
    g_assert_true(wl_project_update_record_with_names(
        project, records, before, &cost, &(WlRecordNames){.component = "it's'; --"}, NULL));
    g_assert_true(wl_project_delete_record(project, 3, NULL));

    g_assert_cmpuint(add(project, WL_UNIT_KM, rows).added, ==, 0);
    g_assert_cmpuint(add(project, WL_UNIT_KM, "v 1 110 b F cost=5").added, ==, 0);
    g_assert_true(wl_project_undo_import(project, import, NULL));
    g_autoptr(WlRecords) edited = wl_project_load_records(project, NULL);
    const WlRecord *row = wl_records_get(edited, 0);
    g_assert_cmpuint(edited->rows->len, ==, 2);
    g_assert_true(row->odometer == 110 && isnan(row->cost));
    g_assert_cmpint(row->confirmed, ==, WL_CONFIRMED_READING);
    g_assert_cmpstr(wl_names_get(edited->components, row->component), ==, "it's'; --");

    g_assert_false(wl_project_update_record(project, records, before + 2, &reading, NULL));
    g_assert_true(wl_project_restore_record(project, 3, NULL));
    g_assert_cmpuint(count_rows(project), ==, 3);
    g_assert_false(wl_project_delete_record(project, 99, NULL));
    cost.cost = INFINITY;
    g_assert_false(wl_project_update_record(project, records, before, &cost, NULL));
}

static void test_copy_and_revision(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("copy.wearline");
    g_assert_true(g_file_set_contents(path, "an older file", -1, NULL));
    g_autoptr(WlProject) original = wl_project_new_in_memory();
    add(original, WL_UNIT_KM, "v 1 100 b F");
    g_assert_true(wl_project_save_copy(original, path, NULL));
    g_autoptr(WlProject) watcher = wl_project_open(path, NULL);
    g_autoptr(WlProject) writer = wl_project_open(path, NULL);
    g_assert_cmpuint(count_rows(watcher), ==, 1);
    g_assert_false(wl_project_save_copy(writer, path, NULL));

    guint64 revision = wl_project_get_revision(watcher);
    g_autoptr(GBytes) result = g_bytes_new_static("a", 1);
    g_assert_true(wl_project_write_result(writer, "digest", result, NULL));
    g_assert_cmpuint(wl_project_get_revision(watcher), ==, revision);
    g_assert_true(wl_project_write_setting(writer, "key", "value", NULL));
    g_assert_cmpuint(wl_project_get_revision(watcher), >, revision);
    revision = wl_project_get_revision(watcher);
    g_assert_true(wl_project_delete_record(writer, 1, NULL));
    g_assert_cmpuint(wl_project_get_revision(watcher), >, revision);
}

static void test_nesting(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_assert_true(wl_project_begin(project, NULL));
    add(project, WL_UNIT_KM, "v 1 100 b F");
    g_assert_true(wl_project_begin(project, NULL));
    add(project, WL_UNIT_KM, "v 2 200 b F");
    wl_project_rollback(project);
    g_assert_true(wl_project_commit(project, NULL));
    g_assert_cmpuint(count_rows(project), ==, 1);

    g_assert_true(wl_project_begin(project, NULL));
    add(project, WL_UNIT_KM, "v 3 300 b F");
    wl_project_rollback(project);
    g_assert_cmpuint(count_rows(project), ==, 1);
}

static void test_cancel(void)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    g_autoptr(WlRecords) records = rows_parse(WL_UNIT_KM, "v 1 100 b F");
    g_autoptr(WlProgress) progress = wl_progress_new();
    g_autoptr(GError) error = NULL;
    wl_progress_cancel(progress);
    g_assert_false(wl_project_add_records(project, records, "rows.csv", NULL, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_autoptr(GArray) imports = wl_project_list_imports(project, NULL);
    g_assert_cmpuint(imports->len, ==, 0);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/project-records/round-trip", test_round_trip);
    g_test_add_func("/project-records/overlap", test_overlap);
    g_test_add_func("/project-records/units", test_units);
    g_test_add_func("/project-records/currency", test_currency);
    g_test_add_func("/project-records/currency-spellings", test_currency_spellings);
    g_test_add_func("/project-records/undo", test_undo);
    g_test_add_func("/project-records/undo-keeps-repeats", test_undo_keeps_repeated_rows);
    g_test_add_func("/project-records/undo-restores-days", test_undo_of_readings_restores_days);
    g_test_add_func("/project-records/edits", test_edits_outlast_imports);
    g_test_add_func("/project-records/copy-and-revision", test_copy_and_revision);
    g_test_add_func("/project-records/nesting", test_nesting);
    g_test_add_func("/project-records/cancel", test_cancel);
    return g_test_run();
}
