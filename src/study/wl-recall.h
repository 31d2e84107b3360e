/* Reads a CSV file with the help of what is remembered for its headers. The user's options outrank
 * what is remembered, and so do the dates and numbers of the file itself. */
#pragma once

#include "study/wl-remembered.h"

typedef struct {
    WlImport *import;
    WlImportOptions *options; /* those given, and those recalled */
    char *recalled;           /* a list of what was recalled, for people; NULL for nothing */
    WlRemembered *earlier;
} WlRecall;

/* `project` and `folder` are as for wl_remembered_load(). A pipe can be read only once, so nothing
 * is recalled for it. Fails as wl_import_read() does. */
WlRecall *wl_recall_read(const char *path, const WlImportOptions *options, WlProject *project,
                         const char *folder, WlProgress *progress, GError **error);
void wl_recall_free(WlRecall *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlRecall, wl_recall_free)

/* What to remember once the import is accepted. */
WlRemembered *wl_recall_learn(const WlRecall *self, const char *path);
