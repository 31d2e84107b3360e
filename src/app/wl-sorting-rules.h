/* The keyword rules and renamings of a sorting. Emits "changed" once it has edited the sorting, and
 * "typed" when the keyword of the next rule changes. */
#pragma once

#include "fleet/wl-sorter.h"

#include <adwaita.h>

#define WL_TYPE_SORTING_RULES (wl_sorting_rules_get_type())
G_DECLARE_FINAL_TYPE(WlSortingRules, wl_sorting_rules, WL, SORTING_RULES, AdwBin)

/* `sorting` is borrowed, and edited. */
void wl_sorting_rules_show(WlSortingRules *self, WlSorting *sorting, const WlSortingCounts *counts);

/* A copy of the sorting with the rule being typed, and that rule's place; NULL if there is none. */
WlSorting *wl_sorting_rules_new_trial(WlSortingRules *self, guint *rule);
/* What that rule would catch; NULL for no rule. */
void wl_sorting_rules_show_trial(WlSortingRules *self, const guint *jobs);

/* "1,200 jobs" */
char *wl_sorting_rules_dup_jobs(guint jobs);
