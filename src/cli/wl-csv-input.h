/* Reading a CSV file as the command line asks, and saying what was wrong with its rows. */
#pragma once

#include "cli/wl-arguments.h"
#include "fleet/wl-lives.h"
#include "study/wl-recall.h"

/* Says what it recalls from `project`, which may be NULL. Gives what is to be remembered in
 * `learnt`, unless that is NULL. Fails where a question is open or no row is usable. */
WlImport *wl_csv_input_read(const char *path, const WlArguments *arguments, WlUnit default_unit,
                            WlProject *project, WlRemembered **learnt, GError **error);

/* The rejected rows and the warnings, on standard error. */
void wl_csv_input_warn(const WlImport *import, const char *path);

/* The problems that lives have found, on standard error. `files` gives each import's file name by
 * its id, which is 0 for records that are not in a project. */
void wl_csv_input_warn_problems(const WlLives *lives, const WlRecords *records, GHashTable *files);
