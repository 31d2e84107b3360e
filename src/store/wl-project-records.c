/* The project's records, and the imports that brought them. */
#include "base/wl-error.h"
#include "fleet/wl-lives.h"
#include "fleet/wl-overlap.h"
#include "import/wl-measure.h"
#include "store/wl-record-table.h"

#include <glib/gi18n.h>
#include <math.h>

static const char unit_query[] =
    "SELECT value FROM properties WHERE key = 'unit' AND EXISTS (SELECT 1 FROM records)";
static const char currency_query[] =
    "SELECT currency FROM imports WHERE currency IS NOT NULL AND added > 0 ORDER BY id";

bool wl_project_get_unit(WlProject *self, WlUnit *unit)
{
    g_autofree char *key = NULL;
    return wl_database_query(self, unit_query, NULL, &key, NULL) && wl_unit_parse(key, unit);
}

static WlRecords *read_records(WlProject *self, WlRecordSet set, WlProgress *progress,
                               GError **error)
{
    g_autoptr(WlRecords) records = wl_records_new(WL_UNIT_KM);
    g_autofree char *unit = NULL;
    if (!wl_database_query(self, unit_query, NULL, &unit, error) ||
        !wl_database_query(self, currency_query, NULL, &records->currency, error) ||
        !wl_record_table_read(self, set, records, progress, error))
        return NULL;
    if (records->rows->len > 0 && !wl_unit_parse(unit, &records->unit)) {
        wl_database_fail_damaged(self, _("it states no unit"), error);
        return NULL;
    }
    return g_steal_pointer(&records);
}

WlRecords *wl_project_load_records(WlProject *self, GError **error)
{
    /* One read transaction, so that the unit and the rows are of the same moment. */
    if (!wl_database_run(self, "SAVEPOINT reading", error))
        return NULL;
    WlRecords *records = read_records(self, WL_RECORD_SET_SHOWN, NULL, error);
    wl_database_run(self, "RELEASE reading", NULL);
    return records;
}

/* Readings or ages, as against dates alone. */
static bool has_measures(const WlRecords *records)
{
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        if (!isnan(row->odometer) || !isnan(row->age))
            return true;
    }
    return false;
}

/* The project's unit once the file has joined it. Dates alone bind neither side to a unit. */
static bool choose_unit(const WlRecords *held, const WlRecords *incoming, const char *file_name,
                        WlUnit *unit, GError **error)
{
    const bool measured = has_measures(incoming);
    *unit = held->rows->len == 0 || (measured && !has_measures(held)) ? incoming->unit : held->unit;
    if (!measured || !isnan(wl_unit_get_factor(incoming->unit, *unit)))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("“%s” measures use in %s and the project in %s, and the two do not convert. "
                  "Check the file’s unit, or import it into a new project."),
                file_name, wl_unit_get_label(incoming->unit), wl_unit_get_label(held->unit));
    return false;
}

static bool check_currency(const WlRecords *held, const WlRecords *incoming, const char *file_name,
                           GError **error)
{
    if (held->currency == NULL || incoming->currency == NULL ||
        wl_measure_is_same_currency(held->currency, incoming->currency))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("The costs in “%s” are in %s, and the project’s in %s. Convert them first, or "
                  "import the file into a new project."),
                file_name, incoming->currency, held->currency);
    return false;
}

static bool insert_import(WlProject *self, const char *file_name, const char *currency,
                          WlProjectImport *import, GError **error)
{
    g_autoptr(WlStatement) statement = wl_database_prepare(
        self,
        "INSERT INTO imports (file_name, time, added, duplicates, currency) VALUES (?, ?, ?, ?, ?)",
        error);
    if (statement == NULL)
        return false;
    sqlite3_bind_text(statement, 1, file_name, -1, SQLITE_STATIC);
    sqlite3_bind_int64(statement, 2, import->time);
    sqlite3_bind_int64(statement, 3, import->added);
    sqlite3_bind_int64(statement, 4, import->duplicates);
    sqlite3_bind_text(statement, 5, currency, -1, SQLITE_STATIC);
    if (!wl_database_finish(self, statement, error))
        return false;
    import->id = (guint32)sqlite3_last_insert_rowid(self->database);
    return true;
}

/* Notes which records the import also held, as runs of consecutive ids and lines. */
static bool insert_repeats(WlProject *self, const WlRecords *records, const guint32 *matches,
                           guint32 import_id, GError **error)
{
    g_autoptr(WlStatement) statement = wl_database_prepare(
        self, "INSERT INTO repeats (import_id, first_id, last_id, first_line) VALUES (?, ?, ?, ?)",
        error);
    if (statement == NULL)
        return false;
    for (guint first = 0, length; first < records->rows->len; first += length) {
        length = 1;
        if (matches[first] == 0)
            continue;
        const guint32 line = wl_records_get(records, first)->line;
        while (first + length < records->rows->len &&
               matches[first + length] == matches[first] + length &&
               wl_records_get(records, first + length)->line == line + length)
            length++;
        sqlite3_bind_int64(statement, 1, import_id);
        sqlite3_bind_int64(statement, 2, matches[first]);
        sqlite3_bind_int64(statement, 3, matches[first + length - 1]);
        sqlite3_bind_int64(statement, 4, line);
        if (!wl_database_finish(self, statement, error))
            return false;
    }
    return true;
}

static bool merge(WlProject *self, const WlRecords *records, const char *file_name,
                  WlProjectImport *import, WlProgress *progress, GError **error)
{
    wl_progress_report(progress, _("Looking for rows already imported"), 0);
    g_autoptr(WlRecords) held = read_records(self, WL_RECORD_SET_WITH_DELETED, progress, error);
    if (held == NULL)
        return false;
    const guint n_records = held->rows->len;
    WlUnit unit;
    if (!wl_record_table_read(self, WL_RECORD_SET_EARLIER_VERSIONS, held, progress, error) ||
        !choose_unit(held, records, file_name, &unit, error) ||
        !check_currency(held, records, file_name, error))
        return false;

    /* NAN only where the file has nothing to convert. */
    const double factor = wl_unit_get_factor(records->unit, unit);
    g_autofree guint32 *matches = wl_overlap_match(held, n_records, records, factor);
    g_autoptr(GArray) new_rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint index = 0; index < records->rows->len; index++) {
        if (matches[index] == 0)
            g_array_append_val(new_rows, index);
    }
    import->added = new_rows->len;
    import->duplicates = records->rows->len - new_rows->len;
    return insert_import(self, file_name, records->currency, import, error) &&
           insert_repeats(self, records, matches, import->id, error) &&
           wl_database_change(self, "REPLACE INTO properties (key, value) VALUES (?, ?)", "unit",
                              wl_unit_get_key(unit), error) &&
           wl_record_table_write(self, records, new_rows, factor, import->id, progress, error);
}

bool wl_project_add_records(WlProject *self, const WlRecords *records, const char *file_name,
                            WlProjectImport *outcome, WlProgress *progress, GError **error)
{
    g_autofree char *name = g_utf8_make_valid(file_name != NULL ? file_name : "", -1);
    WlProjectImport import = {.time = g_get_real_time() / G_USEC_PER_SEC};
    if (!wl_lives_check_size(records, error) || !wl_project_begin(self, error) ||
        !wl_database_end_revision(self, merge(self, records, name, &import, progress, error),
                                  error))
        return false;
    if (outcome != NULL)
        *outcome = import;
    return true;
}

static void clear_import(gpointer data)
{
    WlProjectImport *import = data;
    g_free(import->file_name);
}

GArray *wl_project_list_imports(WlProject *self, GError **error)
{
    g_autoptr(WlStatement) statement = wl_database_prepare(
        self, "SELECT id, ifnull(file_name, ''), time, added, duplicates FROM imports ORDER BY id",
        error);
    if (statement == NULL)
        return NULL;
    g_autoptr(GArray) imports = g_array_new(FALSE, FALSE, sizeof(WlProjectImport));
    g_array_set_clear_func(imports, clear_import);
    int status;
    while ((status = sqlite3_step(statement)) == SQLITE_ROW) {
        const WlProjectImport import = {
            .id = (guint32)sqlite3_column_int64(statement, 0),
            .file_name = g_utf8_make_valid((const char *)sqlite3_column_text(statement, 1), -1),
            .time = sqlite3_column_int64(statement, 2),
            .added = (guint)sqlite3_column_int64(statement, 3),
            .duplicates = (guint)sqlite3_column_int64(statement, 4),
        };
        g_array_append_val(imports, import);
    }
    if (status != SQLITE_DONE) {
        wl_database_fail(self, error);
        return NULL;
    }
    return g_steal_pointer(&imports);
}

/* Each of the import's records passes to the first later import that also held it. */
static bool hand_on_repeats(WlProject *self, guint32 import_id, GError **error)
{
    g_autoptr(WlStatement) runs = wl_database_prepare(
        self,
        "SELECT import_id, first_id, last_id, first_line FROM repeats WHERE import_id > ?"
        " ORDER BY import_id",
        error);
    g_autoptr(WlStatement) move =
        runs == NULL ? NULL
                     : wl_database_prepare(self,
                                           "UPDATE records SET import_id = ?1, line = ?4 + id - ?2"
                                           " WHERE id BETWEEN ?2 AND ?3 AND import_id = ?5",
                                           error);
    g_autoptr(WlStatement) recount =
        move == NULL ? NULL
                     : wl_database_prepare(self,
                                           "UPDATE imports SET added = added + ?2, duplicates = "
                                           "duplicates - ?2 WHERE id = ?1",
                                           error);
    if (recount == NULL)
        return false;
    sqlite3_bind_int64(runs, 1, import_id);
    sqlite3_bind_int64(move, 5, import_id);
    int status;
    while ((status = sqlite3_step(runs)) == SQLITE_ROW) {
        for (int column = 0; column < sqlite3_column_count(runs); column++)
            sqlite3_bind_int64(move, column + 1, sqlite3_column_int64(runs, column));
        if (!wl_database_finish(self, move, error))
            return false;
        const int n_moved = sqlite3_changes(self->database);
        sqlite3_bind_int64(recount, 1, sqlite3_column_int64(runs, 0));
        sqlite3_bind_int(recount, 2, n_moved);
        if (n_moved > 0 && !wl_database_finish(self, recount, error))
            return false;
    }
    return status == SQLITE_DONE || wl_database_fail(self, error);
}

static bool delete_import(WlProject *self, guint32 import_id, GError **error)
{
    /* With the last reading gone, ages come from dates again. */
    g_autofree char *sql = g_strdup_printf(
        "DELETE FROM records WHERE import_id = %u; DELETE FROM repeats WHERE import_id = %u;"
        "DELETE FROM earlier_versions WHERE id NOT IN (SELECT id FROM records);"
        "UPDATE properties SET value = 'd' WHERE key = 'unit' AND NOT EXISTS"
        " (SELECT 1 FROM records WHERE odometer IS NOT NULL OR age IS NOT NULL);"
        "DELETE FROM imports WHERE id = %u",
        import_id, import_id, import_id);
    if (!hand_on_repeats(self, import_id, error) || !wl_database_run(self, sql, error))
        return false;
    if (sqlite3_changes(self->database) > 0)
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("The project “%s” has no import %u. It may have been undone already."),
                self->name, import_id);
    return false;
}

bool wl_project_undo_import(WlProject *self, guint32 import_id, GError **error)
{
    return wl_project_begin(self, error) &&
           wl_database_end_revision(self, delete_import(self, import_id, error), error);
}
