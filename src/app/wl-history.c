#include "app/wl-history.h"

#define GROUP "History"
#define PROJECTS_KEY "recent-projects"
#define MOST_PROJECTS 6

static char *dup_history_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "wearline", "history.ini", NULL);
}

GStrv wl_history_dup_projects(void)
{
    g_autoptr(GKeyFile) history = g_key_file_new();
    g_autofree char *history_path = dup_history_path();
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    g_key_file_load_from_file(history, history_path, G_KEY_FILE_NONE, NULL);

    g_auto(GStrv) uris = g_key_file_get_string_list(history, GROUP, PROJECTS_KEY, NULL, NULL);
    for (guint i = 0; uris && uris[i]; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);

        if (path && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}

void wl_history_add_project(const char *path)
{
    g_auto(GStrv) earlier = wl_history_dup_projects();
    g_autoptr(GPtrArray) uris = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GKeyFile) history = g_key_file_new();
    g_autofree char *history_path = dup_history_path();
    g_autofree char *folder = g_path_get_dirname(history_path);

    /* As URIs, because a key file holds only UTF-8 and a path may be anything. */
    g_ptr_array_add(uris, g_filename_to_uri(path, NULL, NULL));
    for (guint i = 0; earlier[i] && uris->len < MOST_PROJECTS; i++) {
        if (!g_str_equal(earlier[i], path))
            g_ptr_array_add(uris, g_filename_to_uri(earlier[i], NULL, NULL));
    }
    g_key_file_set_string_list(history, GROUP, PROJECTS_KEY, (const char *const *)uris->pdata,
                               uris->len);
    g_mkdir_with_parents(folder, 0700);
    g_key_file_save_to_file(history, history_path, NULL);
}
