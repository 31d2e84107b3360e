/* The project file: one SQLite database of records, settings and the last result. Every change is
 * one transaction. A handle serves one thread at a time; other handles and programs may have the
 * same file open. */
#pragma once

#include "base/wl-progress.h"
#include "fleet/wl-records.h"

typedef struct WlProject WlProject;

/* A file that is not a project, is damaged or is of a later format is refused and left alone. */
WlProject *wl_project_open(const char *path, GError **error);
/* Fails where the path exists. */
WlProject *wl_project_create(const char *path, GError **error);
WlProject *wl_project_new_in_memory(void);
void wl_project_close(WlProject *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlProject, wl_project_close)

/* Writes the project as last committed to `path`, which is replaced whole or left as it was. */
bool wl_project_save_copy(WlProject *self, const char *path, GError **error);
/* Closes a project that was just created, and removes its file unless something has been saved. */
void wl_project_discard(WlProject *self);

/* Changes whenever records or settings do, through any handle; not with the result. Never waits:
 * while another program is writing, it gives the number that it gave last. */
guint64 wl_project_get_revision(WlProject *self);

/* Whether the file begins as an SQLite database does. */
bool wl_project_sniff(const char *path);

/* A write-protected project can be read; every change to it fails. */
bool wl_project_is_read_only(WlProject *self);

/* Changes between begin and commit land together, or not at all. They nest. A commit that fails
 * has rolled back, and so does closing. */
bool wl_project_begin(WlProject *self, GError **error);
bool wl_project_commit(WlProject *self, GError **error);
void wl_project_rollback(WlProject *self);

typedef struct {
    guint32 id;
    char *file_name;
    gint64 time; /* Unix seconds */
    guint added;
    guint duplicates;
} WlProjectImport;

/* Adds the rows that the project lacks, in its unit; the first records set that unit. Fills the
 * id and the counts of `outcome`. */
bool wl_project_add_records(WlProject *self, const WlRecords *records, const char *file_name,
                            WlProjectImport *outcome, WlProgress *progress, GError **error);
WlRecords *wl_project_load_records(WlProject *self, GError **error);
/* False while the project has no records. */
bool wl_project_get_unit(WlProject *self, WlUnit *unit);

/* Of WlProjectImport, oldest first. */
GArray *wl_project_list_imports(WlProject *self, GError **error);
/* Rows that a later import also held pass to that import. */
bool wl_project_undo_import(WlProject *self, guint32 import_id, GError **error);

/* Writes only the fields that differ, to the record `before->id`. Names index `records`. */
bool wl_project_update_record(WlProject *self, const WlRecords *records, const WlRecord *before,
                              const WlRecord *after, GError **error);

/* Names as typed, which the records need not hold yet. NULL takes the row's; "" is no name. */
typedef struct {
    const char *vehicle, *group, *component;
} WlRecordNames;

/* Likewise, with `names` in place of those of `after`. */
bool wl_project_update_record_with_names(WlProject *self, const WlRecords *records,
                                         const WlRecord *before, const WlRecord *after,
                                         const WlRecordNames *names, GError **error);

/* A deleted record is kept out of sight, so that no later import brings it back. */
bool wl_project_delete_record(WlProject *self, guint32 id, GError **error);
bool wl_project_restore_record(WlProject *self, guint32 id, GError **error);

/* Settings are text by key. Sets `*value` to NULL for a key that was never written. */
bool wl_project_read_setting(WlProject *self, const char *key, char **value, GError **error);
bool wl_project_write_setting(WlProject *self, const char *key, const char *value, GError **error);

/* The last result, under a digest of its inputs. Reading gives NULL for any other digest. Results
 * that go with it are kept under "DIGEST/ANOTHER", and are dropped with it. */
GBytes *wl_project_read_result(WlProject *self, const char *digest);
bool wl_project_write_result(WlProject *self, const char *digest, GBytes *result, GError **error);
