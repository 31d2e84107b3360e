#include "store/wl-database.h"

#include "base/wl-error.h"

#include <errno.h>
#include <glib/gi18n.h>

bool wl_database_fail_damaged(WlProject *self, const char *detail, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(detail, -1);
    g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                _("The project “%s” is damaged (%s). Restore it from a backup, or import the "
                  "records into a new project."),
                self->name, valid);
    return false;
}

/* SQLite calls a quota or a limit on a file's size an I/O error. */
static int classify_failure(WlProject *self)
{
    const int code = sqlite3_errcode(self->database);
    int cause = sqlite3_system_errno(self->database);
    if (code == SQLITE_IOERR && cause == 0) /* as after a failed commit */
        sqlite3_file_control(self->database, "main", SQLITE_FCNTL_LAST_ERRNO, &cause);
    const bool no_room = cause == EFBIG || cause == EDQUOT || cause == ENOSPC;
    return no_room && (code == SQLITE_IOERR || code == SQLITE_CANTOPEN) ? SQLITE_FULL : code;
}

bool wl_database_fail(WlProject *self, GError **error)
{
    if (self->vfs != NULL && wl_vfs_lacks_journal(self->vfs)) {
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("A change to the project “%s” was cut short. To repair it, open it once with "
                      "the account and the copy of Wearline that made the change; or restore it "
                      "from a backup."),
                    self->name);
        return false;
    }
    switch (classify_failure(self)) {
    case SQLITE_ERROR: /* our statements are sound, so a table is not as we made it */
    case SQLITE_CONSTRAINT:
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        return wl_database_fail_damaged(self, sqlite3_errmsg(self->database), error);
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("Another program is using the project “%s”. Try again when it has finished."),
                    self->name);
        break;
    case SQLITE_READONLY:
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("The project “%s” is read-only, or has been moved. To change it, open a copy "
                      "in a folder that you can write to."),
                    self->name);
        break;
    case SQLITE_FULL:
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("There is no room to save the project “%s”. Free some disk space and try "
                      "again."),
                    self->name);
        break;
    default: {
        const int cause = sqlite3_system_errno(self->database);
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("The project “%s” cannot be read or written (%s). Check the disk, and your "
                      "permissions for the file and its folder."),
                    self->name, cause != 0 ? g_strerror(cause) : sqlite3_errmsg(self->database));
    }
    }
    return false;
}

bool wl_database_run(WlProject *self, const char *sql, GError **error)
{
    return sqlite3_exec(self->database, sql, NULL, NULL, NULL) == SQLITE_OK ||
           wl_database_fail(self, error);
}

WlStatement *wl_database_prepare(WlProject *self, const char *sql, GError **error)
{
    WlStatement *statement = NULL;
    if (sqlite3_prepare_v2(self->database, sql, -1, &statement, NULL) != SQLITE_OK)
        wl_database_fail(self, error);
    return statement;
}

bool wl_database_finish(WlProject *self, WlStatement *statement, GError **error)
{
    const bool done = sqlite3_step(statement) == SQLITE_DONE || wl_database_fail(self, error);
    sqlite3_reset(statement);
    return done;
}

bool wl_database_query(WlProject *self, const char *sql, const char *argument, char **value,
                       GError **error)
{
    *value = NULL;
    g_autoptr(WlStatement) statement = wl_database_prepare(self, sql, error);
    if (statement == NULL)
        return false;
    if (argument != NULL)
        sqlite3_bind_text(statement, 1, argument, -1, SQLITE_STATIC);
    const int status = sqlite3_step(statement);
    if (status != SQLITE_ROW)
        return status == SQLITE_DONE || wl_database_fail(self, error);
    const char *text = (const char *)sqlite3_column_text(statement, 0);
    *value = text == NULL ? NULL : g_utf8_make_valid(text, -1);
    return true;
}

bool wl_database_change(WlProject *self, const char *sql, const char *first, const char *second,
                        GError **error)
{
    g_autoptr(WlStatement) statement = wl_database_prepare(self, sql, error);
    if (statement == NULL || !wl_project_begin(self, error))
        return false;
    sqlite3_bind_text(statement, 1, first, -1, SQLITE_STATIC);
    sqlite3_bind_text(statement, 2, second, -1, SQLITE_STATIC);
    return wl_database_end_revision(self, wl_database_finish(self, statement, error), error);
}

bool wl_database_end(WlProject *self, bool succeeded, GError **error)
{
    if (succeeded)
        return wl_project_commit(self, error);
    wl_project_rollback(self);
    return false;
}

bool wl_database_end_revision(WlProject *self, bool succeeded, GError **error)
{
    static const char sql[] = "INSERT INTO properties (key, value) VALUES ('revision', 1)"
                              " ON CONFLICT (key) DO UPDATE SET value = value + 1";
    return wl_database_end(self, succeeded && wl_database_run(self, sql, error), error);
}

guint64 wl_project_get_revision(WlProject *self)
{
    g_autofree char *text = NULL;
    sqlite3_busy_timeout(self->database, 0);
    if (wl_database_query(self, "SELECT value FROM properties WHERE key = ?", "revision", &text,
                          NULL))
        self->revision = text != NULL ? g_ascii_strtoull(text, NULL, 10) : 0;
    sqlite3_busy_timeout(self->database, WL_DATABASE_BUSY_TIMEOUT_MS);
    return self->revision;
}

/* After some failures, such as a full disk, SQLite rolls back every level by itself. Later changes
 * must not then land alone. */
static bool check_not_abandoned(WlProject *self, GError **error)
{
    if (self->depth == 0 || !sqlite3_get_autocommit(self->database))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                _("An earlier step failed, so the project “%s” was left as it was. Try again."),
                self->name);
    return false;
}

bool wl_project_begin(WlProject *self, GError **error)
{
    if (!check_not_abandoned(self, error) ||
        !wl_database_run(self, self->depth == 0 ? "BEGIN IMMEDIATE" : "SAVEPOINT nested", error))
        return false;
    self->depth++;
    return true;
}

bool wl_project_commit(WlProject *self, GError **error)
{
    g_assert(self->depth > 0);
    if (!check_not_abandoned(self, error) ||
        !wl_database_run(self, self->depth == 1 ? "COMMIT" : "RELEASE nested", error)) {
        wl_project_rollback(self);
        return false;
    }
    self->depth--;
    return true;
}

void wl_project_rollback(WlProject *self)
{
    if (self->depth == 0)
        return;
    self->depth--;
    wl_database_run(self, self->depth == 0 ? "ROLLBACK" : "ROLLBACK TO nested; RELEASE nested",
                    NULL);
}
