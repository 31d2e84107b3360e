/* The project's records, and the imports that brought them. */
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "fleet/wl-lives.h"
#include "fleet/wl-overlap.h"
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

static WlRecords *read_records(WlProject *self, WlProgress *progress, GError **error)
{
    g_autoptr(WlRecords) records = wl_records_new(WL_UNIT_KM);
    g_autofree char *unit = NULL;
    if (!wl_database_query(self, unit_query, NULL, &unit, error) ||
        !wl_database_query(self, currency_query, NULL, &records->currency, error) ||
        !wl_record_table_read(self, records, progress, error))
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
    WlRecords *records = read_records(self, NULL, error);
    wl_database_run(self, "RELEASE reading", NULL);
    return records;
}

typedef struct {
    bool has_measures; /* readings or ages, as against dates alone */
    bool has_jobs;
} Contents;

static Contents survey(const WlRecords *records)
{
    Contents contents = {0};
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        contents.has_measures |= !isnan(row->odometer) || !isnan(row->age);
        contents.has_jobs |= wl_kind_is_job(row->kind);
    }
    return contents;
}

/* The project's unit once the file has joined it. */
static bool choose_unit(const WlRecords *held, const WlRecords *incoming, const char *file_name,
                        WlUnit *unit, GError **error)
{
    *unit = held->rows->len == 0 ? incoming->unit : held->unit;
    if (!isnan(wl_unit_get_factor(incoming->unit, *unit)) || !survey(incoming).has_measures)
        return true;
    const Contents contents = survey(held);
    if (!contents.has_measures && !contents.has_jobs) {
        /* A list of vehicles and dates binds the project to no unit. */
        *unit = incoming->unit;
        return true;
    }
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                contents.has_measures
                    ? _("“%s” measures use in %s and the project in %s, and the two do not "
                        "convert. Check the file’s unit, or import it into a new project.")
                    : _("“%s” measures use in %s and the project in %s, and the two do not "
                        "convert. Start a new project with this file, then add the files that "
                        "have only dates."),
                file_name, wl_unit_get_label(incoming->unit), wl_unit_get_label(held->unit));
    return false;
}

static bool is_written_with_dollar_sign(const char *currency)
{
    static const char *const currencies[] = {"US$", "USD", "CAD", "AUD", "NZD", "SGD", "HKD",
                                             "MXN", "ARS", "CLP", "COP", "UYU", NULL};
    return g_strv_contains(currencies, currency);
}

/* A code and its symbol are one currency, and a bare "$" may be any dollar or peso. */
static bool may_be_same_currency(const char *first, const char *second)
{
    g_autofree char *first_shown = wl_format_money(1, first);
    g_autofree char *second_shown = wl_format_money(1, second);
    return g_ascii_strcasecmp(first_shown, second_shown) == 0 ||
           (g_str_equal(first, "$") && is_written_with_dollar_sign(second)) ||
           (g_str_equal(second, "$") && is_written_with_dollar_sign(first));
}

static bool check_currency(const WlRecords *held, const WlRecords *incoming, const char *file_name,
                           GError **error)
{
    if (held->currency == NULL || incoming->currency == NULL ||
        may_be_same_currency(held->currency, incoming->currency))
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

static bool merge(WlProject *self, const WlRecords *records, const char *file_name,
                  WlProjectImport *import, WlProgress *progress, GError **error)
{
    wl_progress_report(progress, _("Looking for rows already imported"), 0);
    g_autoptr(WlRecords) held = read_records(self, progress, error);
    WlUnit unit;
    if (held == NULL || !choose_unit(held, records, file_name, &unit, error) ||
        !check_currency(held, records, file_name, error))
        return false;

    /* NAN only where the file has nothing to convert. */
    const double factor = wl_unit_get_factor(records->unit, unit);
    g_autoptr(GArray) new_rows = wl_overlap_list_new_rows(held, records, factor);
    import->added = new_rows->len;
    import->duplicates = records->rows->len - new_rows->len;
    return insert_import(self, file_name, records->currency, import, error) &&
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
        !wl_database_end(self, merge(self, records, name, &import, progress, error), error))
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

static bool delete_import(WlProject *self, guint32 import_id, GError **error)
{
    g_autofree char *sql = g_strdup_printf(
        "DELETE FROM records WHERE import_id = %u; DELETE FROM imports WHERE id = %u", import_id,
        import_id);
    if (!wl_database_run(self, sql, error))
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
           wl_database_end(self, delete_import(self, import_id, error), error);
}
