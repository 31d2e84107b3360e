/* Files that the program has been given without their folder, as in a sandbox. */
#pragma once

#include <stdbool.h>

/* Whether the file is seen through the document portal. There a draft can be renamed over it, but
 * any other file beside it soon vanishes, locks are unreliable, and its inode number changes. */
bool wl_grant_is_through_portal(const char *path);

/* Whether the file exists and nothing can be renamed over it: its folder cannot be written, or it
 * is mounted by itself. */
bool wl_grant_is_fixed_in_place(const char *path);
