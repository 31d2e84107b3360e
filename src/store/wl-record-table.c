#include "store/wl-record-table.h"

#include "store/wl-schema.h"

#include <glib/gi18n.h>
#include <math.h>

typedef enum {
    COLUMN_IMPORT_ID,
    COLUMN_LINE,
    COLUMN_KIND,
    COLUMN_COUNT,
    COLUMN_DAY,
    COLUMN_VEHICLE,
    COLUMN_GROUP,
    COLUMN_COMPONENT,
    COLUMN_ODOMETER,
    COLUMN_AGE,
    COLUMN_ENTRY,
    COLUMN_COST,
    COLUMN_HOURS,
    COLUMN_NOTES,
    COLUMN_CONFIRMED,
    N_COLUMNS,
    COLUMN_ID = N_COLUMNS, /* read, but never written */
} Column;

/* Many rows to a statement share its fixed costs. */
#define BATCH_ROWS 64
#define ROWS_BETWEEN_CHECKS 4096

/* Reads one row. Another program may have put anything in it. */
typedef struct {
    WlStatement *statement;
    bool sound;
} Reader;

static guint32 read_integer(Reader *reader, Column column, guint32 most)
{
    sqlite3_value *value = sqlite3_column_value(reader->statement, column);
    const int type = sqlite3_value_type(value);
    const sqlite3_int64 number = sqlite3_value_int64(value);
    if ((type != SQLITE_INTEGER && type != SQLITE_NULL) || number < 0 || number > most)
        reader->sound = false;
    return (guint32)number;
}

static double read_number(Reader *reader, Column column)
{
    sqlite3_value *value = sqlite3_column_value(reader->statement, column);
    const int type = sqlite3_value_type(value);
    if (type == SQLITE_NULL)
        return NAN;
    const double number = sqlite3_value_double(value);
    if ((type != SQLITE_FLOAT && type != SQLITE_INTEGER) || !isfinite(number))
        reader->sound = false;
    return number;
}

static const char *read_text(Reader *reader, Column column)
{
    const char *text = (const char *)sqlite3_column_text(reader->statement, column);
    if (text == NULL || g_utf8_validate(text, -1, NULL))
        return text;
    reader->sound = false;
    return NULL;
}

static bool read_row(WlStatement *statement, WlRecords *records)
{
    Reader reader = {.statement = statement, .sound = true};
    WlRecord row;
    row.id = read_integer(&reader, COLUMN_ID, G_MAXUINT32);
    row.import_id = read_integer(&reader, COLUMN_IMPORT_ID, G_MAXUINT32);
    row.line = read_integer(&reader, COLUMN_LINE, G_MAXUINT32);
    row.count = read_integer(&reader, COLUMN_COUNT, G_MAXUINT32);
    row.date = read_integer(&reader, COLUMN_DAY, WL_SCHEMA_LAST_DAY);
    row.vehicle = wl_names_add(records->vehicles, read_text(&reader, COLUMN_VEHICLE));
    row.group = wl_names_add(records->groups, read_text(&reader, COLUMN_GROUP));
    row.component = wl_names_add(records->components, read_text(&reader, COLUMN_COMPONENT));
    row.odometer = read_number(&reader, COLUMN_ODOMETER);
    row.age = read_number(&reader, COLUMN_AGE);
    row.entry = read_number(&reader, COLUMN_ENTRY);
    row.cost = read_number(&reader, COLUMN_COST);
    row.hours = read_number(&reader, COLUMN_HOURS);
    row.notes = read_text(&reader, COLUMN_NOTES);
    row.confirmed = read_integer(&reader, COLUMN_CONFIRMED, WL_CONFIRMED_ALL);
    const char *kind = (const char *)sqlite3_column_text(statement, COLUMN_KIND);
    if (!wl_kind_parse(kind, &row.kind) || !reader.sound)
        return false;
    wl_records_add(records, &row);
    return true;
}

bool wl_record_table_read(WlProject *project, WlRecordSet set, WlRecords *records,
                          WlProgress *progress, GError **error)
{
    static const char *const sources[] = {
        [WL_RECORD_SET_SHOWN] = "records WHERE deleted IS NULL",
        [WL_RECORD_SET_WITH_DELETED] = "records",
        [WL_RECORD_SET_EARLIER_VERSIONS] = "earlier_versions",
    };
    g_autofree char *sql = g_strdup_printf(
        "SELECT " WL_SCHEMA_RECORD_COLUMNS ", id FROM %s ORDER BY rowid", sources[set]);
    g_autoptr(WlStatement) statement = wl_database_prepare(project, sql, error);
    if (statement == NULL)
        return false;
    int status;
    while ((status = sqlite3_step(statement)) == SQLITE_ROW) {
        if (records->rows->len % ROWS_BETWEEN_CHECKS == 0 && !wl_progress_check(progress, error))
            return false;
        if (!read_row(statement, records)) {
            g_autofree char *detail = g_strdup_printf(_("record %lld holds an impossible value"),
                                                      sqlite3_column_int64(statement, COLUMN_ID));
            return wl_database_fail_damaged(project, detail, error);
        }
    }
    return status == SQLITE_DONE || wl_database_fail(project, error);
}

static WlStatement *prepare_insert(WlProject *project, guint n_rows, GError **error)
{
    g_autoptr(GString) sql =
        g_string_new("INSERT OR FAIL INTO records (" WL_SCHEMA_RECORD_COLUMNS ") VALUES ");
    for (guint row = 0; row < n_rows; row++) {
        g_string_append(sql, row == 0 ? "(?" : ",(?");
        for (Column column = 1; column < N_COLUMNS; column++)
            g_string_append(sql, ",?");
        g_string_append_c(sql, ')');
    }
    return wl_database_prepare(project, sql->str, error);
}

static void bind_name(WlStatement *statement, int parameter, const WlNames *names, WlName name)
{
    sqlite3_bind_text(statement, parameter, name == WL_NO_NAME ? NULL : wl_names_get(names, name),
                      -1, SQLITE_STATIC);
}

static void bind_unless_zero(WlStatement *statement, int parameter, guint32 value)
{
    if (value == 0)
        sqlite3_bind_null(statement, parameter);
    else
        sqlite3_bind_int64(statement, parameter, value);
}

/* `first` is the number of the row's first parameter. SQLite stores NAN as NULL. */
static void bind_row(WlStatement *statement, int first, const WlRecords *records,
                     const WlRecord *row, double factor)
{
    sqlite3_bind_int64(statement, first + COLUMN_LINE, row->line);
    sqlite3_bind_text(statement, first + COLUMN_KIND, wl_kind_get_key(row->kind), -1,
                      SQLITE_STATIC);
    sqlite3_bind_int64(statement, first + COLUMN_COUNT, row->count);
    bind_unless_zero(statement, first + COLUMN_DAY, row->date);
    bind_unless_zero(statement, first + COLUMN_CONFIRMED, row->confirmed);
    bind_name(statement, first + COLUMN_VEHICLE, records->vehicles, row->vehicle);
    bind_name(statement, first + COLUMN_GROUP, records->groups, row->group);
    bind_name(statement, first + COLUMN_COMPONENT, records->components, row->component);
    sqlite3_bind_double(statement, first + COLUMN_ODOMETER, row->odometer * factor);
    sqlite3_bind_double(statement, first + COLUMN_AGE, row->age * factor);
    sqlite3_bind_double(statement, first + COLUMN_ENTRY, row->entry * factor);
    sqlite3_bind_double(statement, first + COLUMN_COST, row->cost);
    sqlite3_bind_double(statement, first + COLUMN_HOURS, row->hours);
    sqlite3_bind_text(statement, first + COLUMN_NOTES, row->notes, -1, SQLITE_STATIC);
}

bool wl_record_table_write(WlProject *project, const WlRecords *records, const GArray *indices,
                           double factor, guint32 import_id, WlProgress *progress, GError **error)
{
    const char *step = _("Saving the records");
    g_autoptr(WlStatement) statement = NULL;
    for (guint done = 0; done < indices->len; done += BATCH_ROWS) {
        wl_progress_report(progress, step, (double)done / indices->len);
        if (!wl_progress_check(progress, error))
            return false;
        const guint n_rows = MIN(BATCH_ROWS, indices->len - done);
        if (statement == NULL || n_rows < BATCH_ROWS) {
            sqlite3_finalize(statement);
            statement = prepare_insert(project, n_rows, error);
            if (statement == NULL)
                return false;
        }
        for (guint offset = 0; offset < n_rows; offset++) {
            const int first = 1 + (int)offset * N_COLUMNS;
            const guint index = g_array_index(indices, guint, done + offset);
            sqlite3_bind_int64(statement, first + COLUMN_IMPORT_ID, import_id);
            bind_row(statement, first, records, wl_records_get(records, index), factor);
        }
        if (!wl_database_finish(project, statement, error))
            return false;
    }
    return true;
}
