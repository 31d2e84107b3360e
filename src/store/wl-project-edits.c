/* Changes to one record. What it held before is kept, so that imports still recognise it. */
#include "base/wl-error.h"
#include "store/wl-schema.h"

#include <glib/gi18n.h>

#define MAX_CHANGES 16

typedef struct {
    const char *column;
    const char *text; /* NULL for a number */
    double number;    /* NAN for SQL's NULL */
} Change;

typedef struct {
    Change items[MAX_CHANGES];
    guint count;
} Changes;

static void compare_numbers(Changes *changes, const char *column, double before, double after)
{
    if (before != after && !(isnan(before) && isnan(after)))
        changes->items[changes->count++] = (Change){column, NULL, after};
}

static void compare_texts(Changes *changes, const char *column, const char *before,
                          const char *after)
{
    const bool blank = after == NULL || *after == '\0';
    if (!g_str_equal(before != NULL ? before : "", blank ? "" : after))
        changes->items[changes->count++] = (Change){column, blank ? NULL : after, NAN};
}

static void compare_names(Changes *changes, const char *column, const WlNames *names, WlName before,
                          WlName after, const char *typed)
{
    compare_texts(changes, column, wl_names_get(names, before),
                  typed != NULL ? typed : wl_names_get(names, after));
}

static double unless_zero(guint32 value)
{
    return value != 0 ? (double)value : NAN;
}

static Changes list_changes(const WlRecords *records, const WlRecord *before, const WlRecord *after,
                            const WlRecordNames *names)
{
    Changes changes = {0};
    compare_names(&changes, "vehicle", records->vehicles, before->vehicle, after->vehicle,
                  names->vehicle);
    compare_names(&changes, "vehicle_group", records->groups, before->group, after->group,
                  names->group);
    compare_names(&changes, "component", records->components, before->component, after->component,
                  names->component);
    compare_texts(&changes, "kind", wl_kind_get_key(before->kind), wl_kind_get_key(after->kind));
    compare_texts(&changes, "notes", before->notes, after->notes);
    compare_numbers(&changes, "count", before->count, after->count);
    compare_numbers(&changes, "day", unless_zero(before->date), unless_zero(after->date));
    compare_numbers(&changes, "confirmed", unless_zero(before->confirmed),
                    unless_zero(after->confirmed));
    compare_numbers(&changes, "odometer", before->odometer, after->odometer);
    compare_numbers(&changes, "age", before->age, after->age);
    compare_numbers(&changes, "entry", before->entry, after->entry);
    compare_numbers(&changes, "cost", before->cost, after->cost);
    compare_numbers(&changes, "hours", before->hours, after->hours);
    return changes;
}

/* A value that loading would refuse must never be stored. */
static bool check_values(const Changes *changes, const WlRecord *after, GError **error)
{
    bool sound = after->date <= WL_SCHEMA_LAST_DAY && after->confirmed <= WL_CONFIRMED_ALL;
    for (const Change *change = changes->items; change < changes->items + changes->count; change++)
        sound &= change->text != NULL ? g_utf8_validate(change->text, -1, NULL) != FALSE
                                      : !isinf(change->number);
    if (!sound)
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("The record was not changed, since a number, date or text in it cannot be "
                      "stored. Check what you entered."));
    return sound;
}

static bool check_unit(WlProject *self, const WlRecords *records, const WlRecord *after,
                       GError **error)
{
    WlUnit unit = records->unit;
    wl_project_get_unit(self, &unit);
    if (unit != records->unit)
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("The project “%s” now measures use in %s. Look at the record again before "
                      "you change it."),
                    self->name, wl_unit_get_label(unit));
    else if (unit == WL_UNIT_DAYS && !isnan(after->odometer))
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("The project “%s” counts ages in days, so a record cannot have a reading. "
                      "Import a file of readings first."),
                    self->name);
    else
        return true;
    return false;
}

static bool apply(WlProject *self, guint32 id, const Change *change, GError **error)
{
    g_autofree char *sql =
        g_strdup_printf("UPDATE records SET %s = ? WHERE id = ?", change->column);
    g_autoptr(WlStatement) statement = wl_database_prepare(self, sql, error);
    if (statement == NULL)
        return false;
    if (change->text != NULL)
        sqlite3_bind_text(statement, 1, change->text, -1, SQLITE_STATIC);
    else
        sqlite3_bind_double(statement, 1, change->number);
    sqlite3_bind_int64(statement, 2, id);
    return wl_database_finish(self, statement, error);
}

/* After a statement that should have touched the record. */
static bool check_found(WlProject *self, GError **error)
{
    if (sqlite3_changes(self->database) > 0)
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("That record is no longer in the project “%s”. It was deleted, or its import was "
                  "undone."),
                self->name);
    return false;
}

static bool apply_all(WlProject *self, guint32 id, const Changes *changes, GError **error)
{
    g_autofree char *keep = g_strdup_printf(
        "INSERT INTO earlier_versions (id, " WL_SCHEMA_RECORD_COLUMNS
        ") SELECT id, " WL_SCHEMA_RECORD_COLUMNS " FROM records WHERE id = %u AND deleted IS NULL",
        id);
    bool done = wl_database_run(self, keep, error) && check_found(self, error);
    for (guint index = 0; done && index < changes->count; index++)
        done = apply(self, id, &changes->items[index], error);
    return done;
}

bool wl_project_update_record_with_names(WlProject *self, const WlRecords *records,
                                         const WlRecord *before, const WlRecord *after,
                                         const WlRecordNames *names, GError **error)
{
    const Changes changes = list_changes(records, before, after, names);
    if (changes.count == 0)
        return true;
    if (!check_values(&changes, after, error) || !wl_project_begin(self, error))
        return false;
    const bool done =
        check_unit(self, records, after, error) && apply_all(self, before->id, &changes, error);
    return wl_database_end_revision(self, done, error);
}

bool wl_project_update_record(WlProject *self, const WlRecords *records, const WlRecord *before,
                              const WlRecord *after, GError **error)
{
    return wl_project_update_record_with_names(self, records, before, after, &(WlRecordNames){0},
                                               error);
}

static bool set_deleted(WlProject *self, guint32 id, bool deleted, GError **error)
{
    const Change change = {"deleted", NULL, unless_zero(deleted)};
    return wl_project_begin(self, error) &&
           wl_database_end_revision(
               self, apply(self, id, &change, error) && check_found(self, error), error);
}

bool wl_project_delete_record(WlProject *self, guint32 id, GError **error)
{
    return set_deleted(self, id, true, error);
}

bool wl_project_restore_record(WlProject *self, guint32 id, GError **error)
{
    return set_deleted(self, id, false, error);
}
