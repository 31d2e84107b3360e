/* Sorting components as the command line asks. */
#pragma once

#include "cli/wl-arguments.h"
#include "study/wl-sorting-store.h"

bool wl_sorting_options_are_given(const WlArguments *arguments);

/* Sorts `records`, which hold their imported texts, by the options on top of the sorting of
 * `project`, which may be NULL. `settings` follow their components. */
bool wl_sorting_options_apply(const WlArguments *arguments, WlProject *project, WlRecords *records,
                              WlSettings *settings, GError **error);

/* Adds the options to the project's sorting, within the caller's transaction, and sorts
 * `records`, which are all of the project's. */
bool wl_sorting_options_store(const WlArguments *arguments, WlProject *project, WlRecords *records,
                              GError **error);
