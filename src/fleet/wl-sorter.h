/* Carries out a sorting on records that hold their imported texts. */
#pragma once

#include "fleet/wl-records.h"
#include "fleet/wl-sorting.h"

/* Changes the records in place, so call it before they are shared. A dropped row loses only its
 * component, and so still gives its reading. */
void wl_sorter_apply(const WlSorting *sorting, WlRecords *records);

typedef struct {
    char *text;
    guint jobs; /* rows that are jobs or lives */
} WlTextCount;

/* What a sorting would do. Lists are of WlTextCount, with the most jobs first. */
typedef struct {
    GArray *components; /* all that the sorted records would have */
    GArray *left;       /* the texts that nothing sorts, whether or not they are dropped */
    GArray *words;      /* the commonest telling words of what is left */
    guint *rule_jobs;   /* by rule */
    guint jobs, left_jobs, dropped_jobs;
} WlSortingCounts;

WlSortingCounts *wl_sorter_count(const WlSorting *sorting, const WlRecords *records);
void wl_sorting_counts_free(WlSortingCounts *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSortingCounts, wl_sorting_counts_free)

/* The components that `before` gives and `after` does not. Each name leads to the one component
 * that takes all of its rows, or to NULL where there is none such. */
GHashTable *wl_sorter_list_gone(const WlSorting *before, const WlSorting *after,
                                const WlRecords *records);
