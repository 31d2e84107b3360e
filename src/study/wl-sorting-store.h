/* A project's sorting of components, and the settings that go with it. */
#pragma once

#include "fleet/wl-sorter.h"
#include "store/wl-project.h"
#include "study/wl-settings.h"

WlSorting *wl_sorting_load(WlProject *project, GError **error);

/* Makes the settings of components follow them, within the caller's transaction. */
bool wl_sorting_save(const WlSorting *self, WlProject *project, GError **error);

/* A component that the change removes hands its settings to the one that takes all its rows,
 * unless that has its own; otherwise they go. `records` hold their imported texts. */
void wl_sorting_move_settings(const WlSorting *before, const WlSorting *after,
                              const WlRecords *records, WlSettings *settings);
