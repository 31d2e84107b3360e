#include "store/wl-project.h"

#include "base/wl-error.h"
#include "store/wl-schema.h"

#include <glib/gi18n.h>

/* The header of an SQLite file. */
#define HEADER_SIZE 100
#define HEADER_MAGIC "SQLite format 3"
#define HEADER_PAGE_SIZE_AT 16
#define HEADER_USER_VERSION_AT 60
#define HEADER_APPLICATION_ID_AT 68

/* Takes `vfs`. */
static WlProject *connect_to(const char *location, const char *name, WlVfs *vfs, GError **error)
{
    g_autoptr(WlProject) self = g_new0(WlProject, 1);
    self->name = g_filename_display_name(name);
    self->vfs = vfs;
    if (sqlite3_open_v2(location, &self->database, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX,
                        vfs != NULL ? wl_vfs_get_name(vfs) : NULL) != SQLITE_OK) {
        wl_database_fail(self, error);
        return NULL;
    }
    sqlite3_busy_timeout(self->database, WL_DATABASE_BUSY_TIMEOUT_MS);
    /* A project may come from anyone, and holds no code of ours. */
    sqlite3_db_config(self->database, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
    sqlite3_db_config(self->database, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    sqlite3_db_config(self->database, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(self->database, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    return g_steal_pointer(&self);
}

WlProject *wl_database_connect(const char *path, const char *name, GError **error)
{
    /* An absolute path is never taken for a URI or for ":memory:". */
    g_autofree char *folder = g_get_current_dir();
    g_autofree char *absolute =
        g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(folder, path, NULL);
    return connect_to(absolute, name, wl_vfs_new(absolute), error);
}

/* Reads through SQLite's own descriptor, since closing another one would drop every lock that this
 * process holds on the file; and with no statement, which could write to a stranger's database.
 * Returns the file's size. What the file lacks of a header reads as zeros. */
static gint64 read_header(WlProject *self, guint8 header[HEADER_SIZE])
{
    sqlite3_file *file = NULL;
    sqlite3_int64 size = 0;
    memset(header, 0, HEADER_SIZE);
    sqlite3_file_control(self->database, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    if (file != NULL && file->pMethods != NULL) {
        file->pMethods->xRead(file, header, HEADER_SIZE, 0);
        file->pMethods->xFileSize(file, &size);
    }
    return size;
}

static bool has_magic(const guint8 header[HEADER_SIZE])
{
    return memcmp(header, HEADER_MAGIC, sizeof HEADER_MAGIC) == 0;
}

static guint32 read_big_endian(const guint8 *bytes)
{
    guint32 value;
    memcpy(&value, bytes, sizeof value);
    return GUINT32_FROM_BE(value);
}

/* SQLite would read the missing end of a last page as zeros. */
static bool has_whole_pages(const guint8 header[HEADER_SIZE], gint64 size)
{
    const guint32 stated = read_big_endian(header + HEADER_PAGE_SIZE_AT) >> 16;
    return stated != 0 && size % (stated == 1 ? 1 << 16 : stated) == 0;
}

static bool check_identity(WlProject *self, GError **error)
{
    guint8 header[HEADER_SIZE];
    const gint64 size = read_header(self, header);
    const guint32 format = read_big_endian(header + HEADER_USER_VERSION_AT);
    if (size == 0)
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” is empty, and not a Wearline project. Choose another file, or remove "
                      "this one to start a project under its name."),
                    self->name);
    else if (!has_magic(header))
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” is not a Wearline project. Choose a .wearline file; if this is a CSV "
                      "file, import it into a project."),
                    self->name);
    else if (size < HEADER_SIZE)
        wl_database_fail_damaged(self, _("the file is cut short"), error);
    else if (read_big_endian(header + HEADER_APPLICATION_ID_AT) != WL_SCHEMA_APPLICATION_ID)
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” is another program’s database, not a Wearline project. Export its "
                      "records as CSV, and import that file."),
                    self->name);
    else if (format > wl_schema_get_format())
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("“%s” was saved by a later version of Wearline, in format %u; this version "
                      "reads up to format %u. Update Wearline to open it."),
                    self->name, format, wl_schema_get_format());
    else if (format == 0)
        wl_database_fail_damaged(self, _("it states no format"), error);
    else
        return true;
    return false;
}

/* Under a read lock, so that no other program is halfway through growing the file. */
static bool check_whole(WlProject *self, guint32 *format, GError **error)
{
    if (!wl_database_run(self, "BEGIN", error) || !wl_schema_check_pages(self, error))
        return false;
    guint8 header[HEADER_SIZE];
    const gint64 size = read_header(self, header);
    *format = read_big_endian(header + HEADER_USER_VERSION_AT);
    if (!has_whole_pages(header, size))
        return wl_database_fail_damaged(self, _("the file is cut short"), error);
    return wl_database_run(self, "COMMIT", error);
}

WlProject *wl_project_open(const char *path, GError **error)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    g_file_test(path, G_FILE_TEST_EXISTS)
                        ? _("“%s” is a folder or a device, not a Wearline project. Choose a "
                            ".wearline file.")
                        : _("There is no project “%s”. Check its name and folder."),
                    name);
        return NULL;
    }
    g_autoptr(WlProject) self = wl_database_connect(path, path, error);
    guint32 format = 0;
    if (self == NULL || !check_identity(self, error) || !check_whole(self, &format, error))
        return NULL;
    const bool ready = format < wl_schema_get_format() ? wl_schema_migrate(self, error)
                                                       : wl_schema_check_tables(self, error);
    return ready ? g_steal_pointer(&self) : NULL;
}

WlProject *wl_project_new_in_memory(void)
{
    g_autoptr(GError) error = NULL;
    WlProject *self = connect_to(":memory:", _("Untitled"), NULL, &error);
    if (self == NULL || !wl_schema_migrate(self, &error))
        g_error("%s", error->message); /* only for want of memory */
    return self;
}

void wl_project_close(WlProject *self)
{
    sqlite3_close(self->database);
    g_clear_pointer(&self->vfs, wl_vfs_free);
    g_free(self->name);
    g_free(self);
}

bool wl_project_sniff(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autoptr(WlProject) self = wl_database_connect(path, path, NULL);
    guint8 header[HEADER_SIZE];
    return self != NULL && read_header(self, header) > 0 && has_magic(header);
}

bool wl_project_is_read_only(WlProject *self)
{
    return sqlite3_db_readonly(self->database, "main") == 1;
}

bool wl_project_read_setting(WlProject *self, const char *key, char **value, GError **error)
{
    return wl_database_query(self, "SELECT value FROM settings WHERE key = ?", key, value, error);
}

bool wl_project_write_setting(WlProject *self, const char *key, const char *value, GError **error)
{
    return wl_database_change(self, "REPLACE INTO settings (key, value) VALUES (?, ?)", key, value,
                              error);
}

GBytes *wl_project_read_result(WlProject *self, const char *digest)
{
    g_autoptr(WlStatement) statement =
        wl_database_prepare(self, "SELECT data FROM result WHERE digest = ?", NULL);
    if (statement == NULL)
        return NULL;
    sqlite3_bind_text(statement, 1, digest, -1, SQLITE_STATIC);
    if (sqlite3_step(statement) != SQLITE_ROW)
        return NULL;
    const void *data = sqlite3_column_blob(statement, 0);
    return g_bytes_new(data, sqlite3_column_bytes(statement, 0));
}

static bool drop_other_results(WlProject *self, const char *digest, GError **error)
{
    g_autoptr(WlStatement) statement = wl_database_prepare(
        self, "DELETE FROM result WHERE digest = ?1 OR instr(digest || '/', ?2 || '/') != 1",
        error);
    if (statement == NULL)
        return false;
    sqlite3_bind_text(statement, 1, digest, -1, SQLITE_STATIC);
    sqlite3_bind_text(statement, 2, digest, (int)strcspn(digest, "/"), SQLITE_STATIC);
    return wl_database_finish(self, statement, error);
}

static bool replace_result(WlProject *self, const char *digest, GBytes *result, GError **error)
{
    g_autoptr(WlStatement) statement =
        wl_database_prepare(self, "INSERT INTO result (digest, data) VALUES (?, ?)", error);
    if (statement == NULL || !drop_other_results(self, digest, error))
        return false;
    gsize size = 0;
    const void *data = g_bytes_get_data(result, &size);
    sqlite3_bind_text(statement, 1, digest, -1, SQLITE_STATIC);
    if (sqlite3_bind_blob64(statement, 2, size > 0 ? data : "", size, SQLITE_STATIC) != SQLITE_OK)
        return wl_database_fail(self, error);
    return wl_database_finish(self, statement, error);
}

bool wl_project_write_result(WlProject *self, const char *digest, GBytes *result, GError **error)
{
    return wl_project_begin(self, error) &&
           wl_database_end(self, replace_result(self, digest, result, error), error);
}
