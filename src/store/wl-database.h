/* SQLite with GError, for this folder alone. */
#pragma once

#include "store/wl-project.h"
#include "store/wl-vfs.h"

#include <sqlite3.h>

struct WlProject {
    sqlite3 *database;
    WlVfs *vfs;       /* NULL in memory */
    char *name;       /* for messages */
    guint depth;      /* of open transactions */
    guint64 revision; /* as last read */
};

#define WL_DATABASE_BUSY_TIMEOUT_MS 10000

typedef sqlite3_stmt WlStatement;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlStatement, sqlite3_finalize)

/* Reads nothing yet. A write-protected file opens for reading. `name` is shown in messages. */
WlProject *wl_database_connect(const char *path, const char *name, GError **error);

/* These two set the error and return false. The first explains SQLite's last failure. */
bool wl_database_fail(WlProject *self, GError **error);
bool wl_database_fail_damaged(WlProject *self, const char *detail, GError **error);

bool wl_database_run(WlProject *self, const char *sql, GError **error);
WlStatement *wl_database_prepare(WlProject *self, const char *sql, GError **error);
/* Runs a statement that returns no rows, and resets it. */
bool wl_database_finish(WlProject *self, WlStatement *statement, GError **error);

/* The first column of the first row, or NULL if there is none. `argument` may be NULL. */
bool wl_database_query(WlProject *self, const char *sql, const char *argument, char **value,
                       GError **error);
/* Runs a statement with two text parameters, in a transaction. */
bool wl_database_change(WlProject *self, const char *sql, const char *first, const char *second,
                        GError **error);

/* Ends the innermost transaction: commits it if the work succeeded, else rolls it back. */
bool wl_database_end(WlProject *self, bool succeeded, GError **error);
/* Likewise for work on records or settings, which makes a new revision. */
bool wl_database_end_revision(WlProject *self, bool succeeded, GError **error);
