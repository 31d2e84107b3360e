#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for statx() */
#include "store/wl-grant.h"

#include <fcntl.h>
#include <glib.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* With links followed, where the file exists. */
static char *dup_resolved(const char *path)
{
    char *resolved = realpath(path, NULL);
    return resolved != NULL ? resolved : g_canonicalize_filename(path, NULL);
}

static bool is_within(const char *path, const char *folder)
{
    g_autofree char *resolved = dup_resolved(folder);
    return g_str_has_prefix(path, resolved) && path[strlen(resolved)] == G_DIR_SEPARATOR;
}

bool wl_grant_is_through_portal(const char *path)
{
    g_autofree char *resolved = dup_resolved(path);
    g_autofree char *documents = g_build_filename(g_get_user_runtime_dir(), "doc", NULL);
    return is_within(resolved, documents) || is_within(resolved, "/run/flatpak/doc");
}

bool wl_grant_is_fixed_in_place(const char *path)
{
    g_autofree char *resolved = dup_resolved(path);
    g_autofree char *folder = g_path_get_dirname(resolved);
    struct statx status;
    if (statx(AT_FDCWD, resolved, 0, STATX_TYPE, &status) != 0)
        return false;
    return (status.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0 ||
           faccessat(AT_FDCWD, folder, W_OK, AT_EACCESS) != 0;
}
