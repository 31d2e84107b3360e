/* What kind of file the user has named. */
#pragma once

typedef enum {
    WL_SOURCE_CSV, /* or anything else: the importer says what it is */
    WL_SOURCE_PROJECT,
    WL_SOURCE_MODEL,
} WlSourceKind;

WlSourceKind wl_source_get_kind(const char *path);
