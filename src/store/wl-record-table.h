/* Moves rows between memory and the table of records. */
#pragma once

#include "store/wl-database.h"

typedef enum {
    WL_RECORD_SET_SHOWN,
    WL_RECORD_SET_WITH_DELETED,
    WL_RECORD_SET_EARLIER_VERSIONS, /* of edited records, each under its record's id */
} WlRecordSet;

/* Appends the rows to `records`, oldest first. */
bool wl_record_table_read(WlProject *project, WlRecordSet set, WlRecords *records,
                          WlProgress *progress, GError **error);

/* Stores the rows of `records` whose indices (guint) are listed. `factor` converts their unit. */
bool wl_record_table_write(WlProject *project, const WlRecords *records, const GArray *indices,
                           double factor, guint32 import_id, WlProgress *progress, GError **error);
