/* The components that a sorting gives, or the texts that it leaves, to tick and then rename, merge
 * or drop. Emits "changed" once it has edited the sorting. */
#pragma once

#include "fleet/wl-sorter.h"

#include <adwaita.h>

#define WL_TYPE_SORTING_NAMES (wl_sorting_names_get_type())
G_DECLARE_FINAL_TYPE(WlSortingNames, wl_sorting_names, WL, SORTING_NAMES, AdwBin)

/* Takes `counts`. `sorting` is borrowed, and edited. */
void wl_sorting_names_take(WlSortingNames *self, WlSorting *sorting, WlSortingCounts *counts);
