/* What the program remembers between runs, in the user's state folder. Losing it does no harm, so
 * nothing here fails. */
#pragma once

#include <glib.h>

/* Paths of the recent projects that still exist, the latest first. */
GStrv wl_history_dup_projects(void);
void wl_history_add_project(const char *path);
