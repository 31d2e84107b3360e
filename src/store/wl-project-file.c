/* New project files. Each is written under a draft name, and takes its own only when whole. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for renameat2() */
#include "base/wl-error.h"
#include "store/wl-database.h"
#include "store/wl-grant.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define PERMISSION_BITS 0777

/* Explains errno. */
static bool fail_to_create(const char *path, GError **error)
{
    const char *cause = g_strerror(errno);
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                _("The project “%s” cannot be created (%s). Choose another name or folder."), name,
                cause);
    return false;
}

static bool copy_pages(WlProject *source, WlProject *draft, GError **error)
{
    if (!wl_database_run(source, "SAVEPOINT copying", error))
        return false;
    /* Takes the read lock first, so that a failure names the right file. */
    bool done = wl_database_run(source, "SELECT 1 FROM properties", error);
    if (done) {
        sqlite3_backup *backup =
            sqlite3_backup_init(draft->database, "main", source->database, "main");
        done = backup != NULL && sqlite3_backup_step(backup, -1) == SQLITE_DONE;
        sqlite3_backup_finish(backup);
        done = done || wl_database_fail(draft, error);
    }
    wl_database_run(source, "RELEASE copying", NULL);
    return done;
}

/* Fails where the path exists. Some file systems have no such rename, and others no links. */
static bool take_free_name(const char *draft_path, const char *path)
{
    if (renameat2(AT_FDCWD, draft_path, AT_FDCWD, path, RENAME_NOREPLACE) == 0)
        return true;
    if (errno == EEXIST || link(draft_path, path) != 0)
        return errno != EEXIST && g_rename(draft_path, path) == 0;
    g_unlink(draft_path);
    return true;
}

static void sync_folder(const char *folder)
{
    const int descriptor = g_open(folder, O_RDONLY | O_CLOEXEC, 0);
    if (descriptor >= 0) {
        fsync(descriptor);
        g_close(descriptor, NULL);
    }
}

static bool publish(WlProject *source, const char *draft_path, const char *path, bool replace,
                    GError **error)
{
    g_autoptr(WlProject) draft = wl_database_connect(draft_path, path, error);
    if (draft == NULL || !wl_database_run(draft, "PRAGMA journal_mode = MEMORY", error) ||
        !copy_pages(source, draft, error) || !wl_database_run(draft, "BEGIN EXCLUSIVE", error))
        return false;
    if (replace ? g_rename(draft_path, path) != 0 : !take_free_name(draft_path, path))
        return fail_to_create(path, error);
    /* The journal of an earlier file of this name would be played back into the new one. The lock
     * keeps others out until it is gone. */
    g_autofree char *journal = g_strconcat(path, "-journal", NULL);
    g_unlink(journal);
    return true;
}

static bool write_file(WlProject *source, const char *path, bool replace, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *draft_path = g_build_filename(folder, ".wearline-XXXXXX", NULL);
    GStatBuf old;
    const int mode =
        g_stat(path, &old) == 0 ? (int)(old.st_mode & PERMISSION_BITS) | S_IWUSR : 0666;
    const int descriptor = g_mkstemp_full(draft_path, O_WRONLY | O_CLOEXEC, mode);
    if (descriptor < 0)
        return fail_to_create(path, error);
    g_close(descriptor, NULL);
    if (!publish(source, draft_path, path, replace, error)) {
        g_unlink(draft_path);
        return false;
    }
    sync_folder(folder);
    return true;
}

/* Where no draft can take the file's name. A database is replaced in one transaction. */
static bool overwrite_file(WlProject *source, const char *path, GError **error)
{
    if (!wl_project_sniff(path) && truncate(path, 0) != 0)
        return fail_to_create(path, error);
    g_autoptr(WlProject) target = wl_database_connect(path, path, error);
    return target != NULL && copy_pages(source, target, error);
}

WlProject *wl_project_create(const char *path, GError **error)
{
    g_autoptr(WlProject) empty = wl_project_new_in_memory();
    return write_file(empty, path, false, error) ? wl_database_connect(path, path, error) : NULL;
}

static bool is_own_file(WlProject *self, const char *path)
{
    GStatBuf own, other;
    return g_stat(sqlite3_db_filename(self->database, "main"), &own) == 0 &&
           g_stat(path, &other) == 0 && own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

bool wl_project_save_copy(WlProject *self, const char *path, GError **error)
{
    g_assert(self->depth == 0);
    g_autofree char *name = g_filename_display_name(path);
    const bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    if (is_own_file(self, path)) {
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” is the project itself. Choose another name for the copy."), name);
        return false;
    }
    if (exists && (!g_file_test(path, G_FILE_TEST_IS_REGULAR) || g_access(path, W_OK) != 0)) {
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” is write-protected, or not a file. Choose another name for the copy."),
                    name);
        return false;
    }
    if (wl_grant_is_fixed_in_place(path))
        return overwrite_file(self, path, error);
    /* A link stays a link. */
    g_autofree char *target = exists ? realpath(path, NULL) : NULL;
    return write_file(self, target != NULL ? target : path, true, error);
}

void wl_project_discard(WlProject *self)
{
    while (self->depth > 0)
        wl_project_rollback(self);
    /* Under the write lock, since another program may have found the file and be using it. */
    g_autofree char *revision = NULL;
    if (wl_project_begin(self, NULL) &&
        wl_database_query(self, "SELECT value FROM properties WHERE key = ?", "revision", &revision,
                          NULL) &&
        revision == NULL)
        g_unlink(sqlite3_db_filename(self->database, "main"));
    wl_project_close(self);
}
