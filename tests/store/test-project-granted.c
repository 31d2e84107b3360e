/* Files granted without their folder: in a folder that cannot be written, and under a mock of the
 * document portal, which refuses locks and loses whatever lay beside the file at a crash. */
#include "base/wl-error.h"
#include "chart/wl-layer.h"
#include "fleet/rows.h"
#include "report/wl-block.h"
#include "report/wl-listing.h"
#include "store/wl-database.h"
#include "support/wl-test.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/wait.h>
#include <unistd.h>

#define NOBODY 65534
#define LONG_TEXT 20000 /* several pages */

typedef enum {
    LOCKED_FOLDER,
    PORTAL
} Grant;

static void replace_system_call(const char *name, sqlite3_syscall_ptr call)
{
    sqlite3_vfs *system = sqlite3_vfs_find(NULL);
    g_assert_cmpint(system->xSetSystemCall(system, name, call), ==, SQLITE_OK);
}

static int lock_but_in_portal(int descriptor, int command, void *argument)
{
    g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", descriptor);
    g_autofree char *path = g_file_read_link(link, NULL);
    if (strstr(path, "/run/doc/") == NULL)
        return fcntl(descriptor, command, argument);
    errno = ENOSYS;
    return -1;
}

/* A file that holds `text`; or with NULL, a new project. */
static char *grant_file(gconstpointer grant, const char *name, const char *text)
{
    const bool portal = GPOINTER_TO_INT(grant) == PORTAL;
    g_autofree char *folder = portal ? g_build_filename(g_get_user_runtime_dir(), "doc", name, NULL)
                                     : wl_test_dup_scratch_path(name);
    char *path = g_build_filename(folder, name, NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    if (text != NULL)
        g_assert_true(g_file_set_contents(path, text, -1, NULL));
    else
        wl_project_close(wl_project_create(path, NULL));
    if (!portal)
        g_assert_cmpint(g_chmod(folder, 0500), ==, 0);
    return path;
}

/* Removes the other files in the folder, and counts them. */
static guint lose_neighbours(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *name; (name = g_dir_read_name(listing)) != NULL;) {
        g_autofree char *other = g_build_filename(folder, name, NULL);
        count += !g_str_equal(other, path) && g_unlink(other) == 0;
    }
    return count;
}

static WlProject *open_project(const char *path)
{
    g_autoptr(GError) error = NULL;
    WlProject *project = wl_project_open(path, &error);
    g_assert_no_error(error);
    return project;
}

/* Adds two rows and a long setting, together. */
static void change(WlProject *project)
{
    g_autoptr(WlRecords) records = rows_parse(WL_UNIT_MILES, "a 1 100 Brake F;a 2 200 Brake F");
    g_autofree char *text = g_strnfill(LONG_TEXT, 'x');
    g_assert_true(wl_project_begin(project, NULL));
    g_assert_true(wl_project_write_setting(project, "long", text, NULL));
    g_assert_true(wl_project_add_records(project, records, "a.csv", NULL, NULL, NULL));
    g_assert_true(wl_project_commit(project, NULL));
}

/* Asserts that the project holds all of that change, or none. */
static bool is_changed(const char *path)
{
    g_autoptr(WlProject) project = open_project(path);
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_autofree char *text = NULL;
    g_assert_true(wl_project_read_setting(project, "long", &text, NULL));
    g_assert_cmpuint(records->rows->len, ==, text != NULL ? 2 : 0);
    g_assert_true(text == NULL || strlen(text) == LONG_TEXT);
    return text != NULL;
}

static void test_changes(gconstpointer grant)
{
    g_autofree char *path = grant_file(grant, "changes.wearline", NULL);
    g_autoptr(WlProject) project = open_project(path);
    change(project);
    g_assert_true(is_changed(path));

    g_autoptr(WlProject) other = open_project(path);
    g_autoptr(GError) error = NULL;
    sqlite3_busy_timeout(other->database, 0);
    g_assert_true(wl_project_begin(project, NULL));
    g_assert_true(wl_project_undo_import(project, 1, NULL));
    g_assert_false(wl_project_begin(other, &error));
    g_assert_nonnull(strstr(error->message, "Another program"));
    g_assert_true(is_changed(path));
    g_assert_true(wl_project_commit(project, NULL));

    g_autoptr(WlRecords) records = wl_project_load_records(other, NULL);
    g_assert_cmpuint(records->rows->len, ==, 0);
    g_assert_cmpuint(lose_neighbours(path), ==, 0);
}

static void test_copies(gconstpointer grant)
{
    static const char *const targets[][2] = {
        {"empty.wearline", ""}, {"text.wearline", "Some text"}, {"older.wearline", NULL}};
    g_autofree char *path = grant_file(grant, "source.wearline", NULL);
    g_autoptr(WlProject) saved = open_project(path);
    g_autoptr(WlProject) unsaved = wl_project_new_in_memory();
    change(saved);
    for (gsize i = 0; i < G_N_ELEMENTS(targets); i++) {
        g_autofree char *copy = grant_file(grant, targets[i][0], targets[i][1]);
        g_assert_true(wl_project_save_copy(saved, copy, NULL));
        g_assert_true(is_changed(copy));
        g_assert_true(wl_project_save_copy(unsaved, copy, NULL));
        g_assert_false(is_changed(copy));
        g_assert_cmpuint(lose_neighbours(copy), ==, 0);
    }
}

static void assert_written(const char *path, const char *words)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_nonnull(strstr(text, words));
    g_assert_null(strstr(text, "older"));
    g_assert_cmpuint(lose_neighbours(path), ==, 0);
}

static void test_exports(gconstpointer grant)
{
    g_autofree char *pdf = grant_file(grant, "report.pdf", "older");
    g_autoptr(WlDocument) document = wl_document_new("Report", "Fleet", ROWS_DAY_ZERO);
    g_assert_true(wl_document_write_pdf(document, pdf, wl_paper_get_for_locale(), NULL));
    assert_written(pdf, "%PDF");

    g_autofree char *csv = grant_file(grant, "table.csv", "A much longer table, and older");
    g_autoptr(WlListing) listing = wl_listing_new("Table");
    wl_listing_add_column(listing, "part", "Part", WL_LISTING_WORDS);
    wl_listing_add_name(listing, "Brake");
    g_assert_true(wl_listing_write_csv(listing, csv, NULL));
    assert_written(csv, "Brake");

    g_autofree char *png = grant_file(grant, "chart.png", "older");
    g_autoptr(WlChart) chart =
        wl_chart_new("Chart", "", &(WlAxisSpec){"Age", .to = 1}, &(WlAxisSpec){"Cost", .to = 1});
    g_assert_true(wl_chart_export(chart, png, NULL));
    assert_written(png, "PNG");
}

static guint writes_left;

static ssize_t write_or_die(int descriptor, const void *data, size_t size, gint64 offset)
{
    if (writes_left-- == 0)
        kill(getpid(), SIGKILL);
    return pwrite(descriptor, data, size, offset);
}

typedef void (*Writer)(const char *path);

static void change_with_small_cache(const char *path)
{
    g_autoptr(WlProject) project = open_project(path);
    /* So that pages reach the file before the commit, as in a large import. */
    g_assert_true(wl_database_run(project, "PRAGMA cache_size = 1", NULL));
    change(project);
}

static void copy_over(const char *path)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    change(project);
    g_assert_true(wl_project_save_copy(project, path, NULL));
}

/* False where the writer had finished by then. */
static bool kill_after(guint writes, Writer writer, const char *path)
{
    const pid_t child = fork();
    int status = 0;
    if (child == 0) {
        writes_left = writes;
        replace_system_call("pwrite", (sqlite3_syscall_ptr)write_or_die);
        replace_system_call("pwrite64", (sqlite3_syscall_ptr)write_or_die);
        writer(path);
        _exit(EXIT_SUCCESS);
    }
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_true(status == 0 || WTERMSIG(status) == SIGKILL);
    lose_neighbours(path);
    return status != 0;
}

static bool holds(const char *path, const char *bytes, gsize size)
{
    g_autofree char *now = NULL;
    gsize size_now = 0;
    g_assert_true(g_file_get_contents(path, &now, &size_now, NULL));
    return size_now == size && memcmp(now, bytes, size) == 0;
}

/* Kills it at each write in turn. Returns how many kills left the file half written. */
static guint kill_everywhere(Writer writer, const char *path)
{
    g_autofree char *before = NULL;
    gsize size = 0;
    guint n_torn = 0;
    g_assert_true(g_file_get_contents(path, &before, &size, NULL));
    for (guint writes = 0; kill_after(writes, writer, path); writes++) {
        n_torn += !holds(path, before, size);
        g_assert_false(is_changed(path));
        g_assert_true(holds(path, before, size));
    }
    g_assert_true(is_changed(path));
    return n_torn;
}

static void test_kills(gconstpointer grant)
{
    g_autofree char *path = grant_file(grant, "killed.wearline", NULL);
    g_assert_cmpuint(kill_everywhere(change_with_small_cache, path), >, 5);

    g_autofree char *copy = grant_file(grant, "killed-copy.wearline", NULL);
    const guint n_torn = kill_everywhere(copy_over, copy);
    g_assert_true(GPOINTER_TO_INT(grant) == PORTAL ? n_torn == 0 : n_torn > 5);
}

/* The journal follows the half-written file, and never its name. */
static void test_moved_after_kill(void)
{
    g_autofree char *path = grant_file(GINT_TO_POINTER(PORTAL), "torn.wearline", NULL);
    g_autofree char *moved = wl_test_dup_scratch_path("moved.wearline");
    g_autofree char *backup = wl_test_dup_scratch_path("backup.wearline");
    g_autofree char *journals = g_build_filename(g_get_user_state_dir(), "wearline", NULL);
    g_autofree char *hidden = wl_test_dup_scratch_path("hidden");
    GStatBuf now;
    g_assert_cmpint(g_stat(path, &now), ==, 0);
    const goffset size = now.st_size;
    for (guint writes = 0; now.st_size <= size; writes++) {
        g_assert_true(kill_after(writes, change_with_small_cache, path));
        g_assert_cmpint(g_stat(path, &now), ==, 0);
        g_assert_true(now.st_size > size || !is_changed(path));
    }
    copy_over(backup);
    g_assert_true(g_rename(path, moved) == 0 && g_rename(backup, path) == 0);
    g_assert_true(is_changed(path));

    g_autoptr(GError) error = NULL;
    g_assert_cmpint(g_rename(journals, hidden), ==, 0);
    g_assert_null(wl_project_open(moved, &error));
    g_assert_nonnull(strstr(error->message, "was cut short"));
    g_autofree char *remade = g_build_filename(journals, "journals", NULL);
    g_rmdir(remade);
    g_assert_cmpint(g_rename(hidden, journals), ==, 0);
    g_assert_false(is_changed(moved));
}

static void add_for_each_grant(const char *name, GTestDataFunc test)
{
    g_autofree char *locked = g_strconcat("/project-granted/locked-folder/", name, NULL);
    g_autofree char *portal = g_strconcat("/project-granted/portal/", name, NULL);
    g_test_add_data_func(locked, GINT_TO_POINTER(LOCKED_FOLDER), test);
    g_test_add_data_func(portal, GINT_TO_POINTER(PORTAL), test);
}

int main(int argc, char **argv)
{
    /* Permissions do not bind root. */
    const bool is_root = geteuid() == 0;
    if (is_root) {
        g_setenv("TMPDIR", "/tmp", TRUE);
        g_assert_cmpint(seteuid(NOBODY), ==, 0);
    }
    wl_test_init(&argc, &argv);
    g_autofree char *runtime = g_build_filename(g_getenv("HOME"), "run", NULL);
    g_setenv("XDG_RUNTIME_DIR", runtime, TRUE);
    replace_system_call("fcntl", (sqlite3_syscall_ptr)lock_but_in_portal);

    add_for_each_grant("changes", test_changes);
    add_for_each_grant("copies", test_copies);
    add_for_each_grant("kills", test_kills);
    g_test_add_func("/project-granted/portal/moved-after-kill", test_moved_after_kill);
    add_for_each_grant("exports", test_exports);
    const int status = g_test_run();
    g_assert_true(!is_root || seteuid(0) == 0);
    return status;
}
