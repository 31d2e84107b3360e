/* SQLite's access to one project file, which keeps it safe where nothing can be kept beside it.
 *
 * The journal of such a file goes in the user's state folder, under a random name. From before the
 * first write until the commit, that name is marked in bytes of the file's header that SQLite
 * leaves unused. So a journal is played back only into the file that needs it, wherever that has
 * moved, and a file in mid-change is never read without its journal. */
#pragma once

#include <stdbool.h>

typedef struct WlVfs WlVfs;

/* For one connection to `path`, which it must outlive. */
WlVfs *wl_vfs_new(const char *path);
void wl_vfs_free(WlVfs *self);

/* For sqlite3_open_v2(). */
const char *wl_vfs_get_name(const WlVfs *self);
/* Whether the last attempt to read met a mark whose journal is not in this user's state folder. */
bool wl_vfs_lacks_journal(const WlVfs *self);
