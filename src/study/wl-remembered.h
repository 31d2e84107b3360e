/* How a file was read, kept for the next file with the same headers. */
#pragma once

#include "import/wl-import.h"
#include "store/wl-project.h"

typedef struct {
    char *key;       /* stands for the headers, in any order */
    char *file_name; /* of the file that the options were given for */
    WlImportOptions *options;
    /* Files with these headers have been written both ways, so the next in doubt must ask. */
    bool date_order_varies, decimal_varies;
} WlRemembered;

/* With nothing to remember yet. */
WlRemembered *wl_remembered_new(const char *const *headers);
void wl_remembered_free(WlRemembered *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlRemembered, wl_remembered_free)

/* From the project or else from the user's `folder`; either may be NULL. What cannot be read counts
 * as forgotten. Never NULL. */
WlRemembered *wl_remembered_load(const char *const *headers, WlProject *project,
                                 const char *folder);
bool wl_remembered_save(const WlRemembered *self, WlProject *project, GError **error);
bool wl_remembered_save_in_folder(const WlRemembered *self, const char *folder, GError **error);
