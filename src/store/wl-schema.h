/* The tables of the project file, and the steps from each format to the next. */
#pragma once

#include "store/wl-database.h"

#define WL_SCHEMA_APPLICATION_ID 0x57656172 /* "Wear" */
#define WL_SCHEMA_LAST_DAY 3652059          /* 31 December 9999 */

/* What `records` and `earlier_versions` share, besides `id`. */
#define WL_SCHEMA_RECORD_COLUMNS                                                                   \
    "import_id, line, kind, count, day, vehicle, vehicle_group, component, odometer, age, entry, " \
    "cost, hours, notes, confirmed"

/* The format that this version writes. */
guint wl_schema_get_format(void);

/* Brings an empty database, or a project of an earlier format, up to date in one transaction. */
bool wl_schema_migrate(WlProject *project, GError **error);

/* Fails where a page is damaged, or a table or column is missing. Writes nothing. */
bool wl_schema_check_pages(WlProject *project, GError **error);
bool wl_schema_check_tables(WlProject *project, GError **error);
