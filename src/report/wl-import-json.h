/* What an import did, as JSON. */
#pragma once

#include "study/wl-remembered.h"

#include <json-glib/json-glib.h>

typedef struct {
    char *name;
    WlImport *import;
    WlRemembered *learnt;
    guint32 id; /* of its import in the project */
    guint added;
    guint duplicates;
} WlImportedFile;

/* `files` is of WlImportedFile. */
JsonNode *wl_import_json_write(const GArray *files);
