/* What kind of file the user has named, and the records that a project gives. */
#pragma once

#include "store/wl-project.h"

typedef enum {
    WL_SOURCE_CSV, /* or anything else: the importer says what it is */
    WL_SOURCE_PROJECT,
    WL_SOURCE_MODEL,
} WlSourceKind;

WlSourceKind wl_source_get_kind(const char *path);

/* The project's records, with their components sorted as it says. */
WlRecords *wl_source_load_records(WlProject *project, GError **error);
