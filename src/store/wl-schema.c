#include "store/wl-schema.h"

#include <glib/gi18n.h>

/* Step N turns format N into format N + 1; an empty database is format 0. A released step never
 * changes. */
static const char *const migrations[] = {
    "CREATE TABLE properties (key TEXT PRIMARY KEY NOT NULL, value TEXT) WITHOUT ROWID;"
    "CREATE TABLE settings (key TEXT PRIMARY KEY NOT NULL, value TEXT) WITHOUT ROWID;"
    "CREATE TABLE result (digest TEXT NOT NULL, data BLOB NOT NULL);"
    "CREATE TABLE imports (id INTEGER PRIMARY KEY AUTOINCREMENT, file_name TEXT NOT NULL,"
    " time INTEGER NOT NULL, added INTEGER NOT NULL, duplicates INTEGER NOT NULL, currency TEXT);"
    "CREATE TABLE records (id INTEGER PRIMARY KEY AUTOINCREMENT, import_id INTEGER NOT NULL,"
    " line INTEGER NOT NULL, kind TEXT NOT NULL, count INTEGER NOT NULL, day INTEGER,"
    " vehicle TEXT, vehicle_group TEXT, component TEXT, odometer REAL, age REAL, entry REAL,"
    " cost REAL, hours REAL, notes TEXT, confirmed INTEGER, deleted INTEGER);"
    "CREATE TABLE earlier_versions (id INTEGER NOT NULL, import_id INTEGER NOT NULL,"
    " line INTEGER NOT NULL, kind TEXT NOT NULL, count INTEGER NOT NULL, day INTEGER,"
    " vehicle TEXT, vehicle_group TEXT, component TEXT, odometer REAL, age REAL, entry REAL,"
    " cost REAL, hours REAL, notes TEXT, confirmed INTEGER);"
    "CREATE TABLE repeats (import_id INTEGER NOT NULL, first_id INTEGER NOT NULL,"
    " last_id INTEGER NOT NULL, first_line INTEGER NOT NULL, PRIMARY KEY (import_id, first_id))"
    " WITHOUT ROWID;",
};

static const char every_column[] =
    "SELECT key, value FROM properties LIMIT 0; SELECT key, value FROM settings LIMIT 0;"
    "SELECT digest, data FROM result LIMIT 0;"
    "SELECT id, file_name, time, added, duplicates, currency FROM imports LIMIT 0;"
    "SELECT id, " WL_SCHEMA_RECORD_COLUMNS ", deleted FROM records LIMIT 0;"
    "SELECT id, " WL_SCHEMA_RECORD_COLUMNS " FROM earlier_versions LIMIT 0;"
    "SELECT import_id, first_id, last_id, first_line FROM repeats LIMIT 0";

guint wl_schema_get_format(void)
{
    return G_N_ELEMENTS(migrations);
}

static bool run_migrations(WlProject *project, GError **error)
{
    /* Read under the lock: another program may just have done this. */
    g_autofree char *format = NULL;
    if (!wl_database_query(project, "PRAGMA user_version", NULL, &format, error))
        return false;
    for (guint64 step = g_ascii_strtoull(format, NULL, 10); step < wl_schema_get_format(); step++) {
        g_autofree char *stamp =
            g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %u",
                            WL_SCHEMA_APPLICATION_ID, (guint)step + 1);
        if (!wl_database_run(project, migrations[step], error) ||
            !wl_database_run(project, stamp, error))
            return false;
    }
    return wl_schema_check_tables(project, error);
}

bool wl_schema_migrate(WlProject *project, GError **error)
{
    return wl_project_begin(project, error) &&
           wl_database_end(project, run_migrations(project, error), error);
}

bool wl_schema_check_pages(WlProject *project, GError **error)
{
    g_autofree char *verdict = NULL;
    if (!wl_database_query(project, "PRAGMA quick_check(1)", NULL, &verdict, error))
        return false;
    return g_strcmp0(verdict, "ok") == 0 ||
           wl_database_fail_damaged(project, _("part of the file is unreadable"), error);
}

bool wl_schema_check_tables(WlProject *project, GError **error)
{
    return wl_database_run(project, every_column, error);
}
