/* What is left of a project when the real program is killed, starved or crowded. */
#include "cli/wl-cli-run.h"
#include "fleet/wl-remedy.h"
#include "store/wl-project.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#define NOBODY 65534
/* Enough to overflow SQLite's cache, so that the file is written long before the commit. */
#define MANY_ROWS 30000
#define FEW_ROWS 100
#define KILOBYTE G_GINT64_CONSTANT(1024)

typedef struct {
    gint64 file_size; /* 0 for no limit */
    bool unprivileged;
} Limits;

static void write_history(const char *name, guint n_rows)
{
    g_autoptr(GString) text = g_string_new("vehicle,odometer (km),component,kind,notes\n");
    for (guint row = 0; row < n_rows; row++)
        g_string_append_printf(text, "%s %u,%u,brakes,failure,simulated %090u\n", name, row % 50,
                               1000 + row * 20, row);
    wl_cli_write_file(name, text->str);
}

static void run(const char *line)
{
    wl_cli_run_free(wl_cli_run(0, line));
}

static void impose(gpointer data)
{
    const Limits *limits = data;
    const struct rlimit size = {limits->file_size, limits->file_size};
    if ((limits->file_size > 0 && setrlimit(RLIMIT_FSIZE, &size) != 0) ||
        (limits->unprivileged && geteuid() == 0 && (setgid(NOBODY) != 0 || setuid(NOBODY) != 0)))
        _exit(99);
    signal(SIGXFSZ, SIG_DFL); /* this program ignores it, and a child would inherit that */
}

static GSubprocess *start_import(const char *file, Limits limits)
{
    g_autofree char *program =
        g_test_build_filename(G_TEST_BUILT, "..", "src", "cli", "wearline-cli", NULL);
    g_autofree char *folder = wl_test_dup_scratch_path("");
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_subprocess_launcher_set_child_setup(launcher, impose, &limits, NULL);
    /* By descriptor, since the build folder may be closed to another user. */
    g_subprocess_launcher_take_fd(launcher, g_open(program, O_RDONLY | O_CLOEXEC, 0), 3);
    g_autoptr(GError) error = NULL;
    GSubprocess *process = g_subprocess_launcher_spawn(launcher, &error, "/proc/self/fd/3",
                                                       "import", "p.wearline", file, NULL);
    g_assert_no_error(error);
    return process;
}

static void finish(GSubprocess *started, int status, const char *pattern)
{
    g_autoptr(GSubprocess) process = started;
    g_autofree char *complaints = NULL;
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, NULL, &complaints, NULL));
    wl_cli_assert_holds(complaints, pattern);
    g_assert_true(g_subprocess_get_if_exited(process));
    g_assert_cmpint(g_subprocess_get_exit_status(process), ==, status);
}

/* -1 for a file that is absent. */
static gint64 measure(const char *name)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    GStatBuf status;
    return g_stat(path, &status) == 0 ? status.st_size : -1;
}

static WlProject *open_project(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("p.wearline");
    g_autoptr(GError) error = NULL;
    WlProject *project = wl_project_open(path, &error);
    g_assert_no_error(error);
    return project;
}

/* Also asserts that the list of imports agrees. */
static guint count_rows(void)
{
    g_autoptr(WlProject) project = open_project();
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_autoptr(GArray) imports = wl_project_list_imports(project, NULL);
    guint added = 0;
    for (guint index = 0; index < imports->len; index++)
        added += g_array_index(imports, WlProjectImport, index).added;
    g_assert_cmpuint(added, ==, records->rows->len);
    return added;
}

static void remove_project(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("p.wearline");
    g_unlink(path);
}

/* Kills an import once a file has reached a size. True if that left a change half made. */
static bool kill_import_at(const char *name, gint64 size)
{
    g_autoptr(GSubprocess) process = start_import("many.csv", (Limits){0});
    const char *identifier = g_subprocess_get_identifier(process);
    while (identifier != NULL && measure(name) < size) {
        g_usleep(200);
        identifier = g_subprocess_get_identifier(process);
    }
    g_subprocess_force_exit(process);
    g_assert_true(g_subprocess_wait(process, NULL, NULL));
    return measure("p.wearline-journal") >= 0;
}

static void test_kill(gconstpointer rows_before)
{
    static const struct {
        const char *name;
        gint64 size;
    } points[] = {
        {"many.csv", 0},
        {"p.wearline", 0},
        {"p.wearline-journal", 0},
        {"p.wearline", 200 * KILOBYTE},
        {"p.wearline", 1500 * KILOBYTE},
        {"p.wearline", 4000 * KILOBYTE},
    };
    const guint before = GPOINTER_TO_UINT(rows_before);
    write_history("few.csv", FEW_ROWS);
    write_history("many.csv", MANY_ROWS);
    guint interrupted = 0;
    for (gsize index = 0; index < G_N_ELEMENTS(points); index++) {
        remove_project();
        if (before > 0)
            run("import p.wearline few.csv");
        interrupted += kill_import_at(points[index].name, points[index].size);
        const guint count = before > 0 || measure("p.wearline") >= 0 ? count_rows() : 0;
        g_assert_true(count == before || count == before + MANY_ROWS);
    }
    g_assert_cmpuint(interrupted, >, 0);
    run("import p.wearline many.csv");
    g_assert_cmpuint(count_rows(), ==, before + MANY_ROWS);
}

static void test_journal_of_removed_project(void)
{
    write_history("few.csv", FEW_ROWS);
    write_history("many.csv", MANY_ROWS);
    run("import p.wearline few.csv");
    kill_import_at("p.wearline", 200 * KILOBYTE);
    remove_project();
    write_history("other.csv", 7);
    run("import p.wearline other.csv");
    g_assert_cmpuint(count_rows(), ==, 7);
}

static void test_full_disk(void)
{
    static const gint64 sizes[] = {KILOBYTE, 100 * KILOBYTE, 1000 * KILOBYTE, 4000 * KILOBYTE};
    write_history("few.csv", FEW_ROWS);
    write_history("many.csv", MANY_ROWS);
    for (gsize index = 0; index < 2; index++) {
        finish(start_import("many.csv", (Limits){sizes[index]}), 1, "no room*p.wearline");
        g_assert_cmpint(measure("p.wearline"), ==, -1);
        g_assert_cmpint(measure("p.wearline-journal"), ==, -1);
    }
    run("import p.wearline few.csv");
    for (gsize index = 0; index < G_N_ELEMENTS(sizes); index++) {
        finish(start_import("many.csv", (Limits){sizes[index]}), 1, "no room*p.wearline");
        g_assert_cmpuint(count_rows(), ==, FEW_ROWS);
    }
}

static void set_mode(const char *name, int mode)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    g_assert_cmpint(g_chmod(path, mode), ==, 0);
}

static void test_read_only_folder(void)
{
    write_history("few.csv", FEW_ROWS);
    write_history("more.csv", FEW_ROWS);
    set_mode("more.csv", 0644);
    /* The way down from the program's own scratch folder. */
    set_mode("../../..", 0711);
    set_mode("../..", 0711);
    set_mode("..", 0711);
    set_mode("", 0555);
    finish(start_import("more.csv", (Limits){.unprivileged = true}), 1,
           "p.wearline*cannot be created*Permission denied");
    set_mode("", 0755);
    run("import p.wearline few.csv");
    g_autoptr(GBytes) before = wl_cli_read_file("p.wearline");
    set_mode("p.wearline", 0444);
    set_mode("", 0555);
    finish(start_import("more.csv", (Limits){.unprivileged = true}), 1, "p.wearline*read-only");
    set_mode("", 0755);
    g_autoptr(GBytes) after = wl_cli_read_file("p.wearline");
    g_assert_true(g_bytes_equal(before, after));
}

/* Both find no project; then a handle, as the window has, edits beside two more. */
static void test_two_writers(void)
{
    const guint n_rows = MANY_ROWS / 10;
    write_history("a.csv", n_rows);
    write_history("b.csv", n_rows);
    write_history("c.csv", n_rows);
    GSubprocess *first = start_import("a.csv", (Limits){0});
    finish(start_import("b.csv", (Limits){0}), 0, "");
    finish(first, 0, "");

    g_autoptr(WlProject) project = open_project();
    first = start_import("c.csv", (Limits){0});
    GSubprocess *second = start_import("c.csv", (Limits){0});
    for (guint32 id = 1; id <= 10; id++)
        g_assert_true(wl_project_delete_record(project, id, NULL));
    finish(first, 0, "");
    finish(second, 0, "");
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_assert_cmpuint(records->rows->len, ==, 3 * n_rows - 10);
}

static void assert_refused_untouched(const char *bytes, gsize size, const char *pattern)
{
    g_autofree char *path = wl_test_dup_scratch_path("p.wearline");
    g_assert_true(g_file_set_contents(path, bytes, (gssize)size, NULL));
    wl_cli_expect(1, "import p.wearline few.csv", pattern);
    wl_cli_expect(1, "fit p.wearline", pattern);
    g_autoptr(GBytes) after = wl_cli_read_file("p.wearline");
    g_assert_cmpmem(g_bytes_get_data(after, NULL), g_bytes_get_size(after), bytes, size);
}

static void test_damaged_and_later(void)
{
    enum {
        FORMAT_BYTE = 63,
        PAGE = 4096
    };
    write_history("few.csv", FEW_ROWS);
    run("import p.wearline few.csv");
    gsize size = 0;
    g_autofree char *bytes = g_bytes_unref_to_data(wl_cli_read_file("p.wearline"), &size);
    assert_refused_untouched(bytes, size / 2, "p.wearline*is damaged");
    bytes[FORMAT_BYTE]++;
    assert_refused_untouched(bytes, size, "p.wearline*later version");
    bytes[FORMAT_BYTE]--;
    memset(bytes + size - PAGE, 'x', PAGE);
    assert_refused_untouched(bytes, size, "p.wearline*is damaged");
}

static void test_text_stays_text(void)
{
    static const char row[] = "x'); DROP TABLE records; --,,,5,%s ?1 :a,corrective,,,' OR ''='\n";
    g_autofree char *text = g_strconcat(
        "vehicle,group,date,odometer (km),component,kind,cost,hours,notes\n", row, NULL);
    wl_cli_write_file("it's; --.csv", text);
    run("import p.wearline \"it's; --.csv\"");
    g_autoptr(WlCliRun) exported = wl_cli_run(0, "export p.wearline");
    wl_cli_assert_holds(exported->out, "x'); DROP TABLE records; --*%s ?1 :a*' OR ''='");
    g_assert_cmpuint(count_rows(), ==, 1);
}

static void assert_lives(const char *source, double failures, double suspensions)
{
    g_autofree char *line = g_strdup_printf("fit %s --json", source);
    g_autoptr(WlCliRun) fit = wl_cli_run(0, line);
    g_assert_cmpfloat(wl_cli_get_number(fit, "components.0.failures"), ==, failures);
    g_assert_cmpfloat(wl_cli_get_number(fit, "components.0.suspensions"), ==, suspensions);
}

static void test_bridge_outlasts_export(void)
{
    wl_cli_write_file("m.csv", "vehicle,date,odometer (km),component,kind\n"
                               "v,2020-01-01,150000,b,failure\nv,2021-01-01,190000,b,failure\n"
                               "v,2021-06-01,4000,b,failure\nv,2022-01-01,26000,b,failure\n");
    run("import p.wearline m.csv");
    assert_lives("p.wearline", 2, 0);
    g_autoptr(WlProject) project = open_project();
    g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
    g_autoptr(WlLives) lives = wl_lives_new(records, false);
    const WlProblem *problem = &g_array_index(lives->problems, WlProblem, 0);
    g_autoptr(GArray) remedies = wl_remedy_list(problem, records);
    g_assert_true(wl_project_update_record(project, records, wl_records_get(records, problem->row),
                                           &g_array_index(remedies, WlRemedy, 0).mended, NULL));
    run("export p.wearline >out.csv");
    run("import p.wearline m.csv out.csv");
    assert_lives("p.wearline", 3, 0);
    assert_lives("out.csv", 3, 0);
    g_assert_cmpuint(count_rows(), ==, 4);
}

static void test_files_join_in_any_order(void)
{
    wl_cli_write_file("j.csv", "vehicle,date,component,kind\nv,2020-04-10,b,failure\n"
                               "v,2020-10-27,b,failure\n");
    wl_cli_write_file("r.csv", "vehicle,date,odometer\nv,2020-01-21,2000\nv,2021-02-04,40000\n");
    wl_cli_write_file("l.csv", "vehicle,group,in service,condition\nv,vans,2020-01-01,new\n");
    static const char *const orders[] = {"jrl", "jlr", "rjl", "rlj", "ljr", "lrj"};
    for (gsize index = 0; index < G_N_ELEMENTS(orders); index++) {
        remove_project();
        for (const char *file = orders[index]; *file != '\0'; file++) {
            g_autofree char *line = g_strdup_printf("import p.wearline %c.csv", *file);
            run(line);
        }
        g_autoptr(WlProject) project = open_project();
        g_autoptr(WlRecords) records = wl_project_load_records(project, NULL);
        g_autoptr(WlLives) lives = wl_lives_new(records, false);
        const GArray *spans = lives->components[0].spans;
        g_assert_cmpint(records->unit, ==, WL_UNIT_KM);
        g_assert_cmpuint(spans->len, ==, 3);
        for (guint span = 0; span < spans->len; span++)
            g_assert_cmpfloat(g_array_index(spans, WlSpan, span).age, ==,
                              span == 1 ? 20000 : 10000);
        g_assert_cmpstr(wl_names_get(records->groups, lives->vehicles[0].group), ==, "vans");
    }
}

static void test_madison_odometers(void)
{
    g_autofree char *buses = wl_test_dup_extra_path("public/madison-buses.csv");
    if (buses == NULL)
        return;
    g_autofree char *odometers = wl_test_dup_extra_path("public/madison-odometers.csv");
    g_autofree char *history = g_strdup_printf(
        "import p.wearline '%s' --column kind=event --set component=engine --kind purchased=new "
        "--kind 'engine replaced=corrective' --kind 'last reading=reading'",
        buses);
    g_autofree char *readings = g_strdup_printf("import p.wearline '%s'", odometers);
    for (guint order = 0; order < 2; order++) {
        remove_project();
        run(order == 0 ? history : readings);
        run(order == 0 ? readings : history);
        assert_lives("p.wearline", 124, 162);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/cli-safety/kill-first-import", GUINT_TO_POINTER(0), test_kill);
    g_test_add_data_func("/cli-safety/kill-later-import", GUINT_TO_POINTER(FEW_ROWS), test_kill);
    g_test_add_func("/cli-safety/journal-of-removed-project", test_journal_of_removed_project);
    g_test_add_func("/cli-safety/full-disk", test_full_disk);
    g_test_add_func("/cli-safety/read-only-folder", test_read_only_folder);
    g_test_add_func("/cli-safety/two-writers", test_two_writers);
    g_test_add_func("/cli-safety/damaged-and-later", test_damaged_and_later);
    g_test_add_func("/cli-safety/text-stays-text", test_text_stays_text);
    g_test_add_func("/cli-safety/bridge-outlasts-export", test_bridge_outlasts_export);
    g_test_add_func("/cli-safety/any-order", test_files_join_in_any_order);
    g_test_add_func("/cli-safety/madison-odometers", test_madison_odometers);
    return g_test_run();
}
