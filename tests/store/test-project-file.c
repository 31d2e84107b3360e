#include "base/wl-error.h"
#include "fleet/rows.h"
#include "store/wl-database.h"
#include "study/wl-planner-inputs.h"
#include "study/wl-settings-store.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define NOBODY 65534

#define PLANNER_INPUTS                                                                             \
    "{\"origin\": \"file\", \"source\": \"a.json\", \"edited\": true, \"notes\": "                 \
    "[\"Simulated.\"], "                                                                           \
    "\"problem\": {\"periods\": 9}}"

/* Uses every table and column. */
static bool write_example(const char *path, GError **error)
{
    g_autoptr(WlProject) project = wl_project_create(path, error);
    g_autoptr(WlRecords) records =
        rows_parse(WL_UNIT_MILES,
                   "0042 7 1200.5 Embreagem F cost=980.25 hours=2.5 group=Ônibus notes=simulated;"
                   "- - - Freio S age=300 entry=20 count=4");
    records->currency = g_strdup("R$");
    g_autoptr(GBytes) result = g_bytes_new_static("a\0b", 3);
    return project != NULL &&
           wl_project_add_records(project, records, "oficina.csv", NULL, NULL, error) &&
           wl_project_write_setting(project, "example", "kept", error) &&
           wl_project_write_setting(project, "planner.calendar", PLANNER_INPUTS, error) &&
           wl_project_write_result(project, "digest", result, error);
}

static char *make_example(const char *name)
{
    char *path = wl_test_dup_scratch_path(name);
    g_assert_true(write_example(path, NULL));
    return path;
}

static void assert_example_records(const WlRecords *records)
{
    g_assert_cmpint(records->unit, ==, WL_UNIT_MILES);
    g_assert_cmpstr(records->currency, ==, "R$");
    g_assert_cmpuint(records->rows->len, ==, 2);
    const WlRecord *job = wl_records_get(records, 0), *life = job + 1;
    g_assert_cmpstr(wl_names_get(records->vehicles, job->vehicle), ==, "0042");
    g_assert_cmpstr(wl_names_get(records->groups, job->group), ==, "Ônibus");
    g_assert_cmpstr(wl_names_get(records->components, job->component), ==, "Embreagem");
    g_assert_cmpstr(job->notes, ==, "simulated");
    g_assert_true(job->kind == WL_KIND_CORRECTIVE && job->date == ROWS_DAY_ZERO + 7);
    g_assert_true(job->odometer == 1200.5 && job->cost == 980.25 && job->hours == 2.5);
    g_assert_true(isnan(job->age) && isnan(job->entry) && job->count == 1);
    g_assert_true(life->id == 2 && life->import_id == 1 && life->line == 3);
    g_assert_true(life->age == 300 && life->entry == 20 && life->count == 4);
    g_assert_true(life->kind == WL_KIND_SUSPENSION && life->vehicle == WL_NO_NAME);
    g_assert_true(life->date == 0 && life->notes == NULL && isnan(life->cost));
}

static void assert_example_planners(WlProject *project)
{
    g_autoptr(WlSettings) settings = wl_settings_load(project, NULL);
    g_assert_null(settings->planner_inputs[0]);
    g_autoptr(WlPlannerInputs) inputs = wl_planner_inputs_parse(settings->planner_inputs[1], NULL);
    g_assert_cmpint(inputs->origin, ==, WL_INPUTS_FILE);
    g_assert_cmpstr(inputs->source, ==, "a.json");
    g_assert_true(inputs->edited);
    g_assert_cmpstr(g_ptr_array_index(inputs->notes, 0), ==, "Simulated.");
    g_assert_cmpint(json_object_get_int_member(json_node_get_object(inputs->problem), "periods"),
                    ==, 9);
}

static void assert_example(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlProject) project = wl_project_open(path, &error);
    g_assert_no_error(error);
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    assert_example_records(records);

    g_autoptr(GArray) imports = wl_project_list_imports(project, NULL);
    g_assert_cmpuint(imports->len, ==, 1);
    const WlProjectImport *import = &g_array_index(imports, WlProjectImport, 0);
    g_assert_cmpstr(import->file_name, ==, "oficina.csv");
    g_assert_true(import->added == 2 && import->duplicates == 0 && import->time > 0);

    g_autofree char *setting = NULL;
    g_assert_true(wl_project_read_setting(project, "absent", &setting, NULL));
    g_assert_null(setting);
    g_assert_true(wl_project_read_setting(project, "example", &setting, NULL));
    g_assert_cmpstr(setting, ==, "kept");
    assert_example_planners(project);
    g_autoptr(GBytes) result = wl_project_read_result(project, "digest");
    g_assert_cmpmem(g_bytes_get_data(result, NULL), g_bytes_get_size(result), "a\0b", 3);
    g_assert_null(wl_project_read_result(project, "other"));
}

static GBytes *read_bytes(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return g_file_load_bytes(file, NULL, NULL, NULL);
}

static void write_bytes(const char *path, GBytes *bytes, gsize size)
{
    g_assert_true(g_file_set_contents(path, g_bytes_get_data(bytes, NULL), (gssize)size, NULL));
}

static void assert_alone(const char *path)
{
    static const char *const suffixes[] = {"-journal", "-wal", "-shm"};
    for (gsize index = 0; index < G_N_ELEMENTS(suffixes); index++) {
        g_autofree char *beside = g_strconcat(path, suffixes[index], NULL);
        g_assert_false(g_file_test(beside, G_FILE_TEST_EXISTS));
    }
}

static void assert_refused(const char *path, const char *words)
{
    g_autoptr(GBytes) before = read_bytes(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(WlProject) project = wl_project_open(path, &error);
    if (project != NULL)
        g_assert_null(wl_project_load_records(project, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_PROJECT);
    g_test_message("%s", error->message);
    g_assert_nonnull(strstr(error->message, words));
    g_assert_null(wl_project_create(path, NULL));
    g_autoptr(GBytes) after = read_bytes(path);
    g_assert_true(g_bytes_equal(before, after));
    assert_alone(path);
}

static void run_sql(const char *path, const char *sql)
{
    sqlite3 *database = NULL;
    g_assert_cmpint(sqlite3_open(path, &database), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(database, sql, NULL, NULL, NULL), ==, SQLITE_OK);
    sqlite3_close(database);
}

static void test_reopen(void)
{
    g_autofree char *path = make_example("a?b #1.wearline");
    g_assert_true(wl_project_sniff(path));
    assert_example(path);
    assert_alone(path);
}

/* On a copy, since a later version will migrate it. */
static void test_format_1(void)
{
    g_autofree char *fixture = wl_test_dup_data_path("projects/format-1.wearline");
    g_autofree char *path = wl_test_dup_scratch_path("copy.wearline");
    g_autoptr(GBytes) bytes = read_bytes(fixture);
    write_bytes(path, bytes, g_bytes_get_size(bytes));
    assert_example(path);
}

static void test_strangers(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("stranger");
    g_assert_null(wl_project_open(path, NULL));
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));
    g_assert_null(wl_project_open(g_get_tmp_dir(), NULL));
    g_assert_true(g_file_set_contents(path, "vehicle,date\n", -1, NULL));
    g_assert_false(wl_project_sniff(path));
    assert_refused(path, "not a Wearline project");
    g_assert_true(g_file_set_contents(path, "", -1, NULL));
    assert_refused(path, "is empty");
    run_sql(path, "PRAGMA journal_mode = WAL; CREATE TABLE records (id)");
    assert_refused(path, "another program");
}

static void test_altered(void)
{
    static const char *const cases[][2] = {
        {"PRAGMA user_version = 99", "later version"},
        {"PRAGMA user_version = 0", "damaged"},
        {"DROP TABLE settings", "damaged"},
        {"ALTER TABLE records DROP COLUMN cost", "damaged"},
        {"UPDATE records SET kind = 'odd' WHERE id = 2", "record 2"},
        {"UPDATE records SET day = 99999999", "record 1"},
        {"UPDATE records SET cost = 'dear'", "record 1"},
        {"UPDATE records SET odometer = 1e999", "record 1"},
        {"UPDATE records SET notes = x'ff'", "record 1"},
        {"DELETE FROM properties", "no unit"},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autofree char *path = make_example("altered.wearline");
        run_sql(path, cases[index][0]);
        assert_refused(path, cases[index][1]);
        g_unlink(path);
    }
}

static void test_damaged(void)
{
    g_autofree char *path = make_example("damaged.wearline");
    g_autoptr(GBytes) whole = read_bytes(path);
    const gsize size = g_bytes_get_size(whole);
    const gsize cuts[] = {20, 100, 4096, size / 2, size - 1};
    for (gsize index = 0; index < G_N_ELEMENTS(cuts); index++) {
        write_bytes(path, whole, cuts[index]);
        assert_refused(path, "damaged");
    }
    for (gsize page = 4096; page < size; page += 4096) {
        g_autofree char *scribbled = g_memdup2(g_bytes_get_data(whole, NULL), size);
        memset(scribbled + page, 0x55, 64);
        g_assert_true(g_file_set_contents(path, scribbled, (gssize)size, NULL));
        assert_refused(path, "damaged");
    }
}

static void test_read_only(void)
{
    /* Permissions do not bind root, and the usual scratch folder is closed to anyone else. */
    const bool is_root = geteuid() == 0;
    if (is_root && seteuid(NOBODY) != 0) {
        g_test_skip("No unprivileged user is available");
        return;
    }
    char folder[] = "/tmp/wearline-XXXXXX";
    g_assert_nonnull(g_mkdtemp(folder));
    g_autofree char *path = g_build_filename(folder, "locked.wearline", NULL);
    g_assert_true(write_example(path, NULL));
    g_chmod(path, 0444);
    assert_example(path);

    g_autoptr(WlProject) project = wl_project_open(path, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_true(wl_project_is_read_only(project));
    g_assert_false(wl_project_write_setting(project, "example", "changed", &error));
    g_assert_nonnull(strstr(error->message, "read-only"));
    assert_example(path);
    g_unlink(path);
    g_rmdir(folder);
    g_assert_true(!is_root || seteuid(0) == 0);
}

static gpointer commit_soon(gpointer project)
{
    g_usleep(G_USEC_PER_SEC / 20);
    g_assert_true(wl_project_commit(project, NULL));
    return NULL;
}

static void test_two_handles(void)
{
    g_autofree char *path = make_example("shared.wearline");
    g_autoptr(WlProject) first = wl_project_open(path, NULL);
    g_assert_true(wl_project_begin(first, NULL));
    g_assert_true(wl_project_write_setting(first, "example", "first", NULL));
    assert_example(path);

    g_autoptr(WlProject) second = wl_project_open(path, NULL);
    GThread *thread = g_thread_new("commit", commit_soon, first);
    g_assert_true(wl_project_write_setting(second, "example", "second", NULL));
    g_thread_join(thread);
    g_autofree char *value = NULL;
    g_assert_true(wl_project_read_setting(first, "example", &value, NULL));
    g_assert_cmpstr(value, ==, "second");
}

static void test_full_disk(void)
{
    g_autofree char *path = make_example("full.wearline");
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_clear_pointer(&fleet->records->currency, g_free);
    g_autoptr(GError) error = NULL;
    WlProject *project = wl_project_open(path, NULL);
    g_assert_true(wl_database_run(project, "PRAGMA max_page_count = 12", NULL));
    g_assert_true(wl_project_begin(project, NULL));
    g_assert_false(wl_project_add_records(project, fleet->records, "big.csv", NULL, NULL, &error));
    g_assert_nonnull(strstr(error->message, "no room"));
    /* Whether or not SQLite has dropped the transaction, this must not land. */
    wl_project_write_setting(project, "example", "changed", NULL);
    wl_project_close(project);
    assert_example(path);
    assert_alone(path);
}

int main(int argc, char **argv)
{
    if (argc == 3 && g_str_equal(argv[1], "--write-example")) {
        g_autoptr(GError) error = NULL;
        g_unlink(argv[2]);
        if (!write_example(argv[2], &error))
            g_printerr("%s\n", error->message);
        return error != NULL;
    }
    wl_test_init(&argc, &argv);
    g_test_add_func("/project-file/reopen", test_reopen);
    g_test_add_func("/project-file/format-1", test_format_1);
    g_test_add_func("/project-file/strangers", test_strangers);
    g_test_add_func("/project-file/altered", test_altered);
    g_test_add_func("/project-file/damaged", test_damaged);
    g_test_add_func("/project-file/read-only", test_read_only);
    g_test_add_func("/project-file/two-handles", test_two_handles);
    g_test_add_func("/project-file/full-disk", test_full_disk);
    return g_test_run();
}
