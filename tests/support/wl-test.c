#include "support/wl-test.h"

#include "base/wl-init.h"

void wl_test_init(int *argc, char ***argv)
{
    g_test_init(argc, argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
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
    g_assert_cmpint(g_mkdir_with_parents(g_get_user_cache_dir(), 0700), ==, 0);
    return g_build_filename(g_get_user_cache_dir(), name, NULL);
}
