#include "support/wl-test.h"

#include "base/wl-init.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib abandons its first table of quarks on purpose once that fills, from frames that no
 * suppression can name. So what libraries allocate while they load is not counted as leaked. */
__attribute__((used, section(".preinit_array"))) static void (*const before_libraries)(void) =
    __lsan_disable;

__attribute__((constructor)) static void after_libraries(void)
{
    __lsan_enable();
}
#endif

static char *scratch;
static pid_t scratch_owner;

static void remove_tree(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_SYMLINK) && g_file_test(path, G_FILE_TEST_IS_DIR)) {
        g_chmod(path, 0700);
        g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
        const char *name = NULL;
        while (folder != NULL && (name = g_dir_read_name(folder)) != NULL) {
            g_autofree char *child = g_build_filename(path, name, NULL);
            remove_tree(child);
        }
    }
    g_remove(path);
}

static void remove_scratch(void)
{
    if (getpid() == scratch_owner)
        remove_tree(scratch);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks, and it hides the icon themes. */
static void make_scratch(void)
{
    scratch = g_dir_make_tmp("wearline-test-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    scratch_owner = getpid();
    g_assert_cmpint(atexit(remove_scratch), ==, 0);
    static const char *const homes[] = {"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME",
                                        "XDG_DATA_HOME", "XDG_STATE_HOME"};
    for (size_t i = 0; i < G_N_ELEMENTS(homes); i++)
        g_setenv(homes[i], scratch, TRUE);
}

void wl_test_init(int *argc, char ***argv)
{
    make_scratch();
    g_test_init(argc, argv, NULL);
    wl_init();
}

char *wl_test_dup_data_path(const char *relative)
{
    return g_test_build_filename(G_TEST_DIST, "data", relative, NULL);
}

char *wl_test_dup_sample_path(const char *name)
{
    return g_test_build_filename(G_TEST_DIST, "..", "data", "samples", name, NULL);
}

char *wl_test_dup_extra_path(const char *relative)
{
    const char *folder = g_getenv("WEARLINE_EXTRA_DATA");
    if (folder == NULL || *folder == '\0') {
        g_test_skip("WEARLINE_EXTRA_DATA is not set");
        return NULL;
    }
    return g_build_filename(folder, relative, NULL);
}

char *wl_test_dup_scratch_path(const char *name)
{
    g_autofree char *folder = g_build_filename(scratch, "tests", g_test_get_path(), NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    return g_build_filename(folder, name, NULL);
}

bool wl_test_skip_if_long(void)
{
    if (g_getenv("WEARLINE_SKIP_LONG") == NULL)
        return false;
    g_test_skip("long, and WEARLINE_SKIP_LONG is set");
    return true;
}
