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
    " cost REAL, hours REAL, notes TEXT);",
};

static const char every_column[] =
    "SELECT properties.key, properties.value, settings.key, settings.value, digest, data,"
    " imports.id, file_name, time, added, duplicates, currency, records.id, import_id, line, kind,"
    " count, day, vehicle, vehicle_group, component, odometer, age, entry, cost, hours, notes"
    " FROM properties, settings, result, imports, records";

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
    g_autoptr(WlStatement) statement = wl_database_prepare(project, every_column, error);
    return statement != NULL;
}
